/** A flight's plan as its form holds it, and as its events do. */

import { hhmm, momentAt } from "../ui/index.ts";
import type { Flight } from "./flights.ts";

export const CODES = {
  squawk: [/^([0-7]{4})?$/, "Enter four digits from 0 to 7."],
  rules: [/^([IVYZ][SNGMX]?)?$/i, "Enter I, V, Y or Z, then S, N, G, M or X."],
  wake: [/^[LMHJ]?$/i, "Enter L, M, H or J."],
} as const;

export const linesOf = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter(Boolean);

/** From `flight` when it is changed. A new one takes the route and the aircraft from `like`, an earlier flight. */
export function valuesOf(flight: Flight | undefined, like: Flight | undefined) {
  const own = flight?.plan ?? {};
  const plan = (flight ?? like)?.plan ?? {};
  return {
    callsign: flight?.callsign ?? "",
    departs_at: own.departs_at ? hhmm(own.departs_at) : "",
    persons: flight?.persons ?? null,
    endurance_minutes: own.endurance_minutes ?? null,
    pilot: own.pilot ?? "",
    squawk: own.squawk ?? "",
    manifest: flight?.manifest.join("\n") ?? "",
    departure: plan.departure ?? "",
    destination: plan.destination ?? "",
    flight_minutes: plan.flight_minutes ?? null,
    check_minutes: (plan.check_minutes ?? 15) as number | null,
    points:
      plan.points?.map(({ name, position }) => (position ? `${name}: ${position}` : name)).join("\n") ?? "",
    stops: plan.stops ?? "",
    alternate: plan.alternate ?? "",
    base: plan.base ?? "",
    frequency: plan.frequency ?? "",
    aircraft_type: plan.aircraft_type ?? "",
    registration: plan.registration ?? "",
    operator: plan.operator ?? "",
    colour: plan.colour ?? "",
    rules: plan.rules ?? "",
    wake: plan.wake ?? "",
    equipment: plan.equipment ?? "",
    speed_knots: plan.speed_knots ?? null,
    altitude_feet: plan.altitude_feet ?? null,
    radios: plan.radios ?? "",
    survival: plan.survival ?? "",
    jackets: plan.jackets ?? "",
    dinghies: plan.dinghies ?? null,
    dinghy_capacity: plan.dinghy_capacity ?? null,
    dinghy_colour: plan.dinghy_colour ?? "",
    dinghies_covered: plan.dinghies_covered ?? false,
  };
}
export type PlanValues = ReturnType<typeof valuesOf>;

export const pointsOf = (text: string) =>
  linesOf(text).map((line) => {
    const [name = "", ...position] = line.split(":");
    return { name: name.trim(), position: position.join(":").trim() };
  });

export function planFrom({ manifest, departs_at, points, ...values }: Partial<PlanValues>) {
  const codes = (Object.keys(CODES) as (keyof typeof CODES)[]).filter((name) => name in values);
  return {
    ...values,
    ...Object.fromEntries(codes.map((name) => [name, values[name]?.trim().toUpperCase()])),
    ...(departs_at && { departs_at: momentAt(departs_at) }),
    ...(points !== undefined && { points: pointsOf(points) }),
  };
}

/** The server would refuse the whole plan for one of these, and then nobody would be following the flight. */
export function faultsIn(values: PlanValues) {
  const [points, names] = [pointsOf(values.points), linesOf(values.manifest)];
  const badPoint = points.some(({ name, position }) => !name || name.length > 60 || position.length > 200);
  return {
    ...Object.fromEntries(
      Object.entries(CODES).map(([name, [pattern, advice]]) => [
        name,
        !pattern.test(values[name as keyof typeof CODES].trim()) && advice,
      ]),
    ),
    points: (badPoint || points.length > 30) && "Give up to 30, each a short name, a colon and its position.",
    manifest: (names.length > 999 || names.some((name) => name.length > 200)) && "Put one name on each line.",
  };
}
