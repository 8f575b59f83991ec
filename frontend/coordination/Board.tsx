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
  const [conference] = conferencesOf(seat);
  const coming = conference && !conference.data.held;
  return (
    <>
      <Command seat={seat} />
      <Due seat={seat} />
      {conference && (coming || !seat.has("smc", "watch")) && (
        <Card title={`Conference call, ${utc(conference.data.starts)}`}>
          <ConferenceFacts conference={conference} />
        </Card>
      )}
    </>
  );
}
