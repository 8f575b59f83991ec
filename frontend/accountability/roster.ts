/** Everyone in the incident, as the server last told it, in order of name. */

import { computed } from "@preact/signals";
import type { Records, Row, Seat } from "../sync/index.ts";
import { perSeat } from "./overlay.ts";

export type Person = Records["person"];
export type PersonRow = Row<"person">;

const { compare } = new Intl.Collator("en", { numeric: true });

const everyone = perSeat((seat) => {
  let sorted: PersonRow[] = [];
  return computed(() => {
    const rows = new Map(seat.all("person").map((row) => [row.id, row]));
    const kept: PersonRow[] = [];
    for (const { id } of sorted) {
      const row = rows.get(id);
      if (row) kept.push(row);
      rows.delete(id);
    }
    // Starting from the last order, a check-in costs one pass and not a whole sort.
    sorted = [...kept, ...rows.values()].sort((a, b) => compare(a.data.name, b.data.name));
    return sorted;
  });
});

export const roster = (seat: Seat, wanted: (person: Person) => unknown): PersonRow[] =>
  everyone(seat).value.filter(({ data }) => wanted(data));

export const isOutstanding = (person: Person): boolean => person.listed && person.status === "outstanding";

export const isWalkIn = ({ listed, status }: Person): boolean =>
  !listed && status !== "merged" && status !== "struck_off";

/** The server sends no names to these roles. */
export const seesNames = (seat: Seat): boolean =>
  seat.roles.some((role) => role !== "observer" && role !== "relatives" && role !== "aco");

export const runsDesk = (seat: Seat): boolean => seat.has("smc", "accountability");
