import "./deadlines.css";
import { hrefFor, type SeatProps } from "../shell/index.ts";
import { Icon } from "../ui/index.ts";
import { Countdown } from "./Countdown.tsx";
import { deadlinesOf } from "./due.ts";

export default function NextDeadline({ seat }: SeatProps) {
  const [next, another] = deadlinesOf(seat);
  if (!next) return null;
  return (
    <a class="badge neutral next-deadline" href={hrefFor(seat, another ? "due" : next.screen)}>
      <Icon name="clock" />
      <span class="next-words">{next.text}</span> <Countdown due={next.due} />
    </a>
  );
}
