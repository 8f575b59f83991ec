import { save } from "../evacuation/entries.ts";
import { PositionField } from "../positions/index.ts";
import type { Seat } from "../sync/index.ts";
import { Form, NumberField, Select, TextField, useForm } from "../ui/index.ts";
import { type Unit, unitCalled } from "./units.ts";
import { KINDS, type UnitKind } from "./words.ts";

const OPTIONS = Object.entries(KINDS).map(([value, label]) => ({ value: value as UnitKind, label }));

interface Props {
  seat: Seat;
  /** Left out to add one. */
  unit?: Unit;
  onDone: (name: string) => void;
}

export function DetailsForm({ seat, unit, onDone }: Props) {
  const form = useForm(`unit:details:${unit?.id ?? ""}`, {
    name: unit?.name ?? "",
    kind: unit?.kind ?? null,
    position: "",
    speed_knots: unit?.speed_knots ?? null,
    capacity: unit?.capacity ?? null,
    mmsi: unit?.mmsi ?? "",
    contact: unit?.contact ?? "",
  });
  const submit = async (values: typeof form.values) => {
    const name = unitCalled(seat, values.name)?.name ?? values.name.trim();
    const { name: _, ...changed } = form.changed;
    const data = { ...changed, unit: name, kind: values.kind ?? undefined, mmsi: changed.mmsi?.trim() };
    await save(seat, unit ? `Details of ${name} saved` : `Added ${name}`, [{ type: "unit.described", data }]);
    onDone(name);
  };
  const check = ({ mmsi }: typeof form.values) => ({
    mmsi: !/^(\d{9})?$/.test(mmsi.trim()) && "Enter nine digits.",
  });
  return (
    <Form form={form} submit={unit ? "Save details" : "Add unit"} check={check} onSubmit={submit}>
      {!unit && (
        <TextField field={form.field("name")} label="Name or call sign" maxLength={100} required autoFocus />
      )}
      <Select field={form.field("kind")} label="Kind" options={OPTIONS} required />
      {!unit && (
        <PositionField field={form.field("position")} label="Where it starts (optional)" gps={false} />
      )}
      <div class="evac-pair">
        <NumberField field={form.field("speed_knots")} label="Speed in knots" min={1} max={1000} decimal />
        <NumberField field={form.field("capacity")} label="People it can take" min={0} max={100_000} />
      </div>
      <TextField field={form.field("contact")} label="Contact (optional)" maxLength={500} />
      <TextField
        field={form.field("mmsi")}
        label="MMSI (optional)"
        hint="A vessel's nine-digit radio number."
      />
    </Form>
  );
}
