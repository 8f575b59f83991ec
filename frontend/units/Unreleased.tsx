import { save } from "../evacuation/entries.ts";
import type { SeatProps } from "../shell/index.ts";
import type { NewEvent } from "../sync/index.ts";
import { Button, Notice, plural } from "../ui/index.ts";
import { isResponding, unitsOf } from "./units.ts";

export default function Unreleased({ seat }: SeatProps) {
  const units = unitsOf(seat).filter((unit) => isResponding(unit) || unit.state === "readied");
  if (!units.length) return null;
  const events = units.map(({ name }): NewEvent => ({ type: "unit.released", data: { unit: name } }));
  const release = () => save(seat, `Released ${plural(units.length, "unit")}`, events);
  return (
    <Notice
      tone="warning"
      title={`${plural(units.length, "unit")} not released`}
      action={<Button onClick={release}>Release all</Button>}
    >
      {units.map(({ name }) => name).join(", ")}. Closing stops the watch on their positions.
    </Notice>
  );
}
