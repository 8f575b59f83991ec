import type { Events, Records } from "../sync/index.ts";
import type { Tone } from "../ui/index.ts";

export type UnitKind = Records["unit"]["kind"];
export type State = Records["unit"]["state"];
export type Through = NonNullable<Events["unit.tasked"]["through"]>;

export const KINDS: Record<UnitKind, string> = {
  national_helicopter: "National helicopter",
  national_aeroplane: "National aeroplane",
  industry_helicopter: "Other rescue helicopter",
  commercial_helicopter: "Commercial helicopter",
  lifeboat: "Lifeboat",
  standby_vessel: "Standby vessel",
  other_vessel: "Other vessel",
  remotely_operated_vehicle: "Remotely operated vehicle",
  divers: "Divers",
  other: "Other",
};

/** In the order that a list shows them. */
export const STATES: Record<State, [words: string, Tone]> = {
  unable: ["Unable", "danger"],
  on_scene: ["On scene", "good"],
  under_way: ["Under way", "info"],
  refuelling: ["Refuelling", "neutral"],
  tasked: ["Tasked", "info"],
  requested: ["Requested", "warning"],
  alerted: ["Alerted", "warning"],
  readied: ["Readiness raised", "neutral"],
  available: ["Available", "neutral"],
  released: ["Released", "neutral"],
};

export const THROUGH: Record<Through, string> = {
  aeronautical_centre: "the aeronautical centre",
  flight_operations: "flight operations",
};

export const flies = (kind: UnitKind): boolean => /helicopter|aeroplane/.test(kind);

/** Who has to be asked for a unit of this kind. */
export function throughWhom(kind: UnitKind): Through | undefined {
  if (kind === "commercial_helicopter") return "flight_operations";
  return flies(kind) ? "aeronautical_centre" : undefined;
}
