import { ignoreSecondTap } from "../accountability/taps.ts";
import { squash } from "../evacuation/names.ts";
import type { SeatProps } from "../shell/index.ts";
import { Button, Item, List } from "../ui/index.ts";
import { Arrival, Endurance, StateBadge } from "../units/parts.tsx";
import { blank, isResponding, type Unit, unitsOf } from "../units/units.ts";
import { flies } from "../units/words.ts";
import { Clearance, decide, entryOf, leave } from "./entries.tsx";
import { airspaceOf } from "./state.ts";

interface Props extends SeatProps {
  /** Only their entry to the area. */
  brief?: boolean;
  onOpen?: (name: string) => void;
}

export function AircraftList({ seat, brief, onOpen }: Props) {
  const [airspace, units] = [airspaceOf(seat), unitsOf(seat)];
  const strangers = Object.entries(airspace.entries)
    .filter(([key, { state }]) => state !== "left" && !units.some(({ name }) => squash(name) === key))
    .map(([, { name }]) => blank(name));
  const aircraft = units.filter(
    (unit) => entryOf(airspace, unit) || (isResponding(unit) && flies(unit.kind)),
  );
  const row = (unit: Unit) => {
    const entry = entryOf(airspace, unit);
    const detail = (
      <span class="unit-detail">
        {!brief && <StateBadge unit={unit} />}
        {airspace.area && <Clearance airspace={airspace} unit={unit} />}
        {!brief && <Arrival unit={unit} />}
        {!brief && <Endurance unit={unit} />}
      </span>
    );
    return (
      <Item key={unit.id} title={unit.name} detail={detail} onOpen={onOpen && (() => onOpen(unit.name))}>
        {airspace.area && (
          <span class="scene-entry" onClickCapture={ignoreSecondTap}>
            {entry === "approved" ? (
              <Button key="left" onClick={() => leave(seat, unit)}>
                Has left
              </Button>
            ) : (
              <Button
                kind={entry === "requested" ? "primary" : "plain"}
                onClick={() => decide(seat, unit, true)}
              >
                Approve
              </Button>
            )}
            {entry === "requested" && <Button onClick={() => decide(seat, unit, false)}>Hold</Button>}
          </span>
        )}
      </Item>
    );
  };
  return (
    <List
      items={[...aircraft, ...strangers]}
      label="Aircraft"
      empty="No aircraft yet. Each appears here once it is tasked."
    >
      {row}
    </List>
  );
}
