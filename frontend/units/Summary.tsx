import { hrefFor, type SeatProps } from "../shell/index.ts";
import { Badge, Card, Item } from "../ui/index.ts";
import { Arrival } from "./parts.tsx";
import { atCentre, isResponding, unitsOf } from "./units.ts";
import { STATES } from "./words.ts";

/** One row, so that who is still outstanding stays in view. */
export default function Summary({ seat }: SeatProps) {
  const units = unitsOf(seat).filter((unit) => isResponding(unit) || unit.state === "unable");
  if (!units.length) return null;
  const [next] = units
    .filter(({ eta }) => eta)
    .sort((a, b) => Date.parse(`${a.eta}`) - Date.parse(`${b.eta}`));
  const counts = Object.entries(STATES).map(([state, [words, tone]]) => {
    const count = units.filter((unit) => unit.state === state).length;
    return count > 0 && <Badge key={state} tone={tone}>{`${count} ${words.toLowerCase()}`}</Badge>;
  });
  const title = <span class="row">Units {counts}</span>;
  const detail = next && (
    <>
      Next is {next.name}. <Arrival unit={next} />
    </>
  );
  return (
    <Card>
      <ul class="list unit-summary" aria-label="Units">
        <Item title={title} detail={detail} href={atCentre(seat) ? hrefFor(seat, "units") : undefined} />
      </ul>
    </Card>
  );
}
