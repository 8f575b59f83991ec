/** Everyone in the incident, as the server last told it, in order of name. */

import { computed, signal, untracked } from "@preact/signals";
import type { Records, Row, Seat } from "../sync/index.ts";
import { perSeat } from "./overlay.ts";

export type Person = Records["person"];
export type PersonRow = Row<"person">;

const LONG_LIST = 2000;

const { compare } = new Intl.Collator("en", { numeric: true });

/** Nearly in order, and cheaply. The collator, which is slow, then has little left to move. */
const roughlySorted = (rows: Iterable<PersonRow>): PersonRow[] =>
  Array.from(rows, (row) => ({ row, key: row.data.name.toLowerCase() }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ row }) => row);

const byName = (a: PersonRow, b: PersonRow) => compare(a.data.name, b.data.name);
const lastOrder = perSeat(() => ({ rows: [] as PersonRow[] }));

const everyone = perSeat((seat) =>
  computed(() => {
    const order = lastOrder(seat);
    const rows = new Map<string, PersonRow>();
    for (const row of seat.all("person")) rows.set(row.id, row);
    const kept: PersonRow[] = [];
    for (const { id, data } of order.rows) {
      const row = rows.get(id);
      if (row?.data.name !== data.name) continue;
      kept.push(row);
      rows.delete(id);
    }
    // Starting from the last order, a check-in costs one pass and no sort.
    order.rows = rows.size ? kept.concat(roughlySorted(rows.values())).sort(byName) : kept;
    return order.rows;
  }),
);

const nextTask = () => new Promise((resume) => setTimeout(resume));

const firstSort = perSeat((seat) => {
  const rows = untracked(() => seat.all("person"));
  const done = signal(rows.length < LONG_LIST);
  const sort = async () => {
    await nextTask();
    const rough = roughlySorted(rows);
    await nextTask();
    lastOrder(seat).rows = rough.sort(byName);
    await nextTask();
    done.value = true;
  };
  if (!done.peek()) void sort();
  return done;
});

/** False while a long list has its first sort, in steps. `roster` is always whole, but sorts at once. */
export const rosterReady = (seat: Seat): boolean => firstSort(seat).value;

export const roster = (seat: Seat, wanted: (person: Person) => unknown): PersonRow[] =>
  everyone(seat).value.filter(({ data }) => wanted(data));

export const isOutstanding = (person: Person): boolean => person.listed && person.status === "outstanding";

export const isWalkIn = ({ listed, status }: Person): boolean =>
  !listed && status !== "merged" && status !== "struck_off";

/** The server sends no names to these roles. */
export const seesNames = (seat: Seat): boolean =>
  seat.roles.some((role) => role !== "observer" && role !== "relatives" && role !== "aco");

export const runsDesk = (seat: Seat): boolean => seat.has("smc", "accountability");
