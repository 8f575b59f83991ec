import { useState } from "preact/hooks";
import { ignoreSecondTap } from "../accountability/taps.ts";
import { Unsent } from "../evacuation/fields.tsx";
import { Sections } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Badge, Button, duration, Facts, number, Sheet, utc } from "../ui/index.ts";
import { DetailsForm } from "./DetailsForm.tsx";
import { confirmTasking, OrderForm } from "./OrderForm.tsx";
import { Arrival, Endurance, StateBadge } from "./parts.tsx";
import { minutesToScene } from "./ranking.ts";
import { NextStep, ReportForm } from "./reporting.tsx";
import { act, atCentre, isEngaged, isResponding, report, type Unit } from "./units.ts";
import { KINDS, THROUGH, throughWhom } from "./words.ts";

function Particulars({ unit }: { unit: Unit }) {
  const { position, task, miles } = unit;
  const minutes = isResponding(unit) ? null : minutesToScene(unit);
  const where = position && position.source !== "base" ? `${position.text}, ${utc(position.at)}` : unit.base;
  return (
    <>
      <div class="row">
        <StateBadge unit={unit} />
        {task?.precautionary && <Badge>Precaution</Badge>}
        <Unsent when={unit.unsent} />
        <span class="muted">{KINDS[unit.kind]}</span>
      </div>
      <span class="unit-detail">
        {task?.text && <span class="unit-task">{task.text}</span>}
        <Arrival unit={unit} />
        <Endurance unit={unit} />
      </span>
      <Facts
        facts={[
          ["Position", where],
          ["Position not understood", unit.unread_position],
          [
            "From the casualty",
            miles !== null &&
              `${number(Math.round(miles))} NM${minutes ? `, ${duration(minutes * 60_000)}` : ""}`,
          ],
          ["People it can take", unit.capacity],
          ["Contact", unit.contact],
          ["Remark", unit.remark],
        ]}
      />
    </>
  );
}

export function UnitSheet({ seat, unit, onClose }: { seat: Seat; unit: Unit; onClose: () => void }) {
  const [form, setForm] = useState<"order" | "report" | "details">();
  const back = { seat, unit, onDone: () => setForm(undefined) };
  const { name, state } = unit;
  const [centre, engaged, through] = [atCentre(seat), isEngaged(unit), throughWhom(unit.kind)];
  const step = (type: "unit.readied" | "unit.alerted" | "unit.released", words: string, said: string) => (
    <Button onClick={() => act(seat, unit, said, { type, data: { unit: name } }).then(onClose)}>
      {words}
    </Button>
  );
  const idle = centre && !isResponding(unit) && unit.kind !== "divers";
  return (
    <Sheet title={name} onClose={onClose}>
      {form === "order" && <OrderForm {...back} onDone={onClose} />}
      {form === "report" && <ReportForm {...back} />}
      {form === "details" && <DetailsForm {...back} />}
      {!form && (
        <div class="stack">
          <Particulars unit={unit} />
          {!unit.adding && <Sections slot="unit" seat={seat} subject={unit.id} />}
          <div class="unit-buttons" onClickCapture={ignoreSecondTap}>
            {centre && state === "requested" && (
              <Button kind="primary" onClick={() => confirmTasking(seat, unit).then(onClose)}>
                {through ? `Tasked by ${THROUGH[through]}` : "Tasked"}
              </Button>
            )}
            {engaged && <NextStep seat={seat} unit={unit} />}
            {state === "on_scene" && (
              <Button onClick={() => report(seat, unit, "still on scene", { state })}>Still on scene</Button>
            )}
            {idle && state !== "readied" && step("unit.readied", "Raise readiness", "readiness raised")}
            {idle && step("unit.alerted", "Alerted", "alerted")}
            {!unit.adding && <Button onClick={() => setForm("report")}>Log its report</Button>}
            {engaged && <Button onClick={() => setForm("order")}>New task</Button>}
            {!unit.adding && <Button onClick={() => setForm("details")}>Edit details</Button>}
            {centre &&
              state !== "available" &&
              state !== "released" &&
              step("unit.released", "Release", "released")}
          </div>
          {centre && !engaged && state !== "requested" && <OrderForm {...back} onDone={onClose} />}
        </div>
      )}
    </Sheet>
  );
}
