import { effect, signal, untracked } from "@preact/signals";
import { type Entry, reconnect, seatKey } from "./db.ts";
import { ApiError, unreachable } from "./http.ts";
import { identities, identityOf, requestAs } from "./identities.ts";
import { amend, entries } from "./outbox.ts";
import { reviewSent } from "./restored.ts";
import type { Results } from "./types.ts";
import { onWake, retryDelay } from "./waking.ts";

// Small enough to get through a poor link before it drops again.
const BATCH = 100;
// A failure that passes must not put entries out of order.
const PATIENCE = 3;

/** By seat: why its last upload failed. */
export const uploadErrors = signal<Record<string, Error | undefined>>({});

const busy = new Set<string>();
const retries = new Map<string, { failures: number; timer: ReturnType<typeof setTimeout> }>();

async function post(member: string, log: string, batch: Entry[]): Promise<void> {
  const events = batch.map(({ id, type, at, data }) => ({ id, type, at, data }));
  const body = { sent_at: new Date().toISOString(), events };
  const reply = await requestAs<Partial<Results> | undefined>(member, `${log}/events/`, { body });
  const results = new Map(
    (Array.isArray(reply?.results) ? reply.results : []).map((each) => [each.id, each]),
  );
  const answered = batch
    .map(({ id }) => id)
    .filter((id) => ["accepted", "duplicate", "rejected"].includes(results.get(id)?.status ?? ""));
  await amend(answered, (entry) => {
    const result = results.get(entry.id);
    if (entry.state !== "saved" || entry.member !== member || entry.log !== log) return entry;
    if (result?.reason === "erased" && result.status !== "rejected") return null;
    return result?.status === "rejected"
      ? { ...entry, state: "rejected", reason: result.reason, message: result.message }
      : { ...entry, state: "sent", cursor: reply?.cursor };
  });
  if (answered.length < batch.length) throw unreachable();
}

/**
 * A request refused as a whole is split, so that one bad entry cannot hold up the rest. So is one on which
 * the server keeps failing, unless it fails on everything. Anything else, such as a 429, is waited out.
 */
async function drain(member: string, log: string, failures: number): Promise<void> {
  let failedAlone = 0;
  const refused = new Map<string, ApiError>();
  let size = BATCH;
  for (;;) {
    const batch = entries.value
      .filter(
        (each) =>
          each.state === "saved" && each.member === member && each.log === log && !refused.has(each.id),
      )
      .slice(0, size);
    if (!batch[0]) break;
    try {
      await post(member, log, batch);
      failedAlone = 0;
      size = Math.min(BATCH, Math.ceil(size * 1.25));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const suspect = error.status === 500 && failures >= PATIENCE && failedAlone < PATIENCE;
      if (!suspect && ![400, 413].includes(error.status)) throw error;
      if (batch.length === 1) {
        refused.set(batch[0].id, error);
        if (suspect) failedAlone += 1;
      }
      size = Math.ceil(batch.length / 2);
    }
  }
  for (const error of refused.values()) throw error;
}

async function upload(member: string, log: string): Promise<void> {
  const key = seatKey(member, log);
  if (busy.has(key)) return;
  busy.add(key);
  const { failures = 0, timer } = retries.get(key) ?? {};
  clearTimeout(timer);
  retries.delete(key);
  let failure: Error | undefined;
  try {
    await drain(member, log, failures);
  } catch (error) {
    failure = error as Error;
    if (!(error instanceof ApiError)) reconnect();
    retries.set(key, { failures: failures + 1, timer: setTimeout(flush, retryDelay(failures)) });
  }
  busy.delete(key);
  if (failure || uploadErrors.value[key]) uploadErrors.value = { ...uploadErrors.value, [key]: failure };
  if (!failure) flush();
}

/** Uploads for every seat, on screen or not. */
export function flush(): void {
  for (const { state, member, log } of entries.value) {
    const identity = state === "saved" && identityOf(member);
    if (identity && !identity.lapsed) void upload(member, log);
  }
}

export function startUploading(): void {
  effect(() => {
    if (entries.value.length && identities.value.length) untracked(flush);
  });
  onWake(flush);
  void reviewSent();
}
