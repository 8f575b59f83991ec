import type { NewEvent, Seat } from "../sync/index.ts";
import { Button, Form, Notice, Sheet, useForm } from "../ui/index.ts";
import { save } from "./entries.ts";
import { CraftField, Earlier, HeadCount, happened, PlaceField } from "./fields.tsx";
import { type CraftPick, pickedCraft } from "./fleet.ts";
import { type PlacePick, pickedPlace } from "./places.ts";
import { arrivals, reference, type Trip } from "./trips.ts";

interface Props {
  seat: Seat;
  /** Left out for a craft whose departure is not in sight. */
  trip?: Trip;
  /** Where the user stands. Without it, the form asks. */
  place?: string;
  bus?: boolean;
  onDone?: () => void;
}

/** It never shows the figure to expect, which would be copied and not counted. */
export function Arrival({ seat, trip, place, bus, onDone }: Props) {
  const form = useForm(`arrival:${trip?.id ?? "new"}`, {
    craft: (trip?.craft ?? null) as CraftPick,
    count: null as number | null,
    place: (place ?? trip?.arrival?.place ?? trip?.to ?? null) as PlacePick,
    time: "",
  });
  const submit = async (values: typeof form.values) => {
    const [craft, addingCraft] = pickedCraft(seat, values.craft);
    const [at, addingPlace] = pickedPlace(seat, values.place, bus ? "reception_centre" : "landing_site");
    // A second count belongs to the same landing, however long it took.
    const when = trip?.arrival ? { happened_at: trip.arrival.at } : happened(values.time);
    const data = { craft: craft.name, place: at, count: values.count ?? 0, ...reference(trip), ...when };
    const replaced = (trip ? arrivals(trip) : [])
      .filter(({ author }) => author === seat.member)
      .map(({ event }): NewEvent => {
        return { type: "event.struck", data: { event, reason: "Counted again" }, label: "Counted again" };
      });
    const events = [...addingCraft, ...addingPlace, ...replaced, { type: "craft.arrived", data } as const];
    await save(seat, `${craft.name} arrived with ${data.count}`, events);
    onDone?.();
  };
  const { count } = form.values;
  return (
    <Form form={form} submit={count === null ? "Save count" : `Arrived with ${count}`} onSubmit={submit}>
      {!trip && <CraftField seat={seat} field={form.field("craft")} label="Craft" />}
      <HeadCount field={form.field("count")} label="Heads counted off" />
      {!place && <PlaceField seat={seat} field={form.field("place")} label="At" />}
      {!trip?.arrival && <Earlier field={form.field("time")} />}
    </Form>
  );
}

export function ArrivalSheet({ onClose, ...props }: Props & { onClose: () => void }) {
  return (
    <Sheet title={props.trip ? `Count ${props.trip.craft} in` : "Count a craft in"} onClose={onClose}>
      <Arrival {...props} onDone={onClose} />
    </Sheet>
  );
}

export function Mismatch({ trip, onRecount }: { trip: Trip; onRecount: () => void }) {
  if (!trip.disputed || !trip.start || !trip.arrival) return null;
  const counted = [...new Set(arrivals(trip).map(({ count }) => count))].join(" or ");
  return (
    <Notice tone="danger" title={`${trip.craft}: ${counted} counted, ${trip.expected} expected`}>
      <div class="stack">
        If that is right, call the coordinator.<Button onClick={onRecount}>Count again</Button>
      </div>
    </Notice>
  );
}
