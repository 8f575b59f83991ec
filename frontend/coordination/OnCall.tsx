import "./coordination.css";
import type { SeatProps } from "../shell/index.ts";
import { Card } from "../ui/index.ts";
import { Calls } from "./Notified.tsx";
import { notificationsOf } from "./notified.ts";
import { Outlook } from "./Outlook.tsx";
import { Primacy, TellPolice } from "./Police.tsx";
import { MajorIncident } from "./Standing.tsx";

/** What the rescue centre has under Response, for the other roles that have a hand in it. */
export default function OnCall({ seat }: SeatProps) {
  const police = seat.has("police");
  return (
    <>
      {seat.has("oim_liaison", "osc", "err", "mico") && <Outlook seat={seat} />}
      {seat.has("err", "mico") && (
        <Card title="Police">
          <TellPolice seat={seat} />
        </Card>
      )}
      {police && <Primacy seat={seat} />}
      {police && notificationsOf(seat).some(({ data }) => data.party === "police") && (
        <Card title="Passed to the police">
          <Calls seat={seat} party="police" />
        </Card>
      )}
      {police && <MajorIncident seat={seat} />}
    </>
  );
}
