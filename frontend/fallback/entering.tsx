/** What the three forms for entering paper share. */

import { incidentOf } from "../shell/index.ts";
import { type Entry, type NewEvent, type Seat, serverTime } from "../sync/index.ts";
import { Button, EntryBadge, type Field, Item, List, Select, TextField, useForm, utc } from "../ui/index.ts";
import { begunAt, lastDays, momentOf } from "./times.ts";
import "./fallback.css";

const DAYS = 30;
// As in ioer/log/times.py: the server leaves a smaller error in a clock alone.
const SKEW_TOLERANCE_MS = 30_000;
const FROM_PAPER = "From paper";

export const iso = (moment: number): string => new Date(moment).toISOString();

export const paperLabel = (said: string, moment: number): string => `${FROM_PAPER}, ${utc(moment)}: ${said}`;

/** For a type of event with no field for its true time. */
export function backdated(event: NewEvent, moment: number): NewEvent {
  const behind = serverTime() - Date.now();
  return { ...event, at: iso(Math.abs(behind) > SKEW_TOLERANCE_MS ? moment - behind : moment) };
}

/** Reads the paper's times. `begun` is the part of the form that dates old paper. */
export function usePaperClock(name: string, seat?: Seat) {
  const form = useForm(`paper-begun:${name}`, { day: null as string | null, time: "" });
  const { day, time } = form.values;
  const opened = seat && Date.parse(incidentOf(seat).opened.at);
  const read = (typed: string) => momentOf(typed, { now: serverTime(), opened, begun: begunAt(day, time) });
  const options = lastDays(serverTime(), DAYS).map((value) => ({ value, label: value }));
  return {
    read,
    reset: form.reset,
    wrong: (typed: string) => [read(typed)].find((moment) => typeof moment === "string"),
    begun: (
      <details class="earlier" open={!!day || undefined}>
        <summary>The paper is older than 12 hours</summary>
        <div class="paper-pair">
          <Select field={form.field("day")} label="Begun on" options={options} none="Not said" />
          <TextField field={form.field("time")} label="Begun at (UTC)" />
        </div>
      </details>
    ),
  };
}

/** Typing replaces the time that has carried over, and the line below says which moment it is. */
export function PaperTime(props: { field: Field<string>; moment: number | string; label?: string }) {
  const { field, moment, label = "Time (UTC)" } = props;
  return (
    <div class="field">
      <label for={`paper-${field.name}`}>{label}</label>
      <input
        id={`paper-${field.name}`}
        type="text"
        inputMode="numeric"
        autocomplete="off"
        placeholder="hhmm"
        data-field={field.name}
        aria-invalid={!!field.error}
        aria-describedby={`paper-${field.name}-note`}
        value={field.value}
        onFocus={(event) => event.currentTarget.select()}
        onInput={(event) => field.set(event.currentTarget.value)}
      />
      <p
        id={`paper-${field.name}-note`}
        class={field.error ? "error" : "hint"}
        role={field.error ? "alert" : undefined}
      >
        {field.error ?? (typeof moment === "number" && utc(moment))}
      </p>
    </div>
  );
}

export function focusField(within: HTMLElement | null, name: string): void {
  within?.querySelector<HTMLElement>(`[data-field="${name}"]`)?.focus();
}

/** This device's entries from paper that still stand, the latest first. */
export function fromPaper(seat: Seat, ...types: Entry["type"][]): Entry[] {
  const all = seat.entries.value;
  const undone = new Set(
    all.flatMap(({ type, data }) => (type === "event.struck" && "event" in data ? data.event : [])),
  );
  return all
    .filter(({ id, type, label }) => types.includes(type) && label?.startsWith(FROM_PAPER) && !undone.has(id))
    .reverse();
}

export function Entered({ seat, entries }: { seat: Seat; entries: Entry[] }) {
  return (
    <section class="stack">
      <h2>{`Entered on this device: ${entries.length}`}</h2>
      <List
        items={entries}
        label="Entered from paper"
        pageSize={10}
        empty="Each entry appears here, with Undo."
      >
        {(entry) => (
          <Item
            key={entry.id}
            title={entry.label?.slice(FROM_PAPER.length + 2)}
            detail={<EntryBadge state={entry.state} />}
          >
            <Button kind="quiet" onClick={() => seat.undo(entry)}>
              Undo
            </Button>
          </Item>
        )}
      </List>
    </section>
  );
}
