import { useEffect, useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import type { Schemas } from "../sync/index.ts";
import { Badge, Item, List, messageOf, Notice, plural, Sheet, sentence, utc } from "../ui/index.ts";

type Attempts = Schemas["Deliveries"]["deliveries"];

const STATES = {
  waiting: ["warning", "Trying"],
  sent: ["neutral", "Sent"],
  failed: ["danger", "Failed"],
  withdrawn: ["neutral", "Not needed"],
} as const;

export function Deliveries({ seat, alert, onClose }: SeatProps & { alert: string; onClose: () => void }) {
  const [found, setFound] = useState<Attempts | string>();
  useEffect(() => {
    seat.request<Schemas["Deliveries"]>(`deliveries/?alert=${encodeURIComponent(alert)}`).then(
      ({ deliveries }) => setFound(deliveries),
      (error) => setFound(messageOf(error)),
    );
  }, [seat, alert]);
  return (
    <Sheet title="Where it was sent" onClose={onClose}>
      <p class="muted">Sent is not heard. Only an acknowledgement shows that somebody knows.</p>
      {typeof found === "string" && <Notice tone="warning">{found}</Notice>}
      {Array.isArray(found) && (
        <List items={found} label="Deliveries" empty="It was shown only in the app.">
          {({ way, recipient, state, attempts, problem, at }) => (
            <Item
              key={`${way} ${recipient} ${at}`}
              title={`${sentence(way)} to ${recipient}`}
              detail={`${utc(at)}, ${plural(attempts, "try", "tries")}. ${problem}`}
            >
              <Badge tone={STATES[state][0]}>{STATES[state][1]}</Badge>
            </Item>
          )}
        </List>
      )}
    </Sheet>
  );
}
