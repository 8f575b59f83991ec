import type { Deadline } from "../deadlines/due.ts";
import type { Seat } from "../sync/index.ts";
import { CODE_WORDS, flightsOf, PHASES, REPORTS, rank } from "./flights.ts";

/** An unsent check-in ends the alert for the last one, and the next still sounds by this device's clock. */
export function layFlights(seat: Seat, all: Map<string, Deadline>): void {
  if (!seat.ahead.value.some(({ type }) => type.startsWith("flight."))) return;
  for (const flight of flightsOf(seat).filter(({ unsent }) => unsent)) {
    const lay = (purpose: string, text: string, due: string | undefined) => {
      const id = `${purpose}:${flight.id}`;
      const known = all.get(id);
      if (due && known?.due === due) return;
      all.delete(id);
      const about = {
        detail: flight.callsign,
        to: known?.to ?? ["dispatcher"],
        screen: `flights/${flight.id}`,
      };
      if (due) all.set(id, { id, purpose, text, due, state: "pending", ...about });
    };
    const { expected, notifications, triggers } = flight;
    const told = notifications.some(({ party, made }) => party === "coordinator" && made);
    lay("flight_report", `Flight's ${REPORTS[expected?.report ?? "check_in"]}`, expected?.due);
    lay("flight_notification", "Notifying an overdue flight", told ? undefined : expected?.notify_by);
    for (const phase of PHASES) {
      const first = triggers.find((each) => each.phase === phase && rank(phase) > rank(flight.phase));
      lay(`flight_${CODE_WORDS[phase].toLowerCase()}`, `Decision on ${CODE_WORDS[phase]}`, first?.at);
    }
  }
}
