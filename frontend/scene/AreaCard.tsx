import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { save } from "../evacuation/entries.ts";
import { Unsent } from "../evacuation/fields.tsx";
import { PositionField } from "../positions/index.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import {
  Badge,
  Button,
  Card,
  Checkbox,
  Form,
  Notice,
  NumberField,
  number,
  Sheet,
  TextField,
  useForm,
} from "../ui/index.ts";
import "./scene.css";
import { airspaceOf, ON_SCENE_FREQUENCY } from "./state.ts";

type SheetProps = SeatProps & { onClose: () => void };

function AreaSheet({ seat, onClose }: SheetProps) {
  const { area, suggested_miles, receptors, reference } = airspaceOf(seat);
  const widening = receptors.some(({ outside }) => outside);
  const form = useForm("scene:area", {
    centre: area?.centre.text ?? seat.get("casualty")?.text ?? incidentOf(seat).call.position ?? "",
    radius: (area && !widening ? area.radius_miles : suggested_miles) as number | null,
    ceiling: (area?.ceiling_feet ?? 3000) as number | null,
    // A wider area has to be granted afresh.
    established: !!area?.established && !widening,
    reference: reference ?? "",
  });
  const submit = async ({ radius, ceiling, ...rest }: typeof form.values) => {
    const data = { ...rest, radius_miles: radius ?? 0, ceiling_feet: ceiling ?? 0 };
    await save(seat, `Restricted area: ${radius} NM`, [{ type: "airspace.restricted", data }]);
    onClose();
  };
  const lift = () =>
    save(seat, "Restricted area lifted", [{ type: "airspace.lifted", data: {} }]).then(onClose);
  const hint = receptors.some(({ miles }) => miles !== null)
    ? `${suggested_miles} takes in the receptors, with a margin.`
    : undefined;
  return (
    <Sheet title="Restricted area" onClose={onClose}>
      <Form form={form} submit="Save area" onSubmit={submit}>
        <PositionField field={form.field("centre")} label="Centre" gps={false} required />
        <NumberField
          field={form.field("radius")}
          label="Radius in NM"
          hint={hint}
          min={1}
          max={500}
          decimal
          required
        />
        <NumberField field={form.field("ceiling")} label="Height in feet" min={100} max={60_000} required />
        <Checkbox field={form.field("established")} label="The aviation authority has established it" />
        <TextField field={form.field("reference")} label="Its reference (optional)" maxLength={200} />
        {area && <Button onClick={lift}>It has been lifted</Button>}
      </Form>
    </Sheet>
  );
}

function FallbackSheet({ seat, onClose }: SheetProps) {
  const { fallback, frequency } = airspaceOf(seat);
  const form = useForm("scene:fallback", { fallback: fallback ?? "", use: frequency !== ON_SCENE_FREQUENCY });
  const megahertz = (typed: string) => Number(typed.trim().replace(",", "."));
  const check = (values: typeof form.values) => ({
    fallback:
      !(megahertz(values.fallback) >= 118 && megahertz(values.fallback) <= 136.99) &&
      "Enter 118.000 to 136.990, such as 122.800.",
  });
  const submit = async (values: typeof form.values) => {
    const data = { fallback: megahertz(values.fallback).toFixed(3), use_fallback: form.changed.use };
    await save(seat, "Frequency saved", [{ type: "airspace.frequency_set", data }]);
    onClose();
  };
  return (
    <Sheet title="Fall-back frequency" onClose={onClose}>
      <Form form={form} submit="Save frequency" check={check} onSubmit={submit}>
        <TextField
          field={form.field("fallback")}
          label="Fall-back in MHz"
          hint="Normally the local traffic frequency."
          required
          autoFocus
        />
        <Checkbox field={form.field("use")} label={`Use it now, in place of ${ON_SCENE_FREQUENCY}`} />
      </Form>
    </Sheet>
  );
}

export function AreaCard({ seat, children }: SeatProps & { children?: ComponentChildren }) {
  const [sheet, setSheet] = useState<"area" | "fallback">();
  const { area, receptors, frequency, fallback, unsent } = airspaceOf(seat);
  const outside = receptors.filter((each) => each.outside);
  const unplaced = area ? receptors.filter(({ miles }) => miles === null) : [];
  const names = (some: typeof receptors) => some.map(({ name }) => name).join(", ");
  const props = { seat, onClose: () => setSheet(undefined) };
  const other =
    frequency === ON_SCENE_FREQUENCY ? fallback && `Fall-back ${fallback} MHz` : "The fall-back is in use";
  return (
    <Card title="Airspace" action={<Unsent when={unsent} />}>
      <div>
        <p class="scene-frequency">{frequency} MHz</p>
        {other && <p class="muted">{other}</p>}
      </div>
      {area ? (
        <p>
          Restricted within {area.radius_miles} NM, up to {number(area.ceiling_feet)}&nbsp;ft{" "}
          <Badge tone={area.established ? "good" : "warning"}>
            {area.established ? "Established" : "Asked for"}
          </Badge>
        </p>
      ) : (
        <p class="muted">No restricted area.</p>
      )}
      {outside.length > 0 && <Notice tone="warning" title={`Outside the area: ${names(outside)}`} />}
      {unplaced.length > 0 && (
        <Notice tone="warning" title={`May be outside the area: ${names(unplaced)}`}>
          No position is known.
        </Notice>
      )}
      <div class="unit-buttons">
        <Button onClick={() => setSheet("area")}>{area ? "Change area" : "Draw area"}</Button>
        <Button onClick={() => setSheet("fallback")}>Fall-back</Button>
      </div>
      {children}
      {sheet === "area" && <AreaSheet {...props} />}
      {sheet === "fallback" && <FallbackSheet {...props} />}
    </Card>
  );
}
