/** Getting back in after a restore, where the server has refused this device's credentials. */

import { effect, untracked } from "@preact/signals";
import type { Identity } from "./db.ts";
import { ApiError, request, unreachable } from "./http.ts";
import { keepIdentity } from "./identities.ts";
import { keysUnder, recall, remember } from "./local.ts";
import type { Restored } from "./restored.ts";
import type { Seat } from "./seat.ts";
import { incidentLog, seats, takeSeat } from "./seats.ts";
import type { Me, Pass } from "./types.ts";

const RETRY_MS = 5000;

/** A refusal is an answer, and gives nothing. Any other failure is thrown, to be tried again. */
function unlessRefused(error: unknown): undefined {
  if (!(error instanceof ApiError && error.status >= 400 && error.status < 500)) throw error;
}

/** As if they had scanned their invite again, so the server still decides. The new seat adopts the entries. */
async function joinAgain(old: Seat, identity: Identity, restored: Restored): Promise<void> {
  const code = keysUnder("joined:").find((each) => recall(`joined:${each}`) === old.member);
  if (!code) return;
  let member = old.member;
  // Taken meanwhile, so that another tab does not join as well.
  remember(`joined:${code}`, undefined);
  try {
    const pass = await request<Pass>("join/", { body: { code, name: identity.name } }).catch(unlessRefused);
    if (!pass) return;
    if (!pass.token) throw unreachable();
    member = pass.member;
    await keepIdentity({ ...identity, id: member, token: pass.token, lapsed: undefined });
    const seat = await takeSeat(member, incidentLog(pass.incident), old.row.value.title, old.roles);
    seat.feed.noteRestored(restored);
  } finally {
    remember(`joined:${code}`, member);
  }
}

async function getBackIn(seat: Seat, restored: Restored): Promise<void> {
  const { identity } = seat;
  if (identity?.lapsed !== "expired") return;
  try {
    // It may have been refused only by a server that was still empty.
    const me = await request<Me>("me/", { as: identity }).catch(unlessRefused);
    if (seat.identity !== identity) throw new Error("They have signed in or out meanwhile.");
    if (me?.id === identity.id) await keepIdentity({ ...identity, lapsed: undefined });
    else if (identity.guest) await joinAgain(seat, identity, restored);
  } catch {
    setTimeout(getBackIn, RETRY_MS, seat, restored);
  }
}

export function rejoinAfterRestore(): void {
  const tried = new Set<string>();
  effect(() => {
    for (const seat of seats.value) {
      const { identity, feed, key } = seat;
      const restored = identity?.lapsed === "expired" && feed.loaded.value && feed.restored.value;
      if (!restored || !feed.outdated() || tried.has(`${key}:${restored.cursor}`)) continue;
      tried.add(`${key}:${restored.cursor}`);
      untracked(() => void getBackIn(seat, restored));
    }
  });
}
