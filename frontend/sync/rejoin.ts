/** A restore has lost the pass of each guest who joined after the backup. Their invite may have survived. */

import { effect, untracked } from "@preact/signals";
import { ApiError, request } from "./http.ts";
import { keepIdentity } from "./identities.ts";
import { keysUnder, recall, remember } from "./local.ts";
import type { Seat } from "./seat.ts";
import { incidentLog, seats, takeSeat } from "./seats.ts";
import type { Pass } from "./types.ts";

const RETRY_MS = 5000;

/** As if they had scanned it again, so the server still decides. The new seat adopts the old one's entries. */
async function rejoin(old: Seat): Promise<void> {
  const code = keysUnder("joined:").find((each) => recall(`joined:${each}`) === old.member);
  const { identity } = old;
  const restored = old.feed.restored.peek();
  if (!code || !identity || !restored) return;
  // Taken first, so that another tab does not join as well.
  remember(`joined:${code}`, undefined);
  try {
    const pass = await request<Pass>("join/", { body: { code, name: identity.name } });
    if (!pass?.token) throw new Error("That answer was not our server's.");
    await keepIdentity({ ...identity, id: pass.member, token: pass.token, lapsed: undefined });
    remember(`joined:${code}`, pass.member);
    const seat = await takeSeat(pass.member, incidentLog(pass.incident), old.row.value.title, old.roles);
    seat.feed.noteRestored(restored);
  } catch (error) {
    if (error instanceof ApiError && error.status >= 400 && error.status < 500) return;
    remember(`joined:${code}`, old.member);
    setTimeout(rejoin, RETRY_MS, old);
  }
}

export function rejoinAfterRestore(): void {
  effect(() => {
    for (const seat of seats.value) {
      const { identity, feed } = seat;
      const lost = identity?.guest && identity.lapsed === "expired" && feed.loaded.value;
      if (lost && feed.outdated(feed.restored.value)) untracked(() => void rejoin(seat));
    }
  });
}
