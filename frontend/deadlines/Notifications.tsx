import { signal } from "@preact/signals";
import type { SeatProps } from "../shell/index.ts";
import { recall, remember } from "../sync/index.ts";
import { Button, Notice } from "../ui/index.ts";
import { deadlinesOf, isFor } from "./due.ts";
import { canPush, pushing, turnOff, turnOn } from "./push.ts";

const declined = signal(recall<boolean>("push-declined") ?? false);

/** Asked once, when the first deadline makes it plain why. */
export function PushOffer({ seat }: SeatProps) {
  if (!canPush || pushing.value || declined.value || Notification.permission !== "default") return null;
  if (seat.feed.link.value !== "live" || !deadlinesOf(seat).some(({ to }) => isFor(seat, to))) return null;
  const decline = () => {
    declined.value = true;
    remember("push-declined", true);
  };
  const buttons = (
    <div class="ringing-buttons">
      <Button onClick={turnOn}>Turn on</Button>
      <Button kind="quiet" icon="close" aria-label="Not now" onClick={decline} />
    </div>
  );
  return <Notice action={buttons}>Get alerts while the app is closed</Notice>;
}

export default function Notifications() {
  if (!canPush) {
    return (
      <p class="muted">
        Alerts sound only while this app is open. On an iPhone, add it to the Home Screen to get
        notifications.
      </p>
    );
  }
  return pushing.value ? (
    <Notice tone="good" action={<Button onClick={turnOff}>Turn off</Button>}>
      Notifications are on, for when the app is closed.
    </Notice>
  ) : (
    <Notice action={<Button onClick={turnOn}>Turn on</Button>}>
      Notifications are off, so alerts sound only while the app is open.
    </Notice>
  );
}
