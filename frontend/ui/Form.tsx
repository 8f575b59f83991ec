import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Actions } from "./Button.tsx";
import type { Errors, FormState } from "./useForm.ts";
import { messageOf, number } from "./words.ts";

interface Props<V> {
  form: FormState<V>;
  /** The button's words. */
  submit: string;
  danger?: boolean;
  /** For a form that is not the screen's main action: its button does not stick to the bottom. */
  inline?: boolean;
  /** Beyond the fields' own `required`, `min` and `max`. */
  check?: (values: V) => Errors<V>;
  /** The draft is cleared when this resolves. If it throws, the error is shown and the form is kept. */
  onSubmit: (values: V) => unknown;
  children?: ComponentChildren;
}

function complaint(input: HTMLInputElement): string | undefined {
  const { validity, type, value } = input;
  if (validity.badInput) return "Enter a number, in digits.";
  if (validity.valueMissing || (input.required && !value.trim())) {
    if (type === "checkbox") return "Tick this to go on.";
    return type === "radio" || type === "select-one" ? "Choose one." : "Fill this in.";
  }
  if (validity.rangeUnderflow) return `Enter ${number(Number(input.min))} or more.`;
  if (validity.rangeOverflow) return `Enter ${number(Number(input.max))} or less.`;
  if (validity.stepMismatch) return "Enter a whole number.";
  if (validity.patternMismatch) return input.title;
  const limit = Number(input.dataset.limit);
  if (value.length > limit)
    return `Shorten this to ${number(limit)} characters. It has ${number(value.length)}.`;
  return undefined;
}

export function Form<V>({ form, submit, danger, inline, check, onSubmit, children }: Props<V>) {
  const element = useRef<HTMLFormElement>(null);
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState("");

  const send = async (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
    if (running.current) return;
    const inputs = [...(element.current?.querySelectorAll<HTMLInputElement>("[data-field]") ?? [])];
    const errors: Record<string, unknown> = { ...check?.(form.values) };
    for (const input of inputs) errors[input.dataset.field ?? ""] ||= complaint(input);
    form.setErrors(errors as Errors<V>);
    const wrong = inputs.find((input) => errors[input.dataset.field ?? ""]);
    const first = Object.values(errors).find(Boolean);
    // An error with no field on screen must still be seen.
    setFailure(first && !wrong ? String(first) : "");
    wrong?.focus({ preventScroll: true });
    wrong?.scrollIntoView({ block: "center" });
    if (first) return;
    running.current = true;
    setBusy(true);
    try {
      await onSubmit(form.values);
      form.reset();
    } catch (error) {
      setFailure(messageOf(error));
    }
    running.current = false;
    setBusy(false);
  };

  // Enter alone starts a new line in long text.
  const shortcut = (event: KeyboardEvent) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) void send(event);
  };

  const end = (
    <>
      {failure && (
        <p class="notice danger" role="alert">
          {failure}
        </p>
      )}
      <button type="submit" class={danger ? "button danger" : "button primary"} aria-busy={busy}>
        {submit}
      </button>
    </>
  );
  return (
    <form ref={element} class="form" noValidate onSubmit={send} onKeyDown={shortcut}>
      {children}
      {inline ? <div class="stack">{end}</div> : <Actions>{end}</Actions>}
    </form>
  );
}
