import type { Records, Seat } from "../../sync/index.ts";
import { madeAt } from "../entries.ts";

export type Transport = Omit<Records["hospital_transport"], "people" | "unnamed"> & {
  id: string;
  /** Each person named, with the event that named them. */
  people: Record<string, string>;
  unsent: boolean;
};

/** Those sent to hospital from a site, latest first, with unsent entries laid over the records. */
export function transportsOf(seat: Seat, site: string): Transport[] {
  const struck = seat.striking.value;
  const transports = new Map<string, Transport>();
  for (const { id, data } of seat.all("hospital_transport")) {
    const people = Object.entries(data.people ?? {}).filter(([, event]) => !struck.has(event));
    if (!struck.has(data.event))
      transports.set(id, { ...data, id, people: Object.fromEntries(people), unsent: false });
  }
  for (const entry of seat.pending("hospital_transport.left", "hospital_transport.named")) {
    const id = entry.data.transport;
    const known = transports.get(id);
    if (entry.type === "hospital_transport.left") {
      transports.set(id, {
        people: {},
        ...known,
        ...entry.data,
        id,
        event: entry.id,
        at: madeAt(entry),
        unsent: true,
      });
    } else if (known) {
      known.people[entry.data.person] ??= entry.id;
      known.unsent = true;
    }
  }
  return [...transports.values()]
    .filter(({ place }) => place === site)
    .sort((a, b) => b.at.localeCompare(a.at));
}
