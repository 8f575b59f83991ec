import { useEffect } from "preact/hooks";
import { useAnswer } from "../admin/useAnswer.ts";
import type { PanelProps } from "../shell/feature.ts";
import { now } from "../sync/index.ts";
import type { Schemas } from "../sync/types.ts";
import { Badge, Item, List, Notice, utc, Working } from "../ui/index.ts";
import { partsOf } from "./parts.ts";

const EVERY_MS = 5000;
const STALE_MS = 30_000;

export default function Status({ identity }: PanelProps) {
  const { answer, error, reload } = useAnswer<Schemas["ServerStatus"]>(identity.id, "status/");
  // After each answer, so that a slow server is not asked faster than it replies.
  useEffect(() => {
    let timer: number | undefined;
    const again = () => {
      timer = window.setTimeout(() => reload().then(() => timer && again()), EVERY_MS);
    };
    again();
    return () => {
      clearTimeout(timer);
      timer = undefined;
    };
  }, [reload]);

  // An old answer is never left on show as if all were well.
  if (error || (answer && now.value - Date.parse(answer.at) > STALE_MS)) {
    return (
      <Notice tone="danger" title="No status from the server">
        Check this device's link, then the server and its database.
        {answer && ` It last answered at ${utc(answer.at)}.`}
      </Notice>
    );
  }
  if (!answer) return <Working>Asking the server…</Working>;
  return (
    <List items={partsOf(answer)} label="Parts of the server">
      {({ title, detail, tone, state }) => (
        <Item key={title} title={title} detail={detail}>
          <Badge tone={tone}>{state}</Badge>
        </Item>
      )}
    </List>
  );
}
