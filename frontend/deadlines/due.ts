/** What is due, with this device's unsent entries laid over it, so that countdowns hold with no link. */

import { layFlights } from "../flights/due.ts";
import { type Entry, type Records, type Role, type Seat, serverTime } from "../sync/index.ts";
import { duration, ROLE_TITLES } from "../ui/index.ts";

export type Deadline = Records["deadline"] & { id: string };

const MINUTE_MS = 60_000;
const TASK = "task:";

/** As the server writes a time, since an alert's id holds one. */
export const stamp = (moment: number): string => new Date(moment).toISOString().replace("Z", "000Z");

const madeAt = (entry: Entry): number => serverTime(Date.parse(entry.at), entry.log);

export const isFor = (seat: Seat, to: string[]): boolean =>
  to.includes(`@${seat.member}`) || seat.has(...(to as Role[]));

export const taskOf = (deadline: string): string | undefined =>
  deadline.startsWith(TASK) ? deadline.slice(TASK.length) : undefined;

/** "9m 05s" or "3 h 05 min". Never "9:05", which reads as a time of day. */
export function countdown(ms: number): string {
  const seconds = Math.floor(Math.abs(ms) / 1000);
  if (seconds >= 3600 || ms <= 0) return duration(Math.abs(ms));
  return `${Math.floor(seconds / 60)}m ${String(seconds % 60).padStart(2, "0")}s`;
}

/** The last contact that the server knows of, unless this device has struck it since. */
function recordedContact(seat: Seat): number {
  const striking = seat.striking.value;
  if (!striking.size) return Date.parse(seat.get("callback")?.last.at ?? "") || 0;
  const contacts = seat
    .all("log")
    .filter(({ id, data }) => data.type.startsWith("callback.") && !data.struck && !striking.has(id));
  return Math.max(0, ...contacts.map(({ data }) => Date.parse(data.at)));
}

export function callbackOf(seat: Seat): { minutes: number; last: number; due: number } | undefined {
  const minutes = seat.pending("callback.agreed").at(-1)?.data.minutes ?? seat.get("callback")?.minutes;
  const unsent = seat.pending("callback.agreed", "callback.made");
  const last = Math.max(recordedContact(seat), ...unsent.map(madeAt));
  return minutes && last ? { minutes, last, due: last + minutes * MINUTE_MS } : undefined;
}

function layCallback(seat: Seat, all: Map<string, Deadline>): void {
  const [known, callback] = [all.get("callback"), callbackOf(seat)];
  if (!callback) all.delete("callback");
  if (!callback || seat.get("incident")?.outcome || known?.state === "done") return;
  if (known ? Date.parse(known.due) === callback.due : !seat.pending("callback.agreed").length) return;
  all.set("callback", {
    id: "callback",
    purpose: "callback",
    text: "Callback",
    detail: "",
    to: ["oim_liaison", "watch"],
    screen: "call",
    due: stamp(callback.due),
    state: "pending",
  });
}

function layTasks(seat: Seat, all: Map<string, Deadline>): void {
  for (const { id, data } of seat.pending("task.set")) {
    const owner = data.role ?? `@${data.member ?? seat.member}`;
    all.set(TASK + id, {
      id: TASK + id,
      purpose: "task",
      text: owner === `@${seat.member}` ? "Reminder" : "Task",
      detail: data.text,
      to: [owner],
      screen: "due",
      due: stamp(Date.parse(data.due)),
      state: "pending",
    });
  }
  for (const { data } of seat.pending("task.postponed")) {
    const task = all.get(TASK + data.task);
    if (task && task.state !== "done")
      all.set(task.id, { ...task, due: stamp(Date.parse(data.due)), state: "pending" });
  }
  for (const { data } of seat.pending("task.done")) all.delete(TASK + data.task);
  for (const struck of seat.striking.value) all.delete(TASK + struck);
}

/** Those not yet done, the soonest first. */
export function deadlinesOf(seat: Seat): Deadline[] {
  const all = new Map(seat.all("deadline").map(({ id, data }) => [id, { ...data, id }]));
  layCallback(seat, all);
  layTasks(seat, all);
  layFlights(seat, all);
  return [...all.values()].filter(({ state }) => state !== "done").sort((a, b) => (a.due < b.due ? -1 : 1));
}

export function ownerOf(seat: Seat, { id, to }: Deadline): string {
  const member = (own: string) =>
    own === seat.member
      ? "You"
      : (seat.get("task", taskOf(id) ?? "")?.owner ?? seat.get("member", own)?.name);
  const named = to.map((each) => (each.startsWith("@") ? member(each.slice(1)) : ROLE_TITLES[each as Role]));
  return named.filter(Boolean).join(", ");
}
