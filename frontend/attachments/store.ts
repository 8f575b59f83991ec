/** Files attached on this device. They have a database of their own, so no entry waits for one. */

import { signal } from "@preact/signals";
import { type DBSchema, type IDBPDatabase, openDB } from "idb";

/** Phones hold these rows across releases, so only add to them. */
export interface Waiting {
  key: string;
  member: string;
  log: string;
  name: string;
  size: number;
  sha256: string;
  /** By the device's clock. */
  kept: number;
  /** Its entry. The file is stored first, so this is missing for a moment. */
  event?: string;
  /** How much of it the server last said that it holds. */
  offset: number;
  /** Why the server will not take it. */
  refused?: string;
  /** Its entry's cursor when the server had it all. After a restore that changes, and the file goes again. */
  received?: number;
}

interface Schema extends DBSchema {
  waiting: { key: string; value: Waiting };
  // Apart, so that noting progress does not write the file again.
  bytes: { key: string; value: ArrayBuffer };
}

export const waiting = signal<readonly Waiting[]>([]);

/** A connection for each use, since phones drop those of a page left in the background. */
async function using<T>(work: (db: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const db = await openDB<Schema>("ioer-attachments", 1, {
    upgrade(fresh) {
      fresh.createObjectStore("waiting", { keyPath: "key" });
      fresh.createObjectStore("bytes");
    },
  });
  try {
    const result = await work(db);
    waiting.value = (await db.getAll("waiting")).sort((a, b) => a.kept - b.kept);
    return result;
  } finally {
    db.close();
  }
}

export const reload = (): Promise<void> => using(async () => {});

export const bytesOf = (key: string): Promise<ArrayBuffer | undefined> => using((db) => db.get("bytes", key));

export const keep = (file: Waiting, bytes: ArrayBuffer): Promise<unknown> =>
  using((db) => {
    const both = db.transaction(["waiting", "bytes"], "readwrite", { durability: "strict" });
    return Promise.all([
      both.objectStore("waiting").put(file),
      both.objectStore("bytes").put(bytes, file.key),
      both.done,
    ]);
  });

/** Another tab may have finished with it. */
export const note = (key: string, change: Partial<Waiting>): Promise<void> =>
  using(async (db) => {
    const { store, done } = db.transaction("waiting", "readwrite");
    const file = await store.get(key);
    await Promise.all([file && store.put({ ...file, ...change }), done]);
  });

export const drop = (key: string): Promise<unknown> =>
  using((db) => {
    const both = db.transaction(["waiting", "bytes"], "readwrite");
    return Promise.all([
      both.objectStore("waiting").delete(key),
      both.objectStore("bytes").delete(key),
      both.done,
    ]);
  });
