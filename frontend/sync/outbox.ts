import { signal } from "@preact/signals";
import { database, type Entry, ifPossible, OUTBOX_FORMAT, reconnect } from "./db.ts";
import { hearTabs, tellTabs } from "./tabs.ts";
import type { Events, EventType } from "./types.ts";
import { uuid } from "./uuid.ts";

/** `at`, by the device's clock, is only for an entry that is made afterwards. */
export type NewEvent = {
  [T in EventType]: { type: T; data: Events[T]; label?: string; at?: string };
}[EventType];

/** Every entry made on this device, oldest first. It mirrors storage and never runs ahead of it. */
export const entries = signal<readonly Entry[]>([]);

function mirror(ids: string[], stored: (Entry | undefined)[]): void {
  const changed = new Set(ids);
  entries.value = [
    ...entries.value.filter(({ id }) => !changed.has(id)),
    ...stored.filter((entry) => !!entry),
  ].sort((a, b) => (a.at < b.at ? -1 : 1));
}

export async function loadOutbox(): Promise<void> {
  entries.value = (await ifPossible((db) => db.getAllFromIndex("outbox", "at"))) ?? entries.value;
}

hearTabs("outbox", async (ids) => {
  const stored = await ifPossible((db) => {
    const { store } = db.transaction("outbox");
    return Promise.all(ids.map((id) => store.get(id)));
  });
  if (stored) mirror(ids, stored);
});

async function write(member: string, log: string, events: (NewEvent & { id: string })[]): Promise<Entry[]> {
  const transaction = (await database()).transaction("outbox", "readwrite", { durability: "strict" });
  const put = async () => {
    try {
      // Read in the same transaction, so that times rise across tabs and when the clock is put back.
      const latest = await transaction.store.index("at").openKeyCursor(null, "prev");
      const first = Math.max(Date.now(), latest ? Date.parse(latest.key) + 1 : 0);
      const made = events.map((event, index): Entry => {
        const at = event.at ?? new Date(first + index).toISOString();
        return { format: OUTBOX_FORMAT, ...event, member, log, at, state: "saved" };
      });
      for (const entry of made) await transaction.store.put(entry);
      return made;
    } catch (error) {
      transaction.abort();
      throw error;
    }
  };
  return (await Promise.all([put(), transaction.done]))[0];
}

/** Stores all of the events or none. It resolves only once they are on the device's disk. */
export async function enqueue(member: string, log: string, events: NewEvent[]): Promise<Entry[]> {
  // Through JSON, so that what is stored is exactly what will be sent.
  const plain = events.map((event) => ({ ...JSON.parse(JSON.stringify(event)), id: uuid() }));
  const made = await write(member, log, plain)
    .catch(() => {
      reconnect();
      return write(member, log, plain);
    })
    .catch((cause) => {
      const advice = "Pass it on by voice, free some space and try again.";
      throw new Error(`Not saved: this device could not store the entry. ${advice}`, { cause });
    });
  const ids = made.map(({ id }) => id);
  mirror(ids, made);
  tellTabs("outbox", ids);
  return made;
}

/** Changes entries as they stand in storage, where another tab may have been first. Null deletes one. */
export async function amend(ids: string[], change: (entry: Entry) => Entry | null): Promise<void> {
  if (!ids.length) return;
  const { store, done } = (await database()).transaction("outbox", "readwrite");
  const each = async (id: string) => {
    const entry = await store.get(id);
    const changed = entry && change(entry);
    await (changed ? store.put(changed) : store.delete(id));
    return changed ?? undefined;
  };
  const [stored] = await Promise.all([Promise.all(ids.map(each)), done]);
  mirror(ids, stored);
  tellTabs("outbox", ids);
}

export const idsOf = (test: (entry: Entry) => boolean): string[] =>
  entries.value.filter(test).map(({ id }) => id);

/** Queues entries again. The server knows each by its id, so none can count twice. */
export const resend = (ids: string[]): Promise<void> =>
  amend(ids, ({ cursor, reason, message, dismissed, ...entry }) => ({ ...entry, state: "saved" }));

export const dismiss = (id: string): Promise<void> => amend([id], (entry) => ({ ...entry, dismissed: true }));

/** Hands unsent entries to another seat: after joining again, or when two incidents become one. */
export const handOver = (ids: string[], to: Pick<Entry, "member" | "log">): Promise<void> =>
  amend(ids, (entry) => (entry.state === "sent" ? entry : { ...entry, member: to.member, log: to.log }));
