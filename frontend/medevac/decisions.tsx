import {
  Choice,
  Form,
  LongTextField,
  momentAt,
  Notice,
  ReasonSheet,
  Sheet,
  TextField,
  TimeField,
  useForm,
} from "../ui/index.ts";
import { record, step } from "./cases.ts";
import { TimescaleField, YesNo } from "./fields.tsx";
import type { SheetProps } from "./who.ts";
import { CENTRE, DECIDERS, entriesOf, optionsOf, type Timescale } from "./words.ts";

const CONDITIONS = { better: "Better", same: "Same", worse: "Worse" };
const QUESTIONS = {
  urgent: "Is it urgent?",
  stretcher: "Do they need a stretcher?",
  escort: "Do they need medical care in flight?",
  mobile: "Can they don a survival suit and escape unaided?",
};

export function ReviewSheet({ seat, each, onClose }: SheetProps) {
  const form = useForm(`medevac:${each.id}:review`, {
    condition: null as keyof typeof CONDITIONS | null,
    timescale: null as Timescale | null,
    text: "",
  });
  const { condition, text } = form.values;
  const decides = seat.has("doctor") || (seat.has(...CENTRE) && !!each.timescale);
  const asks = decides && condition === "worse";
  const save = async () => {
    if (!condition) return;
    const timescale = asks ? form.values.timescale : null;
    await record(
      seat,
      step(each.id, "medevac.reviewed", { condition, text, ...(timescale && { timescale }) }, "reviewed"),
    );
    onClose();
  };
  return (
    <Sheet title="Review" onClose={onClose}>
      <Form form={form} submit="Save review" onSubmit={save}>
        <Choice
          field={form.field("condition")}
          label="The patient is"
          options={optionsOf(CONDITIONS)}
          compact
          required
        />
        {condition === "worse" && !seat.has(...CENTRE) && (
          <Notice tone="danger" title="Telephone now">
            {seat.has(...DECIDERS)
              ? "Tell the rescue centre."
              : "The doctor must give the rescue centre a new timescale."}
          </Notice>
        )}
        {asks && (
          <TimescaleField
            field={form.field("timescale")}
            label={seat.has("doctor") ? "New timescale" : "The doctor's new timescale, if given"}
            optional={!seat.has("doctor")}
          />
        )}
        <LongTextField field={form.field("text")} label="Note" rows={2} maxLength={10_000} />
      </Form>
    </Sheet>
  );
}

export function RoutineSheet({ seat, each, onClose }: SheetProps) {
  const form = useForm<Record<keyof typeof QUESTIONS, boolean | null>>(`medevac:${each.id}:routine`, {
    ...{ urgent: null, stretcher: null, escort: null, mobile: null },
    ...each.clinical?.answers,
  });
  const save = ({ urgent, stretcher, escort, mobile }: typeof form.values) => {
    const answers = { urgent: !!urgent, stretcher: !!stretcher, escort: !!escort, mobile: !!mobile };
    return record(seat, step(each.id, "medevac.assessed", answers, "assessed")).then(onClose);
  };
  return (
    <Sheet title="Routine or emergency?" onClose={onClose}>
      <Form form={form} submit="Save answers" onSubmit={save}>
        {entriesOf(QUESTIONS).map(([name, label]) => (
          <YesNo key={name} field={form.field(name)} label={label} required />
        ))}
        <p class="hint">Yes to any of the first three asks for the rescue centre's help.</p>
      </Form>
    </Sheet>
  );
}

export function EscalateSheet({ seat, each, onClose }: SheetProps) {
  const form = useForm(`medevac:${each.id}:escalate`, { reason: "" });
  const save = (data: typeof form.values) =>
    record(seat, step(each.id, "medevac.escalated", data, "asked the rescue centre")).then(onClose);
  return (
    <Sheet title="Ask the rescue centre" onClose={onClose}>
      <Form form={form} submit="Ask for help" onSubmit={save}>
        <Notice tone="warning" title="Call them first">
          If the medic's hands are full, the manager or a first aider speaks, to the doctor too.
        </Notice>
        <TextField field={form.field("reason")} label="Why, if there is time" maxLength={1000} />
      </Form>
    </Sheet>
  );
}

export function DeathSheet({ seat, each, onClose }: SheetProps) {
  const form = useForm(`medevac:${each.id}:death`, { time: "" });
  const save = ({ time }: typeof form.values) => {
    const data = time ? { done_at: momentAt(time, "past") } : {};
    return record(seat, step(each.id, "medevac.died", data, "death recorded")).then(onClose);
  };
  return (
    <Sheet title="Record a death" onClose={onClose}>
      <Form form={form} submit="Record the death" danger onSubmit={save}>
        <p>
          Only once the doctor and medic have agreed to stop, or a paramedic has verified it. It is shown to
          you, the coordinator, the police and the accountability desk. Tell the others by voice.
        </p>
        <TimeField field={form.field("time")} label="Time, if not now" />
      </Form>
    </Sheet>
  );
}

export function EndSheet({ seat, each, onClose }: SheetProps) {
  return (
    <ReasonSheet
      title="End the case"
      submit="End the case"
      draft={`medevac:${each.id}:end`}
      onReason={(reason) => record(seat, step(each.id, "medevac.ended", { reason }, "ended"))}
      onClose={onClose}
    >
      <p>For a patient who is no longer to be taken to hospital. Its deadlines stop.</p>
      {each.tasked_at && <Notice tone="warning">A craft is tasked. It must be stood down by voice.</Notice>}
    </ReasonSheet>
  );
}
