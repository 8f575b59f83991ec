import type { SeatProps } from "../shell/index.ts";
import type { Role, Schemas } from "../sync/index.ts";
import {
  Actions,
  Badge,
  Button,
  Card,
  duration,
  Figure,
  Figures,
  Item,
  List,
  Notice,
  number,
  roleTitles,
  Select,
  type Tone,
  toastError,
  utc,
} from "../ui/index.ts";
import { Archive } from "./Archive.tsx";
import { Chart, hasCounts } from "./Chart.tsx";
import { Download, taken } from "./parts.tsx";
import type { Reading } from "./useReading.ts";

type AfterAction = Schemas["AfterAction"];
type Action = AfterAction["actions"][number];
type Of = { report: AfterAction };

export interface StudiedProps extends SeatProps, Of {
  reading: Reading<AfterAction>;
}

const KINDS: Record<AfterAction["type"], string> = {
  fire: "Fire or explosion",
  gas_release: "Gas release",
  collision: "Collision or risk of it",
  overboard: "Person overboard",
  aircraft: "Aircraft",
  vessel: "Vessel in trouble",
  diving: "Diving",
  medical: "Medical",
  evacuation: "Evacuation, other cause",
  other: "Other",
};

/** In the order that the list shows them: what a debrief talks about comes first. */
const RESULTS: Record<Action["result"], [words: string, Tone]> = {
  not_done: ["Not done", "warning"],
  late: ["Late", "warning"],
  set_aside: ["Set aside", "neutral"],
  pending: ["Still open", "info"],
  done: ["Done", "good"],
  lapsed: ["Lapsed", "neutral"],
};

export function UpTo({ report, reading }: Of & Pick<StudiedProps, "reading">) {
  return (
    <div class="row muted">
      As the log stood at {utc(report.made)}.
      <Button kind="quiet" aria-busy={reading.waiting} onClick={reading.again}>
        Bring up to date
      </Button>
    </div>
  );
}

function People({ report }: Of) {
  const { counts, times, accounted, expected } = report;
  const moments = [report.opened_at, ...[...counts.true, ...counts.known].map(({ at }) => at)].map(
    Date.parse,
  );
  const [start, end] = [Math.max(Math.min(...moments), Date.parse(report.start)), Math.max(...moments)];
  const known = times.all_accounted_known;
  return (
    <Card title={`${number(accounted)}${expected === null ? "" : ` of ${number(expected)}`} accounted for`}>
      <Chart counts={counts} start={start} end={end + (end - start) / 20} />
      {known && known.seconds - (times.all_accounted?.seconds ?? 0) >= 60 && (
        <p class="muted">The picture showed all accounted for after {taken(known.seconds)}.</p>
      )}
      {report.undone.map(({ since, until }) => (
        <Notice key={since} tone="warning">
          {`The picture showed all accounted for at ${utc(since)}. That was undone at ${utc(until)}.`}
        </Notice>
      ))}
    </Card>
  );
}

function Deadlines({ report: { deadlines } }: Of) {
  if (!deadlines.met && !deadlines.missed) return null;
  return (
    <Card title={`Deadlines: ${number(deadlines.met)} met, ${number(deadlines.missed)} missed`}>
      <List
        items={deadlines.each.filter(({ result }) => result === "missed")}
        label="Missed deadlines"
        pageSize={5}
      >
        {({ text, detail, due, done_at }) => (
          <Item
            key={text + detail + due}
            title={detail ? `${text}: ${detail}` : text}
            detail={`Due ${utc(due)}`}
          >
            <Badge tone="warning">
              {done_at ? `${duration(Date.parse(done_at) - Date.parse(due))} late` : "Not done"}
            </Badge>
          </Item>
        )}
      </List>
    </Card>
  );
}

const account = ({ roles, due, since, done_at, reason, scripted }: Action): string =>
  [
    roleTitles(roles as Role[]),
    due ? `due ${utc(due)}` : since && `from ${utc(since)}`,
    done_at && `${reason ? "answered" : "done"} ${utc(done_at)}`,
    reason,
    scripted && "played by the script",
  ]
    .filter(Boolean)
    .join(" · ");

const EXPECTED = { scenario: "Expected by the scenario", procedure: "Expected by the procedure" };

function Expected({ report: { actions, expected_by } }: Of) {
  if (!actions.length) return null;
  const rank = ({ result }: Action) => Object.keys(RESULTS).indexOf(result);
  const done = actions.filter(({ result }) => result === "done" || result === "late").length;
  const applied = actions.filter(({ result }) => result !== "lapsed").length;
  return (
    <Card title={`${EXPECTED[expected_by]}: ${number(done)} of ${number(applied)} done`}>
      <List items={[...actions].sort((a, b) => rank(a) - rank(b))} label="Expected actions" pageSize={5}>
        {(action) => (
          <Item
            key={actions.indexOf(action)}
            title={action.text}
            detail={
              <>
                <Badge tone={RESULTS[action.result][1]}>{RESULTS[action.result][0]}</Badge> {account(action)}
              </>
            }
          />
        )}
      </List>
    </Card>
  );
}

function Entries({ title, entries }: { title: string; entries: AfterAction["timeline"] }) {
  if (!entries.length) return null;
  return (
    <Card title={title}>
      <List items={entries} label={title} pageSize={8}>
        {({ event, at, text, by }) => <Item key={event} title={text} detail={`${utc(at)} · ${by}`} />}
      </List>
    </Card>
  );
}

function Kind({ seat, report }: SeatProps & Of) {
  const kind = seat.pending("incident.classified").at(-1)?.data.kind ?? seat.get("classification")?.kind;
  const set = (chosen: AfterAction["type"] | null) =>
    chosen && seat.send("incident.classified", { kind: chosen }, `Type: ${KINDS[chosen]}`).catch(toastError);
  return (
    <Select
      field={{ name: "kind", value: kind ?? report.type, set }}
      label="Type of incident"
      options={Object.entries(KINDS).map(([value, label]) => ({
        value: value as AfterAction["type"],
        label,
      }))}
    />
  );
}

export function Report({ seat, report, reading }: StudiedProps) {
  const { times, timeline } = report;
  return (
    <>
      <h2>Time from the start to</h2>
      <div class="review-times">
        <Figures>
          <Figure label="First call" value={taken(times.first_call?.seconds)} />
          <Figure label="First tasking" value={taken(times.first_tasking?.seconds)} />
          <Figure label="A unit on scene" value={taken(times.on_scene?.seconds)} />
          <Figure label="All accounted for" value={taken(times.all_accounted?.seconds)} />
        </Figures>
      </div>
      <div class="columns">
        <div class="stack">
          {hasCounts(report.counts) && <People report={report} />}
          <Deadlines report={report} />
          <Expected report={report} />
        </div>
        <div class="stack">
          <Entries title="Decisions" entries={timeline.filter(({ decision }) => decision)} />
          <Entries title="Timeline" entries={timeline} />
          {seat.has("smc", "watch") && <Kind seat={seat} report={report} />}
          {seat.has("smc") && <Archive seat={seat} />}
        </div>
      </div>
      <UpTo report={report} reading={reading} />
      <Actions>
        <Download seat={seat} path={`after-action.pdf?entries=${report.entries}`} primary>
          Download the report
        </Download>
      </Actions>
    </>
  );
}
