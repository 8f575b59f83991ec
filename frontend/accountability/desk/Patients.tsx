/** Sample Process for Evacuee Accountability, steps 1 and 3: who is in hospital or on the way, named or not. */

import type { SeatProps } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Badge, Card, Item, List, plural, utc } from "../../ui/index.ts";
import { People } from "../person/People.tsx";
import { type Person, roster } from "../roster.ts";
import { placeName, placeOf } from "../whereabouts.ts";

function isPatient(seat: Seat, { status, seen, place }: Person): boolean {
  if (status === "unidentified") return !!place && placeOf(seat, place)?.kind === "hospital";
  return status === "in_hospital" || (status === "in_transit" && !!seen?.medevac);
}

export const patientsOf = (seat: Seat) => roster(seat, (person) => isPatient(seat, person));

export function Patients({ seat }: SeatProps) {
  const unnamed = seat.all("hospital_transport").filter(({ data }) => data.unnamed);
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
      {unnamed.length > 0 && (
        <Card title="Sent without a name">
          <p class="muted">Ask the hospital who they are, then record a sighting there for each.</p>
          <List items={unnamed} label="Sent without a name">
            {({ id, data }) => (
              <Item
                key={id}
                title={placeName(seat, data.hospital)}
                detail={`From ${placeName(seat, data.place)}, ${utc(data.at)}`}
              >
                <Badge tone="warning">{plural(data.unnamed, "head")}</Badge>
              </Item>
            )}
          </List>
        </Card>
      )}
    </>
  );
}
