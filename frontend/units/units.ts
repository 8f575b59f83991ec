/** The incident's units, with this device's unsent entries laid over the records. */

import { madeAt, notLogged, save } from "../evacuation/entries.ts";
import { byName, squash } from "../evacuation/names.ts";
import type { Events, NewEvent, Records, Seat } from "../sync/index.ts";
import { STATES, type State } from "./words.ts";

type Recorded = Records["unit"];

export interface Unit extends Recorded {
  id: string;
  unsent: boolean;
  /** For one that is still only in the register: what brings it into the incident. */
  adding?: NewEvent[];
}

const ENGAGED: State[] = ["tasked", "under_way", "on_scene", "refuelling"];

export const isEngaged = ({ state }: Unit): boolean => ENGAGED.includes(state);
export const isResponding = (unit: Unit): boolean =>
  isEngaged(unit) || unit.state === "alerted" || unit.state === "requested";
export const atCentre = (seat: Seat): boolean => seat.has("smc", "watch");

export const blank = (name: string): Unit => ({
  id: squash(name),
  name,
  kind: "other",
  state: "available",
  since: "",
  task: null,
  position: null,
  speed_knots: null,
  miles: null,
  eta: null,
  eta_reported: false,
  endurance_until: null,
  endurance_reported: false,
  members: [],
  unsent: false,
});

const after = (at: string, minutes: number) => new Date(Date.parse(at) + minutes * 60_000).toISOString();

function layReport(unit: Unit, data: Events["unit.reported"], at: string): void {
  if (data.state) unit.state = data.state;
  if (data.state && data.state !== "under_way") unit.eta = null;
  if (data.state === "refuelling") unit.endurance_until = null;
  if (unit.task && unit.task.id === data.task) unit.task = { ...unit.task, acknowledged: true };
  if (data.eta_minutes !== undefined)
    Object.assign(unit, { eta: after(at, data.eta_minutes), eta_reported: true });
  if (data.endurance_minutes !== undefined)
    Object.assign(unit, { endurance_until: after(at, data.endurance_minutes), endurance_reported: true });
}

export function unitsOf(seat: Seat): Unit[] {
  const units = new Map<string, Unit>(
    seat.all("unit").map(({ id, data }) => [squash(data.name), { ...data, id, unsent: false }]),
  );
  const entries = seat.pending(
    "unit.described",
    "unit.readied",
    "unit.alerted",
    "unit.requested",
    "unit.tasked",
    "unit.released",
    "unit.reported",
  );
  for (const entry of notLogged(seat, entries)) {
    const [key, at] = [squash(entry.data.unit), madeAt(entry)];
    const unit = { ...(units.get(key) ?? blank(entry.data.unit)), unsent: true };
    units.set(key, unit);
    if (entry.type === "unit.described") unit.kind = entry.data.kind ?? unit.kind;
    else if (entry.type === "unit.reported") layReport(unit, entry.data, at);
    else if (entry.type === "unit.released") Object.assign(unit, { state: "released", task: null });
    else if (!isEngaged(unit)) unit.state = entry.type.slice("unit.".length) as State;
    if (entry.type === "unit.requested" || entry.type === "unit.tasked") {
      const precautionary = !!(entry.data.precaution || unit.task?.precautionary);
      unit.task = { id: entry.id, at, by: "", acknowledged: false, precautionary, text: entry.data.task };
    }
  }
  const rank = ({ state }: Unit) => Object.keys(STATES).indexOf(state);
  const arrives = ({ eta }: Unit) => (eta ? Date.parse(eta) : Number.MAX_SAFE_INTEGER);
  return [...units.values()].sort((a, b) => rank(a) - rank(b) || arrives(a) - arrives(b) || byName(a, b));
}

export const unitCalled = (seat: Seat, name: string): Unit | undefined =>
  unitsOf(seat).find((unit) => squash(unit.name) === squash(name));

/** The name of the unit that this member is. */
export const ownUnit = (seat: Seat): string | undefined =>
  seat.pending("unit.crewed").at(-1)?.data.unit ??
  seat.all("unit").find(({ data }) => data.members.includes(seat.member))?.data.name;

export const isCrew = (seat: Seat): boolean => seat.has("unit") && !seat.has("smc", "watch", "osc", "aco");

export const crewing = ({ name }: Unit): NewEvent => ({
  type: "unit.crewed",
  data: { unit: name },
  label: `Reporting for ${name}`,
});

export const act = (seat: Seat, unit: Unit, said: string, event: NewEvent): Promise<void> =>
  save(seat, `${unit.name}: ${said}`, [...(unit.adding ?? []), event]);

export type Report = Omit<Events["unit.reported"], "unit">;

/** A crew that reports for a unit is that unit from then on. */
export function report(seat: Seat, unit: Unit, said: string, told: Report): Promise<void> {
  const joins = isCrew(seat) && squash(ownUnit(seat) ?? "") !== squash(unit.name);
  const event: NewEvent = { type: "unit.reported", data: { unit: unit.name, ...told } };
  // With no link, the alert of a new task would ring on after the crew had taken it.
  const silenced = (told.task && isCrew(seat) ? seat.all("alert") : [])
    .filter(({ data }) => data.purpose === "unit_task" && data.open && !joins)
    .map(({ id }): NewEvent => ({ type: "alert.acknowledged", data: { alert: id }, label: "Saw the task" }));
  return save(seat, `${unit.name}: ${said}`, [...(joins ? [crewing(unit)] : []), event, ...silenced]);
}
