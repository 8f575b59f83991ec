import { PositionField } from "../positions/index.ts";
import { hrefFor, navigate, type SeatProps } from "../shell/index.ts";
import type { NewEvent } from "../sync/index.ts";
import {
  Button,
  Checkbox,
  Choice,
  type Field,
  Form,
  LongTextField,
  Notice,
  NumberField,
  TextField,
  toast,
  utc,
} from "../ui/index.ts";
import { asked, type Format, type Question, REPORTS, type Values, worded } from "./forms.ts";
import { type Draft, useDraft } from "./useDraft.ts";

function Control({ question, draft }: { question: Question; draft: Draft }) {
  const { name, kind, label, hint, required, limit = 8000 } = question;
  const held = draft.form.field(name);
  const props = <T,>(empty: T) => ({
    field: { ...held, value: held.value ?? empty } as Field<T>,
    label,
    hint,
    required,
  });
  if (Array.isArray(kind)) return <Choice {...props<string | null>(null)} options={kind} compact />;
  if (kind === "tick") return <Checkbox {...props(false)} />;
  if (kind === "number") return <NumberField {...props<number | null>(null)} max={limit} />;
  if (kind === "position") return <PositionField {...props("")} maxLength={limit} gps={false} />;
  if (kind === "line") return <TextField {...props("")} maxLength={limit} />;
  return <LongTextField {...props("")} maxLength={limit} rows={worded(held.value).split("\n").length + 1} />;
}

function Answer({ question, draft }: { question: Question; draft: Draft }) {
  const { name, label } = question;
  return (
    <>
      <Control question={question} draft={draft} />
      {name in draft.news && name in draft.form.changed && (
        <Notice tone="warning" title="The picture now says">
          <p class="report-words">{worded(draft.news[name])}</p>
          <div class="row">
            <Button aria-label={`Use this for ${label}`} onClick={() => draft.settle([name])}>
              Use this
            </Button>
            <Button aria-label={`Keep mine for ${label}`} onClick={() => draft.settle([name], true)}>
              Keep mine
            </Button>
          </div>
        </Notice>
      )}
    </>
  );
}

function Freshness({ draft, questions }: { draft: Draft; questions: Question[] }) {
  const changed = questions.filter(({ name }) => name in draft.news);
  const untyped = changed.map(({ name }) => name).filter((name) => !(name in draft.form.changed));
  if (changed.length) {
    const update = untyped.length > 0 && <Button onClick={() => draft.settle(untyped)}>Update</Button>;
    return (
      <Notice tone="warning" title="The picture has changed" action={update}>
        {changed.map(({ label }) => label).join("; ")}
      </Notice>
    );
  }
  if (draft.link !== "lost") return null;
  return (
    <Notice tone="warning" title="No link">
      {draft.filled ? "The picture may have changed since this was filled." : "Fill this in by hand."}
    </Notice>
  );
}

export function Writing({ seat, format }: SeatProps & { format: Format }) {
  const draft = useDraft(seat, format);
  const { form, filled } = draft;
  const { title } = REPORTS[format];
  const questions = asked(format, form.values);
  const issue = async (values: Values) => {
    const data = Object.fromEntries(questions.map(({ name }) => [name, values[name] ?? undefined]));
    const [entry] = await seat.sendAll([
      { type: `${format}.issued`, data, label: `Issued ${title}` } as NewEvent,
    ]);
    draft.discard();
    navigate(hrefFor(seat, `reports/${entry?.id}`), { replace: true });
  };
  const startAgain = () => {
    const typed = form.changed;
    draft.discard();
    toast("Draft cleared", async () => form.set(typed));
  };
  return (
    <>
      <div class="card-head">
        <h2>New {title}</h2>
        <Button kind="quiet" onClick={startAgain}>
          Start again
        </Button>
      </div>
      <div class="report-news sticks" aria-live="polite">
        <Freshness draft={draft} questions={questions} />
      </div>
      <Form form={form} submit={`Issue ${title}`} onSubmit={issue}>
        <p class="muted">
          {filled ? `Filled at ${utc(filled)}. ` : draft.link !== "lost" && "Filling it from the picture… "}
          Check it for names and clinical details.
        </p>
        {questions.map((question) => (
          <Answer key={question.name} question={question} draft={draft} />
        ))}
      </Form>
    </>
  );
}
