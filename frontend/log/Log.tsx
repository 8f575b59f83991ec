import "./log.css";
import { useMemo, useRef, useState } from "preact/hooks";
import { type ScreenProps, type SeatProps, Sections } from "../shell/index.ts";
import type { Entry } from "../sync/index.ts";
import {
  Button,
  Checkbox,
  EntryBadge,
  Form,
  List,
  LongTextField,
  ReasonSheet,
  ROLE_TITLES,
  Time,
  useForm,
} from "../ui/index.ts";
import { type Line, matching, mayStrike, newestFirst, ownLines } from "./lines.ts";

// A log of about a screenful needs no filter.
const SHORT = 12;

function NewNote({ seat }: SeatProps) {
  const form = useForm("note", { text: "" });
  const bar = useRef<HTMLDivElement>(null);
  const add = async ({ text }: typeof form.values) => {
    await seat.send("note.added", { text: text.trim() }, text.trim());
    // The new line is at the top, and says whether it has been sent.
    bar.current?.parentElement?.scrollTo(0, 0);
  };
  return (
    <div ref={bar} class="new-note sticks">
      <Form form={form} submit="Add note" onSubmit={add} inline>
        <LongTextField field={form.field("text")} label="Note" rows={2} maxLength={10_000} required />
      </Form>
    </div>
  );
}

interface LineProps extends SeatProps {
  line: Line;
  /** If it was made on this device. */
  entry?: Entry;
  /** The reason of a strike that has not reached the records. */
  striking?: string;
  onStrike?: () => void;
}

function LogLine({ seat, line: { id, data }, entry, striking, onStrike }: LineProps) {
  const struck = data.struck || striking !== undefined;
  // The server's own lines have no author.
  const author = data.author ? `${data.by}, ${ROLE_TITLES[data.role].toLowerCase()}` : data.by;
  const reason = data.struck_for ?? striking;
  return (
    <li class="item log-line" data-type={data.type}>
      <div class="item-text">
        <p class="item-detail log-head" title={author}>
          <Time at={data.at} /> {entry && <EntryBadge state={entry.state} />} {author}
        </p>
        <p class="log-text">{struck ? <s>{data.text}</s> : data.text}</p>
        {data.type === "attachment.added" && <Sections slot="attachment" seat={seat} subject={id} />}
        {struck && (
          <p class="item-detail">
            Struck{data.struck_by && ` by ${data.struck_by}`}
            {reason && `: ${reason}`}
          </p>
        )}
        {entry?.state === "rejected" && <p class="error">{entry.message}</p>}
      </div>
      {onStrike && !struck && (
        <Button kind="quiet" onClick={onStrike}>
          Strike
        </Button>
      )}
    </li>
  );
}

function Lines({ seat }: SeatProps) {
  const filter = useForm(null, { query: "", notesOnly: false });
  const { query, notesOnly } = filter.values;
  const [mistake, setMistake] = useState<Line>();
  const stored = seat.all("log");
  const ahead = seat.ahead.value;
  const lines = useMemo(() => [...stored, ...ownLines(seat)].sort(newestFirst), [seat, stored, ahead]);
  const shown = useMemo(() => matching(lines, query, notesOnly), [lines, query, notesOnly]);
  const entries = new Map(seat.entries.value.map((entry) => [entry.id, entry]));
  const strikes = new Map(seat.pending("event.struck").map(({ data }) => [data.event, data.reason]));
  return (
    <>
      {lines.length > SHORT && (
        <div class="log-filter">
          <input
            type="text"
            aria-label="Find in the log"
            placeholder="Find"
            value={query}
            onInput={(event) => filter.set({ query: event.currentTarget.value })}
          />
          <Checkbox field={filter.field("notesOnly")} label="Only notes" />
        </div>
      )}
      <List items={shown} label="Log entries" empty={lines.length ? "No entry matches." : "No entries yet."}>
        {(line) => (
          <LogLine
            key={line.id}
            seat={seat}
            line={line}
            entry={entries.get(line.id)}
            striking={strikes.get(line.id)}
            onStrike={mayStrike(seat, line.data) ? () => setMistake(line) : undefined}
          />
        )}
      </List>
      {mistake && (
        <ReasonSheet
          title="Strike this entry"
          submit="Strike entry"
          draft={`strike:${mistake.id}`}
          onReason={(reason) => seat.strike(mistake.id, reason)}
          onClose={() => setMistake(undefined)}
        >
          <p class="notice neutral log-text">{mistake.data.text}</p>
          <p class="muted">It stops counting, and stays readable with your reason. This cannot be undone.</p>
        </ReasonSheet>
      )}
    </>
  );
}

export default function Log({ seat }: ScreenProps) {
  const contributes = seat.roles.some((role) => role !== "observer");
  return (
    <>
      {contributes && <NewNote seat={seat} />}
      {contributes && <Sections slot="log" seat={seat} />}
      <Lines seat={seat} />
    </>
  );
}
