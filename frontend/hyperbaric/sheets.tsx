import { save } from "../evacuation/entries.ts";
import { Earlier, happened } from "../evacuation/fields.tsx";
import { sameName } from "../evacuation/names.ts";
import { PositionField } from "../positions/index.ts";
import { matching, useRegister } from "../register/index.ts";
import { EntryRow } from "../register/parts.tsx";
import type { SeatProps } from "../shell/index.ts";
import type { Events } from "../sync/index.ts";
import {
  Choice,
  Form,
  List,
  NumberField,
  type Option,
  Sheet,
  TextField,
  toastError,
  useForm,
} from "../ui/index.ts";
import { type Boat, type Facility, REACHED, type Reached } from "./boats.ts";

type Props = SeatProps & { boat: Boat; onClose: () => void };

const KINDS: Option<Facility["kind"]>[] = [
  { value: "facility", label: "Reception facility" },
  { value: "haven", label: "Haven with life support" },
];
const ENDINGS = Object.entries(REACHED).map(([value, label]) => ({ value, label })) as Option<Reached>[];

export function ReportSheet({ seat, boat, onClose }: Props) {
  const form = useForm(`hyperbaric:${boat.name}`, {
    position: "",
    speed_knots: null as number | null,
    divers: boat.divers,
    crew: boat.crew,
    time: "",
  });
  const { time: _, ...changed } = form.changed;
  const told = Object.entries(changed).filter(([, value]) => value !== null && value !== "");
  const submit = async ({ time }: typeof form.values) => {
    const data = { boat: boat.name, ...Object.fromEntries(told), ...happened(time) };
    await save(seat, `${boat.name} updated`, [{ type: "hyperbaric_lifeboat.reported", data }]);
    onClose();
  };
  const check = () => ({ position: !told.length && "Enter a position, a speed or a count." });
  return (
    <Sheet title={boat.name} onClose={onClose}>
      <Form form={form} submit="Save update" check={check} onSubmit={submit}>
        <PositionField field={form.field("position")} gps={seat.has("unit", "osc")} />
        <NumberField field={form.field("speed_knots")} label="Speed made good (knots)" max={100} decimal />
        <NumberField field={form.field("divers")} label="Divers" max={100} />
        <NumberField field={form.field("crew")} label="Crew" max={100} />
        <Earlier field={form.field("time")} />
      </Form>
    </Sheet>
  );
}

export function NominateSheet({ seat, boat, onClose }: Props) {
  const form = useForm(`nominate:${boat.name}`, {
    name: "",
    kind: "facility" as Facility["kind"] | null,
    position: "",
  });
  const offered = matching(useRegister(seat.identity, "hyperbaric_facility"), form.values.name).filter(
    ({ name }) => !boat.facilities.some((each) => sameName(each.name, name)),
  );
  const nominate = async (facility: Omit<Events["hyperbaric_facility.nominated"], "boat">) => {
    const data = { boat: boat.name, ...facility };
    await save(seat, `${facility.name} nominated`, [{ type: "hyperbaric_facility.nominated", data }]);
    form.reset();
    onClose();
  };
  const submit = ({ name, kind, position }: typeof form.values) =>
    nominate({ name: name.trim(), kind: kind ?? "facility", position });
  return (
    <Sheet title={`A facility for ${boat.name}`} onClose={onClose}>
      <Form form={form} submit="Nominate" onSubmit={submit}>
        <TextField
          field={form.field("name")}
          label="Name"
          hint="From the operator's evacuation plan: a boat does not fit every facility."
          maxLength={200}
          required
        />
        {offered.length > 0 && (
          <List items={offered} label="From the register" pageSize={4}>
            {(entry) => (
              <EntryRow
                key={entry.id}
                entry={entry}
                onOpen={() =>
                  nominate({ name: entry.name, kind: "facility", position: entry.position }).catch(toastError)
                }
              />
            )}
          </List>
        )}
        <Choice field={form.field("kind")} label="Kind" options={KINDS} />
        <PositionField
          field={form.field("position")}
          hint="Of the quay where it would be lifted out."
          gps={false}
        />
      </Form>
    </Sheet>
  );
}

export function ArrivalSheet({ seat, boat, onClose }: Props) {
  const form = useForm(`hyperbaric-arrival:${boat.name}`, {
    reached: null as Reached | null,
    name: boat.making_for ?? "",
    time: "",
  });
  const submit = async ({ reached, name, time }: typeof form.values) => {
    if (!reached) return;
    const data = { boat: boat.name, reached, name: reached === "vessel" ? "" : name, ...happened(time) };
    await save(seat, `${boat.name}: arrival saved`, [{ type: "hyperbaric_lifeboat.arrived", data }]);
    onClose();
  };
  return (
    <Sheet title={boat.name} onClose={onClose}>
      <Form form={form} submit="Save arrival" onSubmit={submit}>
        <Choice field={form.field("reached")} label="Where is it now?" options={ENDINGS} required />
        {form.values.reached !== "vessel" && (
          <TextField
            field={form.field("name")}
            label="Name of the place"
            suggestions={boat.facilities.map(({ name }) => name)}
            maxLength={200}
          />
        )}
        <Earlier field={form.field("time")} />
      </Form>
    </Sheet>
  );
}
