/** Everyone in the incident, as the server last told it, in order of name. */

import { computed, type ReadonlySignal } from "@preact/signals";
import type { Records, Row, Seat } from "../sync/index.ts";
import type { Tone } from "../ui/index.ts";

export type Person = Records["person"];
export type Status = Person["status"];
export type PersonRow = Row<"person">;

export const STATUSES: Record<Status, { title: string; tone: Tone }> = {
  ashore: { title: "Ashore", tone: "good" },
  released: { title: "Released", tone: "good" },
  in_hospital: { title: "In hospital", tone: "info" },
  in_transit: { title: "In transit", tone: "info" },
  on_board: { title: "Still on board", tone: "warning" },
  referred: { title: "Refer to the desk", tone: "neutral" },
  deceased: { title: "Deceased", tone: "neutral" },
  outstanding: { title: "Outstanding", tone: "warning" },
  unidentified: { title: "Not identified", tone: "warning" },
  struck_off: { title: "Struck off", tone: "neutral" },
  merged: { title: "Merged", tone: "neutral" },
};

const { compare } = new Intl.Collator("en", { numeric: true });
const rosters = new WeakMap<Seat, ReadonlySignal<PersonRow[]>>();

function inOrder(seat: Seat): ReadonlySignal<PersonRow[]> {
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
}

export function roster(seat: Seat, wanted: (person: Person) => unknown): PersonRow[] {
  const everyone = rosters.get(seat) ?? inOrder(seat);
  rosters.set(seat, everyone);
  return everyone.value.filter(({ data }) => wanted(data));
}

export const isOutstanding = (person: Person): boolean => person.listed && person.status === "outstanding";

export const isWalkIn = ({ listed, status }: Person): boolean =>
  !listed && status !== "merged" && status !== "struck_off";

/** The server sends no names to these roles. */
export const seesNames = (seat: Seat): boolean =>
  seat.roles.some((role) => role !== "observer" && role !== "relatives" && role !== "aco");

export const runsDesk = (seat: Seat): boolean => seat.has("smc", "accountability");
