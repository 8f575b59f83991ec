import type { SeatProps } from "../shell/index.ts";
import { Card, List } from "../ui/index.ts";
import { UnitRow } from "./parts.tsx";
import { isResponding, unitsOf } from "./units.ts";

export default function Coming({ seat }: SeatProps) {
  const units = unitsOf(seat).filter(isResponding);
  if (!units.length) return null;
  return (
    <Card title="What is coming">
      <List items={units} label="What is coming">
        {(unit) => <UnitRow key={unit.id} unit={unit} brief />}
      </List>
    </Card>
  );
}
