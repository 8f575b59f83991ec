import type { Events, Role, Schemas, Seat } from "../sync/index.ts";
import {
  Button,
  Checkbox,
  Choice,
  Form,
  LongTextField,
  type Option,
  ROLE_TITLES,
  Select,
  Sheet,
  TextField,
  toast,
  useForm,
} from "../ui/index.ts";
import { URGENCIES, type Urgency } from "./prompts.ts";
import { Ticks } from "./Ticks.tsx";

export type Step = Schemas["StandardProcedure"]["steps"][number];
export type Change = Omit<Events["procedure.changed"], "prompt">;

const ROLES = Object.entries(ROLE_TITLES)
  .filter(([role]) => role !== "observer")
  .map(([value, label]) => ({ value, label })) as Option<Role>[];

interface Props {
  desk: Seat;
  step: Step;
  change?: Change;
  /** Only a centre's own step chooses its moment. */
  moments?: Record<string, string>;
  onClose: () => void;
}

export function StepSheet({ desk, step, change, moments, onClose }: Props) {
  const now = { ...step, ...change };
  const form = useForm(`step:${desk.key}:${moments && !change ? "new" : step.id}`, {
    text: now.text,
    source: now.source,
    roles: now.roles as Role[],
    urgency: now.urgency as Urgency | null,
    when: (now.when ?? null) as string | null,
    off: now.off ?? false,
  });
  const send = async (fields: Change, done: string) => {
    const entry = await desk.send(
      "procedure.changed",
      { prompt: step.id, ...fields },
      `${done}: ${now.text}`,
    );
    toast(done, () => desk.undo(entry));
    onClose();
  };
  // Only what differs is kept, so that the rest still follows later releases.
  const save = (values: typeof form.values) => {
    const typed = { ...values, text: values.text.trim(), source: values.source.trim() };
    const differing = Object.entries(typed).filter(
      ([name, value]) => value && String(value) !== String(step[name as keyof Step]),
    );
    return send(Object.fromEntries(differing), "Step saved");
  };
  return (
    <Sheet title={moments ? "A step of our own" : "A standard step"} onClose={onClose}>
      <Form
        form={form}
        submit="Save step"
        check={({ roles }) => ({ roles: !roles.length && "Choose who it is for." })}
        onSubmit={save}
      >
        <LongTextField field={form.field("text")} label="What to do" rows={2} maxLength={300} required />
        {change || !moments ? <Checkbox field={form.field("off")} label="Switch it off" /> : null}
        {moments && (
          <Select
            field={form.field("when")}
            label="When"
            options={Object.entries(moments).map(([value, label]) => ({ value, label }))}
            required
          />
        )}
        <Choice field={form.field("urgency")} label="Urgency" options={URGENCIES} compact />
        <TextField field={form.field("source")} label="Source" maxLength={200} />
        <Ticks field={form.field("roles")} label="Who it is for" options={ROLES} />
        {change && (
          <Button onClick={() => send({}, moments ? "Step removed" : "Step restored").then(form.reset)}>
            {moments ? "Remove it" : "Restore the standard"}
          </Button>
        )}
      </Form>
    </Sheet>
  );
}
