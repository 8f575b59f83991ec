/** Where this device is checking people in. It is always somewhere, since no place means on board. */

import { signal } from "@preact/signals";
import { derived, perSeat } from "../accountability/overlay.ts";
import { placeOf, type Sighting, type Whereabouts } from "../accountability/whereabouts.ts";
import { type Entry, type NewEvent, recall, remember, type Seat } from "../sync/index.ts";

/** The same on every device, so that desks which are offline from each other still make one place. */
export const UNNAMED_CENTRE = "0d6f1c52-7b0e-4c1a-9e55-7ec3e9710a01";
const KIND = "reception_centre";

const chosen = perSeat((seat) => signal(recall<string>(`centre:${seat.key}`)));

export const centres = derived((seat) => {
  const added = seat.pending("place.added").map(({ data }) => ({ id: data.place, data }));
  const all = [...seat.all("place"), ...added].filter(({ data }) => data.kind === KIND);
  return [...new Map(all.map(({ id, data }) => [id, { id, name: data.name }])).values()];
});

export function choosePost(seat: Seat, place: string): void {
  chosen(seat).value = place;
  remember(`centre:${seat.key}`, place);
}

/** `guessed`: there are several centres, and nobody has said which this is. */
export function postOf(seat: Seat): { id: string; name: string; guessed: boolean } {
  const choice = chosen(seat).value;
  const stated = (choice && placeOf(seat, choice) ? choice : undefined) ?? seat.place;
  const known = centres(seat);
  const id = stated ?? (known.length === 1 ? known[0]?.id : undefined) ?? UNNAMED_CENTRE;
  return { id, name: placeOf(seat, id)?.name ?? "Reception", guessed: !stated && known.length > 1 };
}

export const newCentre = (place: string, name: string): NewEvent => ({
  type: "place.added",
  data: { place, name, kind: KIND },
  label: `Added ${name}`,
});

/** Stores events that name this post, after the post itself if it is new. Gives the entries to undo. */
export async function recordAtPost(seat: Seat, events: NewEvent[]): Promise<Entry[]> {
  const { id, name, guessed } = postOf(seat);
  const first = id === UNNAMED_CENTRE && !placeOf(seat, id) ? [newCentre(id, name)] : [];
  const entries = await seat.sendAll([...first, ...events]);
  // A centre that opens elsewhere later must not move this desk.
  if (!guessed && !seat.place && seat.get("member", seat.member)) choosePost(seat, id);
  return entries.slice(first.length);
}

export const namesUnaddedPost = (seat: Seat): boolean =>
  !placeOf(seat, UNNAMED_CENTRE) &&
  seat.ahead.value.some(({ data }) => "place" in data && data.place === UNNAMED_CENTRE);

/** Their first check-in at any centre, or here. */
export function firstCheckIn(seat: Seat, { sightings }: Whereabouts): Sighting | undefined {
  const here = postOf(seat).id;
  return sightings.findLast(({ place }) => place && (place === here || placeOf(seat, place)?.kind === KIND));
}
