/** What can happen to a craft between leaving and arriving. */

import type { NewEvent, Seat } from "../../sync/index.ts";
import { Checkbox, Choice, Form, Notice, Sheet, TextField, useForm } from "../../ui/index.ts";
import { save } from "../entries.ts";
import { CraftField, Earlier, HeadCount, happened, PlaceField } from "../fields.tsx";
import { type Craft, type CraftPick, isSurvivalCraft, pickedCraft } from "../fleet.ts";
import { sameName } from "../names.ts";
import { type PlacePick, pickedPlace } from "../places.ts";
import { reference } from "../trips.ts";

interface Props {
  seat: Seat;
  craft: Craft;
  onClose: () => void;
}

export function PickUpSheet({ seat, craft, onClose }: Props) {
  const form = useForm(`pick-up:${craft.name}`, { count: null as number | null, time: "" });
  const submit = ({ count, time }: typeof form.values) => {
    const data = { craft: craft.name, count: count ?? 0, ...happened(time) };
    return save(seat, `${craft.name} picked up ${count}`, [{ type: "craft.picked_up", data }]).then(onClose);
  };
  return (
    <Sheet title="Picked up more" onClose={onClose}>
      <Form form={form} submit="Add to those on board" onSubmit={submit}>
        <HeadCount field={form.field("count")} label="More from the casualty or the sea" min={1} />
        <Earlier field={form.field("time")} />
      </Form>
    </Sheet>
  );
}

export function DestinationSheet({ seat, craft, onClose }: Props) {
  const form = useForm(`destination:${craft.name}`, { to: (craft.trip?.to ?? null) as PlacePick });
  const submit = (values: typeof form.values) => {
    const [to, adding] = pickedPlace(
      seat,
      values.to,
      craft.kind === "bus" ? "reception_centre" : "landing_site",
    );
    const data = { craft: craft.name, to, ...reference(craft.trip) };
    return save(seat, `Destination of ${craft.name} saved`, [
      ...adding,
      { type: "craft.directed", data },
    ]).then(onClose);
  };
  return (
    <Sheet title={`Where is ${craft.name} going?`} onClose={onClose}>
      <Form form={form} submit="Save destination" onSubmit={submit}>
        <PlaceField seat={seat} field={form.field("to")} label="To" />
      </Form>
    </Sheet>
  );
}

/** `taking` is for people who come aboard this craft. Otherwise they leave it. */
export function TransferSheet({ seat, craft, taking, onClose }: Props & { taking: boolean }) {
  const form = useForm(`transfer:${taking}:${craft.name}`, {
    other: null as CraftPick,
    count: null as number | null,
    left: null as "nobody" | "some" | null,
    marked: false,
    time: "",
  });
  const named = ({ other }: typeof form.values) => (typeof other === "string" ? other : other?.name.trim());
  const giver = taking ? named(form.values) && pickedCraft(seat, form.values.other)[0] : craft;
  const markable = !!giver && isSurvivalCraft(giver.kind) && form.values.left === "nobody";

  const submit = (values: typeof form.values) => {
    const [other, adding] = pickedCraft(seat, values.other);
    const [from, into] = taking ? [other, craft] : [craft, other];
    const both = { craft: from.name, ...happened(values.time) };
    const moved = { into: into.name, count: values.count ?? 0, emptied: values.left === "nobody" };
    const events: NewEvent[] = [
      ...adding,
      { type: "craft.transferred", data: { ...both, ...moved, ...reference(from.trip) } },
    ];
    if (markable && values.marked) {
      events.push({
        type: "craft.emptied",
        data: { ...both, marked: true },
        label: `${from.name} is marked`,
      });
    }
    return save(seat, `${from.name} transferred ${moved.count} to ${into.name}`, events).then(onClose);
  };
  return (
    <Sheet title={taking ? `Transfer to ${craft.name}` : `Transfer from ${craft.name}`} onClose={onClose}>
      <Form
        form={form}
        submit="Save transfer"
        check={(values) => ({ other: sameName(named(values) ?? "", craft.name) && "Name the other craft." })}
        onSubmit={submit}
      >
        <CraftField
          seat={seat}
          field={form.field("other")}
          label={taking ? "From" : "To"}
          except={craft.name}
        />
        <HeadCount field={form.field("count")} label="Heads transferred" min={1} />
        <Choice
          field={form.field("left")}
          label={`Who is left in ${giver ? giver.name : "it"}?`}
          options={[
            { value: "nobody", label: "Nobody" },
            { value: "some", label: "Some, or not sure" },
          ]}
          compact
          required
        />
        {markable && <Checkbox field={form.field("marked")} label="It is marked as empty" />}
        <Earlier field={form.field("time")} />
      </Form>
    </Sheet>
  );
}

export function EmptySheet({ seat, craft, onClose }: Props) {
  const form = useForm(`empty:${craft.name}`, { marked: null as "yes" | "no" | null, marking: "" });
  const submit = (values: typeof form.values) => {
    const marked = values.marked === "yes";
    const data = { craft: craft.name, marked, marking: (marked && values.marking.trim()) || undefined };
    const said = `${craft.name} is empty${marked ? " and marked" : ""}`;
    return save(seat, said, [{ type: "craft.emptied", data }]).then(onClose);
  };
  return (
    <Sheet title={`${craft.name} is empty`} onClose={onClose}>
      <Form form={form} submit="Save as empty" onSubmit={submit}>
        {!!craft.trip?.expected && (
          <Notice tone="danger" title={`${craft.trip.expected} were counted into it`}>
            If they were taken off, log the transfer. If not, tell the coordinator now.
          </Notice>
        )}
        <Choice
          field={form.field("marked")}
          label="Is it marked, so that nobody searches it again?"
          options={[
            { value: "yes", label: "Marked, recovered or sunk" },
            { value: "no", label: "Not marked" },
          ]}
          required
        />
        {form.values.marked === "yes" && (
          <TextField field={form.field("marking")} label="How (optional)" maxLength={200} />
        )}
      </Form>
    </Sheet>
  );
}
