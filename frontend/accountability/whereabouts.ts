/** A person's record, with this device's unsent sightings, registrations and undos laid over it. */

import { locale, translated } from "../language/texts.ts";
import type { Events, NewEvent, Records, Seat } from "../sync/index.ts";
import { changedTags, ownerOf } from "../tags/wearers.ts";
import { type Tone, utc } from "../ui/index.ts";
import { append, derived, keptEntry, signed } from "./overlay.ts";

type Person = Records["person"];
export type Status = Person["status"];
export type Sighting = NonNullable<Person["seen"]>;

export interface Whereabouts extends Person {
  id: string;
  /** Every sighting that this device knows of, latest first. */
  sightings: Sighting[];
  /** The records do not show the latest of them yet. */
  unsent: boolean;
}

/** A search result. `tag` is set when their tag found them. */
export type Found = Whereabouts & { tag?: string };

const STATUS_AT: Record<string, Status> = {
  hospital: "in_hospital",
  vehicle: "in_transit",
  receptor: "on_receptor",
};
/** No later sighting changes these. */
const FINAL: Status[] = ["referred", "deceased", "merged"];

const unsent = derived((seat) => {
  const seen = new Map<string, Sighting[]>();
  const registered = new Map<string, Events["person.registered"]>();
  // "<event>:<person>", for sightings that their tag has taken to someone else.
  const moved = new Set<string>();
  for (const entry of seat.pending("person.seen", "person.registered")) {
    if (entry.type === "person.registered") registered.set(entry.data.person, entry.data);
    else if (entry.data.hearsay) continue;
    const { person, place, seen_at, trip } = entry.data;
    const said = signed(seat, entry);
    append(seen, keptEntry(seat, person), { ...said, at: seen_at ?? said.at, place, trip });
  }
  for (const entry of seat.pending("person.matched")) {
    const { same_as, place, seen_at } = entry.data;
    const said = signed(seat, entry);
    if (place) append(seen, same_as, { ...said, at: seen_at ?? said.at, place });
  }
  const releases = new Set<string>();
  for (const entry of seat.pending("person.released")) {
    releases.add(entry.id);
    append(seen, keptEntry(seat, entry.data.person), {
      ...signed(seat, entry),
      place: entry.data.place ?? null,
    });
  }
  for (const [code, tag] of changedTags(seat)) {
    for (const scan of tag.scans) {
      const owner = ownerOf(tag, scan);
      if (owner) append(seen, owner, scan);
      for (const other of seat.get("tag", code)?.people ?? []) {
        if (other !== owner) moved.add(`${scan.event}:${other}`);
      }
    }
  }
  return { seen, registered, moved, releases };
});

/** Those whom this device has registered, while the records may not show them. */
export const unsentRegistrations = (seat: Seat) => unsent(seat).registered;

/** Everyone whose whereabouts may differ from their record by an unsent sighting. */
export const unsentPeople = (seat: Seat): string[] => [...unsent(seat).seen.keys()];

export function placeOf(seat: Seat, id: string): Pick<Records["place"], "name" | "kind"> | undefined {
  return seat.get("place", id) ?? seat.pending("place.added").find(({ data }) => data.place === id)?.data;
}

export const placeName = (seat: Seat, id: string): string =>
  placeOf(seat, id)?.name ?? "a place not yet named";

function statusAt(seat: Seat, { event, place }: Sighting): Status {
  if (unsent(seat).releases.has(event)) return "released";
  return place === null ? "on_board" : (STATUS_AT[placeOf(seat, place)?.kind ?? ""] ?? "ashore");
}

export function whereabouts(seat: Seat, id: string): Whereabouts | undefined {
  const { seen: local, registered, moved } = unsent(seat);
  const record = seat.get("person", id);
  const registration = record?.listed ? undefined : registered.get(id);
  let person = record;
  if (registration) {
    const { name, born, sex, nationality } = registration;
    const blank = { ref: null, place: null, status: "outstanding", listed: false } as const;
    const details = { ...(born && { born }), ...(sex && { sex }), ...(nationality && { nationality }) };
    person = { ...blank, ...record, ...details, name };
  }
  if (!person) return undefined;
  const unnamed = registration ? registration.unnamed : person.status === "unidentified";

  const recorded = person.seen ? [person.seen, ...(person.earlier ?? [])] : [];
  const standing = recorded.filter(
    ({ event }) => !seat.striking.value.has(event) && !moved.has(`${event}:${id}`),
  );
  const added = (local.get(id) ?? []).filter(({ event }) => !recorded.some((each) => each.event === event));
  const sightings = [...added.reverse(), ...standing].sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
  const [seen] = sightings;
  if (FINAL.includes(person.status)) return { ...person, id, sightings: recorded, unsent: false };
  if (seen === person.seen && !registration) return { ...person, id, sightings, unsent: false };
  // Their registration was undone, and nothing else speaks of them.
  if (!seen && !person.listed && person.ref === null) return undefined;
  const unseen = person.listed ? "outstanding" : "struck_off";
  const status = unnamed ? "unidentified" : seen ? statusAt(seat, seen) : unseen;
  const isUnsent = !!seen && added.includes(seen);
  const place = status === "released" ? null : (seen?.place ?? null);
  return { ...person, id, sightings, seen, place, status, unsent: isUnsent };
}

/** The event that records them at a place. One found by tag is recorded through it, so that it can be moved. */
export function sighting({ id, name, tag }: Found, place: string | null, trip?: string): NewEvent {
  const label = `Seen: ${name}`;
  return tag
    ? { type: "tag.seen", data: { tag, place, trip }, label }
    : { type: "person.seen", data: { person: id, place, trip }, label };
}

const WORDS: Record<Status, [string, Tone]> = {
  outstanding: ["Outstanding", "warning"],
  on_board: ["Still on board", "info"],
  in_transit: ["In transit", "info"],
  on_receptor: ["On a receptor", "info"],
  ashore: ["Ashore", "good"],
  in_hospital: ["In hospital", "info"],
  released: ["Released", "good"],
  referred: ["Refer to the accountability desk", "neutral"],
  deceased: ["Deceased", "neutral"],
  unidentified: ["Not yet identified", "warning"],
  struck_off: ["Struck off the list", "neutral"],
  merged: ["Merged into another entry", "neutral"],
};

export const statusWords = (status: Status): string => WORDS[status][0];
export const statusTone = (status: Status): Tone => WORDS[status][1];

/** "at North Quay, 14:05 UTC". */
export const whereAndWhen = (seat: Seat, { place, at }: Sighting): string =>
  `${place ? `at ${placeName(seat, place)}` : "on board"}, ${utc(at)}`;

/** One line on where they were last seen, or nothing for someone who has not been. */
export function lastSeen(seat: Seat, { status, seen }: Whereabouts): string {
  if (!seen || FINAL.includes(status)) return status === "outstanding" ? "" : statusWords(status);
  // With no place, a sighting is on board unless its status says otherwise.
  if (!seen.place && ["in_transit", "in_hospital", "released"].includes(status)) {
    return `${statusWords(status)}, ${utc(seen.at)}`;
  }
  const checkedIn = seen.place && placeOf(seat, seen.place)?.kind === "reception_centre";
  return `${status === "released" ? "Released" : checkedIn ? "Checked in" : "Seen"} ${whereAndWhen(seat, seen)}`;
}

const BIRTHDAY = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
const SEXES: Record<string, string> = { m: translated("male"), f: translated("female") };

/** What to ask someone, to be sure that they are this person and not a namesake. */
export function tellApart(person: Person): string {
  const { born, sex, nationality, cabin, ref, tell_apart, listed, status } = person;
  const date = Date.parse(born ?? "");
  const parts = [
    status === "unidentified" ? "not yet identified" : !listed && status !== "struck_off" && "on no list",
    born && `born ${Number.isNaN(date) ? born : BIRTHDAY.format(date)}`,
    sex && (SEXES[sex.toLowerCase()] ?? sex),
    nationality,
    cabin && `cabin ${cabin}`,
    tell_apart,
    ref && `id ${ref}`,
  ];
  return parts
    .filter(Boolean)
    .join(" · ")
    .replace(/^./, (first) => first.toUpperCase());
}
