import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { hrefFor, type ScreenProps, Sections } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Badge, Empty, number } from "../../ui/index.ts";
import { PersonFinder } from "../PersonFinder.tsx";
import { PersonSheet } from "../person/PersonSheet.tsx";
import { Staleness } from "../picture/Headline.tsx";
import { Outstanding } from "../picture/Outstanding.tsx";
import { Sites, UnderWay } from "../picture/Sites.tsx";
import type { Tally } from "../picture/standing.ts";
import { isWalkIn, roster, rosterReady } from "../roster.ts";
import { Discrepancies } from "../settling/Discrepancies.tsx";
import { OnBoard, remaining } from "./OnBoard.tsx";
import { Patients, patientsOf } from "./Patients.tsx";
import { WalkIns } from "./WalkIns.tsx";
import "../accountability.css";

interface View {
  id: string;
  title: string;
  count?: number | null;
  /** Its count is work for the desk. */
  urgent?: boolean;
  body: ComponentChildren;
}

function viewsOf(seat: Seat, tally: Tally): View[] {
  const { dispersed, discrepancies } = tally;
  return [
    {
      id: "outstanding",
      title: dispersed ? "Outstanding" : "Listed",
      count: dispersed ? tally.outstanding : null,
      urgent: true,
      body: <Outstanding seat={seat} tally={tally} />,
    },
    {
      id: "settle",
      title: "To settle",
      count: discrepancies,
      urgent: true,
      body: (
        <>
          <Discrepancies seat={seat} />
          {!discrepancies && <Empty>Nothing to settle.</Empty>}
        </>
      ),
    },
    {
      id: "walk-ins",
      title: "Walk-ins",
      count: roster(seat, isWalkIn).length,
      body: <WalkIns seat={seat} />,
    },
    { id: "patients", title: "Patients", count: patientsOf(seat).length, body: <Patients seat={seat} /> },
    { id: "on-board", title: "On board", count: remaining(seat), body: <OnBoard seat={seat} /> },
    {
      id: "sites",
      title: "Sites",
      body: (
        <div class="columns">
          <Sites seat={seat} all />
          <UnderWay seat={seat} />
        </div>
      ),
    },
    { id: "report", title: "Report", body: <Sections slot="report" seat={seat} /> },
  ];
}

export default function Desk({ seat, rest }: ScreenProps) {
  const [open, setOpen] = useState<string | null>(null);
  const tally = seat.get("tally");
  if (!tally) return <Empty>The count appears once this device has reached the server.</Empty>;
  if (!rosterReady(seat)) return <Empty>Opening…</Empty>;
  const views = viewsOf(seat, tally);
  const current = views.find(({ id }) => id === rest) ?? views[0];
  return (
    <>
      <Staleness seat={seat} />
      <PersonFinder seat={seat} draft="desk" onOpen={setOpen}>
        <nav class="desk-views" aria-label="Desk">
          {views.map((view) => (
            <a
              key={view.id}
              class="button"
              href={hrefFor(seat, `desk/${view.id}`)}
              aria-current={view === current ? "page" : undefined}
            >
              {view.title}{" "}
              {!!view.count && <Badge tone={view.urgent ? "warning" : "neutral"}>{number(view.count)}</Badge>}
            </a>
          ))}
        </nav>
        {current?.body}
      </PersonFinder>
      {open && <PersonSheet seat={seat} id={open} onClose={() => setOpen(null)} />}
    </>
  );
}
