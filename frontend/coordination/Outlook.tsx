/** What bears on the phase: the time to danger, and a down-manning for welfare. */

import { useState } from "preact/hooks";
import { ON_THE_CALL } from "../incidents/items.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { now, serverTime } from "../sync/index.ts";
import {
  Button,
  Card,
  duration,
  Facts,
  Form,
  Notice,
  NumberField,
  ReasonSheet,
  Sheet,
  TextField,
  Time,
  useForm,
} from "../ui/index.ts";
import { record, type SheetProps, Unsent } from "./parts.tsx";

const MINUTE_MS = 60_000;
const FORTNIGHT = 14 * 24 * 60;
const minutes = (count: number) => duration(count * MINUTE_MS);

function Estimate({ seat, onClose }: SheetProps) {
  const known = seat.get("danger");
  const left = known && Math.round((Date.parse(known.danger_at) - serverTime()) / MINUTE_MS);
  const form = useForm("danger", {
    hazard: known?.hazard ?? "",
    danger: left === undefined ? null : Math.max(0, left),
    arrive: known?.minutes_to_arrive ?? null,
    evacuate: known?.minutes_to_evacuate ?? null,
  });
  const { danger, arrive, evacuate } = form.values;
  const margin = danger === null || arrive === null || evacuate === null ? null : danger - arrive - evacuate;
  const save = async ({ hazard }: typeof form.values) => {
    const data = {
      hazard: hazard.trim(),
      minutes_to_danger: danger ?? 0,
      minutes_to_arrive: arrive ?? 0,
      minutes_to_evacuate: evacuate ?? 0,
    };
    await record(seat, "danger.estimated", data, "Estimated the time to danger");
    onClose();
  };
  const time = (name: "danger" | "arrive" | "evacuate", label: string) => (
    <NumberField field={form.field(name)} label={label} max={FORTNIGHT} required />
  );
  return (
    <Sheet title="Time to danger" onClose={onClose}>
      <Form form={form} submit="Save estimate" onSubmit={save}>
        <TextField field={form.field("hazard")} label="What is the danger?" maxLength={200} />
        {time("danger", "Minutes until the danger")}
        {time("arrive", "Minutes for help to arrive")}
        {time("evacuate", "Minutes to get everyone off")}
        {margin !== null && (
          <Notice tone={margin < 0 ? "danger" : "info"}>
            {margin < 0
              ? `${minutes(-margin)} too late. This is distress now.`
              : `${minutes(margin)} to spare.`}
          </Notice>
        )}
      </Form>
    </Sheet>
  );
}

function Danger({ seat, onEdit }: SeatProps & { onEdit: () => void }) {
  const danger = seat.get("danger");
  if (!danger || seat.pending("danger.passed").length) return null;
  const distress = incidentOf(seat).phase === "distress";
  const late = danger.proposes_distress || Date.parse(danger.last_moment) < now.value;
  const reason = `Help cannot get everyone off before the danger${danger.hazard && `: ${danger.hazard}`}`;
  const declare = () => record(seat, "phase.declared", { phase: "distress", reason }, "Declared distress");
  return (
    <Card title={danger.hazard || "Expected danger"}>
      {late && !distress && <Notice tone="danger">Help cannot get everyone off in time.</Notice>}
      <Facts
        facts={[
          ["Danger at", <Time key="danger" at={danger.danger_at} />],
          [
            "Help needs",
            `${minutes(danger.minutes_to_arrive)} to arrive, ${minutes(danger.minutes_to_evacuate)} to evacuate`,
          ],
          ["It must set off by", !late && <Time key="last" at={danger.last_moment} />],
        ]}
      />
      {seat.has(...ON_THE_CALL) && (
        <div class="row">
          {late && !distress && (
            <Button kind="danger" onClick={declare}>
              Declare distress now
            </Button>
          )}
          <Button onClick={onEdit}>Estimate again</Button>
          <Button onClick={() => record(seat, "danger.passed", {}, "The danger has passed")}>
            It has passed
          </Button>
        </div>
      )}
    </Card>
  );
}

function Downmanning({ seat }: SeatProps) {
  const welfare = seat.get("downmanning");
  if (!welfare || seat.pending("downmanning.ended").length) return null;
  const end = () => record(seat, "downmanning.ended", {}, "The down-manning is over");
  return (
    <Notice
      tone={welfare.emergency ? "warning" : "info"}
      title={welfare.emergency ? "The down-manning is now an emergency" : "Down-manning: not an emergency"}
      action={<Button onClick={end}>It is over</Button>}
    >
      {welfare.emergency ? welfare.emergency_because || "No reason has been given yet." : welfare.reason}
    </Notice>
  );
}

export function Outlook({ seat }: SeatProps) {
  const [sheet, setSheet] = useState<"danger" | "welfare">();
  const { phase, outcome, consultation } = incidentOf(seat);
  if (outcome || consultation) return null;
  const mayEstimate = seat.has(...ON_THE_CALL) && phase !== "distress" && !seat.get("danger");
  const mayDownman = (!phase || phase === "uncertainty") && !seat.get("downmanning");
  const close = () => setSheet(undefined);
  return (
    <>
      <Unsent seat={seat} types={["danger.estimated", "downmanning.started"]} />
      <Danger seat={seat} onEdit={() => setSheet("danger")} />
      <Downmanning seat={seat} />
      {(mayEstimate || mayDownman) && (
        <div class="row">
          {mayEstimate && <Button onClick={() => setSheet("danger")}>Time to danger</Button>}
          {mayDownman && <Button onClick={() => setSheet("welfare")}>Down-manning</Button>}
        </div>
      )}
      {sheet === "danger" && <Estimate seat={seat} onClose={close} />}
      {sheet === "welfare" && (
        <ReasonSheet
          title="Down-manning for welfare"
          submit="Log the down-manning"
          draft="downmanning"
          onReason={(reason) => record(seat, "downmanning.started", { reason }, "Down-manning for welfare")}
          onClose={close}
        >
          <p>
            Taking people off after a loss of power or water, say. The company arranges it, not the
            coastguard.
          </p>
        </ReasonSheet>
      )}
    </>
  );
}
