import { now } from "../sync/index.ts";
import { countdown } from "./due.ts";

/** Small, since it is drawn again each second. */
export function Countdown({ due }: { due: string | number }) {
  const left = new Date(due).getTime() - now.value;
  return (
    <span class="countdown" role="timer" data-overdue={left <= 0 || undefined}>
      {countdown(left)}
      {left <= 0 && " late"}
    </span>
  );
}
