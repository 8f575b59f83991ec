/** Flights, with this device's unsent entries laid over them, so that following goes on with no link. */

import { type Records, type Seat, serverTime } from "../sync/index.ts";

export type Flight = Records["flight"] & { id: string; unsent?: boolean };
export type Trigger = Flight["triggers"][number];

export const MINUTE_MS = 60_000;
export const PHASES = ["uncertainty", "alert", "distress"] as const;
export const CODE_WORDS = { uncertainty: "INCERFA", alert: "ALERFA", distress: "DETRESFA" };
export const REPORTS = { take_off: "take-off", check_in: "check-in", arrival: "arrival" };
export const rank = (phase: Flight["phase"]): number => (phase ? PHASES.indexOf(phase) : -1);

const STANDARD: Records["flight_settings"] = {
  notify_minutes: 60,
  uncertainty_minutes: 30,
  alert_minutes: null,
  distress_minutes: null,
  landing_minutes: 5,
  report_days: 5,
  station: "",
  originator: "",
};

export const settingsOf = (seat: Seat): Records["flight_settings"] =>
  Object.assign(
    { ...STANDARD, ...seat.get("flight_settings") },
    ...seat.pending("flight_settings.changed").map(({ data }) => data),
  );

/** As the server writes a time, so that times compare as text. */
export const later = (moment: string | number, minutes = 0): string =>
  new Date(new Date(moment).getTime() + minutes * MINUTE_MS).toISOString().replace("Z", "000Z");

const SEARCH = {
  aircraft: "The aircraft",
  destination: "Destination",
  departure: "Point of departure",
  stops: "Possible stops",
  base: "Its base",
  other_aircraft: "Other aircraft nearby",
};

const blank = (id: string): Flight => ({
  id,
  callsign: "Unknown aircraft",
  plan: {},
  manifest: [],
  state: "planned",
  persons: null,
  took_off: null,
  last_contact: null,
  position: null,
  eta: null,
  fuel_until: null,
  expected: null,
  search: Object.entries(SEARCH).map(([party, title]) => ({
    party,
    title,
    detail: "",
    wider: false,
    tries: 0,
    last: null,
  })),
  triggers: [],
  phase: null,
  trouble: "",
  mayday: false,
  notifications: [],
  mishap: null,
  range: null,
  incident: null,
  entries: [],
});

const unsentOf = (seat: Seat) =>
  seat.pending(
    "flight.planned",
    "flight.amended",
    "flight.took_off",
    "flight.checked_in",
    "flight.landed",
    "flight.cancelled",
    "flight.enquiry_made",
    "flight.notified",
    "flight.phase_declared",
    "flight.mayday_received",
  );
type Unsent = ReturnType<typeof unsentOf>[number];

/** Of the triggers that rest on silence, only the first is worked out here. The server adds the rest. */
function expecting(seat: Seat, flight: Flight, report: keyof typeof REPORTS, due: string): Flight {
  const { notify_minutes, uncertainty_minutes: wait } = settingsOf(seat);
  const reason = `No contact for ${wait} minutes`;
  const silence: Trigger = { phase: "uncertainty", at: later(due, wait), reason, silence: true };
  return {
    ...flight,
    expected: { report, due, notify_by: later(due, notify_minutes) },
    triggers: [...flight.triggers.filter((each) => !each.silence), silence],
    search: flight.search.map((row) => ({ ...row, tries: 0, last: null })),
    notifications: flight.notifications.map((row) =>
      row.cause === "overdue" ? { ...row, made: null } : row,
    ),
  };
}

function heard(seat: Seat, flight: Flight, at: string, data: Unsent["data"]): Flight {
  // An older report, typed late, changes nothing that is due.
  if (flight.last_contact && flight.last_contact > at) return flight;
  const { position = "", place = "", estimated = false, next_at, ...told } = data as Report;
  const { flight_minutes, check_minutes = 15 } = flight.plan;
  const planned = flight.state === "planned" && flight_minutes ? later(at, flight_minutes) : flight.eta;
  const eta = told.eta ? later(told.eta) : planned;
  const due = next_at ? later(next_at) : later(at, check_minutes);
  const arriving = eta && at < eta && eta <= due;
  const airborne: Flight = {
    ...flight,
    state: "airborne",
    last_contact: at,
    eta,
    persons: told.persons ?? flight.persons,
    position: position || place ? { at, text: position, place, estimated, where: null } : flight.position,
  };
  return expecting(seat, airborne, arriving ? "arrival" : "check_in", arriving ? eta : due);
}
type Report = Extract<Unsent, { type: "flight.checked_in" }>["data"];

function lay(seat: Seat, flight: Flight, entry: Unsent): Flight {
  const at = later(serverTime(Date.parse(entry.at), entry.log));
  const signed = { at, by: seat.identity?.name ?? "" };
  switch (entry.type) {
    case "flight.planned":
    case "flight.amended": {
      const plan = { ...flight.plan, ...entry.data } as Flight["plan"];
      const persons = entry.data.persons ?? flight.persons;
      const changed = { ...flight, plan, persons, callsign: plan.callsign ?? flight.callsign };
      const { departs_at } = entry.data;
      const waiting = departs_at && flight.state === "planned";
      return waiting ? expecting(seat, changed, "take_off", later(departs_at)) : changed;
    }
    case "flight.took_off":
    case "flight.checked_in":
      return heard(seat, flight, at, entry.data);
    case "flight.mayday_received": {
      const distress: Trigger = { phase: "distress", at, reason: "Mayday", silence: false };
      const callsign = flight.plan.callsign ?? (entry.data.callsign || flight.callsign);
      const triggers = [...flight.triggers, distress];
      return heard(seat, { ...flight, callsign, triggers, mayday: true, trouble: "Mayday" }, at, entry.data);
    }
    case "flight.landed":
    case "flight.cancelled": {
      if (entry.type === "flight.cancelled" && flight.state !== "planned") return flight;
      const state = entry.type === "flight.landed" ? "landed" : "cancelled";
      return { ...flight, state, expected: null, triggers: [], search: [], trouble: "", mayday: false };
    }
    case "flight.enquiry_made": {
      const { party, answer, note = "" } = entry.data;
      const last = { ...signed, answer, note };
      const search = flight.search.map((row) =>
        row.party === party ? { ...row, tries: row.tries + 1, last } : row,
      );
      return { ...flight, search };
    }
    case "flight.notified": {
      const told = (row: Flight["notifications"][number]) =>
        row.party === entry.data.party ? { ...row, made: row.made ?? signed } : row;
      return { ...flight, notifications: flight.notifications.map(told) };
    }
    case "flight.phase_declared":
      return { ...flight, phase: entry.data.phase };
  }
}

/** The most pressing first. */
export function flightsOf(seat: Seat): Flight[] {
  const all = new Map<string, Flight>(seat.all("flight").map(({ id, data }) => [id, { ...data, id }]));
  for (const entry of unsentOf(seat)) {
    const id = entry.data.flight;
    const begins = entry.type === "flight.planned" || entry.type === "flight.mayday_received";
    const known = all.get(id) ?? (begins ? blank(id) : undefined);
    // The socket can be ahead of the reply.
    if (known && !known.entries.includes(entry.id)) all.set(id, { ...lay(seat, known, entry), unsent: true });
  }
  const order = ({ trouble, expected }: Flight) => (trouble ? "0" : (expected?.due ?? "9"));
  return [...all.values()].sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

export const isOverdue = ({ expected }: Flight, now: number): boolean =>
  !!expected && Date.parse(expected.due) <= now;

/** The gravest trigger that has come and is above the phase declared. */
export const proposalFor = ({ triggers, phase }: Flight, now: number): Trigger | undefined =>
  triggers
    .filter((each) => Date.parse(each.at) <= now && rank(each.phase) > rank(phase))
    .sort((a, b) => rank(b.phase) - rank(a.phase))[0];
