import type { SeatProps } from "../shell/index.ts";
import { Notice, plural } from "../ui/index.ts";
import { isOpen, seatOf, useDesk } from "./listings.ts";

/** Someone at work on one incident must still see the next one come in. */
export default function Incoming({ seat }: SeatProps) {
  const unseen = (useDesk(seat.identity)?.all("listing") ?? []).filter(
    (listed) =>
      isOpen(listed) && !listed.data.number && !listed.data.consultation && !seatOf(seat.member, listed.id),
  );
  const latest = unseen.at(-1)?.data;
  if (!latest) return null;
  return (
    <Notice
      tone="warning"
      title={plural(unseen.length, "new incident")}
      action={
        <a class="button" href="/#desk">
          Desk
        </a>
      }
    >
      {latest.exercise && "EXERCISE: "}
      {latest.title}
    </Notice>
  );
}
