/** On a unit's own phone: whom it works under and, for an aircraft, where it may fly. */

import { ignoreSecondTap } from "../accountability/taps.ts";
import { translated } from "../language/texts.ts";
import type { SeatProps } from "../shell/index.ts";
import { Button, Card, number } from "../ui/index.ts";
import { isCrew, isResponding, unitsOf } from "../units/units.ts";
import { flies } from "../units/words.ts";
import { ask, Clearance, entryOf, leave } from "./entries.tsx";
import { Lines } from "./Lines.tsx";
import { airspaceOf, helideckText, holderOf, POSTS } from "./state.ts";

export default function Briefing({ seat, subject }: SeatProps & { subject?: string }) {
  const unit = unitsOf(seat).find(({ id }) => id === subject);
  if (!unit || !isResponding(unit) || !isCrew(seat)) return null;
  const [airspace, osc] = [airspaceOf(seat), holderOf(seat, "osc")];
  if (!flies(unit.kind)) return osc ? <Lines lines={{ [POSTS.osc]: osc }} /> : null;
  const [{ area }, entry] = [airspace, entryOf(airspace, unit)];
  const lines = {
    [translated("Frequency")]: `${airspace.frequency} MHz`,
    [translated("Helideck")]: helideckText(seat),
    [POSTS.aco]: holderOf(seat, "aco"),
    [POSTS.osc]: osc,
    [translated("Restricted area")]:
      area && `${area.radius_miles} NM, to ${number(area.ceiling_feet)}\u00a0ft`,
  };
  return (
    <Card>
      {area && (
        <div class="card-head" onClickCapture={ignoreSecondTap}>
          <Clearance airspace={airspace} unit={unit} />
          {entry === "approved" && <Button onClick={() => leave(seat, unit)}>We have left</Button>}
          {entry !== "approved" && entry !== "requested" && (
            <Button onClick={() => ask(seat, unit)}>Ask to enter</Button>
          )}
        </div>
      )}
      <Lines lines={lines} />
    </Card>
  );
}
