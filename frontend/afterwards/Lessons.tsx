import type { SeatProps } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import {
  Badge,
  Button,
  Card,
  EntryBadge,
  Form,
  Item,
  List,
  LongTextField,
  TextField,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";

export const takesLessons = (seat: Seat): boolean =>
  seat.roles.some((role) => role !== "observer" && role !== "relatives");

/** With this device's unsent entries laid over them, the open ones first. */
function lessonsOf(seat: Seat) {
  const struck = seat.striking.value;
  const unsent = seat.pending("lesson.recorded").filter(({ id }) => !seat.get("lesson", id));
  const doing = new Set(seat.pending("lesson.done").map(({ data }) => data.lesson));
  const stored = [...seat.all("lesson")].sort((a, b) => a.data.recorded.at.localeCompare(b.data.recorded.at));
  return [
    ...stored.map(({ id, data }) => ({ id, ...data, state: undefined })),
    ...unsent.map(({ id, data, state }) => ({ id, ...data, done: null, state })),
  ]
    .filter(({ id }) => !struck.has(id))
    .map(({ done, ...lesson }) => {
      const standing = done && !struck.has(done.event) ? done : null;
      return { ...lesson, done: !!standing || doing.has(lesson.id), doneAt: standing?.at };
    })
    .sort((a, b) => Number(a.done) - Number(b.done));
}

export function Lessons({ seat }: SeatProps) {
  const form = useForm("lesson", { text: "", owner: "" });
  const record = async (values: typeof form.values) => {
    const [text, owner] = [values.text.trim(), values.owner.trim()];
    const entry = await seat.send("lesson.recorded", { text, owner }, `Lesson for ${owner}: ${text}`);
    toast("Lesson recorded", () => seat.undo(entry));
  };
  const finish = async (lesson: string, text: string) => {
    const entry = await seat.send("lesson.done", { lesson }, `Acted on a lesson: ${text}`);
    toast("Marked as done", () => seat.undo(entry));
  };
  const lessons = lessonsOf(seat);
  return (
    <div class="columns">
      <div class="stack">
        <List
          items={lessons}
          label="Lessons"
          empty="No lessons yet. What should be done differently next time?"
        >
          {({ id, text, owner, state, done, doneAt }) => (
            <Item
              key={id}
              title={text}
              detail={
                <>
                  {owner}
                  {doneAt && ` · done ${utc(doneAt)}`} {state && <EntryBadge state={state} />}
                </>
              }
            >
              {done ? (
                <Badge tone="good">Done</Badge>
              ) : (
                <Button onClick={() => finish(id, text)}>Mark done</Button>
              )}
            </Item>
          )}
        </List>
      </div>
      <Card title="New lesson">
        <Form form={form} submit="Record lesson" onSubmit={record} inline>
          <LongTextField field={form.field("text")} label="What should change" maxLength={2000} required />
          <TextField
            field={form.field("owner")}
            label="Owner"
            hint="Who will see to it."
            suggestions={[...new Set(lessons.map(({ owner }) => owner))]}
            maxLength={200}
            required
          />
        </Form>
      </Card>
    </div>
  );
}
