import { hrefFor, type SeatProps } from "../shell/index.ts";
import { Card, List } from "../ui/index.ts";
import { UnitRow } from "./parts.tsx";
import { atCentre, isResponding, unitsOf } from "./units.ts";

export default function Summary({ seat }: SeatProps) {
  const units = unitsOf(seat).filter((unit) => isResponding(unit) || unit.state === "unable");
  if (!units.length) return null;
  const href = (id: string) =>
    atCentre(seat) ? hrefFor(seat, `units/${encodeURIComponent(id)}`) : undefined;
  return (
    <Card title="Units">
      <List items={units} label="Units" pageSize={3}>
        {(unit) => <UnitRow key={unit.id} unit={unit} href={href(unit.id)} brief />}
      </List>
    </Card>
  );
}
