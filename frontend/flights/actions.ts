import { attend } from "../incidents/listings.ts";
import { hrefFor, navigate } from "../shell/index.ts";
import { ApiError, type Events, type EventType, type Role, type Schemas, type Seat } from "../sync/index.ts";
import { toast } from "../ui/index.ts";
import type { Flight } from "./flights.ts";

export interface FlightProps {
  seat: Seat;
  flight: Flight;
}
export type SheetProps = FlightProps & { onClose: () => void };

type FlightEvent = Extract<EventType, `flight.${string}`>;

export const atDesk = (seat: Seat): boolean => seat.log.startsWith("organisations/");

export async function log<T extends FlightEvent>(
  { seat, flight }: { seat: Seat; flight: Pick<Flight, "id" | "callsign"> },
  type: T,
  data: Omit<Events[T], "flight">,
  words: string,
): Promise<void> {
  const label = `${flight.callsign}: ${words}`;
  const entry = await seat.send(type, { flight: flight.id, ...data } as Events[T], label);
  toast(label, () => seat.undo(entry));
}

/** Without what was left empty. */
export const filled = <V extends object>(values: V) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null && value !== "")) as {
    [Name in keyof V]?: NonNullable<V[Name]>;
  };

/** Into the flight's incident, which is opened if there is none. It needs the link. */
export async function enterIncident({ seat, flight }: FlightProps): Promise<void> {
  const { incident, role } = await seat
    .request<Schemas["FlightIncident"]>(`flights/${flight.id}/incident/`, { body: {} })
    .catch((error) => {
      if (!(error instanceof ApiError) || error.status) throw error;
      throw new Error("No link to the server. Telephone the rescue centre, and try again later.");
    });
  const inside = await attend(seat.member, incident, flight.callsign, role as Role);
  navigate(hrefFor(inside, `flights/${flight.id}`));
}
