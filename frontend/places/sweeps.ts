/** What must be searched in a terrorist-related incident, and what has been. */

import { sitesOf } from "../accountability/sites.ts";
import { squash } from "../evacuation/names.ts";
import type { Seat } from "../sync/index.ts";

/** A place, or with no `place` a craft. A vehicle can be both, and one sweep covers it. */
export interface Target {
  name: string;
  place?: string;
  vehicle: boolean;
}

// These guard themselves, and receive no crowd.
const EXEMPT = ["hospital", "receptor"];

export const underThreat = (seat: Seat): boolean =>
  !!(seat.pending("threat.marked").at(-1)?.data ?? seat.get("threat"))?.terrorist_related;

export function targetsOf(seat: Seat): Target[] {
  const targets = new Map<string, Target>();
  const onward = seat.all("trip").filter(({ data }) => data.departure?.place);
  const craft = [
    ...seat.all("sweep").map(({ data }) => data.craft),
    ...seat.pending("craft.swept").map(({ data }) => data.craft),
    ...seat.pending("craft.departed").map(({ data }) => data.from && data.craft),
    ...seat.all("craft").map(({ data }) => data.kind === "bus" && data.name),
    ...onward.map(({ data }) => data.craft),
  ];
  for (const name of craft) if (name) targets.set(squash(name), { name, vehicle: true });
  for (const { id, name, kind } of sitesOf(seat)) {
    const vehicle = kind === "vehicle";
    if (vehicle) targets.delete(squash(name));
    if (!EXEMPT.includes(kind)) targets.set(id, { name, place: id, vehicle });
  }
  return [...targets.values()];
}

export function sweepOf(seat: Seat, { name, place, vehicle }: Target) {
  const keys = [place, vehicle && squash(name)];
  const recorded = keys.flatMap((key) => (key && seat.get("sweep", key)) || []);
  const unsent = seat
    .pending("place.swept", "craft.swept")
    .filter(({ data }) => keys.includes("place" in data ? data.place : squash(data.craft)));
  const events = [
    ...new Set([...recorded.flatMap((each) => each.events), ...unsent.map(({ id }) => id)]),
  ].filter((event) => !seat.striking.value.has(event));
  const by = unsent.at(-1)?.data.swept_by ?? recorded[0]?.swept_by;
  return events.length ? { by, at: unsent.length ? undefined : recorded[0]?.at, events } : undefined;
}
