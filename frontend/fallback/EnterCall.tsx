import { SOURCE, TEXTS } from "../incidents/CallDetails.tsx";
import { ITEMS, mayAnswer, ON_THE_CALL, type TextItem } from "../incidents/items.ts";
import { LIKELY_OPENERS, titleFor } from "../incidents/NewIncident.tsx";
import { hrefFor, navigate } from "../shell/index.ts";
import {
  type Identity,
  incidentLog,
  leaveSeat,
  type NewEvent,
  type Phase,
  type Role,
  type Seat,
  takeSeat,
  uuid,
} from "../sync/index.ts";
import {
  Checkbox,
  Form,
  LongTextField,
  NumberField,
  ROLE_TITLES,
  Select,
  sentence,
  TextField,
  toast,
  useForm,
} from "../ui/index.ts";
import { PHASES } from "./CallCard.tsx";
import { backdated, PaperTime, paperLabel, usePaperClock } from "./entering.tsx";

const blank = (identity?: Identity) => ({
  ...(Object.fromEntries(TEXTS.map(({ name }) => [name, ""])) as Record<TextItem, string>),
  time: "",
  pob: null as number | null,
  phase: null as Phase | null,
  callback: null as number | null,
  calledBack: "",
  role: LIKELY_OPENERS.find((role) => identity?.roles.includes(role)) ?? (null as Role | null),
  exercise: !!identity?.demo,
});
type Values = ReturnType<typeof blank>;

/** A blank on the card says nothing, so it leaves an answer that the log has alone. */
function answers(values: Values): NewEvent[] {
  const { pob, phase, callback } = values;
  const told = TEXTS.map(({ name }) => [name, values[name].trim()]).filter(([, text]) => text);
  const events: (NewEvent | false | null | 0)[] = [
    told.length && { type: "call.updated", data: Object.fromEntries(told), label: "Details of the call" },
    pob !== null && { type: "pob.reported", data: { count: pob, source: SOURCE }, label: `${pob} on board` },
    phase && { type: "phase.declared", data: { phase }, label: `Declared the ${phase} phase` },
    callback && {
      type: "callback.agreed",
      data: { minutes: callback },
      label: `Call back every ${callback} minutes`,
    },
  ];
  return events.filter((event) => !!event);
}

/** A millisecond apart, so that they keep their order. */
const timed = (events: NewEvent[], moment: number) =>
  events.map((event, index) =>
    backdated({ ...event, label: paperLabel(event.label ?? "", moment) }, moment + index),
  );

async function open(identity: Identity, values: Values, moment: number, events: NewEvent[]): Promise<Seat> {
  const { role, exercise } = values;
  if (!role) throw new Error("Choose your role.");
  const title = titleFor(values.installation.trim(), values.nature.trim());
  const opening = timed([{ type: "incident.opened", data: { title, role, exercise }, label: title }], moment);
  const seat = await takeSeat(identity.id, incidentLog(uuid()), title, [role]);
  await seat.sendAll([...opening, ...events]).catch(async (error) => {
    await leaveSeat(seat).catch(() => {});
    throw error;
  });
  return seat;
}

/** Into a seat's incident, or into a new one that `identity` opens. */
export function EnterCall({ seat, identity }: { seat?: Seat; identity?: Identity }) {
  const form = useForm(`paper-call:${identity?.id ?? ""}`, blank(identity));
  const clock = usePaperClock("call", seat);
  const { time, calledBack, role } = form.values;
  const onTheCall = seat ? mayAnswer(seat, "phase") : !role || ON_THE_CALL.includes(role);
  const roles = identity?.roles.filter((each) => each !== "observer") ?? [];

  const save = async (typed: Values) => {
    const values = onTheCall ? typed : { ...typed, phase: null, callback: null };
    const [moment, last] = [clock.read(time), clock.read(calledBack)];
    if (typeof moment !== "number") return;
    const events = timed(answers(values), moment + 100);
    if (!events.length) throw new Error("Enter at least one answer from the card.");
    if (onTheCall && typeof last === "number") {
      events.push(...timed([{ type: "callback.made", data: {}, label: "Called back" }], last));
    }
    if (seat) {
      const made = await seat.sendAll(events);
      toast("The call is saved", () => seat.undo(...made));
    }
    const where = seat ?? (identity && (await open(identity, values, moment, events)));
    clock.reset();
    if (where) navigate(hrefFor(where, "call"));
  };
  const check = () => ({
    time: clock.wrong(time),
    calledBack: !!calledBack.trim() && clock.wrong(calledBack),
  });

  const fields = ITEMS.map(({ name, label, long }) => {
    if (name === "pob")
      return <NumberField key={name} field={form.field(name)} label={label} max={100_000} />;
    if (name === "phase") {
      const options = PHASES.map((value) => ({ value, label: sentence(value) }));
      return (
        onTheCall && (
          <Select key={name} field={form.field(name)} label={label} options={options} none="Not ticked" />
        )
      );
    }
    if (name === "callback") {
      const words = "Call back every (minutes)";
      return (
        onTheCall && <NumberField key={name} field={form.field(name)} label={words} min={1} max={1440} />
      );
    }
    const required = !seat && name === "installation";
    const shared = { field: form.field(name), label, required, maxLength: required ? 200 : 2000 };
    return long ? <LongTextField key={name} {...shared} rows={2} /> : <TextField key={name} {...shared} />;
  });
  return (
    <Form form={form} submit={seat ? "Save the call" : "Open incident"} check={check} onSubmit={save}>
      <PaperTime field={form.field("time")} moment={clock.read(time)} label="Time of the call (UTC)" />
      {clock.begun}
      {fields}
      {onTheCall && (
        <PaperTime
          field={form.field("calledBack")}
          moment={clock.read(calledBack)}
          label="Last callback made (UTC)"
        />
      )}
      {identity && (
        <Select
          field={form.field("role")}
          label="Your role"
          options={roles.map((value) => ({ value, label: ROLE_TITLES[value] }))}
          required
        />
      )}
      {identity && !identity.demo && <Checkbox field={form.field("exercise")} label="This is an exercise" />}
    </Form>
  );
}
