import { type Flight, flightsOf, isOverdue } from "../flights/flights.ts";
import { isOpen } from "../incidents/listings.ts";
import { hrefFor } from "../shell/index.ts";
import { now, type Seat } from "../sync/index.ts";
import { Badge, Item, List, Notice, utc } from "../ui/index.ts";

function worry(flight: Flight): string | undefined {
  if (flight.state === "down") return "Down";
  if (flight.trouble || flight.phase) return "In trouble";
  return isOverdue(flight, now.value) ? "Overdue" : undefined;
}

/** The flights to account for. One that is late to report its take-off may be airborne too. */
export function Airborne({ desk }: { desk: Seat }) {
  const flights = flightsOf(desk).filter(
    (flight) => flight.state === "airborne" || flight.state === "down" || isOverdue(flight, now.value),
  );
  // Another organisation's missing aircraft reaches this desk only as an incident.
  const open = desk.all("listing").filter(isOpen);
  return (
    <>
      {open.length > 0 && (
        <Notice tone="warning" title="The beacon may belong to an open incident">
          {open.map(({ data }) => data.title).join("; ")}
        </Notice>
      )}
      {flights.length > 0 && <h3>Flights to account for</h3>}
      {flights.length > 0 && (
        <List items={flights} label="Flights to account for">
          {(flight) => (
            <Item
              key={flight.id}
              title={flight.callsign}
              detail={
                flight.last_contact ? `Last contact ${utc(flight.last_contact)}` : "No take-off reported"
              }
              href={hrefFor(desk, `flights/${flight.id}`)}
            >
              {worry(flight) && <Badge tone="danger">{worry(flight)}</Badge>}
            </Item>
          )}
        </List>
      )}
      <p class="muted">Ask air traffic control about aircraft that this desk does not follow.</p>
    </>
  );
}
