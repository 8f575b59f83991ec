/** The on-scene coordinator's reports to the mission coordinator. */

import { notLogged, save } from "../evacuation/entries.ts";
import { Unsent } from "../evacuation/fields.tsx";
import { evacuated } from "../evacuation/trips.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Form, LongTextField, NumberField, number, plural, Sheet, useForm, utc } from "../ui/index.ts";
import { atCentre, unitsOf } from "../units/units.ts";
import "./scene.css";
import { helideckText, inWater } from "./state.ts";

function situation(seat: Seat): string {
  const onScene = unitsOf(seat).filter(({ state }) => state === "on_scene");
  const [expected, overboard] = [seat.get("tally")?.expected, inWater(seat).length];
  const [deck, { weather }] = [helideckText(seat), incidentOf(seat).call];
  return [
    onScene.length > 0 && `On scene: ${onScene.map(({ name }) => name).join(", ")}`,
    `Evacuated: ${number(evacuated(seat))}${expected ? ` of ${number(expected)}` : ""}`,
    overboard > 0 && `In the water: ${plural(overboard, "person", "people")}`,
    deck && `Helideck: ${deck}`,
    weather && `Weather: ${weather}`,
  ]
    .filter(Boolean)
    .join("\n");
}

export function ReportSheet({ seat, onClose }: SeatProps & { onClose: () => void }) {
  // The centre writes down what it heard, which its own picture must not stand in for.
  const form = useForm("scene:report", {
    text: atCentre(seat) ? "" : situation(seat),
    next: 30 as number | null,
  });
  const submit = async ({ text, next }: typeof form.values) => {
    const data = { text, next_minutes: next ?? undefined };
    await save(seat, "Report saved", [
      { type: "osc.reported", data, label: `Report from the scene: ${text}` },
    ]);
    onClose();
  };
  return (
    <Sheet title="Report from the scene" onClose={onClose}>
      <Form form={form} submit="Save report" onSubmit={submit}>
        <LongTextField field={form.field("text")} label="Situation" rows={7} maxLength={4000} required />
        <NumberField field={form.field("next")} label="Minutes to the next report" min={1} max={1440} />
      </Form>
    </Sheet>
  );
}

export function LastReport({ seat }: SeatProps) {
  const unsent = notLogged(seat, seat.pending("osc.reported")).at(-1);
  const [last] = seat
    .all("scene_report")
    .map(({ data }) => data)
    .sort((a, b) => b.number - a.number);
  if (!unsent && !last) return <p class="muted">No report yet.</p>;
  return (
    <div>
      <p class="muted">{unsent || !last ? <Unsent when /> : `Report ${last.number}, ${utc(last.at)}`}</p>
      <p class="scene-text">{unsent?.data.text ?? last?.text}</p>
    </div>
  );
}
