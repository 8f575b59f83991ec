/** Each place's names and heads. They count the same people in two ways, so they are never added. */

import type { Seat } from "../sync/index.ts";
import { derived } from "./overlay.ts";
import { placeOf } from "./whereabouts.ts";

export interface Site {
  id: string;
  name: string;
  kind: string;
  names: number;
  headsIn: number;
  headsOut: number;
}

const UNNAMED = { name: "A place not yet named", kind: "place" };
// In the order in which people pass through them.
const KINDS = ["receptor", "landing_site", "vehicle", "reception_centre", "hospital"];
const rank = ({ kind }: Site) => KINDS.indexOf(kind) + 1 || KINDS.length + 1;

export const sitesOf = derived((seat: Seat): Site[] => {
  const sites = new Map<string, Site>();
  const site = (id: string): Site => {
    const { name, kind } = placeOf(seat, id) ?? UNNAMED;
    const known = sites.get(id) ?? { id, name, kind, names: 0, headsIn: 0, headsOut: 0 };
    sites.set(id, known);
    return known;
  };
  for (const { id } of seat.all("place")) site(id);
  for (const { data } of seat.pending("place.added")) site(data.place);
  for (const [id, names] of Object.entries(seat.get("tally")?.places ?? {})) site(id).names = names;
  for (const { data: trip } of seat.all("trip")) {
    let landed = trip.count;
    for (const { kind, place, count } of trip.steps) {
      if (kind === "gave") landed -= count;
      if (kind === "departed" && place) site(place).headsOut += count;
    }
    if (trip.arrival?.place) site(trip.arrival.place).headsIn += Math.max(0, landed);
  }
  for (const { data } of seat.all("hospital_transport")) {
    site(data.place).headsOut += data.count;
    site(data.hospital).headsIn += data.count;
  }
  return [...sites.values()].sort(
    (a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, "en", { numeric: true }),
  );
});
