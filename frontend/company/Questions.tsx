import { useState } from "preact/hooks";
import { Countdown } from "../deadlines/Countdown.tsx";
import { save, useKept } from "../evacuation/entries.ts";
import type { SeatProps } from "../shell/index.ts";
import { Badge, Button, Card, Choice, Form, LongTextField, Sheet, Time, useForm } from "../ui/index.ts";
import { type Question, questionsOf, USUAL_MINUTES } from "./questions.ts";
import { otherSide, sideOf } from "./sides.ts";

type SheetProps = SeatProps & { onClose: () => void };

const WITHIN = [5, USUAL_MINUTES, 60].map((minutes) => ({ value: `${minutes}`, label: `${minutes} min` }));
const LATEST_ANSWERED = 1;

function AskSheet({ seat, onClose }: SheetProps) {
  const form = useForm("question", { text: "", minutes: `${USUAL_MINUTES}` as string | null });
  const to = otherSide(seat);
  const ask = async ({ text, minutes }: typeof form.values) => {
    const data = { text, to, minutes: Number(minutes) };
    await save(seat, `Question to the ${to} saved`, [{ type: "question.asked", data }]);
    onClose();
  };
  return (
    <Sheet title={`Ask the ${to}`} onClose={onClose}>
      <Form form={form} submit="Ask" onSubmit={ask}>
        <LongTextField
          field={form.field("text")}
          label="Question"
          hint="If it cannot wait, telephone too."
          maxLength={2000}
          required
          autoFocus
        />
        <Choice field={form.field("minutes")} label="Answer needed within" options={WITHIN} compact />
      </Form>
    </Sheet>
  );
}

function AnswerSheet({ seat, question, onClose }: SheetProps & { question: Question }) {
  const form = useForm(`answer:${question.id}`, { text: "" });
  const answer = async ({ text }: typeof form.values) => {
    await save(seat, "Answer saved", [{ type: "question.answered", data: { question: question.id, text } }]);
    onClose();
  };
  return (
    <Sheet title="Answer a question" onClose={onClose}>
      <Form form={form} submit="Save answer" onSubmit={answer}>
        <p class="company-words">{question.text}</p>
        <LongTextField field={form.field("text")} label="Your answer" maxLength={2000} required autoFocus />
      </Form>
    </Sheet>
  );
}

function Asked({ seat, question, onAnswer }: SeatProps & { question: Question; onAnswer: () => void }) {
  const { text, to, asked, due, answers, unsent } = question;
  const ours = to === sideOf(seat);
  return (
    <div class="stack company-question">
      <div>
        <p class="company-words">
          <b>{text}</b>
        </p>
        <p class="muted">
          {asked.by} to the {to}, <Time at={asked.at} />{" "}
          {unsent && <Badge tone="warning">Not sent yet</Badge>}
        </p>
      </div>
      {answers.map((answer) => (
        <p key={answer.at} class="company-words">
          {answer.text} <span class="muted">({answer.by})</span>
        </p>
      ))}
      {!answers.length && (
        <div class="row">
          <Button kind={ours ? "primary" : "plain"} onClick={onAnswer}>
            {ours ? "Answer" : "Record their answer"}
          </Button>
          <Countdown due={due} />
        </div>
      )}
    </div>
  );
}

export function Questions({ seat }: SeatProps) {
  const [open, setOpen] = useKept<string>("question");
  const [everything, showEverything] = useState(false);
  const questions = questionsOf(seat);
  const waiting = questions.filter(({ answers }) => !answers.length);
  const answeredAt = ({ answers }: Question) => answers.at(-1)?.at ?? "";
  const answered = questions.filter(answeredAt).sort((a, b) => answeredAt(b).localeCompare(answeredAt(a)));
  const answering = questions.find(({ id }) => id === open);
  const close = () => setOpen(null);
  return (
    <Card
      title="Questions"
      action={
        <Button onClick={() => setOpen("new")} icon="plus">
          Ask
        </Button>
      }
    >
      {[...waiting, ...(everything ? answered : answered.slice(0, LATEST_ANSWERED))].map((question) => (
        <Asked key={question.id} seat={seat} question={question} onAnswer={() => setOpen(question.id)} />
      ))}
      {!everything && answered.length > LATEST_ANSWERED && (
        <Button kind="quiet" onClick={() => showEverything(true)}>
          Show all {answered.length} answered
        </Button>
      )}
      {open === "new" && <AskSheet seat={seat} onClose={close} />}
      {answering && <AnswerSheet seat={seat} question={answering} onClose={close} />}
    </Card>
  );
}
