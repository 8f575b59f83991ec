import { useComputed } from "@preact/signals";
import { Countdown } from "../deadlines/Countdown.tsx";
import { download } from "../reports/download.ts";
import { now, type Seat } from "../sync/index.ts";
import { Badge, Button, Empty, Facts, Item, List, Time } from "../ui/index.ts";
import { type FlightProps, log } from "./actions.ts";
import { CODE_WORDS, type Flight, isOverdue, REPORTS } from "./flights.ts";

const STATES = {
  planned: "Planned",
  airborne: "Airborne",
  down: "Down",
  landed: "Landed",
  cancelled: "Cancelled",
};

export function Standing({ flight }: { flight: Flight }) {
  const { expected, trouble, phase, state } = flight;
  const overdue = isOverdue(flight, now.value);
  return (
    <span class="row">
      {trouble && <Badge tone="danger">{flight.mayday ? "Mayday" : trouble}</Badge>}
      {overdue ? <Badge tone="danger">Overdue</Badge> : !trouble && <Badge>{STATES[state]}</Badge>}
      {phase && <Badge tone="warning">{CODE_WORDS[phase]}</Badge>}
      {expected && (
        <span>
          {overdue ? "Missed" : "Next:"} {REPORTS[expected.report]} <Time at={expected.due} />,{" "}
          <Countdown due={expected.due} />
        </span>
      )}
      {flight.unsent && <Badge tone="warning">Not sent yet</Badge>}
    </span>
  );
}

/** The time, for a page too large to draw each second. `Standing` and the alert itself are exact. */
export const useRoughTime = (): number => useComputed(() => Math.ceil(now.value / 2000) * 2000).value;

export function Printed({ seat, name }: { seat: Seat; name: string }) {
  const sheet = seat.get("flight_sheet", name);
  if (!sheet) return <Empty>This sheet is made when the server has the entries.</Empty>;
  return (
    <div class="stack flight-sheet">
      <Facts facts={sheet.lines.map(({ label, value }) => [label, value])} />
      <Button icon="document" onClick={() => download(seat, `flight-sheets/${name}/`)}>
        Print (PDF)
      </Button>
    </div>
  );
}

type Notification = Flight["notifications"][number];
type Party = Parameters<typeof log<"flight.notified">>[2]["party"];

export function Notifications({ cause, ...props }: FlightProps & { cause: Notification["cause"] }) {
  const tell = ({ party, title }: Notification) =>
    log(props, "flight.notified", { party: party as Party }, `told ${title.toLowerCase()}`);
  return (
    <List items={props.flight.notifications.filter((each) => each.cause === cause)} label="Who to tell">
      {(each) => (
        <Item key={each.party} title={each.title} detail={!each.made && "Not yet told"}>
          {each.made ? (
            <Badge tone="good">
              Told <Time at={each.made.at} />
            </Badge>
          ) : (
            <Button aria-label={`Told: ${each.title}`} onClick={() => tell(each)}>
              Told
            </Button>
          )}
        </Item>
      )}
    </List>
  );
}
