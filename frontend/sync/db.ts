/** Everything that the device keeps. Phones hold these rows across releases, so only add to them. */

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Change, Events, EventType, Me, Role } from "./types.ts";

export interface Identity extends Me {
  /** A guest pass or a demo role. An account has none: it is signed in by cookie. */
  token?: string;
  /** The role that it plays in the demo. */
  demo?: Role;
  /** Why the server no longer takes it. Its unsent entries are kept all the same. */
  lapsed?: "expired" | "removed" | "signed_out";
}

export interface SeatRow {
  key: string;
  member: string;
  /** The log's path in the API: "incidents/<id>" or "organisations/<id>". */
  log: string;
  title: string;
  roles: Role[];
  /** The incident to which this device has followed a join. */
  movedTo?: string;
}

/** The records that changed in (after, cursor]. */
export interface Page {
  seat: string;
  after: number;
  cursor: number;
  records: Change[];
  /** The server had more, so a picture that ends here is partial. */
  more?: boolean;
}

export const OUTBOX_FORMAT = 1;

export interface Entry<T extends EventType = EventType> {
  format: typeof OUTBOX_FORMAT;
  id: string;
  member: string;
  log: string;
  type: T;
  data: Events[T];
  /** By the device's own clock, which the server corrects. */
  at: string;
  /** A readable line for its author, until the server's log has one. */
  label?: string;
  state: "saved" | "sent" | "rejected";
  /** Once sent: the cursor from which the records include it. It also tells whether a restore came after. */
  cursor?: number;
  reason?: string;
  message?: string;
  /** Its author has read the rejection. */
  dismissed?: boolean;
}

interface Schema extends DBSchema {
  identities: { key: string; value: Identity };
  seats: { key: string; value: SeatRow };
  pages: { key: [seat: string, cursor: number, after: number]; value: Page };
  outbox: { key: string; value: Entry; indexes: { at: string } };
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

export function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>("ioer", 1, {
    upgrade(db) {
      db.createObjectStore("identities", { keyPath: "id" });
      db.createObjectStore("seats", { keyPath: "key" });
      db.createObjectStore("pages", { keyPath: ["seat", "cursor", "after"] });
      db.createObjectStore("outbox", { keyPath: "id" }).createIndex("at", "at");
    },
    blocking: reconnect,
    terminated: reconnect,
  }).catch((error) => {
    opening = undefined;
    throw error;
  });
  return opening;
}

/** Phones drop the connection of a page left in the background. The next use opens another. */
export function reconnect(): void {
  opening?.then((db) => db.close()).catch(() => {});
  opening = undefined;
}

/** For what the server can give again: without storage, the app goes on from memory. */
export async function ifPossible<T>(work: (db: IDBPDatabase<Schema>) => Promise<T>): Promise<T | undefined> {
  try {
    return await work(await database());
  } catch (error) {
    console.warn("Storage failed", error);
    reconnect();
    return undefined;
  }
}

export const seatKey = (member: string, log: string): string => `${member}/${log}`;
