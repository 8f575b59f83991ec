/** What the count comes to, in the same words on the picture and in the strip. */

import type { Records, Seat } from "../../sync/index.ts";
import { plural } from "../../ui/index.ts";

export type Tally = Records["tally"];

export const listedOutstanding = ({ listed, accounted, unlisted }: Tally): number =>
  listed - (accounted - unlisted);

/** Whether this device's figures may be behind the server's, or the server's behind what was recorded here. */
export const inDoubt = (seat: Seat): boolean =>
  seat.feed.link.value !== "live" || seat.ahead.value.length > 0;

/** What stands between nobody outstanding and the all-clear. */
export function obstacles(tally: Tally): string[] {
  const found = [
    tally.discrepancies ? `${plural(tally.discrepancies, "discrepancy", "discrepancies")} to settle` : "",
    tally.trips_under_way ? `${plural(tally.trips_under_way, "trip")} under way` : "",
  ].filter(Boolean);
  return found.length || tally.all_accounted ? found : ["the count goes on in the joined incident"];
}
