import "./coordination.css";
import type { ComponentType } from "preact";
import { useLayoutEffect } from "preact/hooks";
import AllPrompts from "../prompts/AllPrompts.tsx";
import { openPrompts } from "../prompts/prompts.ts";
import { hrefFor, incidentOf, type ScreenProps, type SeatProps, Sections } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Icon, Item, List, number, sentence, utc } from "../ui/index.ts";
import { Conferences, conferencesOf } from "./Conferences.tsx";
import { Coordinator } from "./Coordinator.tsx";
import { coordinatorWords, standingOffer } from "./command.ts";
import { unheard } from "./hearing.ts";
import { Notified } from "./Notified.tsx";
import { notifiedWords } from "./notified.ts";
import { Phase } from "./Phase.tsx";
import { Police, policeWords } from "./Police.tsx";
import { MajorIncident, Suspension } from "./Standing.tsx";

interface Part {
  id: string;
  title: string;
  state: (seat: Seat) => string;
  Page: ComponentType<SeatProps>;
}

function phaseWords(seat: Seat): string {
  const waiting = unheard(seat).length;
  const phase = sentence(incidentOf(seat).phase ?? "none yet");
  return waiting ? `${phase}, ${number(waiting)} yet to acknowledge` : phase;
}

function commandWords(seat: Seat): string {
  const offer = standingOffer(seat);
  return `${coordinatorWords(seat)}${offer ? `. Offered to ${offer.data.to}` : ""}`;
}

function conferenceWords(seat: Seat): string {
  const latest = conferencesOf(seat)[0]?.data;
  return latest ? `${latest.held ? "Held" : "Called for"} ${utc(latest.starts)}` : "None";
}

const PARTS: Part[] = [
  { id: "prompts", title: "Prompts", state: (seat) => `${openPrompts(seat).length} open`, Page: AllPrompts },
  { id: "phase", title: "Phase", state: phaseWords, Page: Phase },
  { id: "police", title: "Police", state: policeWords, Page: Police },
  { id: "notified", title: "Notified", state: notifiedWords, Page: Notified },
  { id: "coordinator", title: "Coordinator", state: commandWords, Page: Coordinator },
  { id: "conferences", title: "Conference calls", state: conferenceWords, Page: Conferences },
  {
    id: "major",
    title: "Major incident",
    state: (seat) => (seat.get("major_incident") ? "Declared" : "Not declared"),
    Page: MajorIncident,
  },
  {
    id: "suspension",
    title: "Suspension",
    state: (seat) => (seat.get("suspension") ? "Suspended" : "Not suspended"),
    Page: Suspension,
  },
];

export default function Response({ seat, rest }: ScreenProps) {
  const part = PARTS.find(({ id }) => id === rest);
  // The pane is the same for every part, and would keep its scroll.
  useLayoutEffect(() => document.querySelector("main")?.scrollTo(0, 0), [rest]);
  if (part) {
    return (
      <div key={part.id} class="stack response-part">
        <div class="row">
          <a class="button quiet" href={hrefFor(seat, "response")}>
            <Icon name="back" />
            Back
          </a>
          <h2>{part.title}</h2>
        </div>
        <part.Page seat={seat} />
      </div>
    );
  }
  return (
    <>
      <List items={PARTS} label="Coordination" class="response-parts">
        {({ id, title, state }) => (
          <Item key={id} title={title} detail={state(seat)} href={hrefFor(seat, `response/${id}`)} />
        )}
      </List>
      <Sections slot="response" seat={seat} />
    </>
  );
}
