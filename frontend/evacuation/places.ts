import type { NewEvent, Seat } from "../sync/index.ts";
import { byName, idFor, sameName } from "./names.ts";

export interface Place {
  id: string;
  name: string;
  kind: string;
}

/** A place on a form: one that is known, or the name of a new one. */
export type PlacePick = string | { name: string } | null;

export function placesOf(seat: Seat): Place[] {
  const places = new Map<string, Place>();
  for (const { data } of seat.pending("place.added")) places.set(data.place, { ...data, id: data.place });
  for (const { id, data } of seat.all("place")) places.set(id, { id, name: data.name, kind: data.kind });
  return [...places.values()].sort(byName);
}

export function nameOf(seat: Seat, id: string): string {
  const place = seat.get("place", id) ?? placesOf(seat).find((each) => each.id === id);
  return place?.name ?? "a place not yet named";
}

/** The obvious choice, if there is only one place of this kind. */
export function onlyPlace(seat: Seat, kind: string): string | null {
  const [first, second] = placesOf(seat).filter((place) => place.kind === kind);
  return first && !second ? first.id : null;
}

/** The place of that name, and the event that adds it if there is none. */
export function placeCalled(seat: Seat, typed: string, kind: string): [id: string, adding: NewEvent[]] {
  const name = typed.trim();
  const known = placesOf(seat).find((place) => place.kind === kind && sameName(place.name, name));
  const place = known?.id ?? idFor(kind, name);
  return [place, known ? [] : [{ type: "place.added", data: { place, name, kind }, label: `Added ${name}` }]];
}

export function picked(seat: Seat, pick: PlacePick, kind: string): [id: string | null, adding: NewEvent[]] {
  return pick && typeof pick === "object" ? placeCalled(seat, pick.name, kind) : [pick, []];
}

/** For a field that the form requires. */
export function pickedPlace(seat: Seat, pick: PlacePick, kind: string): [id: string, adding: NewEvent[]] {
  const [id, adding] = picked(seat, pick, kind);
  if (!id) throw new Error("Choose a place.");
  return [id, adding];
}
