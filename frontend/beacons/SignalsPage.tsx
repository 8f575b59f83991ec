import { useState } from "preact/hooks";
import { useDesk } from "../incidents/listings.ts";
import { Frame, PictureAge, pageUser, SeatBadges } from "../shell/index.ts";
import type { Row, Seat } from "../sync/index.ts";
import { Button, Card, Empty, Item, List, utc } from "../ui/index.ts";
import { Paste } from "./Paste.tsx";
import { ReportCard } from "./ReportCard.tsx";
import { HearingSheet } from "./reportSheets.tsx";
import { casualtyOf, needsWork, reportsOf, signalsOf } from "./signals.ts";
import Waiting from "./Waiting.tsx";

function ending(desk: Seat, { data }: Row<"signal">): string {
  const title = desk.get("listing", data.incident ?? "")?.title;
  return data.state === "taken" ? `In ${title ?? "an incident"}` : `Dismissed. ${data.reason}`;
}

function Desk({ desk }: { desk: Seat }) {
  const [logging, setLogging] = useState<string>();
  const reports = reportsOf(desk);
  const earlier = signalsOf(desk).filter(({ data }) => data.state !== "open");
  const finished = reports.filter((report) => !needsWork(report));
  const card = (report: Row<"beacon_report">) => (
    <ReportCard key={report.id} desk={desk} report={report} onHeard={() => setLogging(report.id)} />
  );
  return (
    <>
      <PictureAge seat={desk} />
      <SeatBadges seat={desk} />
      {desk.identity && <Waiting identity={desk.identity} />}
      {reports.filter(needsWork).map(card)}
      <Button icon="plus" onClick={() => setLogging("")}>
        Log a beacon report
      </Button>
      {desk.has("smc", "watch") && <Paste desk={desk} />}
      {earlier.length > 0 && (
        <Card title="Earlier signals">
          <List items={earlier} label="Earlier signals" pageSize={5}>
            {(signal) => (
              <Item
                key={signal.id}
                title={`${signal.data.title}: ${casualtyOf(signal.data)}`}
                detail={[
                  `Last heard ${utc(signal.data.last_heard)}`,
                  signal.data.cancelled_at && "Cancelled by its sender",
                  ending(desk, signal),
                ]
                  .filter(Boolean)
                  .join(" · ")}
              />
            )}
          </List>
        </Card>
      )}
      {finished.length > 0 && (
        <>
          <h2>Earlier beacon reports</h2>
          <List items={finished} label="Earlier beacon reports" pageSize={3}>
            {(report) => <li key={report.id}>{card(report)}</li>}
          </List>
        </>
      )}
      {logging !== undefined && (
        <HearingSheet desk={desk} report={logging} onClose={() => setLogging(undefined)} />
      )}
    </>
  );
}

export default function SignalsPage() {
  const desk = useDesk(pageUser.value);
  return (
    <Frame title="Signals and beacons">
      {desk?.has("smc", "watch", "dispatcher") ? (
        <Desk desk={desk} />
      ) : (
        <Empty>This page is for the watch, mission coordinators and flight dispatchers.</Empty>
      )}
    </Frame>
  );
}
