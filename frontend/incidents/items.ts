/** What the coastguard asks in a first call, in the order of Integrated Offshore Emergency Response, Appendix A. */

import { incidentOf } from "../shell/index.ts";
import type { Events, Role, Seat } from "../sync/index.ts";
import { number, sentence } from "../ui/index.ts";

export type TextItem = keyof Events["call.updated"];
export type ItemName = TextItem | "pob" | "phase" | "callback";

export interface CallItem {
  name: ItemName;
  label: string;
  hint?: string;
  long?: boolean;
}

export const ITEMS: CallItem[] = [
  { name: "installation", label: "Installation" },
  { name: "caller", label: "Caller's job" },
  { name: "nature", label: "Nature of the problem", hint: "In everyday words.", long: true },
  { name: "position", label: "Position", hint: "Degrees and decimal minutes, such as 57°30.5′N 001°15.0′E." },
  {
    name: "location",
    label: "Where on the installation",
    hint: "Describe the place. A module's number means nothing ashore.",
  },
  { name: "pob", label: "Persons on board" },
  { name: "actions", label: "Actions being taken", long: true },
  { name: "phase", label: "Emergency phase" },
  { name: "assistance", label: "Assistance required", long: true },
  {
    name: "weather",
    label: "Weather on scene",
    hint: "Wind, sea and visibility, now and forecast.",
    long: true,
  },
  { name: "errv", label: "Standby vessel", hint: "The rescue vessel's name, and how far off it is." },
  {
    name: "aviation",
    label: "Helideck, fuel and frequencies",
    hint: "Is the deck usable, and if not, why? Its rating, fuel and how it is fed, traffic and log frequencies.",
    long: true,
  },
  { name: "callback", label: "Call back" },
];

/** The phase and the callback come from offshore or the rescue centre, never from an onshore room. */
export const ON_THE_CALL: Role[] = ["smc", "watch", "oim_liaison", "osc"];

export const mayAnswer = (seat: Seat, name: ItemName): boolean =>
  name === "phase" || name === "callback"
    ? seat.has(...ON_THE_CALL)
    : seat.has(...ON_THE_CALL, "err", "mico", "aco");

/** The highest figure, since a lower one counts only when the coordinator has confirmed it. */
export function personsOnBoard(seat: Seat): number | null {
  const figures = [seat.get("tally")?.expected, seat.pending("pob.reported").at(-1)?.data.count];
  const known = figures.filter((figure) => typeof figure === "number");
  return known.length ? Math.max(...known) : null;
}

export const callbackMinutes = (seat: Seat): number | null =>
  seat.pending("callback.agreed").at(-1)?.data.minutes ?? seat.get("callback")?.minutes ?? null;

/** Each item's answer, or nothing while it is missing. */
export function answersOf(seat: Seat): Partial<Record<ItemName, string>> {
  const { call, phase } = incidentOf(seat);
  const [pob, minutes] = [personsOnBoard(seat), callbackMinutes(seat)];
  return {
    ...call,
    pob: pob === null ? undefined : number(pob),
    phase: phase ? sentence(phase) : undefined,
    callback: minutes ? `Every ${minutes} minutes` : undefined,
  };
}
