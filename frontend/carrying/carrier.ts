/** Other devices' parcels, kept until the server has answered for them. */

import { effect, signal, untracked } from "@preact/signals";
import { type IDBPDatabase, openDB } from "idb";
import { ApiError, identities, requestAs, type Schemas, seatsIn } from "../sync/index.ts";
import { remember } from "../sync/local.ts";
import { onWake } from "../sync/waking.ts";
import { plural } from "../ui/index.ts";
import { warning } from "./Carrying.tsx";
import { parcelId } from "./codes.ts";
import { type Label, labelOf } from "./sealing.ts";

const RETRY_MS = 5000;

/** A stored format: later releases must read it. */
export interface Carried extends Label {
  id: string;
  taken: number;
  /** In base 64, until it is delivered. */
  parcel?: string;
  delivered?: Schemas["Delivered"];
  refusal?: string;
}

export const carried = signal<Carried[]>([]);

const isWaiting = ({ parcel, refusal }: Carried) => !!parcel && !refusal;
const entriesIn = (some: Carried[]) => some.reduce((sum, { count }) => sum + count, 0);

/** A connection for each use, since phones drop one that is left open in the background. */
async function inStore(change?: (db: IDBPDatabase) => Promise<unknown>): Promise<void> {
  const db = await openDB("ioer-carried", 1, {
    upgrade: (made) => void made.createObjectStore("parcels", { keyPath: "id" }),
  });
  try {
    await change?.(db);
    carried.value = ((await db.getAll("parcels")) as Carried[]).sort((a, b) => a.taken - b.taken);
    remember("carrying", carried.peek().length || undefined);
  } finally {
    db.close();
  }
}

const keep = (one: Carried) =>
  inStore((db) => {
    const { store, done } = db.transaction("parcels", "readwrite", { durability: "strict" });
    return Promise.all([store.put(one), done]);
  });

export const forget = ({ id }: Carried): Promise<void> => inStore((db) => db.delete("parcels", id));

export const retry = ({ refusal, ...one }: Carried): Promise<void> => keep(one);

/** Resolves once the parcel is on this device's disk. */
export async function take(whole: Uint8Array): Promise<Carried> {
  const parcel = btoa(Array.from(whole, (byte) => String.fromCharCode(byte)).join(""));
  const one = { ...labelOf(whole), id: parcelId(whole), taken: Date.now(), parcel };
  await keep(one).catch((cause) => {
    throw new Error("Not taken: this device could not store the entries. Free some space.", { cause });
  });
  return one;
}

/** Whoever works in that incident on this device, or else anyone whom the server knows. */
export const carrierOf = ({ incident }: Carried): string | undefined =>
  [...seatsIn(incident).map(({ identity }) => identity), ...identities.value].find(
    (identity) => identity && !identity.lapsed,
  )?.id;

const sending = new Set<string>();

async function deliver(one: Carried): Promise<void> {
  const { parcel, ...rest } = one;
  const member = carrierOf(one);
  if (!member || sending.has(one.id)) return;
  sending.add(one.id);
  try {
    const delivered = await requestAs<Schemas["Delivered"]>(member, "parcels/", { body: { parcel } });
    // A captive portal can answer 200 too.
    if (typeof delivered?.accepted === "number") await keep({ ...rest, delivered });
  } catch (error) {
    const refused = error instanceof ApiError && [400, 413].includes(error.status);
    if (refused) await keep({ ...one, refusal: error.message }).catch(console.warn);
  }
  sending.delete(one.id);
}

function deliverAll(): void {
  for (const one of carried.value.filter(isWaiting)) void deliver(one);
}

function trouble(all: Carried[]): string {
  if (all.some(({ refusal, delivered }) => refusal || delivered?.rejected)) {
    return "The server did not take all the entries that you carried. Open the outbox to see why.";
  }
  const count = entriesIn(all.filter(isWaiting));
  return count ? `Carrying ${plural(count, "entry", "entries")} for another device. Keep the app open.` : "";
}

effect(() => {
  warning.value = trouble(carried.value);
  untracked(deliverAll);
});
onWake(() => void inStore().catch(console.warn));
setInterval(deliverAll, RETRY_MS);
void inStore().catch(console.warn);
