import "./prompts.css";
import type { Field, Option } from "../ui/index.ts";

interface Props<T extends string> {
  field: Field<T[]>;
  label: string;
  options: readonly Option<T>[];
}

/** Any number of a few options. */
export function Ticks<T extends string>({ field, label, options }: Props<T>) {
  const toggle = (value: T) =>
    field.set(field.value.includes(value) ? field.value.filter((v) => v !== value) : [...field.value, value]);
  return (
    <fieldset class="field">
      <legend>{label}</legend>
      <div class="ticks">
        {options.map(({ value, label }) => (
          <label key={value} class="option">
            <input type="checkbox" checked={field.value.includes(value)} onChange={() => toggle(value)} />
            <span>{label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
