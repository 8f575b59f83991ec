/** Facts about one person that reach the desk by telephone or radio. */

import type { NewEvent, Seat } from "../../sync/index.ts";
import { Choice, Form, momentAt, Select, Sheet, TimeField, useForm } from "../../ui/index.ts";
import type { Person } from "../roster.ts";
import { sitesOf } from "../sites.ts";
import { tellApart } from "../whereabouts.ts";
import { where } from "./words.ts";

export interface ActionProps {
  seat: Seat;
  id: string;
  person: Person;
  save: (event: NewEvent) => Promise<void>;
  onClose: () => void;
}

const ON_BOARD = "on_board";
const WITNESSES = [
  { value: "first_hand", label: "Seen first hand", hint: "By you, or by a responder who is with them." },
  { value: "hearsay", label: "Hearsay", hint: "Someone says so. They are not accounted for by it." },
] as const;

const when = (time: string) => (time ? { seen_at: momentAt(time, "past") } : {});

export function SightingSheet({ seat, id, person, save, onClose }: ActionProps) {
  const witness = null as "first_hand" | "hearsay" | null;
  const form = useForm(`sighting:${id}`, { place: seat.place, witness, time: "" });
  const places = sitesOf(seat).map((site) => ({ value: site.id, label: site.name }));
  const record = async (values: typeof form.values) => {
    const place = values.place === ON_BOARD ? null : values.place;
    const hearsay = values.witness === "hearsay";
    const label = hearsay
      ? `${person.name} is said to be ${where(seat, place)}`
      : `${person.name} seen ${where(seat, place)}`;
    await save({ type: "person.seen", data: { person: id, place, hearsay, ...when(values.time) }, label });
    onClose();
  };
  return (
    <Sheet title={`Sighting of ${person.name}`} onClose={onClose}>
      <Form form={form} submit="Save sighting" onSubmit={record}>
        <Select
          field={form.field("place")}
          label="Where"
          options={[...places, { value: ON_BOARD, label: "On board the casualty" }]}
          required
        />
        <Choice field={form.field("witness")} label="How do you know?" options={WITNESSES} required />
        <TimeField field={form.field("time")} label="When" hint="Leave empty for now." />
      </Form>
    </Sheet>
  );
}

export function DeathSheet({ id, person, save, onClose }: ActionProps) {
  const form = useForm(`death:${id}`, { time: "" });
  const record = async ({ time }: typeof form.values) => {
    await save({
      type: "person.died",
      data: { person: id, ...when(time) },
      label: `${person.name} reported dead`,
    });
    onClose();
  };
  return (
    <Sheet title="Record a death" onClose={onClose}>
      <Form form={form} submit="Record the death" onSubmit={record} danger>
        <p>
          <b>
            <bdi>{person.name}</bdi>
          </b>{" "}
          <span class="muted">{tellApart(person)}</span>
        </p>
        <p>
          Be sure of who it is: they will no longer be outstanding. Only the coordinator, the accountability
          desk and the police see it. The police tell the next of kin.
        </p>
        <TimeField field={form.field("time")} label="When" hint="Leave empty for now." />
      </Form>
    </Sheet>
  );
}
