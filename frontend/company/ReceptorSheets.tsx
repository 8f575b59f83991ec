import { useState } from "preact/hooks";
import { Departure } from "../evacuation/Departure.tsx";
import { save } from "../evacuation/entries.ts";
import { sameName } from "../evacuation/names.ts";
import { placeCalled } from "../evacuation/places.ts";
import { PositionField, rangeAndBearing } from "../positions/index.ts";
import { matching, type Registered, useRegister } from "../register/index.ts";
import { EntryRow } from "../register/parts.tsx";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import type { NewEvent } from "../sync/index.ts";
import {
  Choice,
  Form,
  List,
  LongTextField,
  NumberField,
  ReasonSheet,
  Sheet,
  TextField,
  toastError,
  useForm,
} from "../ui/index.ts";
import { PARTICULARS, type Receptor, receptorsOf } from "./receptors.ts";
import { otherSide, type Side, sideOf } from "./sides.ts";

type SheetProps = SeatProps & { onClose: () => void };
type ReceptorProps = SheetProps & { receptor: Receptor };

const YES_OR_NO = [
  { value: "yes", label: "Yes" },
  { value: "no", label: "No" },
];

export function CallSheet({ seat, onClose }: SheetProps) {
  const form = useForm("receptor", { name: "", side: sideOf(seat) as Side | null });
  const known = receptorsOf(seat);
  const casualty = seat.get("casualty");
  const miles = ({ located }: Registered) =>
    casualty && located
      ? rangeAndBearing([casualty.lat, casualty.lon], [located.lat, located.lon]).miles
      : null;
  const taken = [incidentOf(seat).call.installation ?? "", ...known.map(({ name }) => name)];
  const offered = matching(useRegister(seat.identity, "installation"), form.values.name)
    .filter(({ name }) => !taken.some((other) => sameName(name, other)))
    .sort((a, b) => (miles(a) ?? Number.MAX_VALUE) - (miles(b) ?? Number.MAX_VALUE));

  const call = async (name: string, entry?: Registered) => {
    const about = { place: placeCalled(seat, name, "receptor")[0], name };
    const side = form.values.side ?? sideOf(seat);
    const events: NewEvent[] = [{ type: "receptor.claimed", data: { ...about, side } }];
    if (entry) {
      const { position, lifeboat_capacity, helideck, fuel, medical, telephone, frequencies } = entry;
      const communications = [telephone, frequencies].filter(Boolean).join("; ") || undefined;
      const data = { ...about, position, lifeboat_capacity, helideck, fuel, medical, communications };
      events.push({ type: "receptor.reported", data });
    }
    await save(seat, `The ${side} is calling ${name}`, events);
    form.reset();
    onClose();
  };
  const listed = ({ name }: typeof form.values) => ({
    name: known.some((each) => sameName(each.name, name)) && "That one is on the list already. Use its card.",
  });
  const submit = ({ name }: typeof form.values) =>
    call(
      name.trim(),
      offered.find((entry) => sameName(entry.name, name)),
    );
  return (
    <Sheet title="Call an installation" onClose={onClose}>
      <Form form={form} submit="Add to the calls" check={listed} onSubmit={submit}>
        <Choice
          field={form.field("side")}
          label="Who calls?"
          options={[
            { value: sideOf(seat), label: "I do" },
            { value: otherSide(seat), label: `The ${otherSide(seat)}` },
          ]}
          compact
        />
        <TextField field={form.field("name")} label="Installation" maxLength={200} required />
        {offered.length > 0 && (
          <List items={offered} label="From the register, nearest first" pageSize={4}>
            {(entry) => (
              <EntryRow key={entry.id} entry={entry} onOpen={() => call(entry.name, entry).catch(toastError)}>
                {miles(entry) !== null && `${miles(entry)?.toFixed(0)} NM`}
              </EntryRow>
            )}
          </List>
        )}
      </Form>
    </Sheet>
  );
}

export function AgainSheet({ seat, receptor, onClose }: ReceptorProps) {
  const { place, name, calling } = receptor;
  const claim = (reason: string) =>
    save(seat, `Calling ${name}`, [
      { type: "receptor.claimed", data: { place, name, side: sideOf(seat), reason } },
    ]);
  return (
    <ReasonSheet
      title={`Call ${name}`}
      submit="I am calling"
      draft={`call:${place}`}
      onReason={claim}
      onClose={onClose}
    >
      <p>{calling ? `The ${calling.side} has this call. Tell them.` : "It has been called already."}</p>
    </ReasonSheet>
  );
}

export function FormSheet({ seat, receptor, onClose }: ReceptorProps) {
  const { place, name, available, can_take, own_people, lifeboat_capacity, particulars } = receptor;
  const form = useForm(`receptor:${place}`, {
    available: available === null ? null : available ? "yes" : ("no" as string | null),
    can_take,
    own_people,
    lifeboat_capacity,
    position: seat.get("place_position", place)?.typed ?? "",
    helideck: "",
    fuel: "",
    medical: "",
    communications: "",
    ...particulars,
  });
  const submit = async (values: typeof form.values) => {
    const data = { ...form.changed, place, name, available: values.available === "yes" };
    await save(seat, `${name} saved`, [{ type: "receptor.reported", data }]);
    onClose();
  };
  return (
    <Sheet title={name} onClose={onClose}>
      <Form form={form} submit="Save form" onSubmit={submit}>
        <Choice
          field={form.field("available")}
          label="Can it take evacuees?"
          options={YES_OR_NO}
          compact
          required
        />
        {(form.values.available !== "no" || receptor.landed > 0) && (
          <>
            <NumberField field={form.field("can_take")} label="How many" max={100_000} />
            <NumberField
              field={form.field("own_people")}
              label="Its own people on board"
              hint="Without any evacuees."
              max={100_000}
            />
            <NumberField field={form.field("lifeboat_capacity")} label="Lifeboat capacity" max={100_000} />
            <PositionField field={form.field("position")} gps={false} />
            {(Object.keys(PARTICULARS) as (keyof typeof PARTICULARS)[]).map((key) => (
              <TextField key={key} field={form.field(key)} label={PARTICULARS[key]} maxLength={2000} />
            ))}
          </>
        )}
      </Form>
    </Sheet>
  );
}

export function PlanSheet({ seat, receptor, onClose }: ReceptorProps) {
  const { place, name, plan } = receptor;
  const form = useForm(`onward:${place}`, { plan });
  const submit = async (values: typeof form.values) => {
    await save(seat, "Plan saved", [{ type: "receptor.onward_planned", data: { place, name, ...values } }]);
    onClose();
  };
  return (
    <Sheet title={`Move people on from ${name}`} onClose={onClose}>
      <Form form={form} submit="Save plan" onSubmit={submit}>
        <LongTextField field={form.field("plan")} label="How, when and where to" maxLength={2000} required />
      </Form>
    </Sheet>
  );
}

export function LeavingSheet({ seat, receptor, onClose }: ReceptorProps) {
  const form = useForm(`leaving:${receptor.place}`, { craft: "" });
  const [craft, setCraft] = useState("");
  return (
    <Sheet title={`${craft || "A craft"} has left ${receptor.name}`} onClose={onClose}>
      {craft ? (
        <Departure seat={seat} craft={craft} from={receptor.place} onDone={onClose} />
      ) : (
        <Form form={form} submit="Next" onSubmit={(values) => setCraft(values.craft.trim())}>
          <TextField
            field={form.field("craft")}
            label="Which craft"
            hint="Unless its crew has logged the departure."
            suggestions={seat.all("craft").map(({ data }) => data.name)}
            maxLength={100}
            required
          />
        </Form>
      )}
    </Sheet>
  );
}
