import { useState } from "preact/hooks";
import { type ScreenProps, Sections } from "../../shell/index.ts";
import { Empty } from "../../ui/index.ts";
import { LiftWarning } from "../desk/OnBoard.tsx";
import { PeopleSheet } from "../person/People.tsx";
import { seesNames } from "../roster.ts";
import { Discrepancies } from "../settling/Discrepancies.tsx";
import { type Status, statusWords } from "../whereabouts.ts";
import { Breakdown, NamesAndHeads } from "./Breakdown.tsx";
import { ConfirmMuster } from "./ConfirmMuster.tsx";
import { Headline, Staleness } from "./Headline.tsx";
import { Outstanding } from "./Outstanding.tsx";
import { Sites, UnderWay } from "./Sites.tsx";
import { listedOutstanding } from "./standing.ts";
import "../accountability.css";

export default function Picture({ seat }: ScreenProps) {
  const [status, setStatus] = useState<Status | null>(null);
  const tally = seat.get("tally");
  if (!tally) return <Empty>The count appears once this device has reached the server.</Empty>;
  const names = seesNames(seat);
  const moved = tally.dispersed || Object.keys(tally.places).length > 0;
  // Call takers are not told where people are.
  const placed = seat.roles.some((role) => role !== "relatives");
  const unseen = tally.dispersed ? tally.outstanding !== 0 : listedOutstanding(tally) > 0;
  return (
    <>
      <Staleness seat={seat} />
      <section class="card tally" aria-label="Tally">
        <div class="tally-top">
          <Headline seat={seat} tally={tally} />
          {(moved || tally.accounted > 0) && <NamesAndHeads tally={tally} />}
        </div>
        <Breakdown tally={tally} onOpen={names ? setStatus : undefined} />
      </section>
      <ConfirmMuster seat={seat} />
      <LiftWarning seat={seat} />
      <div class="picture-panes">
        <Discrepancies seat={seat} pageSize={3} />
        {names && unseen && <Outstanding seat={seat} tally={tally} first={8} />}
        <div class="stack">
          <div class="picture-parts">
            <Sections slot="picture" seat={seat} />
          </div>
          {moved && placed && (
            <>
              <Sites seat={seat} />
              <UnderWay seat={seat} />
            </>
          )}
        </div>
      </div>
      {status && (
        <PeopleSheet
          seat={seat}
          title={statusWords(status)}
          wanted={(person) => person.status === status}
          onClose={() => setStatus(null)}
        />
      )}
    </>
  );
}
