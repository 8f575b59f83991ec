import type { Identity } from "../sync/index.ts";
import { Item } from "../ui/index.ts";

export default function HomeLink({ identity }: { identity: Identity }) {
  if (identity.guest || identity.roles.every((role) => role === "observer")) return null;
  return (
    <ul class="list">
      <Item
        title="Exercises"
        detail="Drill alone, or run one for a team"
        href={`/exercises?as=${identity.id}`}
      />
    </ul>
  );
}
