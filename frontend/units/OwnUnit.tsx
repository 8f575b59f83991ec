/** On a craft's page: the unit of the same name. */

import { useEffect, useState } from "preact/hooks";
import { ignoreSecondTap } from "../accountability/taps.ts";
import { Unsent } from "../evacuation/fields.tsx";
import { craftCalled, isSurvivalCraft } from "../evacuation/fleet.ts";
import { hasGps, ownPosition } from "../positions/index.ts";
import { type SeatProps, Sections } from "../shell/index.ts";
import { Button, Card, Sheet, toast, toastError } from "../ui/index.ts";
import { Arrival, Endurance, StateBadge } from "./parts.tsx";
import { EnduranceButtons, NextStep, ReportForm } from "./reporting.tsx";
import { blank, crewing, isCrew, ownUnit, report, unitCalled } from "./units.ts";

export default function OwnUnit({ seat, subject: name = "" }: SeatProps & { subject?: string }) {
  const [sheet, setSheet] = useState<"endurance" | "report">();
  const [known, crew] = [unitCalled(seat, name), isCrew(seat)];
  const unit = known ?? blank(name);
  // Only the first unit that a crew opens: looking at another must not take its own alerts away.
  useEffect(() => {
    if (known && crew && !ownUnit(seat)) seat.sendAll([crewing(known)]).catch(toastError);
  }, [seat, known?.id]);

  const { kind } = craftCalled(seat, name);
  if (!crew || (!known && (isSurvivalCraft(kind) || kind === "bus"))) return null;
  const props = { seat, unit, onDone: () => setSheet(undefined) };
  const sendPosition = async () => {
    if (!hasGps()) return setSheet("report");
    toast("Finding this device…");
    const fix = await ownPosition().catch((error) => {
      setSheet("report");
      throw error;
    });
    await report(seat, unit, fix.text, { position: fix.text });
  };
  return (
    <>
      {known ? (
        <Card>
          <div class="row">
            <StateBadge unit={unit} />
            <Unsent when={unit.unsent} />
          </div>
          <span class="unit-detail">
            {unit.task?.text && <span class="unit-task">{unit.task.text}</span>}
            <Arrival unit={unit} />
            <Endurance unit={unit} />
          </span>
          <div class="unit-buttons short" onClickCapture={ignoreSecondTap}>
            <NextStep seat={seat} unit={unit} />
            <Button onClick={sendPosition}>Position</Button>
            <Button onClick={() => setSheet("endurance")}>Endurance</Button>
            <Button onClick={() => setSheet("report")}>Report</Button>
          </div>
        </Card>
      ) : (
        <Button onClick={() => setSheet("report")}>Report to the coordinator</Button>
      )}
      <Sections slot="unit" seat={seat} subject={unit.id} />
      {sheet === "endurance" && (
        <Sheet title="How long until you must leave?" onClose={props.onDone}>
          <div class="stack">
            <EnduranceButtons {...props} />
            <Button onClick={() => setSheet("report")}>Another figure</Button>
          </div>
        </Sheet>
      )}
      {sheet === "report" && (
        <Sheet title={`${unit.name} reports`} onClose={props.onDone}>
          <ReportForm {...props} />
        </Sheet>
      )}
    </>
  );
}
