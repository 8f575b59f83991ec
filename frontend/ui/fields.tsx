import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import { Icon } from "./Icon.tsx";
import type { Field } from "./useForm.ts";

interface Props<T> {
  /** From `form.field(name)`, or any `{ name, value, set }`. */
  field: Field<T>;
  label: string;
  hint?: string;
  required?: boolean;
  autoFocus?: boolean;
}

export interface Option<T extends string = string> {
  value: T;
  label: string;
  hint?: string;
}

/** Ties a control to its label, hint and error. */
function useControl<T>({ field, label, hint, required, autoFocus }: Props<T>) {
  const id = useId();
  const control = {
    id,
    required,
    autofocus: autoFocus,
    "data-field": field.name,
    "aria-invalid": !!field.error,
    "aria-describedby":
      [hint && `${id}-hint`, field.error && `${id}-error`].filter(Boolean).join(" ") || undefined,
  };
  const notes = (
    <>
      {hint && (
        <p class="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
      {field.error && (
        <p class="error" id={`${id}-error`} role="alert">
          {field.error}
        </p>
      )}
    </>
  );
  const labelled = (input: ComponentChildren) => (
    <div class="field">
      <label for={id}>{label}</label>
      {notes}
      {input}
    </div>
  );
  return { control, notes, labelled };
}

/** `maxLength` is an error on submitting and not a silent cut, which would lose pasted words. */
export function TextField(
  props: Props<string> & {
    maxLength?: number;
    password?: boolean;
    autoComplete?: string;
    suggestions?: string[];
  },
) {
  const { field, maxLength, password, autoComplete = "off", suggestions } = props;
  const { control, labelled } = useControl(props);
  const shared = {
    ...control,
    value: field.value,
    autocomplete: autoComplete,
    autocapitalize: autoComplete === "username" ? ("none" as const) : undefined,
    "data-limit": maxLength,
    onInput: (event: { currentTarget: HTMLInputElement }) => field.set(event.currentTarget.value),
  };
  if (!suggestions?.length)
    return labelled(password ? <input type="password" {...shared} /> : <input type="text" {...shared} />);
  return labelled(
    <>
      <input type="text" list={`${control.id}-list`} {...shared} />
      <datalist id={`${control.id}-list`}>
        {suggestions.map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
    </>,
  );
}

export function LongTextField(props: Props<string> & { maxLength?: number; rows?: number }) {
  const { field, maxLength, rows = 3 } = props;
  const { control, labelled } = useControl(props);
  return labelled(
    <textarea
      {...control}
      rows={rows}
      data-limit={maxLength}
      value={field.value}
      onInput={(event) => field.set(event.currentTarget.value)}
    />,
  );
}

type NumberProps = Props<number | null> & { min?: number; max?: number; decimal?: boolean };

function useNumber({ field, min = 0, max, decimal }: NumberProps) {
  // "1.0" on the way to "1.05" must not be redrawn as "1".
  const typed = useRef("");
  const parsed = () => (typed.current === "" ? null : Number(typed.current));
  return {
    min,
    max,
    step: decimal ? "any" : 1,
    inputMode: min < 0 ? undefined : decimal ? "decimal" : "numeric",
    value: parsed() === field.value ? typed.current : (field.value ?? ""),
    onInput(event: { currentTarget: HTMLInputElement }) {
      typed.current = event.currentTarget.value;
      field.set(parsed());
    },
    // Scrolling the page must never change a count.
    onWheel: (event: { currentTarget: HTMLInputElement }) => event.currentTarget.blur(),
  };
}

export function NumberField(props: NumberProps) {
  const { control, labelled } = useControl(props);
  return labelled(<input type="number" {...control} {...useNumber(props)} />);
}

/** A head count for gloved hands. It can be typed too. */
export function Stepper(props: Omit<NumberProps, "decimal">) {
  const { field, label, min = 0, max = Number.POSITIVE_INFINITY } = props;
  const { control, labelled } = useControl(props);
  const step = (by: number) => field.set(Math.min(max, Math.max(min, Math.round(field.value ?? 0) + by)));
  return labelled(
    <div class="stepper">
      <button type="button" onClick={() => step(-1)}>
        <Icon name="minus" />
        <span class="unseen">One fewer: {label}</span>
      </button>
      <input type="number" placeholder="–" {...control} {...useNumber(props)} />
      <button type="button" onClick={() => step(1)}>
        <Icon name="plus" />
        <span class="unseen">One more: {label}</span>
      </button>
    </div>,
  );
}

/** "14:05" or "1405", in UTC. The browser's own control would show AM and PM. See `momentAt`. */
export function TimeField(props: Props<string>) {
  const { field } = props;
  const { control, labelled } = useControl({ ...props, label: `${props.label} (UTC)` });
  return labelled(
    <input
      type="text"
      {...control}
      inputMode="numeric"
      placeholder="hh:mm"
      pattern="([01]?\d|2[0-3])[:.]?[0-5]\d"
      title="Enter a 24-hour time, such as 14:05."
      value={field.value}
      onInput={(event) => field.set(event.currentTarget.value.trim())}
    />,
  );
}

/** A few options, all in view. `compact` sets short ones side by side. */
export function Choice<T extends string>(
  props: Props<T | null> & { options: readonly Option<T>[]; compact?: boolean },
) {
  const { field, label, options, compact, required } = props;
  const { control, notes } = useControl(props);
  return (
    <fieldset class="field" aria-describedby={control["aria-describedby"]}>
      <legend>{label}</legend>
      {notes}
      <div class={compact ? "options compact" : "options"}>
        {options.map((option) => (
          <label key={option.value} class="option">
            <input
              type="radio"
              name={control.id}
              data-field={field.name}
              required={required}
              checked={field.value === option.value}
              onChange={() => field.set(option.value)}
            />
            <span>
              {option.label} {option.hint && <small>{option.hint}</small>}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Select<T extends string>(
  props: Props<T | null> & { options: readonly Option<T>[]; none?: string },
) {
  const { field, options, none = "Choose…" } = props;
  const { control, labelled } = useControl(props);
  const chosen = options.find(({ value }) => value === field.value);
  return labelled(
    <select
      {...control}
      value={chosen?.value ?? ""}
      onChange={(event) => field.set((event.currentTarget.value as T) || null)}
    >
      <option value="">{none}</option>
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>,
  );
}

export function Checkbox(props: Props<boolean>) {
  const { field, label } = props;
  const { control, notes } = useControl(props);
  return (
    <div class="field">
      <label class="option">
        <input
          type="checkbox"
          {...control}
          checked={field.value}
          onChange={(event) => field.set(event.currentTarget.checked)}
        />
        <span>{label}</span>
      </label>
      {notes}
    </div>
  );
}
