import "./flights.css";
import { useState } from "preact/hooks";
import { Countdown } from "../deadlines/Countdown.tsx";
import {
  Badge,
  Button,
  Card,
  Choice,
  Facts,
  Item,
  List,
  Notice,
  ReasonSheet,
  Sheet,
  Time,
  utc,
} from "../ui/index.ts";
import { AlrSheet } from "./Alr.tsx";
import { atDesk, enterIncident, type FlightProps, log, type SheetProps } from "./actions.ts";
import { DeclareSheet, TroubleSheet } from "./decisions.tsx";
import { CODE_WORDS, isOverdue, proposalFor } from "./flights.ts";
import { Acknowledgement, MaydaySheet } from "./Mayday.tsx";
import { MishapSheet } from "./Mishap.tsx";
import { PlanSheet } from "./Plan.tsx";
import { Notifications, Printed, Standing, useRoughTime } from "./parts.tsx";
import { Reporting } from "./Reporting.tsx";
import { Search } from "./Search.tsx";

function EssentialsSheet({ seat, flight, onClose }: SheetProps) {
  return (
    <Sheet title="Essential SAR Information" onClose={onClose}>
      <Printed seat={seat} name={`essentials-${flight.id}`} />
    </Sheet>
  );
}

function EntriesSheet({ seat, flight, onClose }: SheetProps) {
  const [striking, setStriking] = useState<string>();
  return (
    <Sheet title="Entries" onClose={onClose}>
      <List items={flight.entries} label="Entries" empty="Entries are listed once they are sent.">
        {(id) => {
          const line = seat.get("log", id);
          return (
            line && (
              <Item key={id} title={line.text} detail={`${utc(line.at)}, ${line.by}`}>
                {!line.permanent && !seat.striking.value.has(id) && (
                  <Button kind="quiet" onClick={() => setStriking(id)}>
                    Strike
                  </Button>
                )}
              </Item>
            )
          );
        }}
      </List>
      {striking && (
        <ReasonSheet
          title="Strike this entry"
          submit="Strike"
          draft={striking}
          onReason={(reason) => seat.strike(striking, reason)}
          onClose={() => setStriking(undefined)}
        />
      )}
    </Sheet>
  );
}

const SHEETS = {
  declare: ["Declare a phase", DeclareSheet],
  alr: ["ALR message", AlrSheet],
  essentials: ["Essential SAR Information", EssentialsSheet],
  trouble: ["Report trouble", TroubleSheet],
  mishap: ["Accident or incident report", MishapSheet],
  plan: ["Change the plan", PlanSheet],
  entries: ["Entries", EntriesSheet],
  mayday: ["Mayday", MaydaySheet],
} as const;
type SheetName = keyof typeof SHEETS;

function Particulars({ flight }: FlightProps) {
  const { position: fix, plan } = flight;
  const time = (at: string | null) => at && utc(at);
  const where = fix && [fix.place, fix.where?.text ?? fix.text, utc(fix.at)].filter(Boolean).join(", ");
  return (
    <Facts
      facts={[
        [
          "Last position",
          fix && !fix.where && fix.text && !flight.unsent ? `${where} (cannot be plotted)` : where,
        ],
        ["Last contact", time(flight.last_contact)],
        ["Persons on board", flight.persons],
        ["Arrival", time(flight.eta)],
        ["Fuel until", time(flight.fuel_until)],
        ["Stops", plan.stops],
        ["Manifest", flight.manifest.join(", ")],
      ]}
    />
  );
}

function Range(props: FlightProps) {
  const set = (range: "short" | "long" | null) =>
    range && void log(props, "flight.range_set", { range }, `${range} range`);
  const unsent = props.seat.pending("flight.range_set").filter(({ data }) => data.flight === props.flight.id);
  return (
    <Choice
      compact
      label="Checklist for the prompts"
      field={{ name: "range", value: unsent.at(-1)?.data.range ?? props.flight.range, set }}
      options={[
        { value: "short", label: "Short range" },
        { value: "long", label: "Long range" },
      ]}
    />
  );
}

export function FlightPage(props: FlightProps) {
  const { seat, flight } = props;
  const [open, setOpen] = useState<SheetName>();
  const now = useRoughTime();
  const { expected, mishap, phase } = flight;
  const [overdue, proposal] = [isOverdue(flight, now), proposalFor(flight, now)];
  const searching = !!expected && (overdue || flight.search.some(({ tries }) => tries > 0));
  const untold = flight.notifications.filter(({ cause, made }) => cause === "mishap" && !made);
  const alr = seat.get("alr", flight.id);
  const Open = open && SHEETS[open][1];
  const opener = (name: SheetName, words: string) => (
    <Button kind="primary" onClick={() => setOpen(name)}>
      {words}
    </Button>
  );
  const listed = (Object.keys(SHEETS) as SheetName[]).filter(
    (name) => name !== "mayday" && (alr || (name !== "alr" && name !== "essentials")),
  );
  return (
    <div class="stack flight">
      {!atDesk(seat) && <h2>{flight.callsign}</h2>}
      <Standing flight={flight} />
      {flight.mayday && <Acknowledgement seat={seat} callsign={flight.callsign} />}
      {proposal ? (
        <Notice
          tone="danger"
          title={`${CODE_WORDS[proposal.phase]} is proposed`}
          action={opener("declare", "Declare")}
        >
          {proposal.reason}.
        </Notice>
      ) : (
        phase &&
        (expected || flight.trouble) &&
        !atDesk(seat) &&
        !alr?.sent && (
          <Notice
            tone="warning"
            title="The ALR message has not been sent"
            action={opener("alr", "Prepare")}
          />
        )
      )}
      {mishap && !mishap.sent && (
        <Notice tone="warning" title={`The ${mishap.kind} report`} action={opener("mishap", "Open")}>
          Due <Time at={mishap.due} />, <Countdown due={mishap.due} />
        </Notice>
      )}
      {mishap?.sent && untold.length > 0 && (
        <Notice tone="warning" title={`The ${mishap.kind} report`} action={opener("mishap", "Open")}>
          Sent, with {untold.length} still to tell.
        </Notice>
      )}
      {atDesk(seat) && (phase || flight.trouble || mishap?.kind === "accident") && (
        <Notice tone="warning" title="The rescue centre cannot see this yet">
          <Button onClick={() => enterIncident(props)}>Make it an incident</Button>
        </Notice>
      )}
      <div class="flight-columns">
        {searching && <Search {...props} />}
        <div class="stack">
          {flight.notifications.some(({ cause }) => cause === "mayday") && (
            <Card title="Relay it at once">
              <Notifications {...props} cause="mayday" />
            </Card>
          )}
          {flight.mayday && (
            <Card title="Mayday">
              <Printed seat={seat} name={`mayday-${flight.id}`} />
            </Card>
          )}
          {overdue && expected && flight.notifications.some(({ cause }) => cause === "overdue") && (
            <Card title={`Notify by ${utc(expected.notify_by)}`}>
              <Notifications {...props} cause="overdue" />
            </Card>
          )}
          {(expected || flight.state === "down") && (
            <Reporting {...props} onMayday={() => setOpen("mayday")} />
          )}
        </div>
        <div class="stack">
          <Particulars {...props} />
          {!atDesk(seat) && <Range {...props} />}
          <List items={listed} label="More for this flight">
            {(name) => (
              <Item
                key={name}
                title={SHEETS[name][0]}
                detail={
                  name === "alr" &&
                  alr?.sent && (
                    <Badge tone={alr.changed_since_sent ? "warning" : "good"}>
                      {alr.changed_since_sent ? "Changed since" : "Sent"} {utc(alr.sent.at)}
                    </Badge>
                  )
                }
                onOpen={() => setOpen(name)}
              />
            )}
          </List>
        </div>
      </div>
      {Open && <Open {...props} onClose={() => setOpen(undefined)} />}
    </div>
  );
}
