import { signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { recall, remember } from "../sync/local.ts";

/** Keeps the drafts of one seat apart from another's. */
export const DraftScope = createContext("");

export interface Field<T> {
  name: string;
  value: T;
  error?: string;
  set(value: T): void;
}

export type Errors<V> = { [Name in keyof V]?: string | false | null };

export interface FormState<V> {
  readonly values: V;
  /** Only the fields that the user has touched. */
  readonly changed: Partial<V>;
  field<Name extends keyof V & string>(name: Name): Field<V[Name]>;
  set(values: Partial<V>): void;
  setErrors(errors: Errors<V>): void;
  reset(): void;
}

/**
 * A form's values, kept as a draft under `name` (null keeps nothing, as for a password).
 * Untouched fields follow `initial`, which may come from live records. Touched ones never do.
 */
export function useForm<V extends object>(name: string | null, initial: V): FormState<V> {
  const scope = useContext(DraftScope);
  const key = name && `draft:${scope}:${name}`;
  const { draft, errors } = useMemo(
    () => ({ draft: signal<Partial<V>>((key && recall(key)) || {}), errors: signal<Errors<V>>({}) }),
    [key],
  );
  const set = (values: Partial<V>) => {
    draft.value = { ...draft.value, ...values };
    errors.value = {
      ...errors.value,
      ...Object.fromEntries(Object.keys(values).map((field) => [field, null])),
    };
    if (key) remember(key, draft.value);
  };
  return {
    get values() {
      return { ...initial, ...draft.value };
    },
    get changed() {
      return draft.value;
    },
    field: (field) => ({
      name: field,
      value: { ...initial, ...draft.value }[field],
      error: errors.value[field] || undefined,
      set: (value) => set({ [field]: value } as unknown as Partial<V>),
    }),
    set,
    setErrors(found) {
      errors.value = found;
    },
    reset() {
      draft.value = {};
      errors.value = {};
      if (key) remember(key, undefined);
    },
  };
}
