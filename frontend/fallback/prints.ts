/** The prints that this device knows of, and who their rows are now. */

import { append, derived, keptEntry } from "../accountability/overlay.ts";
import { type PersonRow, roster } from "../accountability/roster.ts";
import type { Seat } from "../sync/index.ts";
import { codeOf, endOf, type Print } from "./rows.ts";

export const listed = (seat: Seat): PersonRow[] => roster(seat, (person) => person.listed);

const presentRows = derived((seat) =>
  listed(seat)
    .map(({ id }) => endOf(id))
    .join(""),
);

/** The list as it would print now. It is also how a print made on another cut-off device is known here. */
export const presentPrint = derived((seat): Print => {
  const rows = presentRows(seat);
  return { code: codeOf(rows), rows };
});

const unsentPrints = derived((seat) => [
  ...new Set(seat.pending("list.printed").map(({ data }) => data.rows)),
]);

const codes = new Map<string, string>();

export function printsOf(seat: Seat): Print[] {
  const unsent = unsentPrints(seat).map((rows) => {
    if (!codes.has(rows)) codes.set(rows, codeOf(rows));
    return { code: codes.get(rows) ?? "", rows };
  });
  const recorded = seat.all("print").map(({ id, data }) => ({ code: id.slice(0, 6).toUpperCase(), ...data }));
  return [...recorded, ...unsent, presentPrint(seat)];
}

const byEnd = derived((seat) => {
  const people = new Map<string, string[]>();
  for (const { id } of seat.all("person")) append(people, endOf(id), id);
  return people;
});

export const peopleIn = (seat: Seat, ends: string[]): string[] => [
  ...new Set(ends.flatMap((end) => byEnd(seat).get(end) ?? []).map((id) => keptEntry(seat, id))),
];
