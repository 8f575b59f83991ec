import type { Identity } from "../sync/index.ts";
import { Item } from "../ui/index.ts";
import { adminHref } from "./links.ts";

export default function HomeLink({ identity }: { identity: Identity }) {
  if (!identity.admin) return null;
  return (
    <ul class="list">
      <Item title="Administration" detail="People, access and the server" href={adminHref(identity)} />
    </ul>
  );
}
