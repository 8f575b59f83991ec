import { useState } from "preact/hooks";
import type { Schemas } from "../sync/index.ts";
import { Badge, Button, Card, Icon, Item, List, otherDay, utc } from "../ui/index.ts";
import { Chart, hasCounts } from "./Chart.tsx";
import { comparison } from "./comparison.ts";
import { Progress } from "./parts.tsx";
import { type StudiedProps, UpTo } from "./Report.tsx";
import { useReading } from "./useReading.ts";

type Answer = Schemas["Replay"];

const STEPS_MS = [1, 10, 60, 300, 900, 3600].map((seconds) => seconds * 1000);
const MOST_STEPS = 720;

/** Round times to stop at, from before the first entry to after the last. */
function stops(start: number, end: number) {
  const step = STEPS_MS.find((each) => (end - start) / each <= MOST_STEPS) ?? 6 * 3_600_000;
  return { step, min: Math.floor(start / step), max: Math.floor(end / step) + 1 };
}

function Pictures({ seat, answer }: { seat: StudiedProps["seat"]; answer: Answer }) {
  return (
    <table class="comparison" data-at={answer.at}>
      <thead>
        <tr>
          <td />
          <th scope="col">Known then</th>
          <th scope="col">Turned out</th>
        </tr>
      </thead>
      {comparison(seat, answer).map(([title, rows]) => (
        <tbody key={title}>
          {title && (
            <tr>
              <th scope="rowgroup" colSpan={3}>
                {title}
              </th>
            </tr>
          )}
          {rows.map(({ id, label, known, turnedOut }) => (
            <tr key={id} class={known === turnedOut ? undefined : "differs"}>
              <th scope="row">
                {label}
                {known !== turnedOut && <span class="unseen"> (differs)</span>}
              </th>
              <td>{known}</td>
              <td>{turnedOut}</td>
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}

function Differences({ answer }: { answer: Answer }) {
  return (
    <Card title="Why they differ">
      {answer.more_differences && <p class="muted">Only the first {answer.differences.length} are shown.</p>}
      <List
        items={answer.differences}
        label="Why they differ"
        empty="No entry was on its way or mistaken."
        pageSize={10}
      >
        {({ event, at, text, by, why, until }) => (
          <Item
            key={event}
            title={text}
            detail={
              <>
                {utc(at)} · {by}{" "}
                <Badge tone={why === "late" ? "info" : "warning"}>
                  {why === "late" ? "Arrived" : "Struck"} {utc(until)}
                </Badge>
              </>
            }
          />
        )}
      </List>
    </Card>
  );
}

export function Replay({ seat, report, reading }: StudiedProps) {
  const { step, min, max } = stops(Date.parse(report.start), Date.parse(report.end));
  const [chosen, choose] = useState<number>();
  const stop = Math.min(max, Math.max(min, chosen ?? max));
  const moment = new Date(stop * step).toISOString();
  const replay = useReading<Answer>(seat, `replay/?at=${moment}&entries=${report.entries}`);
  const words = `${otherDay(moment)} ${moment.slice(11, step < 60_000 ? 19 : 16)} UTC`.trim();
  return (
    <>
      {hasCounts(report.counts) && (
        <Chart counts={report.counts} start={min * step} end={max * step} cursor={stop * step} />
      )}
      <div class="scrubber sticks">
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={words}
          {...{ min, max }}
          value={stop}
          onInput={(event) => choose(event.currentTarget.valueAsNumber)}
        />
        <Button aria-label="Earlier" onClick={() => choose(stop - 1)}>
          <Icon name="back" />
        </Button>
        <b>{words}</b>
        <Button aria-label="Later" onClick={() => choose(stop + 1)}>
          <Icon name="next" />
        </Button>
      </div>
      <Progress reading={replay} what="Fetching the picture." />
      {/* Another moment's picture must not pass for this one's. */}
      {replay.answer && !replay.error && (
        <div class="columns replayed" aria-busy={replay.waiting}>
          <Pictures seat={seat} answer={replay.answer} />
          <Differences answer={replay.answer} />
        </div>
      )}
      <UpTo report={report} reading={reading} />
    </>
  );
}
