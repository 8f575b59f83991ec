import "./coordination.css";
import "../deadlines/deadlines.css";
import { Countdown } from "../deadlines/Countdown.tsx";
import { deadlinesOf } from "../deadlines/due.ts";
import { hrefFor, type SeatProps } from "../shell/index.ts";
import { Badge, Card, number, utc } from "../ui/index.ts";
import { ConferenceFacts, conferencesOf } from "./Conferences.tsx";
import { coordinatorWords } from "./command.ts";
import { unheard } from "./hearing.ts";

const MOST_DEADLINES = 3;

function Command({ seat }: SeatProps) {
  const centre = seat.has("smc", "watch");
  const waiting = centre ? unheard(seat).length : 0;
  const major = seat.get("major_incident");
  const police = seat.get("primacy")?.accepted;
  if (!(centre || major || police || seat.get("coordinator")?.centre)) return null;
  return (
    <div class="row command">
      {major && <Badge tone="danger">MAJOR INCIDENT</Badge>}
      {police && <Badge tone="info">The police have primacy</Badge>}
      <span class="muted">
        {seat.get("coordinator") && "Coordinator: "}
        {coordinatorWords(seat)}
      </span>
      {waiting > 0 && (
        <a href={hrefFor(seat, "response/phase")}>Phase not acknowledged by {number(waiting)}</a>
      )}
    </div>
  );
}

function Due({ seat }: SeatProps) {
  const deadlines = deadlinesOf(seat).slice(0, MOST_DEADLINES);
  // The strip has the first.
  if (!seat.has("smc", "watch") || deadlines.length < 2) return null;
  return (
    <ul class="board-deadlines" aria-label="Coming up">
      {deadlines.map(({ id, text, due, screen }) => (
        <li key={id}>
          <a href={hrefFor(seat, screen)}>
            <Countdown due={due} /> <span class="muted">{text}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}

/** The coordinator's part of the picture. */
export default function Board({ seat }: SeatProps) {
  const all = conferencesOf(seat);
  const coming = all.filter(({ data }) => !data.held).reverse();
  // The rescue centre recorded the decisions, so only the others need them here.
  const decided = seat.has("smc", "watch") ? [] : all.filter(({ data }) => data.held).slice(0, 1);
  return (
    <>
      <Command seat={seat} />
      <Due seat={seat} />
      {[...coming, ...decided].map((conference) => (
        <Card key={conference.id} title={`Conference call, ${utc(conference.data.starts)}`}>
          <ConferenceFacts conference={conference} />
        </Card>
      ))}
    </>
  );
}
