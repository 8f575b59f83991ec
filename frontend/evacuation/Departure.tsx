import type { Seat } from "../sync/index.ts";
import { Form, useForm } from "../ui/index.ts";
import { save } from "./entries.ts";
import { Earlier, HeadCount, happened, PlaceField } from "./fields.tsx";
import { squash } from "./names.ts";
import { onlyPlace, type PlacePick, picked } from "./places.ts";
import { tripsOf } from "./trips.ts";

interface Props {
  seat: Seat;
  craft: string;
  bus?: boolean;
  /** Where it leaves from, if the screen knows. */
  from?: string | null;
  onDone?: () => void;
}

/** A shuttle goes where it went last time, so the count is all that it has to enter. */
export function Departure({ seat, craft, bus, from, onDone }: Props) {
  const last = tripsOf(seat, craft).at(-1);
  const bound = bus ? "reception_centre" : "landing_site";
  const form = useForm(`departure:${squash(craft)}`, {
    count: null as number | null,
    from: (from ?? last?.start?.place ?? (bus ? onlyPlace(seat, "landing_site") : null)) as PlacePick,
    to: (last?.arrival?.place ?? last?.to ?? onlyPlace(seat, bound)) as PlacePick,
    time: "",
  });
  const submit = async (values: typeof form.values) => {
    const [from, addingFrom] = picked(seat, values.from, bus ? "landing_site" : "receptor");
    const [to, addingTo] = picked(seat, values.to, bound);
    const data = { craft, from, to, count: values.count ?? 0, ...happened(values.time) };
    const events = [...addingFrom, ...addingTo, { type: "craft.departed", data } as const];
    await save(seat, `${craft} left with ${data.count}`, events);
    onDone?.();
  };
  const { count } = form.values;
  return (
    <Form form={form} submit={count === null ? "Save departure" : `Left with ${count}`} onSubmit={submit}>
      <HeadCount field={form.field("count")} label={bus ? "Heads on the bus" : "Evacuees on board"} />
      <div class="evac-pair">
        <PlaceField
          seat={seat}
          field={form.field("from")}
          label="From"
          none={bus ? undefined : "The scene"}
        />
        <PlaceField seat={seat} field={form.field("to")} label="To" none="Not known" />
      </div>
      <Earlier field={form.field("time")} />
    </Form>
  );
}
