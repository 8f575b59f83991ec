import { useEffect } from "preact/hooks";
import { type Field, TextField } from "../ui/index.ts";

export function CodeField({ field, autoFocus }: { field: Field<string>; autoFocus?: boolean }) {
  // The attribute does nothing for a field that appears in a page already shown.
  useEffect(() => {
    if (autoFocus) document.querySelector<HTMLElement>("[autocomplete=one-time-code]")?.focus();
  }, [autoFocus]);
  return (
    <TextField
      field={field}
      label="Code"
      hint="The six digits in your authenticator app, or a recovery code."
      autoComplete="one-time-code"
      required
    />
  );
}
