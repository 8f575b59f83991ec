import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { mayStrike } from "../log/lines.ts";
import { download } from "../reports/download.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { type Entry, type Records, serverTime } from "../sync/index.ts";
import { Actions, Button, Empty, Notice, ReasonSheet, utc } from "../ui/index.ts";
import { asked, type Format, isFormat, REPORTS, type Values, worded } from "./forms.ts";
import { canShare, copy, share } from "./passing.ts";

export function formatOf({ type }: Entry): Format | undefined {
  const [name, verb] = type.split(".");
  return verb === "issued" && isFormat(name) ? name : undefined;
}

/** An item to a paragraph, so that a phone's wrapped lines can still be read out in order. */
function ReportText({ text }: { text: string }) {
  return (
    <div class="report-text">
      {text.split(/\n(?! )/).map((item, place) => {
        const [label, ...rest] = item.replaceAll("\n   ", "\n").split(": ");
        return (
          <p key={place}>
            <b>{rest.length ? `${label}: ` : label}</b>
            {rest.join(": ")}
          </p>
        );
      })}
    </div>
  );
}

function Passing({ title, text, children }: { title: string; text: string; children?: ComponentChildren }) {
  return (
    <Actions>
      <Button kind="primary" onClick={() => copy(text)}>
        Copy
      </Button>
      {canShare && <Button onClick={() => share(title, text)}>Share</Button>}
      {children}
    </Actions>
  );
}

/** Only the server gives numbers, and the radio cannot wait for it. */
function Unnumbered({ seat, entry, format }: SeatProps & { entry: Entry; format: Format }) {
  const values = entry.data as Values;
  const mark = incidentOf(seat).exercise ? ["EXERCISE"] : [];
  const title = `${format === "methane" && !values.major ? "ETHANE" : REPORTS[format].title}, not numbered`;
  const items = asked(format, values)
    .filter(({ name, kind }) => name !== "full" && (values[name] || kind === "text"))
    .map(({ name, label }) => `${label}: ${worded(values[name]).replaceAll("\n", "\n   ") || "Not known"}`);
  const text = [...mark, title, utc(serverTime(Date.parse(entry.at))), ...items, ...mark].join("\n");
  return (
    <>
      <h2>{title}</h2>
      {entry.state === "rejected" ? (
        <Notice tone="danger" title="Rejected">
          {entry.message}
        </Notice>
      ) : (
        <Notice tone="warning" title="Saved on this phone">
          It gets its number when it reaches the server. You can read it out now.
        </Notice>
      )}
      <ReportText text={text} />
      <Passing title={[...mark, title].join(" ")} text={text} />
    </>
  );
}

function Numbered({ seat, id, message }: SeatProps & { id: string; message: Records["message"] }) {
  const [striking, setStriking] = useState(false);
  const { title, text, xml, exercise, by, at } = message;
  const line = seat.get("log", id);
  const file = (extension: string) => download(seat, `messages/${id}/${extension}/`);
  if (!text || seat.striking.value.has(id)) {
    return (
      <>
        <h2>{title}</h2>
        <Notice tone="warning" title="Struck">
          Its number is not used again. If it went out, tell those who got it.
        </Notice>
        <p class="report-text">
          <s>{line?.text}</s>
        </p>
      </>
    );
  }
  return (
    <>
      <div class="card-head">
        <h2>{title}</h2>
        {line && mayStrike(seat, line) && (
          <Button kind="quiet" onClick={() => setStriking(true)}>
            Strike
          </Button>
        )}
      </div>
      <Notice title="IOER does not send it">
        Logged by {by} at {utc(at)}. Pass it on yourself.
      </Notice>
      <ReportText text={text} />
      {xml && (
        <div class="row">
          <Button onClick={() => copy(xml)}>Copy XML</Button>
          <Button onClick={() => file("xml")}>Save XML</Button>
        </div>
      )}
      <Passing title={exercise ? `EXERCISE ${title}` : title} text={text}>
        <Button onClick={() => file("pdf")}>Print (PDF)</Button>
      </Passing>
      {striking && (
        <ReasonSheet
          title={`Strike ${title}`}
          submit="Strike report"
          draft={`strike:${id}`}
          onReason={(reason) => seat.strike(id, reason)}
          onClose={() => setStriking(false)}
        >
          <p class="muted">It keeps its number and stays readable. This cannot be undone.</p>
        </ReasonSheet>
      )}
    </>
  );
}

export function Issued({ seat, id }: SeatProps & { id: string }) {
  const message = seat.get("message", id);
  if (message) return <Numbered seat={seat} id={id} message={message} />;
  const entry = seat.entries.value.find((each) => each.id === id);
  const format = entry && formatOf(entry);
  return format ? (
    <Unnumbered seat={seat} entry={entry} format={format} />
  ) : (
    <Empty>There is no such report.</Empty>
  );
}
