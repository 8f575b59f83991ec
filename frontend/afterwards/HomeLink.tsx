import { useDesk } from "../incidents/listings.ts";
import { hrefFor } from "../shell/index.ts";
import type { Identity } from "../sync/index.ts";
import { Item } from "../ui/index.ts";

export default function HomeLink({ identity }: { identity: Identity }) {
  const desk = useDesk(identity);
  const ended = desk?.all("listing").some(({ data }) => data.outcome && !data.exercise);
  if (!desk?.has("smc", "watch", "err", "observer") || !ended) return null;
  return (
    <ul class="list">
      <Item
        title="Statistics"
        detail="Incidents by type, outcome and response time"
        href={hrefFor(desk, "statistics")}
      />
    </ul>
  );
}
