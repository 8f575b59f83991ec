import { madeAt } from "../evacuation/entries.ts";
import { byName, squash } from "../evacuation/names.ts";
import type { Records, Seat } from "../sync/index.ts";
import type { Tone } from "../ui/index.ts";

export type Boat = Records["hyperbaric_lifeboat"] & { unsent?: boolean };
export type Facility = Boat["facilities"][number];
export type Reached = NonNullable<Boat["arrival"]>["reached"];

export const REACHED: Record<Reached, string> = {
  facility: "At a hyperbaric reception facility",
  haven: "At a haven with life support",
  haven_without_life_support: "In port, with no life support yet",
  vessel: "Back on its vessel",
};

const after = (moment: string, hours: number) =>
  new Date(Date.parse(moment) + hours * 3_600_000).toISOString();

/** An unsent launch starts the clocks and the warnings at once. Only the server calls a boat safe. */
export function boatsOf(seat: Seat): Boat[] {
  const boats = new Map<string, Boat>(
    seat.all("hyperbaric_lifeboat").map(({ data }) => [squash(data.name), data]),
  );
  for (const entry of seat.pending(
    "hyperbaric_lifeboat.launched",
    "hyperbaric_lifeboat.reported",
    "hyperbaric_lifeboat.directed",
    "hyperbaric_lifeboat.arrived",
    "hyperbaric_facility.nominated",
    "hyperbaric_facility.dropped",
  )) {
    const key = squash(entry.data.boat);
    const known = boats.get(key);
    const unsent = entry.state === "saved";
    if (entry.type === "hyperbaric_lifeboat.launched" && (!known || known.arrival?.reached === "vessel")) {
      const {
        boat: name,
        divers = null,
        crew = null,
        position = "",
        happened_at: launched = madeAt(entry),
      } = entry.data;
      boats.set(key, {
        name,
        launched,
        due_54_hours: after(launched, 54),
        due_72_hours: after(launched, 72),
        divers,
        crew,
        position,
        located: null,
        located_at: null,
        knots: 5,
        facilities: [],
        making_for: null,
        arrival: null,
        safe: false,
        unsent,
      });
    } else if (known && unsent) boats.set(key, { ...known, unsent });
  }
  return [...boats.values()].sort((a, b) => Number(a.safe) - Number(b.safe) || byName(a, b));
}

export const atRisk = (seat: Seat): Boat[] => boatsOf(seat).filter(({ safe }) => !safe);

/** If it set out now from its last known position. */
export function reach({ latest_start: start }: Facility, now: number): [Tone, string] {
  if (!start) return ["neutral", "Range not known"];
  const inTime = (latest: string | null) => latest !== null && now <= Date.parse(latest);
  if (inTime(start.for_54_hours)) return ["good", "Within 54 hours"];
  if (inTime(start.for_72_hours)) return ["warning", "Within 72 hours only"];
  return ["danger", inTime(start.at_best_speed) ? "Only if it goes faster" : "Out of reach"];
}
