import { useDesk } from "../incidents/listings.ts";
import { hrefFor } from "../shell/index.ts";
import type { Identity } from "../sync/index.ts";
import { Badge, Item, plural } from "../ui/index.ts";
import { ReceiverBadge } from "./ReceiverBadge.tsx";
import { needsWork, reportsOf } from "./signals.ts";

export default function HomeLink({ identity }: { identity: Identity }) {
  const desk = useDesk(identity);
  if (!desk?.has("smc", "watch", "dispatcher")) return null;
  const waiting = reportsOf(desk).filter(needsWork).length;
  const detail = (
    <>
      {desk.has("smc", "watch") ? "Paste from a receiver, or log a beacon" : "Log a beacon that was heard"}{" "}
      {waiting > 0 && <Badge tone="warning">{plural(waiting, "report")} open</Badge>}{" "}
      <ReceiverBadge desk={desk} />
    </>
  );
  return (
    <ul class="list">
      <Item title="Signals and beacons" detail={detail} href={hrefFor(desk, "signals")} />
    </ul>
  );
}
