import type { Seat } from "../../sync/index.ts";
import { utc } from "../../ui/index.ts";
import { type Person, STATUSES } from "../roster.ts";
import { placeOf } from "../sites.ts";

export type Sighting = NonNullable<Person["seen"]>;

export const where = (seat: Seat, place: string | null): string =>
  place ? `at ${placeOf(seat, place).name}` : "on board";

/** What tells this person from a namesake. */
export const identifying = ({ ref, born, cabin, tell_apart }: Person): string =>
  [ref && `Id ${ref}`, born && `born ${born}`, cabin && `cabin ${cabin}`, tell_apart]
    .filter(Boolean)
    .join(" · ");

/** Where they were last seen, or are said to be. */
export function lastKnown(seat: Seat, { seen, hearsay, status, place }: Person): string {
  if (hearsay) return `Said to be ${where(seat, hearsay.place)}, ${utc(hearsay.at)}`;
  if (!seen) return "";
  if (status === "outstanding") return `On board at ${utc(seen.at)}, before a craft left`;
  const at = place ? placeOf(seat, place).name : STATUSES[status].title;
  return `${at}, ${utc(seen.at)}${seen.medevac ? ", by medevac" : ""}`;
}
