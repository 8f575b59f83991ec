/** What a unit reports: from its own phone, or through whoever heard it on the radio. */

import { PositionField } from "../positions/index.ts";
import type { Seat } from "../sync/index.ts";
import { Button, Choice, Form, NumberField, TextField, useForm } from "../ui/index.ts";
import { isCrew, isEngaged, type Report, report, type Unit } from "./units.ts";
import { STATES } from "./words.ts";

type Reported = NonNullable<Report["state"]>;

const OPTIONS = (["under_way", "on_scene", "refuelling", "unable"] as const).map((value) => ({
  value,
  label: STATES[value][0],
}));
const ENDURANCES = { "30 min": 30, "1 h": 60, "1½ h": 90, "2 h": 120, "3 h": 180, "4 h": 240 };
const MOST_MINUTES = 100_000;

interface Props {
  seat: Seat;
  unit: Unit;
}

/** The one thing that it is likely to say next. Setting out acknowledges the task on screen. */
export function NextStep({ seat, unit }: Props) {
  const task = unit.task && !unit.task.acknowledged && isEngaged(unit) ? unit.task.id : undefined;
  const button = (words: string, told: Report) => (
    <Button key={words} kind="primary" onClick={() => report(seat, unit, words.toLowerCase(), told)}>
      {words}
    </Button>
  );
  if (task && unit.state !== "tasked") return button("Task acknowledged", { task });
  if (unit.state === "on_scene" || unit.state === "released") return null;
  const state: Reported = unit.state === "under_way" ? "on_scene" : "under_way";
  return button(STATES[state][0], { state, task });
}

export function EnduranceButtons({ seat, unit, onDone }: Props & { onDone: () => void }) {
  const send = async (words: string, endurance_minutes: number) => {
    await report(seat, unit, `can stay ${words}`, { endurance_minutes });
    onDone();
  };
  return (
    <div class="unit-buttons short">
      {Object.entries(ENDURANCES).map(([words, minutes]) => (
        <Button key={words} onClick={() => send(words, minutes)}>
          {words}
        </Button>
      ))}
    </div>
  );
}

export function ReportForm({ seat, unit, onDone }: Props & { onDone: () => void }) {
  const form = useForm(`unit:report:${unit.id}`, {
    state: null as Reported | null,
    position: "",
    eta_minutes: null as number | null,
    endurance_minutes: null as number | null,
    remark: "",
  });
  const submit = async (values: typeof form.values) => {
    const told = Object.entries(values).filter(([, value]) => value !== null && String(value).trim());
    if (!told.length) throw new Error("Enter what it reported.");
    await report(seat, unit, "report saved", Object.fromEntries(told));
    onDone();
  };
  const minutes = { min: 0, max: MOST_MINUTES };
  return (
    <Form form={form} submit="Save report" onSubmit={submit}>
      <Choice field={form.field("state")} label="State" options={OPTIONS} compact />
      <PositionField field={form.field("position")} gps={isCrew(seat)} />
      <NumberField field={form.field("eta_minutes")} label="Minutes to the scene" {...minutes} />
      <NumberField field={form.field("endurance_minutes")} label="Minutes until it must leave" {...minutes} />
      <TextField field={form.field("remark")} label="Remark" maxLength={1000} />
    </Form>
  );
}
