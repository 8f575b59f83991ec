/** Sample Process for Evacuee Accountability, steps 1 and 3: who is in hospital or on the way, named or not. */

import { useState } from "preact/hooks";
import type { SeatProps } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Button, Card, Item, List, plural, Sheet, toast, utc } from "../../ui/index.ts";
import { PersonFinder } from "../PersonFinder.tsx";
import { People } from "../person/People.tsx";
import { type Person, roster } from "../roster.ts";
import { type Found, placeName, placeOf } from "../whereabouts.ts";

function isPatient(seat: Seat, { status, seen, place }: Person): boolean {
  if (status === "unidentified") return !!place && placeOf(seat, place)?.kind === "hospital";
  return status === "in_hospital" || (status === "in_transit" && !!seen?.medevac);
}

export const patientsOf = (seat: Seat) => roster(seat, (person) => isPatient(seat, person));

function Unnamed({ seat }: SeatProps) {
  const [naming, setNaming] = useState<string | null>(null);
  const transports = seat.all("hospital_transport").filter(({ data }) => data.unnamed);
  const name = async (transport: string, { id, name }: Found) => {
    const label = `${name} was taken to hospital`;
    const entry = await seat.send("hospital_transport.named", { transport, person: id }, label);
    setNaming(null);
    toast(label, () => seat.undo(entry));
  };
  if (!transports.length) return null;
  return (
    <Card title="Sent without a name">
      <p class="muted">Ask the hospital who they are.</p>
      <List items={transports} label="Sent without a name">
        {({ id, data }) => (
          <Item
            key={id}
            title={`${plural(data.unnamed, "person", "people")} to ${placeName(seat, data.hospital)}`}
            detail={`From ${placeName(seat, data.place)}, ${utc(data.at)}`}
          >
            <Button onClick={() => setNaming(id)}>Name one</Button>
          </Item>
        )}
      </List>
      {naming && (
        <Sheet title="Who was taken?" onClose={() => setNaming(null)}>
          <PersonFinder
            seat={seat}
            secondary
            autoFocus
            action={(found) => <Button onClick={() => name(naming, found)}>This person</Button>}
          />
        </Sheet>
      )}
    </Card>
  );
}

function Medevacs({ seat }: SeatProps) {
  const cases = seat.all("medevac").filter(({ data }) => data.boarded_at || data.delivered_at);
  if (!cases.length) return null;
  return (
    <Card title="Medevacs">
      <p class="muted">A patient is named above once the rescue centre ties the case to someone listed.</p>
      <List items={cases} label="Medevacs">
        {({ id, data: { code, craft, hospital, boarded_at, delivered_at } }) => (
          <Item
            key={id}
            title={`${code}${hospital ? ` to ${placeName(seat, hospital)}` : ""}`}
            detail={[
              craft,
              boarded_at && `left ${utc(boarded_at)}`,
              delivered_at && `delivered ${utc(delivered_at)}`,
            ]
              .filter(Boolean)
              .join(" · ")}
          />
        )}
      </List>
    </Card>
  );
}

export function Patients({ seat }: SeatProps) {
  return (
    <>
      <Card title="Hospital and medevac patients">
        <People
          seat={seat}
          people={patientsOf(seat)}
          label="Patients"
          empty="No patient is known by name."
          statuses
        />
      </Card>
      <Unnamed seat={seat} />
      <Medevacs seat={seat} />
    </>
  );
}
