/** What the count comes to, in the same words on the picture and in the strip. */

import type { Records, Seat } from "../../sync/index.ts";
import { plural } from "../../ui/index.ts";

export type Tally = Records["tally"];

/** Why this device's figures may not be the server's, if they may not be. */
export function doubtOf(seat: Seat): "cut_off" | "unsent" | null {
  if (seat.feed.link.value !== "live") return "cut_off";
  return seat.ahead.value.length ? "unsent" : null;
}

/** What stands between nobody outstanding and the all-clear. */
export function obstacles(tally: Tally): string[] {
  const found = [
    tally.discrepancies ? `${plural(tally.discrepancies, "discrepancy", "discrepancies")} to settle` : "",
    tally.trips_under_way ? `${plural(tally.trips_under_way, "trip")} under way` : "",
  ].filter(Boolean);
  return found.length || tally.all_accounted ? found : ["the count goes on in the joined incident"];
}
