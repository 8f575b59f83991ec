import type { Seat } from "../sync/index.ts";
import {
  Badge,
  Choice,
  type Field,
  Icon,
  momentAt,
  Select,
  Stepper,
  TextField,
  TimeField,
} from "../ui/index.ts";
import "./evacuation.css";
import { type CraftKind, type CraftPick, fleetOf, KINDS } from "./fleet.ts";
import { sameName } from "./names.ts";
import { type PlacePick, placesOf } from "./places.ts";

export const MOST = 100_000;
const NEW = "\0new";

/** Keys on the page, so that a count takes a tap for each digit and no keyboard covers the button. */
export function HeadCount({
  field,
  label,
  min,
}: {
  field: Field<number | null>;
  label: string;
  min?: number;
}) {
  const digits = String(field.value ?? "");
  const key = (digit: number) => (
    <button type="button" key={digit} onClick={() => digits.length < 5 && field.set(Number(digits + digit))}>
      {digit}
    </button>
  );
  return (
    <div class="head-count">
      <Stepper field={field} label={label} min={min} max={MOST} required />
      <div class="keys">
        {[1, 2, 3, 4, 5].map(key)}
        <button
          type="button"
          class="erase"
          aria-label="Erase a digit"
          onClick={() => field.set(digits.length > 1 ? Number(digits.slice(0, -1)) : null)}
        >
          <Icon name="M8 5h13v14H8l-6-7zM12 9l5 6M17 9l-5 6" />
        </button>
        {[6, 7, 8, 9, 0].map(key)}
      </div>
    </div>
  );
}

/** For an entry made afterwards. Pass the value to `happened`. */
export function Earlier({ field }: { field: Field<string> }) {
  return (
    <details class="earlier" open={!!field.value || undefined}>
      <summary>It happened earlier</summary>
      <TimeField field={field} label="True time" />
    </details>
  );
}

export const happened = (time: string): { happened_at?: string } =>
  time ? { happened_at: momentAt(time, "past") } : {};

interface PickProps<Pick> {
  seat: Seat;
  field: Field<Pick>;
  label: string;
}

/** `none` names the empty choice. Without it, a place is required. */
export function PlaceField(props: PickProps<PlacePick> & { only?: string; none?: string }) {
  const { seat, field, label, only, none } = props;
  const { value } = field;
  const added = value && typeof value === "object" ? value : undefined;
  const places = placesOf(seat).filter(({ kind }) => (only ? kind === only : kind !== "vehicle"));
  const options = [
    ...places.map(({ id, name }) => ({ value: id, label: name })),
    { value: NEW, label: "Somewhere new…" },
  ];
  const choose = (chosen: string | null) => field.set(chosen === NEW ? { name: "" } : chosen);
  const error = added ? undefined : field.error;
  return (
    <div class="stack">
      <Select
        field={{ name: field.name, value: added ? NEW : (value as string | null), error, set: choose }}
        label={label}
        options={options}
        none={none}
        required={!none}
      />
      {added && (
        <TextField
          field={{ ...field, value: added.name, set: (name) => field.set({ name }) }}
          label="Name of the place"
          maxLength={200}
          required
        />
      )}
    </div>
  );
}

export function KindField({ field, required }: { field: Field<CraftKind | null>; required?: boolean }) {
  const options = Object.entries(KINDS).map(([value, label]) => ({ value: value as CraftKind, label }));
  return <Choice field={field} label="What is it?" options={options} compact required={required} />;
}

export function CraftField({ seat, field, label, except = "" }: PickProps<CraftPick> & { except?: string }) {
  const known = fleetOf(seat).filter(({ name }) => !sameName(name, except));
  const { value } = field;
  const added =
    typeof value === "string" ? null : (value ?? (known.length ? null : { name: "", kind: null }));
  const options = [
    ...known.map(({ name }) => ({ value: name, label: name })),
    { value: NEW, label: "Another craft…" },
  ];
  const choose = (chosen: string | null) => field.set(chosen === NEW ? { name: "", kind: null } : chosen);
  const error = added ? undefined : field.error;
  return (
    <>
      {known.length > 0 && (
        <Select
          field={{ name: field.name, value: added ? NEW : (value as string | null), error, set: choose }}
          label={label}
          options={options}
          required
        />
      )}
      {added && (
        <>
          <TextField
            field={{ ...field, value: added.name, set: (name) => field.set({ ...added, name }) }}
            label="Name or call sign"
            maxLength={100}
            required
          />
          <KindField
            field={{ name: "kind", value: added.kind, set: (kind) => field.set({ ...added, kind }) }}
          />
        </>
      )}
    </>
  );
}

export const Unsent = ({ when }: { when: boolean }) =>
  when ? <Badge tone="warning">Not sent yet</Badge> : null;
