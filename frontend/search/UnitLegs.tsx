/** On a unit's own phone, and on its page at the rescue centre. */

import { sameName } from "../evacuation/names.ts";
import type { SeatProps } from "../shell/index.ts";
import { Card } from "../ui/index.ts";
import { assignmentsOf, isOpen } from "./assignments.ts";
import { FoundButton } from "./Found.tsx";
import { Legs } from "./Legs.tsx";

export default function UnitLegs({ seat, subject = "" }: SeatProps & { subject?: string }) {
  const own = assignmentsOf(seat).filter(({ unit, name }) => unit === subject || sameName(name, subject));
  const shown = own.filter((each) => isOpen(each) || each.division === own.at(-1)?.division);
  const searching = seat.all("search").some(({ data }) => !data.ended);
  return (
    <>
      {searching && <FoundButton seat={seat} />}
      {shown.map((each) => (
        <Card key={each.id} title={`Search area ${each.letter}`}>
          <Legs seat={seat} assignment={each} />
        </Card>
      ))}
    </>
  );
}
