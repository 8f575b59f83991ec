import { hrefFor, type SeatProps } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { number, plural } from "../../ui/index.ts";
import { inDoubt, type Tally } from "./standing.ts";
import "../accountability.css";

function summary(seat: Seat, tally: Tally): string | null {
  const { expected, outstanding } = tally;
  if (!tally.dispersed) {
    const mustered = seat.get("muster")?.mustered ?? null;
    if (mustered === null) return expected === null ? null : `${number(expected)} on board`;
    return `${number(mustered)}${expected === null ? "" : ` of ${number(expected)}`} mustered`;
  }
  if (outstanding === null) return "Total unknown";
  if (outstanding) return `${number(outstanding)} outstanding`;
  if (tally.discrepancies) return plural(tally.discrepancies, "discrepancy", "discrepancies");
  if (!tally.all_accounted) return "Count not finished";
  return inDoubt(seat) ? "Count not up to date" : "All accounted for";
}

export default function StripTally({ seat }: SeatProps) {
  const tally = seat.get("tally");
  const text = tally && summary(seat, tally);
  if (!text) return null;
  const clear = tally.dispersed && tally.all_accounted && !inDoubt(seat);
  return (
    <a class={clear ? "badge strip-tally good" : "badge strip-tally"} href={hrefFor(seat, "picture")}>
      {text}
    </a>
  );
}
