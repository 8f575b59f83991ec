import { useDesk } from "../incidents/listings.ts";
import { hrefFor } from "../shell/index.ts";
import { Lazy } from "../shell/Lazy.tsx";
import type { Identity } from "../sync/index.ts";
import { Item, plural } from "../ui/index.ts";

const loadDesk = () => import("./Desk.tsx");

/** A dispatcher's own job. Anyone else who may follow flights gets a link, once there is a reason. */
export default function Home({ identity }: { identity: Identity }) {
  const desk = useDesk(identity);
  if (!desk) return null;
  if (identity.roles.every((role) => role !== "smc") && desk.has("dispatcher"))
    return <Lazy load={loadDesk} props={{ desk }} />;
  const followed = desk.all("flight").filter(({ data }) => data.expected && !data.incident).length;
  if (!desk.has("dispatcher") && !desk.all("flight").length) return null;
  return (
    <ul class="list">
      <Item
        title="Flights"
        detail={`${plural(followed, "flight")} followed`}
        href={hrefFor(desk, "flights")}
      />
    </ul>
  );
}
