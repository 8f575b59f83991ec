/** Every craft that this device knows of, with its unsent entries laid over the records. */

import type { NewEvent, Records, Seat } from "../sync/index.ts";
import { madeAt } from "./entries.ts";
import { byName, squash } from "./names.ts";
import { isBoarding, type Trip, tripsOf } from "./trips.ts";

export type CraftKind = NonNullable<Records["craft"]["kind"]>;

type Recorded = Records["craft"];

export interface Craft extends Recorded {
  trips: Trip[];
  /** Its latest trip, while that is under way. */
  trip?: Trip;
  unsent: boolean;
}

/** A craft on a form: the name of a known one, or a new one. */
export type CraftPick = string | { name: string; kind: CraftKind | null } | null;

export const KINDS: Record<CraftKind, string> = {
  vessel: "Rescue vessel",
  aircraft: "Helicopter",
  lifeboat: "Casualty's lifeboat",
  liferaft: "Liferaft",
  bus: "Bus",
};

export const isSurvivalCraft = (kind?: CraftKind | null): boolean =>
  kind === "lifeboat" || kind === "liferaft";

const blank = (name: string): Craft => ({
  name,
  kind: null,
  empty: null,
  marked: null,
  checks: [],
  trips: [],
  unsent: false,
});

export function fleetOf(seat: Seat): Craft[] {
  const fleet = new Map<string, Craft>();
  const called = (name: string) => {
    const craft = fleet.get(squash(name)) ?? blank(name);
    fleet.set(squash(name), craft);
    return craft;
  };
  for (const { data } of seat.all("craft")) {
    const undone = data.checks.some((check) => seat.striking.value.has(check));
    Object.assign(called(data.name), data, undone && { empty: null, marked: null, checks: [] });
  }
  // A unit that has been sent is a craft too, so that nobody adds it again under another spelling.
  for (const { data } of seat.all("unit")) {
    if (data.state === "available" || data.state === "readied") continue;
    called(data.name).kind ??= /helicopter|aeroplane/.test(data.kind) ? "aircraft" : "vessel";
  }
  for (const trip of tripsOf(seat)) {
    const craft = called(trip.craft);
    craft.trips.push(trip);
    craft.trip = trip.underWay ? trip : undefined;
    craft.unsent ||= trip.unsent;
  }
  for (const craft of fleet.values()) {
    const trip = craft.trips.at(-1);
    const last = trip?.steps.at(-1);
    if (!trip?.unsent || !last) continue;
    craft.empty = last.kind === "arrived" || last.emptied ? last.at : null;
    if (trip.underWay) craft.marked = null;
  }
  for (const entry of seat.pending("craft.described", "craft.emptied")) {
    const { craft: name, ...said } = entry.data;
    const craft = Object.assign(called(name), { unsent: true });
    if (entry.type === "craft.described") {
      Object.assign(craft, said);
      continue;
    }
    const at = madeAt(entry);
    const boarded = craft.trips.at(-1)?.steps.findLast(isBoarding);
    if (boarded && boarded.at > at) continue;
    craft.empty ??= at;
    craft.trip = undefined;
    craft.checks = [...new Set([...craft.checks, entry.id])];
    if (entry.data.marked) Object.assign(craft, { marked: at, marking: entry.data.marking });
  }
  return [...fleet.values()].sort(byName);
}

export const craftCalled = (seat: Seat, name: string): Craft =>
  fleetOf(seat).find((craft) => squash(craft.name) === squash(name)) ?? blank(name);

/** The craft that a form names, and the event that says what a new one is. */
export function pickedCraft(seat: Seat, pick: CraftPick): [craft: Craft, adding: NewEvent[]] {
  if (!pick) throw new Error("Choose a craft.");
  if (typeof pick === "string") return [craftCalled(seat, pick), []];
  const craft = craftCalled(seat, pick.name.trim());
  if (!pick.kind || pick.kind === craft.kind) return [craft, []];
  const data = { craft: craft.name, kind: pick.kind };
  return [{ ...craft, kind: pick.kind }, [{ type: "craft.described", data, label: `Added ${craft.name}` }]];
}
