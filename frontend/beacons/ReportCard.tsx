import { useState } from "preact/hooks";
import type { NewEvent, Row, Seat } from "../sync/index.ts";
import { Badge, Button, Card, Facts, ReasonSheet, type Tone, toast, utc } from "../ui/index.ts";
import { Airborne } from "./Airborne.tsx";
import { TransferSheet } from "./reportSheets.tsx";
import { openIncident, type Report } from "./signals.ts";

const STATES: Record<Report["state"], [string, Tone]> = {
  to_check: ["Check all aircraft", "warning"],
  aircraft_missing: ["An aircraft is not accounted for", "danger"],
  to_transfer: ["To transfer", "warning"],
  transferred: ["Transferred", "neutral"],
  closed: ["Closed", "neutral"],
};

function hearing(each: Report["hearings"][number]): string {
  const heard = (when: string, at?: string, position?: string) =>
    (at || position) &&
    `${when} heard ${[at && utc(at), position && `from ${position}`].filter(Boolean).join(" ")}`;
  const first = heard("First", each.first_at, each.first_position);
  return [first, heard("Last", each.last_at, each.last_position), each.frequency, each.remark]
    .filter(Boolean)
    .join(". ");
}

interface Props {
  desk: Seat;
  report: Row<"beacon_report">;
  onHeard: () => void;
}

export function ReportCard({ desk, report, onHeard }: Props) {
  const [sheet, setSheet] = useState<"transfer" | "close">();
  const { id, data } = report;
  const { state, checked, transferred } = data;
  const unchecked = state === "to_check" || state === "aircraft_missing";
  const check = async (accounted: boolean) => {
    const label = accounted ? "All aircraft accounted for" : "An aircraft is not accounted for";
    const entry = await desk.send("beacon_report.aircraft_checked", { report: id, accounted }, label);
    toast(label, () => desk.undo(entry));
  };
  const end = async (reason: string) => {
    const entry = await desk.send("beacon_report.closed", { report: id, reason }, "Closed a beacon report");
    toast("Report closed", () => desk.undo(entry));
  };
  const escalate = () => {
    // The hearer's position is not the beacon's, so it goes in a note and never on the map.
    const notes = data.hearings.map((each): NewEvent => {
      const text = `Distress beacon heard by ${each.heard_by}. ${hearing(each)}`;
      return { type: "note.added", data: { text }, label: text };
    });
    const call: NewEvent = { type: "call.updated", data: { nature: "Distress beacon heard" } };
    const closed = (incident: string): NewEvent => ({
      type: "beacon_report.closed",
      data: { report: id, incident, reason: "Made an incident" },
    });
    return openIncident(desk, "Distress beacon", [call, ...notes], closed, "");
  };
  const close = () => setSheet(undefined);
  return (
    <Card title="Distress beacon report" action={<Badge tone={STATES[state][1]}>{STATES[state][0]}</Badge>}>
      <Facts
        facts={[
          ...data.hearings.map((each, n): [string, string] => [`${n + 1}. ${each.heard_by}`, hearing(each)]),
          ["Aircraft checked", checked && `${utc(checked.at)}, by ${checked.by}`],
          ["Transferred", transferred && `${utc(transferred.at)}, to ${data.transferred_to}`],
          ["Closed", data.reason],
        ]}
      />
      {unchecked && <Airborne desk={desk} />}
      {state === "aircraft_missing" && (
        <Button kind="danger" onClick={escalate}>
          Make it an incident
        </Button>
      )}
      {unchecked && (
        <Button kind={state === "to_check" ? "primary" : "plain"} onClick={() => check(true)}>
          All aircraft are accounted for
        </Button>
      )}
      {state === "to_transfer" && (
        <Button kind="primary" onClick={() => setSheet("transfer")}>
          Transfer to the maritime centre
        </Button>
      )}
      <div class="row chips">
        {state === "to_check" && <Button onClick={() => check(false)}>One is not</Button>}
        <Button onClick={onHeard}>Heard again</Button>
        {unchecked && !transferred && <Button onClick={() => setSheet("transfer")}>Transfer now</Button>}
        {state === "to_transfer" && <Button onClick={escalate}>Make it an incident</Button>}
        {(unchecked || state === "to_transfer") && (
          <Button onClick={() => setSheet("close")}>Close report</Button>
        )}
      </div>
      {sheet === "transfer" && <TransferSheet desk={desk} report={report} onClose={close} />}
      {sheet === "close" && (
        <ReasonSheet title="Close the report" submit="Close it" draft={id} onReason={end} onClose={close} />
      )}
    </Card>
  );
}
