import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { NewEvent, Row, Seat } from "../../sync/index.ts";
import {
  Choice,
  Form,
  type FormState,
  LongTextField,
  Notice,
  number,
  Sheet,
  Stepper,
  toast,
  useForm,
} from "../../ui/index.ts";
import { Likeness } from "../person/Likeness.tsx";
import { merging } from "../person/merging.ts";
import { People } from "../person/People.tsx";

interface Props {
  seat: Seat;
  /** As it stood when the sheet opened: a settlement covers only what its author saw. */
  discrepancy: Row<"discrepancy">;
  onClose: () => void;
}

interface SettlingProps<V> extends Props {
  form: FormState<V>;
  submit?: string;
  event: (values: V, reason: string) => NewEvent;
  children?: ComponentChildren;
}

function Settling<V extends { reason: string }>(props: SettlingProps<V>) {
  const { seat, discrepancy, form, submit = "Settle", event, onClose, children } = props;
  const changed = seat.get("discrepancy", discrepancy.id)?.text !== discrepancy.data.text;
  const settle = async (values: V) => {
    const entries = await seat.sendAll([event(values, values.reason.trim())]);
    onClose();
    toast("Settlement saved", () => seat.undo(...entries));
  };
  const { reason } = form.values;
  return (
    <Sheet title="Settle a discrepancy" onClose={onClose}>
      <Form form={form} submit={submit} onSubmit={settle}>
        <p>{discrepancy.data.text}</p>
        {changed && (
          <Notice tone="warning" title="This has changed since you opened it">
            Someone has settled it, or a new fact has come in. Close this and look again.
          </Notice>
        )}
        {children}
        <LongTextField
          field={{
            ...form.field("reason"),
            value: reason,
            set: (text) => form.set({ reason: text } as Partial<V>),
          }}
          label="Reason"
          hint="Who checked, and how."
          rows={2}
          maxLength={500}
          required
        />
      </Form>
    </Sheet>
  );
}

function settled({ id, data }: Props["discrepancy"], reason: string, more = {}): NewEvent {
  const label = `Settled: ${data.text}`;
  return { type: "discrepancy.settled", data: { discrepancy: id, reason, ...more }, label };
}

function PersonsOnBoard(props: Props) {
  const { seat, discrepancy } = props;
  const seen = useMemo(
    () => ({ reports: seat.get("pob")?.reports ?? [], listed: seat.get("tally")?.listed ?? 0 }),
    [seat],
  );
  const figures = discrepancy.data.figures ?? [];
  const form = useForm(`settle:pob:${figures}`, { count: figures.at(-1) ?? null, reason: "" });
  const count = form.values.count ?? 0;
  return (
    <Settling
      {...props}
      form={form}
      event={(_, reason) => ({
        type: "pob.settled",
        data: { count, reason, ...seen },
        label: `Settled persons on board at ${number(count)}`,
      })}
    >
      <Stepper field={form.field("count")} label="Persons on board" max={100_000} required />
      {count < seen.listed && (
        <Notice>
          All {number(seen.listed)} on the lists stay expected until you strike off those who were not on
          board.
        </Notice>
      )}
    </Settling>
  );
}

const ORIGINS = [
  { value: "casualty", label: "The casualty or the sea", hint: "Its heads count as evacuated." },
  { value: "onward", label: "Another place", hint: "They were counted on an earlier trip." },
] as const;

function Trip(props: Props) {
  const { id, data } = props.discrepancy;
  const origin = null as "casualty" | "onward" | null;
  const form = useForm(`settle:${id}`, { count: data.figures?.[0] ?? null, origin, reason: "" });
  return (
    <Settling
      {...props}
      form={form}
      event={({ count, origin }, reason) =>
        settled(props.discrepancy, reason, { count, ...(origin ? { onward: origin === "onward" } : {}) })
      }
    >
      {data.about === "no_departure" && (
        <Choice field={form.field("origin")} label="Where did it come from?" options={ORIGINS} required />
      )}
      <Stepper field={form.field("count")} label="People carried" max={100_000} required />
    </Settling>
  );
}

const VERDICTS = [
  { value: "same", label: "One person", hint: "The two entries are merged. This can be reversed." },
  { value: "different", label: "Two people", hint: "Both entries stay." },
] as const;

function Pair(props: Props) {
  const { seat, discrepancy } = props;
  const [person = "", into = ""] = discrepancy.data.people ?? [];
  const form = useForm(`settle:${discrepancy.id}`, {
    verdict: null as "same" | "different" | null,
    reason: "",
  });
  return (
    <Settling
      {...props}
      form={form}
      submit={form.values.verdict === "same" ? "Merge" : "Settle"}
      event={({ verdict }, reason) =>
        verdict === "same" ? merging(seat, person, into, reason) : settled(discrepancy, reason)
      }
    >
      <Likeness seat={seat} ids={[person, into]} />
      <Choice field={form.field("verdict")} label="These entries are" options={VERDICTS} required />
    </Settling>
  );
}

/** Other features raise kinds of their own, which need only a reason. */
function Plain(props: Props) {
  const { seat, discrepancy } = props;
  const form = useForm(`settle:${discrepancy.id}`, { reason: "" });
  const people = (discrepancy.data.people ?? []).flatMap((id) => {
    const data = seat.get("person", id);
    return data ? { id, data } : [];
  });
  return (
    <Settling {...props} form={form} event={(_, reason) => settled(discrepancy, reason)}>
      <People seat={seat} people={people} label="People concerned" />
    </Settling>
  );
}

export function Settle(props: Props) {
  const { about, people } = props.discrepancy.data;
  if (about === "pob") return <PersonsOnBoard {...props} />;
  if (about === "trip" || about === "no_departure") return <Trip {...props} />;
  return about === "duplicate" && people?.length === 2 ? <Pair {...props} /> : <Plain {...props} />;
}
