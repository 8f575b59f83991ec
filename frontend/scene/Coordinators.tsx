/** The rescue centre's view of the scene, under its units. */

import { useState } from "preact/hooks";
import { save } from "../evacuation/entries.ts";
import { Unsent } from "../evacuation/fields.tsx";
import { hrefFor, incidentOf, type SeatProps } from "../shell/index.ts";
import { Button, Card, Notice } from "../ui/index.ts";
import { isResponding, unitsOf } from "../units/units.ts";
import { flies } from "../units/words.ts";
import { AircraftList } from "./AircraftList.tsx";
import { AppointSheet, StandbyCaution } from "./AppointSheet.tsx";
import { AreaCard } from "./AreaCard.tsx";
import { LastReport, ReportSheet } from "./reports.tsx";
import { airspaceOf, appointmentOf, POSTS, type Post } from "./state.ts";

function Appointment({ seat, post }: SeatProps & { post: Post }) {
  const [sheet, setSheet] = useState<"appoint" | "report">();
  const { confirmed, assumed, event, announced, contact, unsent } = appointmentOf(seat, post);
  const { exercise, call, title } = incidentOf(seat);
  const role = POSTS[post].toLowerCase();
  const confirm = (name: string, standby_vessel: boolean) =>
    save(seat, `Confirmed ${name}`, [
      { type: "osc.confirmed", data: { name, standby_vessel, contact: confirmed ? undefined : contact } },
    ]);
  const announce = (appointment: string) =>
    save(seat, `Announced the ${role}`, [{ type: `${post}.announced`, data: { appointment } }]);
  const close = () => setSheet(undefined);
  return (
    <Card
      title={POSTS[post]}
      action={<Button onClick={() => setSheet("appoint")}>{confirmed ? "Change" : "Appoint"}</Button>}
    >
      {confirmed ? (
        <p>
          <b>{confirmed.name}</b>
          {contact && `, ${contact}`} <Unsent when={unsent} />
        </p>
      ) : (
        !assumed && <p class="muted">Nobody yet.</p>
      )}
      {assumed && (
        <Notice
          tone="warning"
          title={`${assumed.name} has assumed the role`}
          action={<Button onClick={() => confirm(assumed.name, assumed.standby_vessel)}>Confirm</Button>}
        />
      )}
      {(assumed ?? confirmed)?.standby_vessel && <StandbyCaution />}
      {confirmed && event && !announced && (
        <Notice title="Read this out" action={<Button onClick={() => announce(event)}>Announced</Button>}>
          <span lang="en">
            {exercise && "EXERCISE. "}All stations assisting {call.installation || title}: {confirmed.name} is
            the {post === "aco" ? "aircraft" : "on-scene"} coordinator.
            {post === "aco" && ` Aircraft use ${airspaceOf(seat).frequency} MHz.`}
          </span>
        </Notice>
      )}
      {confirmed && seat.has("smc") && !seat.all("member").some(({ data }) => data.roles.includes(post)) && (
        <a class="button quiet" href={hrefFor(seat, "team")}>
          Invite them to their own screen
        </a>
      )}
      {post === "osc" && confirmed && (
        <>
          <LastReport seat={seat} />
          <Button onClick={() => setSheet("report")}>Log their report</Button>
        </>
      )}
      {sheet === "appoint" && <AppointSheet seat={seat} post={post} onClose={close} />}
      {sheet === "report" && <ReportSheet seat={seat} onClose={close} />}
    </Card>
  );
}

export default function Coordinators({ seat }: SeatProps) {
  const aircraft = unitsOf(seat).filter((unit) => isResponding(unit) && flies(unit.kind));
  const { area } = airspaceOf(seat);
  return (
    <>
      <div class="stack">
        <Appointment seat={seat} post="osc" />
        {(aircraft.length > 0 || appointmentOf(seat, "aco").confirmed) && (
          <Appointment seat={seat} post="aco" />
        )}
      </div>
      {(aircraft.length > 0 || area) && (
        <AreaCard seat={seat}>{area && <AircraftList seat={seat} brief />}</AreaCard>
      )}
    </>
  );
}
