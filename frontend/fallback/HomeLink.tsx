import type { Identity } from "../sync/index.ts";
import { Item } from "../ui/index.ts";

// Fetched while there is a link. It also sends on whatever this device carries for another.
import("./Page.tsx").catch(console.warn);

export default function HomeLink({ identity }: { identity: Identity }) {
  return (
    <ul class="list">
      <Item
        title="When the screen fails"
        detail="Paper forms, and another device's entries"
        href={`/paper?as=${identity.id}`}
      />
    </ul>
  );
}
