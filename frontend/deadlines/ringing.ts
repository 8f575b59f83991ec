/** Every alert that should be sounding on this device, whichever page is open. */

import { computed, effect, untracked } from "@preact/signals";
import { address, pageUser } from "../shell/index.ts";
import {
  account,
  deskOf,
  followJoin,
  nowIn,
  recall,
  remember,
  type Seat,
  seats,
  seatsIn,
  trueNow,
} from "../sync/index.ts";
import { hhmm } from "../ui/index.ts";
import { deadlinesOf, isFor } from "./due.ts";

export interface Ringing {
  id: string;
  /** A desk, if this device is not in the incident yet. */
  seat: Seat;
  incident: string;
  purpose: string;
  text: string;
  detail?: string;
  screen: string;
  due: string;
  late?: boolean;
  escalated?: boolean;
  /** This device's clock says so, and the server has not. */
  local?: boolean;
}

// A closed incident is still listened to for this long, in case a fact arrives late.
const AFTER_CLOSING_MS = 24 * 3600_000;
// What was stored may have been dealt with since, so the first catch-up is given this long.
const CATCH_UP_MS = 5000;
// The roles that an organisation's own log alerts.
const AT_A_DESK = ["smc", "watch", "dispatcher", "err"];
const started = trueNow.peek();

export const onScreen = computed(() => {
  const [, first, incident = ""] = address.value.pathname.split("/");
  const held = first === "incident" ? seatsIn(incident) : [];
  return held.find(({ member }) => member === address.value.searchParams.get("as")) ?? held[0];
});

const finishedKey = (seat: Seat) => `seat:${seat.key}:finished`;

function finished(seat: Seat): boolean {
  if (!seat.feed.loaded.value) return recall<boolean>(finishedKey(seat)) ?? false;
  const { closed, joined_into } = seat.get("incident") ?? {};
  const over = !!closed && untracked(() => nowIn(seat.log)) - Date.parse(closed.at) > AFTER_CLOSING_MS;
  const busy = deadlinesOf(seat).length > 0 || seat.all("alert").some(({ data }) => data.open);
  return !!joined_into || (over && !busy);
}

/** Each incident that may still raise an alert, and each desk that may. The one on screen is first. */
export const listening = computed(() => {
  const shown = onScreen.value;
  // In the demo one person plays many roles, and is only ever in the one on screen.
  const others = seats.value.filter(
    (seat) => !seat.identity?.lapsed && !seat.identity?.demo && !finished(seat),
  );
  const desks = [account.value, shown?.identity ?? pageUser.value].flatMap((identity) =>
    identity?.roles.some((role) => AT_A_DESK.includes(role)) ? (deskOf(identity) ?? []) : [],
  );
  return [...new Set([...(shown ? [shown] : []), ...others, ...desks])];
});

function ringingIn(seat: Seat): Ringing[] {
  const deadlines = deadlinesOf(seat);
  const standing = new Set(deadlines.map(({ id, due }) => `${id}@${due}`));
  const unsent = new Set(seat.pending("alert.acknowledged").map(({ data }) => data.alert));
  const overtaken = (id: string) =>
    !!seat.get("deadline", id.slice(0, id.lastIndexOf("@"))) && !standing.has(id);
  const raised = seat
    .all("alert")
    .filter(({ id, data }) => data.open && isFor(seat, data.to) && !unsent.has(id) && !overtaken(id))
    .map(({ id, data }) => ({
      ...data,
      id: data.incident ? id.slice(data.incident.length + 1) : id,
      seat,
      incident: data.incident ?? seat.id,
    }));
  const answered = (alert: string) =>
    seat.entries.value.some(
      ({ type, data }) => type === "alert.acknowledged" && "alert" in data && data.alert === alert,
    );
  const local = deadlines
    .filter(({ to, due }) => isFor(seat, to) && Date.parse(due) <= nowIn(seat.log))
    .map((deadline) => ({ ...deadline, id: `${deadline.id}@${deadline.due}` }))
    .filter(({ id }) => !(seat.get("alert", id)?.open || seat.get("alert", id)?.acknowledged || answered(id)))
    .map((each) => ({
      ...each,
      text: `${each.text}: due at ${hhmm(each.due)} UTC`,
      seat,
      incident: seat.id,
      local: true,
    }));
  return [...raised, ...local];
}

export const keyOf = ({ incident, id }: Ringing): string => `${incident}/${id}`;

export const ringing = computed(() => {
  const current = listening.value.filter(
    ({ feed }) => feed.link.value !== "connecting" || trueNow.value - started > CATCH_UP_MS,
  );
  const found = new Map<string, Ringing>();
  for (const alert of current.flatMap(ringingIn)) {
    // A desk's copy gives way to the incident's own, which knows of this device's acknowledgement.
    const inside = (seat: Seat) => {
      const own =
        seat.id === alert.incident && seat.member === alert.seat.member && seat.get("alert", alert.id);
      return own && isFor(seat, own.to);
    };
    const copied = alert.seat.id !== alert.incident && current.some(inside);
    if (!copied && !found.has(keyOf(alert))) found.set(keyOf(alert), alert);
  }
  return [...found.values()].sort((a, b) => (a.due < b.due ? 1 : -1));
});

export function startListening(): void {
  const stops = new Map<Seat, () => void>();
  effect(() => {
    const wanted = listening.value;
    untracked(() => {
      for (const seat of wanted) if (!stops.has(seat)) stops.set(seat, seat.watch());
      for (const [seat, stop] of stops) {
        if (wanted.includes(seat)) continue;
        stop();
        stops.delete(seat);
      }
    });
  });
  effect(() => {
    for (const seat of seats.value.filter(({ feed }) => feed.loaded.value)) {
      remember(finishedKey(seat), finished(seat) || undefined);
      // Its deadlines go on in the other incident, which must be heard though neither is on screen.
      const into = seat.get("incident")?.joined_into;
      if (into && !seat.row.value.movedTo && seat !== onScreen.value) untracked(() => followJoin(seat, into));
    }
  });
}
