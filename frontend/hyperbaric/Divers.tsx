/** After Integrated Offshore Emergency Response, chapter 13. */

import { save, useKept } from "../evacuation/entries.ts";
import type { SeatProps } from "../shell/index.ts";
import { now } from "../sync/index.ts";
import { Badge, Button, Card, Figure, Figures, Notice, number, plural, Since, utc } from "../ui/index.ts";
import { type Boat, boatsOf, type Facility, REACHED, reach } from "./boats.ts";
import LaunchButton from "./LaunchButton.tsx";
import { ArrivalSheet, NominateSheet, ReportSheet } from "./sheets.tsx";
import Warning from "./Warning.tsx";
import "./hyperbaric.css";

const SHEETS = { report: ReportSheet, nominate: NominateSheet, arrival: ArrivalSheet };
type SheetName = keyof typeof SHEETS;
type Props = SeatProps & { boat: Boat };

const HOUR_MS = 3_600_000;

/** In hours, as both limits are. */
function hours(ms: number): string {
  const minutes = Math.floor(Math.abs(ms) / 60_000);
  return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, "0")}`;
}

function Clock({ due, limit }: { due: string; limit: string }) {
  const left = Date.parse(due) - now.value;
  return (
    <Figure
      label={`${left > 0 ? "left of" : "past"} ${limit}, ${utc(due)}`}
      value={hours(left)}
      tone={left > 0 ? "neutral" : "danger"}
    />
  );
}

const plans = ({ seat }: SeatProps) => seat.has("smc", "watch", "oim_liaison", "osc", "err", "mico");

function Option({ seat, boat, facility }: Props & { facility: Facility }) {
  const { name, kind, miles, hours: passage } = facility;
  const [tone, verdict] = reach(facility, now.value);
  const data = { boat: boat.name, name };
  const chosen = boat.making_for === name;
  const direct = () => save(seat, `Making for ${name}`, [{ type: "hyperbaric_lifeboat.directed", data }]);
  const drop = () => save(seat, `${name} removed`, [{ type: "hyperbaric_facility.dropped", data }]);
  const about = [
    kind === "haven" ? "Haven" : "Reception facility",
    miles !== null && `${number(Math.round(miles))} NM`,
    passage !== null && `${hours(passage * HOUR_MS)} min under way`,
  ];
  return (
    <li class="stack">
      <div>
        <p>
          <b>{name}</b> <Badge tone={tone}>{verdict}</Badge>{" "}
          {chosen && <Badge tone="info">Making for this</Badge>}
        </p>
        <p class="muted">{about.filter(Boolean).join(" · ")}</p>
      </div>
      {plans({ seat }) && !chosen && (
        <div class="row">
          <Button onClick={direct}>Make for this</Button>
          <Button kind="quiet" onClick={drop}>
            Remove
          </Button>
        </div>
      )}
    </li>
  );
}

function Passage({ seat, boat }: Props) {
  const { located, located_at, knots, facilities } = boat;
  return (
    <>
      <p>
        {located ? located.text : boat.position || "Its position is not known"}
        {located && (
          <span class="muted">
            {located_at ? (
              <>
                , <Since at={located_at} /> ago
              </>
            ) : (
              ", the casualty's position"
            )}
          </span>
        )}
      </p>
      {facilities.length > 0 && (
        <>
          <ul class="hyperbaric-options" aria-label={`Facilities for ${boat.name}`}>
            {facilities.map((facility) => (
              <Option key={facility.name} seat={seat} boat={boat} facility={facility} />
            ))}
          </ul>
          <p class="muted">
            Leaving that position now, in a straight line at {knots} knots. Allow more for land, weather and
            the lift. The diving operator advises where it goes.
          </p>
        </>
      )}
    </>
  );
}

function BoatCard({ seat, boat, open }: Props & { open: (sheet: SheetName) => void }) {
  const { name, divers, crew, launched, arrival, safe } = boat;
  const aboard = [
    divers === null ? "Divers not counted" : plural(divers, "diver"),
    crew !== null && `${crew} crew`,
  ];
  return (
    <Card
      title={name}
      action={<Badge tone={safe ? "good" : "danger"}>{safe ? "Safe" : "In distress"}</Badge>}
    >
      <p>
        {aboard.filter(Boolean).join(", ")}. Launched {utc(launched)}.
      </p>
      {boat.unsent && <Notice tone="warning">An entry about this boat is not sent yet.</Notice>}
      {arrival && (
        <Notice tone={safe ? "good" : "warning"} title={REACHED[arrival.reached]}>
          {[arrival.name, utc(arrival.at)].filter(Boolean).join(", ")}
        </Notice>
      )}
      {!safe && (
        <>
          <Figures>
            <Clock due={boat.due_54_hours} limit="54 hours to a facility" />
            <Clock due={boat.due_72_hours} limit="72 hours' life support" />
          </Figures>
          <Passage seat={seat} boat={boat} />
          <div class="row">
            <Button kind="primary" onClick={() => open("report")}>
              Position and speed
            </Button>
            {plans({ seat }) && <Button onClick={() => open("nominate")}>Add a facility</Button>}
            <Button onClick={() => open("arrival")}>It has arrived</Button>
          </div>
        </>
      )}
    </Card>
  );
}

export default function Divers({ seat }: SeatProps) {
  const [open, setOpen] = useKept<{ sheet: SheetName; name: string }>("hyperbaric");
  const boats = boatsOf(seat);
  const boat = boats.find(({ name }) => name === open?.name);
  const Opened = open && SHEETS[open.sheet];
  return (
    <>
      {!seat.has("unit", "osc", "aco", "landing") && <Warning seat={seat} />}
      <div class="columns">
        {boats.map((each) => (
          <BoatCard
            key={each.name}
            seat={seat}
            boat={each}
            open={(sheet) => setOpen({ sheet, name: each.name })}
          />
        ))}
      </div>
      <LaunchButton seat={seat} />
      {Opened && boat && <Opened seat={seat} boat={boat} onClose={() => setOpen(null)} />}
    </>
  );
}
