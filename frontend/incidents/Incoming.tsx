import type { SeatProps } from "../shell/index.ts";
import { Notice, plural } from "../ui/index.ts";
import { isOpen, type Listed, seatOf, useDesk } from "./listings.ts";
import { waiting } from "./urgency.ts";

/** Someone at work on one incident must still see the next one come in. */
export default function Incoming({ seat }: SeatProps) {
  const desk = useDesk(seat.identity);
  const offered = ({ id }: Listed) => desk?.get("incident_summary", id)?.offered;
  const concerns = ({ data }: Listed) => !data.exercise || data.joint || seat.identity?.demo;
  const unseen = (desk?.all("listing") ?? [])
    .filter(concerns)
    .filter(
      (listed) => (waiting(listed) || (isOpen(listed) && offered(listed))) && !seatOf(seat.member, listed.id),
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
