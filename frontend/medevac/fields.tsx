import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Events } from "../sync/index.ts";
import { Checkbox, Choice, type Field, type FormState, NumberField } from "../ui/index.ts";
import { CONSCIOUSNESS, doubts, READINGS, type Reading } from "./readings.ts";
import { entriesOf, optionsOf, TIMESCALES, type Timescale } from "./words.ts";

/** A part of a long form. Once it has held an error or a draft, it does not close by itself. */
export function Part(props: {
  title: string;
  summary?: string;
  open?: boolean;
  children: ComponentChildren;
}) {
  const [open, setOpen] = useState(false);
  return (
    <details
      class="case-part"
      open={props.open || open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <b>{props.title}</b> {props.summary && <small>{props.summary}</small>}
      </summary>
      <div class="form">{props.children}</div>
    </details>
  );
}

interface YesNoProps {
  field: Field<boolean | null>;
  label: string;
  words?: [yes: string, no: string];
  required?: boolean;
}

/** Unanswered is not the same as no. */
export function YesNo({ field, words: [yes, no] = ["Yes", "No"], ...rest }: YesNoProps) {
  const value = field.value === null ? null : field.value ? "yes" : "no";
  return (
    <Choice
      field={{ ...field, value, set: (chosen) => field.set(chosen === "yes") }}
      options={optionsOf({ yes, no })}
      compact
      {...rest}
    />
  );
}

export function TimescaleField(props: { field: Field<Timescale | null>; label: string; optional?: boolean }) {
  const { field, label, optional } = props;
  return (
    <Choice
      field={field}
      label={label}
      hint="Counted to arrival in hospital. Only these five: no priority numbers."
      options={optionsOf(TIMESCALES)}
      required={!optional}
    />
  );
}

export const NO_READINGS = {
  ...(Object.fromEntries(Object.keys(READINGS).map((name) => [name, null])) as Record<
    Reading,
    number | null
  >),
  consciousness: null as keyof typeof CONSCIOUSNESS | null,
  on_oxygen: null as boolean | null,
  scale_2: false,
};
type Readings = typeof NO_READINGS;

/** Undefined if nothing was measured. */
export function readingsIn(values: Readings): Omit<Events["medevac.observed"], "medevac"> | undefined {
  const taken = entriesOf(NO_READINGS).flatMap(([name, none]) =>
    values[name] === none ? [] : [[name, values[name]]],
  );
  return taken.some(([name]) => name !== "scale_2") ? Object.fromEntries(taken) : undefined;
}

export function ReadingFields({ form }: { form: Pick<FormState<Readings>, "field" | "values"> }) {
  const doubted = doubts(form.values);
  const number = (name: Reading) => {
    const [field, { label, unit, max }] = [form.field(name), READINGS[name]];
    // Too high is known at once. Too low may be a number half typed.
    const error = field.error ?? ((field.value ?? 0) > max ? doubted[name] : undefined);
    return (
      <NumberField
        key={name}
        field={{ ...field, error }}
        label={unit ? `${label} (${unit})` : label}
        decimal={name === "temperature"}
      />
    );
  };
  return (
    <>
      <div class="case-pairs">
        {(["pulse", "breaths", "systolic", "diastolic", "spo2", "temperature"] as const).map(number)}
      </div>
      <YesNo field={form.field("on_oxygen")} label="Breathing" words={["On oxygen", "On air"]} />
      <Choice
        field={form.field("consciousness")}
        label="Conscious level"
        options={optionsOf(CONSCIOUSNESS)}
        compact
      />
      {number("gcs")}
      <Checkbox field={form.field("scale_2")} label="Prescribed an oxygen target of 88 to 92%" />
    </>
  );
}
