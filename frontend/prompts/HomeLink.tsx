import { atCentre } from "../incidents/listings.ts";
import type { Identity } from "../sync/index.ts";
import { Item } from "../ui/index.ts";

export default function HomeLink({ identity }: { identity: Identity }) {
  if (!atCentre(identity) || !identity.roles.includes("smc")) return null;
  return (
    <ul class="list">
      <Item title="Procedure" detail="Adapt the prompts to this centre" href={`/procedure/${identity.id}`} />
    </ul>
  );
}
