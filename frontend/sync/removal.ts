/** Takes off the device what its holder may no longer have. Whatever the server lacks stays, and is shown. */

import { computed, effect, untracked } from "@preact/signals";
import { isNews } from "./erasure.ts";
import { ApiError, request } from "./http.ts";
import { identities, keepIdentity } from "./identities.ts";
import { keysUnder, recall, remember } from "./local.ts";
import { amend } from "./outbox.ts";
import { forgetPages } from "./pages.ts";
import type { Seat } from "./seat.ts";
import { deskOf, seats } from "./seats.ts";
import type { Changes } from "./types.ts";
import { onWake } from "./waking.ts";

const ASK_EVERY_MS = 3_600_000;
const SETTLED_MS = 5000;
// A cursor that no record comes after.
const PAST_THE_END = Number.MAX_SAFE_INTEGER;

export const removedSeats = computed(() =>
  seats.value.filter(({ feed, identity }) => feed.removed.value || identity?.lapsed === "removed"),
);

/** The records go, and with them the search index, which is made from them and never stored. */
async function wipe(seat: Seat): Promise<void> {
  seat.feed.erase();
  const ended = seat.identity?.lapsed === "removed";
  for (const key of keysUnder("")) {
    const invite = key.startsWith("joined:") && recall(key) === seat.member;
    if (invite || key.includes(ended ? seat.member : seat.key)) remember(key, undefined);
  }
  await amend(
    seat.entries.value.map(({ id }) => id),
    (entry) => (entry.state === "sent" || entry.dismissed ? null : entry),
  );
}

/** Runs a seat's feed until it has replaced its records, or has failed to. */
async function caughtUp({ feed }: Seat): Promise<boolean> {
  const stops = [feed.watch()];
  const link = await new Promise((done) => {
    stops.push(effect(() => void (feed.link.value !== "connecting" && done(feed.link.value))));
  });
  for (const stop of stops) stop();
  return link === "live";
}

/** No feed runs for an incident that is long over, or for an expired sign-in, so nothing else would hear. */
async function askAboutQuietSeats(): Promise<void> {
  for (const seat of seats.value) {
    const { identity, feed, key, log } = seat;
    if (!identity || identity.demo || removedSeats.value.includes(seat)) continue;
    const due = Date.now() - (recall<number>(`seat:${key}:asked`) ?? 0) > ASK_EVERY_MS;
    if (identity.lapsed ? identity.lapsed !== "expired" : feed.watched || !due) continue;
    try {
      const news = await request<Changes>(`${log}/changes/?after=${PAST_THE_END}`, { as: identity });
      if (isNews(key, news?.erased) && !(await caughtUp(seat))) return;
    } catch (error) {
      if (!(error instanceof ApiError && error.status)) return;
      if (error.reason === "removed") {
        if (error.status === 404) feed.erase();
        else if (seat.identity === identity) await keepIdentity({ ...identity, lapsed: "removed" });
        continue;
      }
    }
    remember(`seat:${key}:asked`, Date.now());
  }
}

/** An organisation's log is filtered by the account's roles, which an administrator may change or end. */
function followAccounts(): void {
  const known = new Map<string, string>();
  effect(() => {
    for (const identity of identities.value) {
      const ended = identity.lapsed === "removed";
      const [before, now] = [known.get(identity.id), ended ? "" : identity.roles.join()];
      known.set(identity.id, now);
      const desk = before !== now && (before || ended) && deskOf(identity);
      if (!desk) continue;
      untracked(() => {
        if (ended) return void wipe(desk).catch(console.warn);
        desk.row.value = { ...desk.row.value, roles: identity.roles };
        void forgetPages(desk.key);
        desk.feed.restart();
      });
    }
  });
}

export function watchForRemoval(): void {
  let wiped: readonly Seat[] = [];
  effect(() => {
    const fresh = removedSeats.value.filter((seat) => !wiped.includes(seat));
    wiped = removedSeats.value;
    for (const seat of fresh) untracked(() => wipe(seat)).catch(console.warn);
  });
  followAccounts();
  onWake(askAboutQuietSeats);
  setTimeout(askAboutQuietSeats, SETTLED_MS);
}
