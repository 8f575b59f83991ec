import { useRef } from "preact/hooks";
import { MOST, PlaceField } from "../evacuation/fields.tsx";
import { fleetOf } from "../evacuation/fleet.ts";
import { onlyPlace, type PlacePick, picked, pickedPlace } from "../evacuation/places.ts";
import type { SeatProps } from "../shell/index.ts";
import type { NewEvent, Seat } from "../sync/index.ts";
import { Checkbox, Form, Notice, NumberField, Select, TextField, toast, useForm, utc } from "../ui/index.ts";
import { COUNTS, type CountKind, likelyRepeat } from "./counts.ts";
import {
  backdated,
  Entered,
  focusField,
  fromPaper,
  iso,
  PaperTime,
  paperLabel,
  usePaperClock,
} from "./entering.tsx";

const KINDS = Object.entries(COUNTS).map(([value, label]) => ({ value: value as CountKind, label }));

const blank = (seat: Seat) => ({
  time: "",
  craft: "",
  kind: "arrived" as CountKind | null,
  count: null as number | null,
  missing: null as number | null,
  from: null as PlacePick,
  at: (seat.place ?? onlyPlace(seat, "landing_site")) as PlacePick,
  another: false,
});
type Values = ReturnType<typeof blank>;

/** The count comes last, after any place that it adds. */
function eventsFor(seat: Seat, values: Values, moment: number): NewEvent[] {
  const [craft, count] = [values.craft.trim(), values.count ?? 0];
  const heads = { craft, count, happened_at: iso(moment) };
  const label = (said: string) => paperLabel(said, moment);
  if (values.kind === "mustered") {
    const data = { mustered: count, missing: values.missing ?? undefined };
    return [backdated({ type: "muster.reported", data, label: label(`${count} mustered`) }, moment)];
  }
  if (values.kind === "picked_up") {
    return [{ type: "craft.picked_up", data: heads, label: label(`${craft} picked up ${count}`) }];
  }
  if (values.kind === "departed") {
    const [from, adding] = picked(seat, values.from, "landing_site");
    const data = { ...heads, from, to: null };
    return [...adding, { type: "craft.departed", data, label: label(`${craft} left with ${count}`) }];
  }
  const [place, adding] = pickedPlace(seat, values.at, "landing_site");
  const data = { ...heads, place };
  return [...adding, { type: "craft.arrived", data, label: label(`${craft} arrived with ${count}`) }];
}

export function EnterCounts({ seat }: SeatProps) {
  const element = useRef<HTMLDivElement>(null);
  const form = useForm("paper-counts", blank(seat));
  const clock = usePaperClock("counts", seat);
  const { time, craft, kind, count, another } = form.values;
  const moment = clock.read(time);
  const entered = fromPaper(seat, "craft.departed", "craft.arrived", "craft.picked_up", "muster.reported");
  const repeat =
    kind && count !== null && typeof moment === "number"
      ? likelyRepeat(seat, { kind, craft, count, moment }, new Set(entered.map(({ id }) => id)))
      : undefined;
  const same = repeat?.count === count;
  // Two counts off one craft are compared by the server. Two counts onto it would be two trips.
  const asks = !!repeat && (same || kind !== "arrived");

  const save = async (values: Values) => {
    if (typeof moment !== "number") return;
    if (asks && !another) return toast("That count is in the log already, so nothing was added");
    const entries = await seat.sendAll(eventsFor(seat, values, moment));
    toast(entries.at(-1)?.label ?? "Saved");
  };
  // All but the figures carry over to the next line.
  const next = () => {
    form.set({ count: null, missing: null, another: false });
    focusField(element.current, "time");
  };
  const check = () => ({
    time: clock.wrong(time),
    another: asks && !same && !another && "Tick this, or correct the first count on the craft's page.",
  });

  return (
    <div class="columns" ref={element}>
      <Form form={{ ...form, reset: next }} submit="Save count" check={check} onSubmit={save} inline>
        <div class="paper-pair">
          <PaperTime field={form.field("time")} moment={moment} />
          <Select field={form.field("kind")} label="What happened" options={KINDS} required />
        </div>
        <div class="paper-pair">
          {kind !== "mustered" && (
            <TextField
              field={form.field("craft")}
              label="Craft or bus"
              suggestions={fleetOf(seat).map(({ name }) => name)}
              maxLength={100}
              required
            />
          )}
          <NumberField field={form.field("count")} label="Heads" max={MOST} required />
          {kind === "mustered" && <NumberField field={form.field("missing")} label="Missing" max={MOST} />}
        </div>
        {kind === "departed" && (
          <PlaceField seat={seat} field={form.field("from")} label="From" none="The scene" />
        )}
        {kind === "arrived" && <PlaceField seat={seat} field={form.field("at")} label="At" />}
        {asks && (
          <>
            <Notice tone="warning">{`The log already has a count of ${repeat.count} for this at ${utc(repeat.at)}.`}</Notice>
            <Checkbox field={form.field("another")} label="These are other people, so add them" />
          </>
        )}
        {clock.begun}
      </Form>
      <Entered seat={seat} entries={entered} />
    </div>
  );
}
