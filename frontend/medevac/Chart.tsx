import { translated } from "../language/texts.ts";
import {
  Badge,
  Card,
  Facts,
  Form,
  hhmm,
  LongTextField,
  momentAt,
  otherDay,
  Sheet,
  TimeField,
  type Tone,
  useForm,
  utc,
} from "../ui/index.ts";
import type { CaseProps } from "./CaseRow.tsx";
import { hrefOf, isOpen, record, step } from "./cases.ts";
import { NO_READINGS, ReadingFields, readingsIn } from "./fields.tsx";
import { CONSCIOUSNESS, doubts, READINGS, type Reading } from "./readings.ts";
import { attends, type SheetProps } from "./who.ts";
import { entriesOf, type Observation } from "./words.ts";

const BANDS: Record<NonNullable<Observation["news2"]>["band"], [string, Tone]> = {
  low: [translated("low"), "neutral"],
  low_medium: ["low to medium", "warning"],
  medium: [translated("medium"), "warning"],
  high: [translated("high"), "danger"],
};

/** As many as fit on a narrow phone. */
const SETS_ACROSS = 3;

const when = (time: string) => (time ? { done_at: momentAt(time, "past") } : {});

function Add({ seat, each, part, label }: CaseProps & { part: string; label: string }) {
  if (!isOpen(each) || !attends(seat, each)) return null;
  return (
    <a class="button quiet" href={hrefOf(seat, each.id, part)} aria-label={label}>
      Add
    </a>
  );
}

function Score({ each, latest }: Pick<CaseProps, "each"> & { latest: Observation }) {
  if (!latest.news2) {
    const unsent = each.unsent.some(({ id }) => id === latest.event);
    const why = unsent ? "follows once these are sent" : "needs a complete set of readings";
    return <p class="muted">NEWS2 {each.clinical?.scored ? why : "is not for children or in pregnancy"}.</p>;
  }
  const { score, band, change } = latest.news2;
  const [words, tone] = BANDS[band];
  const trend =
    change === undefined
      ? ""
      : change > 0
        ? `, up ${change}`
        : change < 0
          ? `, down ${-change}`
          : ", unchanged";
  return (
    <div>
      <Badge tone={tone}>
        NEWS2 {score}: {words}
        {trend}
      </Badge>
      <p class="muted">
        National Early Warning Score 2 (Royal College of Physicians). It never sets the timescale.
      </p>
    </div>
  );
}

function Readings({ sets }: { sets: Observation[] }) {
  const reading = (name: Reading) => (set: Observation) =>
    set.queried.includes(name) ? `${set[name]} (queried)` : set[name];
  const rows: [string, (set: Observation) => string | number | undefined][] = [
    ["NEWS2", (set) => set.news2?.score],
    ...entriesOf(READINGS).map(([name, { label }]): (typeof rows)[0] => [
      name === "gcs" ? "GCS" : label,
      reading(name),
    ]),
    ["Breathing", (set) => (set.on_oxygen === undefined ? undefined : set.on_oxygen ? "Oxygen" : "Air")],
    ["Conscious", (set) => set.consciousness && CONSCIOUSNESS[set.consciousness]],
  ];
  return (
    <table class="case-chart" aria-label="Readings, latest first">
      <tbody>
        <tr>
          <th scope="row">UTC</th>
          {sets.map(({ event, at }) => (
            <th key={event} scope="col">
              {otherDay(at)} {hhmm(at)}
            </th>
          ))}
        </tr>
        {rows
          .filter(([, value]) => sets.some((set) => value(set) !== undefined))
          .map(([label, value]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {sets.map((set) => (
                <td key={set.event}>{value(set) ?? "–"}</td>
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}

export function ChartCard(props: CaseProps) {
  const sets = [...(props.each.clinical?.observations ?? [])].reverse();
  const [latest, ...earlier] = sets.flatMap(({ event }, at) =>
    at % SETS_ACROSS ? [] : [<Readings key={event} sets={sets.slice(at, at + SETS_ACROSS)} />],
  );
  return (
    <Card title="Observations" action={<Add {...props} part="observations" label="Add to observations" />}>
      {sets[0] && <Score each={props.each} latest={sets[0]} />}
      {latest}
      {earlier.length > 0 && (
        <details class="case-part">
          <summary>Earlier readings</summary>
          <div class="stack">{earlier}</div>
        </details>
      )}
    </Card>
  );
}

export function TreatmentCard(props: CaseProps) {
  return (
    <Card title="Treatment" action={<Add {...props} part="treatment" label="Add to treatment" />}>
      {props.each.clinical?.treatments.map(({ event, at, by, text }) => (
        <Facts key={event} facts={[[`${utc(at)}, ${by}`, text]]} />
      ))}
    </Card>
  );
}

export function ObservationSheet({ seat, each, onClose }: SheetProps) {
  const scale_2 = each.clinical?.observations.at(-1)?.scale_2 ?? false;
  const form = useForm(`medevac:${each.id}:observations`, { ...NO_READINGS, scale_2, time: "" });
  const save = async (values: typeof form.values) => {
    const readings = readingsIn(values);
    if (!readings) throw new Error("Enter at least one reading.");
    await record(
      seat,
      step(each.id, "medevac.observed", { ...readings, ...when(values.time) }, "observations"),
    );
    onClose();
  };
  return (
    <Sheet title="Observations" onClose={onClose}>
      <Form form={form} submit="Save observations" check={doubts} onSubmit={save}>
        <ReadingFields form={form} />
        <TimeField field={form.field("time")} label="Taken at, if not now" />
      </Form>
    </Sheet>
  );
}

export function TreatmentSheet({ seat, each, onClose }: SheetProps) {
  const form = useForm(`medevac:${each.id}:treatment`, { text: "", time: "" });
  const save = ({ text, time }: typeof form.values) =>
    record(seat, step(each.id, "medevac.treated", { text, ...when(time) }, "treatment")).then(onClose);
  return (
    <Sheet title="Treatment" onClose={onClose}>
      <Form form={form} submit="Save treatment" onSubmit={save}>
        <LongTextField
          field={form.field("text")}
          label="Treatment given"
          maxLength={10_000}
          required
          autoFocus
        />
        <TimeField field={form.field("time")} label="Given at, if not now" />
      </Form>
    </Sheet>
  );
}
