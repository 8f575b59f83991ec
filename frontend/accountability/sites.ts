/** Each place's names and heads. They count the same people in two ways, so they are never added. */

import type { Records, Seat } from "../sync/index.ts";

export type Site = Records["place"] & { id: string; names: number; headsIn: number; headsOut: number };

const UNNAMED = { name: "A place not yet named", kind: "place" };
// In the order in which people pass through them.
const KINDS = ["receptor", "landing_site", "vehicle", "reception_centre", "hospital"];
const rank = ({ kind }: Site) => KINDS.indexOf(kind) + 1 || KINDS.length + 1;

export function placeOf(seat: Seat, id: string): Records["place"] {
  return (
    seat.get("place", id) ??
    seat.pending("place.added").find(({ data }) => data.place === id)?.data ??
    UNNAMED
  );
}

export function sitesOf(seat: Seat): Site[] {
  const sites = new Map<string, Site>();
  const site = (id: string): Site => {
    const { name, kind } = placeOf(seat, id);
    const known = sites.get(id) ?? { id, name, kind, names: 0, headsIn: 0, headsOut: 0 };
    sites.set(id, known);
    return known;
  };
  for (const { id } of seat.all("place")) site(id);
  for (const { data } of seat.pending("place.added")) site(data.place);
  for (const [id, names] of Object.entries(seat.get("tally")?.places ?? {})) site(id).names = names;
  for (const { data: trip } of seat.all("trip")) {
    if (trip.arrival?.place) site(trip.arrival.place).headsIn += trip.count;
    if (trip.departure?.place) site(trip.departure.place).headsOut += trip.departure.count;
  }
  return [...sites.values()].sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
}
