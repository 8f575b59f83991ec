/** The trips, with this device's unsent counts and undos laid over them. The server's pairing is the last word. */

import { derived } from "../accountability/overlay.ts";
import { type Entry, now, type Records, type Seat } from "../sync/index.ts";
import { madeAt, notLogged } from "./entries.ts";
import { sameName } from "./names.ts";

export type Step = Records["trip"]["steps"][number];

export interface Trip {
  id: string;
  craft: string;
  to: string | null;
  steps: Step[];
  /** The first count onto it, and the first count off it at a place. */
  start?: Step;
  arrival?: Step;
  boarded: number;
  /** Boarded and not transferred: what the other end should count. */
  expected: number;
  underWay: boolean;
  disputed: boolean;
  /** What was counted off it, once counts that differed have been settled. */
  settled?: number;
  unsent: boolean;
}

const BOARDING: Step["kind"][] = ["departed", "picked_up", "took"];
export const isBoarding = (step: Step): boolean => BOARDING.includes(step.kind);
export const arrivals = (trip: Trip): Step[] => trip.steps.filter(({ kind }) => kind === "arrived");
const heads = (steps: Step[]) => steps.reduce((sum, step) => sum + step.count, 0);
const startedAt = (trip: Trip) => Date.parse(trip.steps[0]?.at ?? "");

function fromSteps(trip: Pick<Trip, "id" | "craft" | "to">, steps: Step[]): Trip {
  const boardings = steps.filter(isBoarding);
  const gave = steps.filter(({ kind }) => kind === "gave");
  const landed = steps.filter(({ kind }) => kind === "arrived");
  const expected = heads(boardings) - heads(gave);
  const emptied = gave.length > 0 && (gave.at(-1)?.emptied ?? expected <= 0);
  return {
    ...trip,
    steps,
    start: boardings[0],
    arrival: landed[0],
    boarded: heads(boardings),
    expected: Math.max(0, expected),
    underWay: !landed.length && !emptied,
    disputed:
      boardings.length > 0 && (emptied ? expected !== 0 : landed.some(({ count }) => count !== expected)),
    unsent: true,
  };
}

function recorded(seat: Seat): Trip[] {
  return seat.all("trip").flatMap(({ id, data }) => {
    const steps = data.steps.filter(({ event }) => !seat.striking.value.has(event));
    const trip = fromSteps({ id, craft: data.craft, to: data.to }, steps);
    if (steps.length < data.steps.length) return steps.length ? trip : [];
    const gave = heads(steps.filter(({ kind }) => kind === "gave"));
    const settled = trip.disputed && !data.disputed ? Math.max(0, data.count - gave) : undefined;
    return { ...trip, underWay: !data.arrival, disputed: data.disputed, settled, unsent: false };
  });
}

type Count = Entry<"craft.departed" | "craft.picked_up" | "craft.transferred" | "craft.arrived">;

function overlaid(seat: Seat): Trip[] {
  const trips = recorded(seat).sort((a, b) => startedAt(a) - startedAt(b));
  const latest = (craft: string) => trips.findLast((trip) => sameName(trip.craft, craft));
  const open = (craft: string) => [latest(craft)].find((trip) => trip?.underWay);
  const meant = ({ craft, trip }: { craft: string; trip?: string }) =>
    trips.find(({ id }) => id === trip) ?? open(craft);
  const add = (
    entry: Count,
    craft: string,
    trip: Trip | undefined,
    step: Pick<Step, "kind"> & Partial<Step>,
  ) => {
    const { count, happened_at } = entry.data;
    const at = happened_at ?? madeAt(entry);
    const made = { event: entry.id, count, at, author: seat.member, place: null, ...step };
    if (trip) return Object.assign(trip, fromSteps(trip, [...trip.steps, made]));
    const id = step.kind === "gave" ? `${entry.id}:gave` : entry.id;
    const started = fromSteps({ id, craft, to: null }, [made]);
    trips.push(started);
    return started;
  };

  const counts = ["craft.departed", "craft.picked_up", "craft.transferred", "craft.arrived"] as const;
  for (const entry of notLogged(seat, seat.pending(...counts, "craft.directed", "craft.retimed"))) {
    const { craft } = entry.data;
    if (entry.type === "craft.departed") {
      add(entry, craft, undefined, { kind: "departed", place: entry.data.from }).to = entry.data.to;
    } else if (entry.type === "craft.picked_up") {
      add(entry, craft, open(craft), { kind: "picked_up" });
    } else if (entry.type === "craft.arrived") {
      const { happened_at } = entry.data;
      const recounted = trips.find(
        (trip) => happened_at && trip.arrival?.at === happened_at && sameName(trip.craft, craft),
      );
      add(entry, craft, recounted ?? meant(entry.data), { kind: "arrived", place: entry.data.place });
    } else if (entry.type === "craft.transferred") {
      const { into, emptied } = entry.data;
      add(entry, craft, meant(entry.data), { kind: "gave", craft: into, emptied });
      add(entry, into, open(into), { kind: "took", craft });
    } else if (entry.type === "craft.directed") {
      Object.assign(meant(entry.data) ?? {}, { to: entry.data.to, unsent: true });
    } else {
      const { event, happened_at: at } = entry.data;
      for (const trip of trips.filter(({ steps }) => steps.some((step) => step.event === event))) {
        const steps = trip.steps.map((step) => (step.event === event ? { ...step, at } : step));
        Object.assign(trip, fromSteps(trip, steps));
      }
    }
  }
  return trips;
}

const allTrips = derived(overlaid);

/** Oldest first. */
export function tripsOf(seat: Seat, craft?: string): Trip[] {
  const trips = allTrips(seat);
  return craft ? trips.filter((trip) => sameName(trip.craft, craft)) : trips;
}

/** For an event's `trip`, which names a departure. */
export const reference = (trip?: Trip): { trip?: string } => (trip?.start ? { trip: trip.id } : {});

/** Until it is settled, the lowest count off it, which leaves the most people to find. */
export const landed = (trip: Trip): number =>
  trip.settled ?? Math.min(...arrivals(trip).map(({ count }) => count));

/** After this, people have moved on and cannot be counted again. */
const ALONGSIDE_MS = 30 * 60_000;

/** It has just arrived, but only whoever counted people onto it has counted them off. */
export const awaitsCount = (seat: Seat, trip: Trip): boolean =>
  !!trip.arrival &&
  arrivals(trip).every(
    ({ author }) =>
      author !== seat.member && trip.steps.some((step) => isBoarding(step) && step.author === author),
  ) &&
  now.value - Date.parse(trip.arrival.at) < ALONGSIDE_MS;

/** The tally's figure, with the heads that this device has counted off the casualty since. */
export function evacuated(seat: Seat): number {
  const unsent = notLogged(seat, seat.pending("craft.departed", "craft.picked_up"));
  const rescued = unsent.filter(({ data }) => !("from" in data && data.from));
  return rescued.reduce((sum, { data }) => sum + data.count, seat.get("tally")?.evacuated ?? 0);
}
