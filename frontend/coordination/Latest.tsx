import { newestFirst } from "../log/lines.ts";
import { address, type SeatProps } from "../shell/index.ts";
import { Item, List } from "../ui/index.ts";
import { By } from "./parts.tsx";
import "./coordination.css";

const MOST = 4;
const oneSidePane = matchMedia("(min-width: 72rem) and (max-width: 109.99rem)");

/** Where the map has the only side pane, the board would otherwise have no log. */
export default function Latest({ seat }: SeatProps) {
  if (!oneSidePane.matches || !address.value.pathname.endsWith("/picture")) return null;
  const lines = seat.all("log").filter(({ data }) => !data.struck && data.type !== "phase.acknowledged");
  return (
    <>
      <h3>Latest in the log</h3>
      <List items={lines.sort(newestFirst).slice(0, MOST)} label="Latest in the log" class="list latest">
        {({ id, data }) => <Item key={id} title={data.text} detail={<By {...data} />} />}
      </List>
    </>
  );
}
