/** What every overlay of unsent entries needs. */

import { computed } from "@preact/signals";
import { type Entry, type Seat, serverTime } from "../sync/index.ts";

/** Made once for each seat. */
export function perSeat<T>(make: (seat: Seat) => T): (seat: Seat) => T {
  const made = new WeakMap<Seat, T>();
  return (seat) => {
    if (!made.has(seat)) made.set(seat, make(seat));
    return made.get(seat) as T;
  };
}

/** Worked out again only when something that it read has changed. */
export function derived<T>(work: (seat: Seat) => T): (seat: Seat) => T {
  const signalOf = perSeat((seat) => computed(() => work(seat)));
  return (seat) => signalOf(seat).value;
}

/** An entry as its record will show it. */
export const signed = (seat: Seat, entry: Pick<Entry, "id" | "at">) => ({
  event: entry.id,
  at: new Date(serverTime(Date.parse(entry.at))).toISOString(),
  by: seat.identity?.name ?? "",
});

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The entry that stands for a person, after any merges. */
export function keptEntry(seat: Seat, person: string): string {
  const passed = new Set<string>();
  let kept = person;
  for (let next: string | undefined = person; next && !passed.has(next); ) {
    kept = next;
    passed.add(kept);
    const entry = seat.get("person", kept);
    next = entry?.merge && seat.striking.value.has(entry.merge) ? undefined : entry?.merged_into;
  }
  return kept;
}
