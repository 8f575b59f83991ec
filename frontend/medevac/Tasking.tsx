import { useState } from "preact/hooks";
import { navigate } from "../shell/index.ts";
import { type Seat, uuid } from "../sync/index.ts";
import {
  Button,
  Card,
  Checkbox,
  Choice,
  Form,
  Notice,
  ReasonSheet,
  Sheet,
  TextField,
  useForm,
} from "../ui/index.ts";
import { type Case, hrefOf, record, step } from "./cases.ts";
import { InviteButton } from "./Doctor.tsx";
import { PROMPTS } from "./prompts.ts";
import type { SheetProps } from "./who.ts";
import { EXCEPTIONS, optionsOf, SATURATION } from "./words.ts";

/** One tap, with or without a case, since no rule may delay a rescue. */
export function ExceptionCard({ seat, each }: { seat: Seat; each?: Case }) {
  const [explaining, setExplaining] = useState(false);
  const task = async (exception: keyof typeof EXCEPTIONS, reason?: string) => {
    const id = each?.id ?? uuid();
    await record(seat, step(id, "medevac.tasked", { exception, reason }, "tasked before authorisation"));
    navigate(hrefOf(seat, id), { replace: !!each });
  };
  return (
    <Card title="Task now, before a doctor">
      <div class="case-pairs">
        {optionsOf(EXCEPTIONS).map(({ value, label }) => (
          <Button key={value} onClick={() => (value === "other" ? setExplaining(true) : task(value))}>
            {label}
          </Button>
        ))}
      </div>
      {explaining && (
        <ReasonSheet
          title="Why can it not wait?"
          submit="Task now"
          draft={`exception:${each?.id ?? "new"}`}
          onReason={(reason) => task("other", reason)}
          onClose={() => setExplaining(false)}
        />
      )}
    </Card>
  );
}

export function CraftSheet({ seat, each, onClose }: SheetProps) {
  const diver = !!each.clinical?.details.in_saturation;
  const form = useForm(`medevac:${each.id}:craft`, {
    craft: each.craft ?? "",
    kind: each.kind ?? ("aircraft" as Case["kind"]),
    doctor_in: each.tasked_at && each.craft ? each.doctor_in : diver,
    crew: null as string[] | null,
  });
  const { kind, doctor_in } = form.values;
  const craft = form.values.craft.trim();
  // Another craft has another crew.
  const crew = form.values.crew ?? (craft === each.craft ? (each.clinical?.crew ?? []) : []);
  const units = seat.all("member").filter(({ data }) => data.roles.includes("unit"));
  const save = async () => {
    await record(
      seat,
      step(each.id, "medevac.tasked", { craft, kind: kind ?? undefined, doctor_in, crew }, `tasked ${craft}`),
    );
    onClose();
  };
  return (
    <Sheet title="Craft and crew" onClose={onClose}>
      <Form form={form} submit={each.tasked_at ? "Save" : "Task"} onSubmit={save}>
        {diver && <Notice tone="warning">{SATURATION}</Notice>}
        {each.clinical?.prompts.includes("conference") && (
          <Notice tone="warning" title={PROMPTS.conference.text}>
            {PROMPTS.conference.why}
          </Notice>
        )}
        <TextField field={form.field("craft")} label="Call sign" maxLength={100} required />
        <Choice
          field={form.field("kind")}
          label="It is"
          options={optionsOf({ aircraft: "An aircraft", boat: "A boat" })}
          compact
        />
        {(diver || doctor_in) && <Checkbox field={form.field("doctor_in")} label="It takes a doctor out" />}
        <fieldset class="field">
          <legend>Crew who may see the patient's details</legend>
          {units.map(({ id, data }) => (
            <Checkbox
              key={id}
              label={data.name}
              field={{
                name: id,
                value: crew.includes(id),
                set: (on) => form.set({ crew: on ? [...crew, id] : crew.filter((other) => other !== id) }),
              }}
            />
          ))}
          {!units.length && <p class="hint">No crew has joined. You can add them later.</p>}
          <InviteButton seat={seat} invited="unit" words="Invite the crew" />
        </fieldset>
      </Form>
    </Sheet>
  );
}

export function StandDownSheet({ seat, each, onClose }: SheetProps) {
  const form = useForm(`medevac:${each.id}:stand-down`, { reason: "" });
  const save = (data: typeof form.values) =>
    record(seat, step(each.id, "medevac.stood_down", data, "craft stood down")).then(onClose);
  return (
    <Sheet title={`Stand down ${each.craft ?? "the craft"}`} onClose={onClose}>
      <Form form={form} submit="Stand down" onSubmit={save}>
        <p>Tell the crew by voice. The case stays open.</p>
        <TextField field={form.field("reason")} label="Why, if it is not plain" maxLength={1000} />
      </Form>
    </Sheet>
  );
}
