import type { Seat } from "../sync/index.ts";
import type { Schemas } from "../sync/types.ts";
import { Badge, utc } from "../ui/index.ts";
import { usePolled } from "./usePolled.ts";

/** Nothing where no receiver has ever been connected. */
export function ReceiverBadge({ desk }: { desk: Seat }) {
  const receiver = usePolled<Schemas["ReceiverState"]>(desk, "receiver/", desk.has("smc", "watch"));
  if (!receiver?.running_at) return null;
  if (receiver.state === "stopped")
    return <Badge tone="warning">Receiver stopped {utc(receiver.running_at)}</Badge>;
  return (
    <Badge>
      {receiver.heard_at ? `Receiver last heard ${utc(receiver.heard_at)}` : "Receiver has heard nothing"}
    </Badge>
  );
}
