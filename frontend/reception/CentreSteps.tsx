import { useState } from "preact/hooks";
import { ignoreSecondTap } from "../accountability/taps.ts";
import type { Seat } from "../sync/index.ts";
import { Button, Card, Form, Item, List, number, Sheet, TextField, toast, useForm } from "../ui/index.ts";
import { postOf, recordAtPost } from "./post.ts";
import { sameStep, stepsAt } from "./stays.ts";

const USUAL = ["Immigration", "Police interview", "Medical check", "Travel arranged"];

interface Props {
  seat: Seat;
  /** How many people here have yet to do a step. */
  waiting: (step: string) => number;
}

export function CentreSteps({ seat, waiting }: Props) {
  const [adding, setAdding] = useState(false);
  const form = useForm("new-step", { step: "" });
  const place = postOf(seat).id;
  const steps = stepsAt(seat, place);
  const change = async (type: "step.added" | "step.removed", step: string) => {
    const label = `Step ${type === "step.added" ? "added" : "removed"}: ${step}`;
    const entries = await recordAtPost(seat, [{ type, data: { place, step }, label }]);
    toast(label, () => seat.undo(...entries));
    setAdding(false);
  };
  return (
    <Card
      title="Steps before release"
      action={
        <Button kind="quiet" icon="plus" aria-label="Add a step" onClick={() => setAdding(true)}>
          Add
        </Button>
      }
    >
      {adding && (
        <Sheet title="Add a step" onClose={() => setAdding(false)}>
          <List
            items={USUAL.filter((usual) => !steps.some((step) => sameStep(step, usual)))}
            label="Usual steps"
          >
            {(step) => (
              <Item key={step} title={step}>
                <Button aria-label={`Add ${step}`} onClick={() => change("step.added", step)}>
                  Add
                </Button>
              </Item>
            )}
          </List>
          <Form
            form={form}
            submit="Add step"
            onSubmit={({ step }) => change("step.added", step.trim())}
            inline
          >
            <TextField field={form.field("step")} label="Another step" maxLength={100} required />
          </Form>
        </Sheet>
      )}
      {!steps.length && <p class="muted">None. Add any that everyone here must go through.</p>}
      <List items={steps} label="Steps" onClickCapture={ignoreSecondTap}>
        {(step) => (
          <Item key={step} title={step} detail={`${number(waiting(step))} waiting`}>
            <Button
              kind="quiet"
              icon="close"
              aria-label={`Remove ${step}`}
              onClick={() => change("step.removed", step)}
            />
          </Item>
        )}
      </List>
    </Card>
  );
}
