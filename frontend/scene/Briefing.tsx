/** On a unit's own phone: whom it works under and, for an aircraft, where it may fly. */

import type { SeatProps } from "../shell/index.ts";
import { Button, Card, Facts, number } from "../ui/index.ts";
import { isCrew, isResponding, unitsOf } from "../units/units.ts";
import { flies } from "../units/words.ts";
import { ask, Clearance, entryOf, leave } from "./entries.tsx";
import { airspaceOf, helideckText, holderOf, POSTS } from "./state.ts";

export default function Briefing({ seat, subject }: SeatProps & { subject?: string }) {
  const unit = unitsOf(seat).find(({ id }) => id === subject);
  if (!unit || !isResponding(unit) || !isCrew(seat)) return null;
  const [airspace, osc] = [airspaceOf(seat), holderOf(seat, "osc")];
  if (!flies(unit.kind)) return osc ? <Facts facts={[[POSTS.osc, osc]]} /> : null;
  const [{ area }, entry] = [airspace, entryOf(airspace, unit)];
  return (
    <Card>
      <Facts
        facts={[
          ["Frequency", `${airspace.frequency} MHz`],
          [POSTS.aco, holderOf(seat, "aco")],
          [POSTS.osc, osc],
          ["Helideck", helideckText(seat)],
          ["Restricted area", area && `${area.radius_miles} NM, up to ${number(area.ceiling_feet)} ft`],
        ]}
      />
      {area && (
        <div class="card-head">
          <Clearance airspace={airspace} unit={unit} />
          {entry === "approved" && <Button onClick={() => leave(seat, unit)}>We have left</Button>}
          {entry !== "approved" && entry !== "requested" && (
            <Button onClick={() => ask(seat, unit)}>Ask to enter</Button>
          )}
        </div>
      )}
    </Card>
  );
}
