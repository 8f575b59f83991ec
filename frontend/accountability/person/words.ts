import type { Seat } from "../../sync/index.ts";
import { utc } from "../../ui/index.ts";
import type { Person } from "../roster.ts";
import { placeName, statusWords, whereAndWhen } from "../whereabouts.ts";

export const where = (seat: Seat, place: string | null): string =>
  place ? `at ${placeName(seat, place)}` : "on board";

/** Where they were last seen, or are said to be. */
export function lastKnown(seat: Seat, { seen, hearsay, status, place }: Person): string {
  if (hearsay) return `Said to be ${whereAndWhen(seat, hearsay)}`;
  if (!seen) return "";
  if (status === "outstanding") return `On board at ${utc(seen.at)}, before a craft left`;
  const at = place ? placeName(seat, place) : statusWords(status);
  return `${at}, ${utc(seen.at)}${seen.medevac ? ", by medevac" : ""}`;
}
