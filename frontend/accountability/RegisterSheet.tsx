import { type NewEvent, serverTime, uuid } from "../sync/index.ts";
import { tie } from "../tags/ties.ts";
import { Checkbox, Choice, Form, Sheet, TextField, useForm } from "../ui/index.ts";

const SEXES = [
  { value: "F", label: "Female" },
  { value: "M", label: "Male" },
] as const;

interface Props {
  /** What was searched for, or nothing. */
  name: string;
  place: string | null;
  /** The tag that they wear. */
  tag?: string;
  /** To name someone who is registered already. */
  person?: string;
  /** When they were at `place`, if not now. */
  seenAt?: string;
  onSave: (events: NewEvent[], person: string, name: string) => Promise<unknown>;
  onClose: () => void;
}

/** "3.2.1980", day first as the hint says, or an ISO date. Undefined unless it is a real day in the past. */
export function birthday(text: string): string | undefined {
  const parts = text.trim().split(/\D+/);
  const [year, month, day] = parts[0]?.length === 4 ? parts : parts.reverse();
  const iso = `${year}-${month?.padStart(2, "0")}-${day?.padStart(2, "0")}`;
  const moment = /^(19|20)\d\d-\d\d-\d\d$/.test(iso) && parts.length === 3 ? Date.parse(iso) : Number.NaN;
  return moment <= serverTime() && new Date(moment).toISOString().startsWith(iso) ? iso : undefined;
}

/** Someone who is on no list, or who cannot say who they are. */
export function RegisterSheet({ name, place, tag, person, seenAt, onSave, onClose }: Props) {
  const form = useForm(`register:${person ?? tag ?? name}`, {
    name,
    unnamed: false,
    born: "",
    sex: null as "F" | "M" | null,
    nationality: "",
  });
  const { unnamed } = form.values;
  const save = async (values: typeof form.values) => {
    const id = person ?? uuid();
    const called = values.name.trim();
    const details = unnamed
      ? { unnamed }
      : { born: birthday(values.born), nationality: values.nationality.trim() || undefined };
    const data = {
      person: id,
      name: called,
      place,
      seen_at: seenAt,
      sex: values.sex ?? undefined,
      ...details,
    };
    const events: NewEvent[] = [{ type: "person.registered", data, label: `Registered: ${called}` }];
    if (tag) events.push(tie(tag, { id, name: called }, place));
    await onSave(events, id, called);
    onClose();
  };
  return (
    <Sheet title={person ? "Give their name" : "Someone on no list"} onClose={onClose}>
      <Form
        form={form}
        submit={person ? "Save name" : "Register"}
        check={({ born }) => ({
          born:
            !unnamed && !!born.trim() && !birthday(born) && "Enter day, month and year, such as 23.4.1980.",
        })}
        onSubmit={save}
      >
        <TextField
          field={form.field("name")}
          label={unnamed ? "Description" : "Full name"}
          hint={unnamed ? "Such as: boy, about 4, red jacket." : undefined}
          maxLength={200}
          required
          autoFocus
        />
        {!person && <Checkbox field={form.field("unnamed")} label="They cannot give a name" />}
        <Choice field={form.field("sex")} label="Sex (optional)" options={SEXES} compact />
        {!unnamed && (
          <>
            <TextField field={form.field("born")} label="Date of birth (optional)" hint="Day, month, year." />
            <TextField field={form.field("nationality")} label="Nationality (optional)" maxLength={60} />
          </>
        )}
      </Form>
    </Sheet>
  );
}
