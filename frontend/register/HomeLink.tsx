import { SeatBadges } from "../shell/index.ts";
import { deskOf, type Identity } from "../sync/index.ts";
import { Badge, Item, number, plural } from "../ui/index.ts";
import { isStale, keeps, needsExercise, useRegister } from "./entries.ts";

export default function HomeLink({ identity }: { identity: Identity }) {
  const entries = useRegister(identity);
  const desk = deskOf(identity);
  if (!desk || !(entries.length || keeps(identity))) return null;
  const stale = entries.filter(isStale).length;
  const unexercised = entries.filter(needsExercise).length;
  const detail = (
    <>
      {entries.length
        ? plural(entries.length, "entry", "entries")
        : "Installations, units, sites and contacts"}{" "}
      {stale > 0 && <Badge tone="warning">{number(stale)} stale</Badge>}{" "}
      {unexercised > 0 && <Badge tone="warning">{number(unexercised)} to exercise</Badge>}{" "}
      <SeatBadges seat={desk} />
    </>
  );
  return (
    <ul class="list">
      <Item title="Register" detail={detail} href={`/register/${identity.id}`} />
    </ul>
  );
}
