import { useKept } from "../evacuation/entries.ts";
import { evacuated } from "../evacuation/trips.ts";
import type { ScreenProps } from "../shell/index.ts";
import { Actions, Button, Card, Figure, Figures, List, Notice, Sheet } from "../ui/index.ts";
import { DetailsForm } from "../units/DetailsForm.tsx";
import { UnitRow } from "../units/parts.tsx";
import { UnitSheet } from "../units/UnitSheet.tsx";
import { unitCalled, unitsOf } from "../units/units.ts";
import { AppointSheet, StandbyCaution } from "./AppointSheet.tsx";
import { LastReport, ReportSheet } from "./reports.tsx";
import { appointmentOf, toMove } from "./state.ts";
import Updates from "./Updates.tsx";

export default function Scene({ seat }: ScreenProps) {
  const [sheet, setSheet] = useKept<"assume" | "report" | "add">("scene");
  const [open, setOpen] = useKept<string>("scene:unit");
  const { confirmed, assumed } = appointmentOf(seat, "osc");
  const units = unitsOf(seat).filter(({ state }) => state !== "released" && state !== "readied");
  const shown = open && unitCalled(seat, open);
  const close = () => setSheet(null);
  const added = (name: string) => {
    close();
    setOpen(name);
  };
  return (
    <>
      {assumed ? (
        <Notice tone="warning" title={`${assumed.name} has assumed the role`}>
          The mission coordinator has not confirmed it yet.
        </Notice>
      ) : confirmed ? (
        <p>
          <b>{confirmed.name}</b> is confirmed as on-scene coordinator.
        </p>
      ) : (
        <Notice
          title="Nobody is coordinating on scene"
          action={<Button onClick={() => setSheet("assume")}>Assume it</Button>}
        />
      )}
      {(assumed ?? confirmed)?.standby_vessel && <StandbyCaution />}
      <Figures>
        <Figure label="Evacuated" value={evacuated(seat)} />
        <Figure label="Still to move" value={toMove(seat).left} />
        <Figure label="Units on scene" value={units.filter(({ state }) => state === "on_scene").length} />
      </Figures>
      <div class="columns">
        <Card
          title="Units"
          action={
            <Button icon="plus" onClick={() => setSheet("add")}>
              Add
            </Button>
          }
        >
          <List items={units} label="Units" empty="None sent yet. Add any unit that is already with you.">
            {(unit) => <UnitRow key={unit.id} unit={unit} onOpen={() => setOpen(unit.name)} />}
          </List>
        </Card>
        <div class="stack">
          <Updates seat={seat} />
          <Card title="Last report">
            <LastReport seat={seat} />
          </Card>
        </div>
      </div>
      <Actions>
        <Button kind="primary" onClick={() => setSheet("report")}>
          Report to the coordinator
        </Button>
      </Actions>
      {sheet === "assume" && <AppointSheet seat={seat} post="osc" onClose={close} />}
      {sheet === "report" && <ReportSheet seat={seat} onClose={close} />}
      {sheet === "add" && (
        <Sheet title="Another unit" onClose={close}>
          <DetailsForm seat={seat} onDone={added} />
        </Sheet>
      )}
      {shown && <UnitSheet seat={seat} unit={shown} onClose={() => setOpen(null)} />}
    </>
  );
}
