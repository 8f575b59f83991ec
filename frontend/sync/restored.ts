/** A server that is restored from a backup has lost what it acknowledged since. This device still has it. */

import { serverTime } from "./clock.ts";
import { type Entry, reconnect, seatKey } from "./db.ts";
import { request, unreachable } from "./http.ts";
import { identityOf } from "./identities.ts";
import { recall, remember } from "./local.ts";
import { amend, entries, idsOf, resend } from "./outbox.ts";
import type { Schemas } from "./types.ts";

export type Restored = Schemas["Restored"];

// The closing itself may be lost, and reports and next-of-kin work go on after it.
const KEPT_AFTER_CLOSING_MS = 7 * 24 * 3600_000;
const RETRY_MS = 5000;

/** In every seat, on screen or not, since a restore moves all the cursors of an installation. */
async function resendBefore(first: number): Promise<void> {
  const lost = ({ state, cursor = 0, member }: Entry) =>
    state === "sent" && cursor < first && identityOf(member)?.lapsed !== "removed";
  try {
    await resend(idsOf(lost));
  } catch {
    reconnect();
    setTimeout(resendBefore, RETRY_MS, first);
  }
}

/** Asks about the latest restore, and queues again whatever was acknowledged before it. */
export async function askRestored(): Promise<Restored> {
  const restored = await request<Restored>("restored/");
  if (typeof restored?.cursor !== "number") throw unreachable();
  remember("restored", restored.cursor || undefined);
  await resendBefore(restored.cursor);
  return restored;
}

export const closedKey = (seat: string): string => `seat:${seat}:closed`;

/** At start-up: finishes what a closed page left undone, and lets go of incidents long closed. */
export async function reviewSent(): Promise<void> {
  await resendBefore(recall<number>("restored") ?? 0);
  const limit = serverTime() - KEPT_AFTER_CLOSING_MS;
  const old = (entry: Entry) => entry.state === "sent" && serverTime(Date.parse(entry.at)) < limit;
  const keyOf = ({ member, log }: Entry) => seatKey(member, log);
  const seats = [...new Set(entries.value.filter(old).map(keyOf))];
  const over = seats.filter((seat) => Date.parse(recall<string>(closedKey(seat)) ?? "") < limit);
  const done = (entry: Entry) => old(entry) && over.includes(keyOf(entry));
  await amend(idsOf(done), (entry) => (done(entry) ? null : entry)).catch(reconnect);
}
