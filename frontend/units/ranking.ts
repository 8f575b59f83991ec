/** Nearest suitable first. This only advises: the server decides who may be sent. */

import type { Records } from "../sync/index.ts";

export type Need = "lift" | "search";

export interface Conditions {
  need: Need;
  distress: boolean;
  helideck?: Records["helideck"]["state"];
}

type Figures = Pick<
  Records["unit"],
  "kind" | "miles" | "speed_knots" | "readiness_minutes" | "endurance_hours"
>;

const passage = ({ miles, speed_knots }: Figures) =>
  miles !== null && speed_knots ? (60 * miles) / speed_knots : null;

export function minutesToScene(unit: Figures): number | null {
  const minutes = passage(unit);
  return minutes === null ? null : Math.round(minutes + (unit.readiness_minutes ?? 0));
}

export function whyUnsuitable(unit: Figures, { need, distress, helideck }: Conditions): string | undefined {
  const { kind, endurance_hours } = unit;
  if (kind === "divers") return "Divers are never used";
  if (kind === "remotely_operated_vehicle" && !distress) return "Only in distress";
  if (need === "lift" && (kind === "national_aeroplane" || kind === "remotely_operated_vehicle"))
    return "Cannot take people off";
  if (kind === "commercial_helicopter" && need === "search") return "Not equipped to search";
  if (kind === "commercial_helicopter" && helideck && helideck !== "usable") return "Needs the helideck";
  if (endurance_hours && 2 * (passage(unit) ?? 0) >= endurance_hours * 60) return "Must refuel on the way";
  return undefined;
}

export function ranked<U extends Figures>(units: U[], conditions: Conditions): U[] {
  const unsuitable = (unit: U) => Number(!!whyUnsuitable(unit, conditions));
  const minutes = (unit: U) => minutesToScene(unit) ?? Number.MAX_SAFE_INTEGER;
  return [...units].sort((a, b) => unsuitable(a) - unsuitable(b) || minutes(a) - minutes(b));
}
