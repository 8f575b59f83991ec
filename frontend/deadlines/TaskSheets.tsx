import type { SeatProps } from "../shell/index.ts";
import { type Events, type Seat, serverTime } from "../sync/index.ts";
import {
  Choice,
  type Field,
  Form,
  momentAt,
  ROLE_TITLES,
  Select,
  Sheet,
  TextField,
  TimeField,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";
import { stamp } from "./due.ts";

type Props = SeatProps & { onClose: () => void };

const DELAYS = [
  ...[5, 15, 30].map((minutes) => ({ value: String(minutes), label: `${minutes} min` })),
  ...[1, 3].map((hours) => ({ value: String(hours * 60), label: `${hours} h` })),
  { value: "at", label: "At a time" },
];
const WHEN = { delay: "15" as string | null, time: "" };

const dueOf = ({ delay, time }: typeof WHEN): string =>
  delay === "at" ? momentAt(time, "future") : stamp(serverTime() + Number(delay) * 60_000);

function When({ delay, time }: { delay: Field<string | null>; time: Field<string> }) {
  return (
    <>
      <Choice field={delay} label="Due in" options={DELAYS} compact required />
      {delay.value === "at" && <TimeField field={time} label="Time" required />}
    </>
  );
}

function owners(seat: Seat) {
  const members = seat
    .all("member")
    .filter(({ id, data }) => id !== seat.member && data.roles.some((role) => role !== "observer"))
    .map(({ id, data }) => ({ value: `@${id}`, label: data.name }));
  const roles = Object.entries(ROLE_TITLES).filter(([role]) => role !== "observer");
  return [...roles.map(([value, label]) => ({ value, label })), ...members];
}

export function NewTask({ seat, onClose }: Props) {
  const form = useForm("task", { text: "", owner: null as string | null, ...WHEN });
  const save = async ({ text, owner, ...when }: typeof form.values) => {
    const task: Events["task.set"] = { text: text.trim(), due: dueOf(when) };
    if (owner?.startsWith("@")) task.member = owner.slice(1);
    else if (owner) task.role = owner as typeof task.role;
    const entry = await seat.send("task.set", task, `Set a task: ${task.text}`);
    toast(`Due at ${utc(task.due)}`, () => seat.undo(entry));
    onClose();
  };
  return (
    <Sheet title="Reminder or task" onClose={onClose}>
      <Form form={form} submit="Set" onSubmit={save}>
        <TextField field={form.field("text")} label="What" maxLength={500} required autoFocus />
        <Select field={form.field("owner")} label="Who" none="Me" options={owners(seat)} />
        <When delay={form.field("delay")} time={form.field("time")} />
      </Form>
    </Sheet>
  );
}

export function MoveTask({ seat, task, onClose }: Props & { task: string }) {
  const form = useForm(`task:${task}`, WHEN);
  const save = async (when: typeof WHEN) => {
    const due = dueOf(when);
    const entry = await seat.send("task.postponed", { task, due }, `Moved a task to ${utc(due)}`);
    toast(`Due at ${utc(due)}`, () => seat.undo(entry));
    onClose();
  };
  return (
    <Sheet title="Change the time" onClose={onClose}>
      <Form form={form} submit="Move" onSubmit={save}>
        <When delay={form.field("delay")} time={form.field("time")} />
      </Form>
    </Sheet>
  );
}
