import "./flights.css";
import { useState } from "preact/hooks";
import { hrefFor, navigate } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Badge, Button, Item, List, Time, toastError } from "../ui/index.ts";
import { enterIncident, type FlightProps, log } from "./actions.ts";
import { type Flight, flightsOf } from "./flights.ts";
import { MaydaySheet } from "./Mayday.tsx";
import { PlanSheet } from "./Plan.tsx";
import { Standing } from "./parts.tsx";
import { SettingsSheet } from "./Settings.tsx";

function needsAttention(desk: Seat, flight: Flight): boolean {
  if (flight.incident) return !desk.get("listing", flight.incident)?.outcome;
  const unreported = flight.mishap && (!flight.mishap.sent || flight.notifications.some(({ made }) => !made));
  return !!(flight.expected || flight.trouble || unreported);
}

function Row(props: FlightProps) {
  const { seat, flight } = props;
  const { callsign, plan, state, mishap } = flight;
  const title = plan.destination ? `${callsign} to ${plan.destination}` : callsign;
  if (flight.incident) {
    const detail = <Badge tone="warning">Now an incident</Badge>;
    return <Item title={title} detail={detail} onOpen={() => enterIncident(props).catch(toastError)} />;
  }
  const detail = (
    <>
      <Standing flight={flight} />
      {mishap && !mishap.sent && (
        <>
          Report due <Time at={mishap.due} />
        </>
      )}
    </>
  );
  const [type, words] =
    state === "planned"
      ? (["flight.took_off", "Took off"] as const)
      : (["flight.checked_in", "Checked in"] as const);
  return (
    <Item title={title} detail={detail} href={hrefFor(seat, `flights/${flight.id}`)} data-flight={callsign}>
      {flight.expected && (
        <Button
          aria-label={`${words}: ${callsign}`}
          onClick={() => log(props, type, {}, words.toLowerCase())}
        >
          {words}
        </Button>
      )}
    </Item>
  );
}

export function Board({ desk }: { desk: Seat }) {
  const [sheet, setSheet] = useState<"plan" | "mayday" | "settings" | "earlier">();
  const close = () => setSheet(undefined);
  const all = flightsOf(desk);
  const earlier = all
    .filter((flight) => !needsAttention(desk, flight))
    .sort((a, b) => ((a.plan.departs_at ?? "") < (b.plan.departs_at ?? "") ? 1 : -1));
  const row = (flight: Flight) => <Row key={flight.id} seat={desk} flight={flight} />;
  const none =
    desk.feed.link.value === "live"
      ? "No flight is being followed. Add each one before it takes off."
      : "Waiting for the list.";
  return (
    <>
      <List items={all.filter((flight) => needsAttention(desk, flight))} label="Flights" empty={none}>
        {row}
      </List>
      <div class="flight-buttons">
        <Button kind="primary" icon="plus" onClick={() => setSheet("plan")}>
          New flight
        </Button>
        <Button kind="danger" onClick={() => setSheet("mayday")}>
          Mayday
        </Button>
        {earlier.length > 0 && (
          <Button kind="quiet" onClick={() => setSheet(sheet === "earlier" ? undefined : "earlier")}>
            Earlier flights
          </Button>
        )}
        <Button kind="quiet" onClick={() => setSheet("settings")}>
          Settings
        </Button>
      </div>
      {sheet === "earlier" && (
        <List items={earlier} label="Earlier flights" pageSize={10}>
          {row}
        </List>
      )}
      {sheet === "plan" && <PlanSheet seat={desk} onClose={close} />}
      {sheet === "settings" && <SettingsSheet seat={desk} onClose={close} />}
      {sheet === "mayday" && (
        <MaydaySheet seat={desk} onClose={close} onSaved={(id) => navigate(hrefFor(desk, `flights/${id}`))} />
      )}
    </>
  );
}
