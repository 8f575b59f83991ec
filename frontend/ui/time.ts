import { serverTime } from "../sync/clock.ts";

type Moment = string | number;

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const DAY_MS = 86_400_000;

/** "14:05". Say UTC somewhere near it. */
export const hhmm = (moment: Moment): string => new Date(moment).toISOString().slice(11, 16);

/** "21 Dec", or nothing when that is today. */
export function otherDay(moment: Moment): string {
  const date = new Date(moment);
  const today = Math.floor(date.getTime() / DAY_MS) === Math.floor(serverTime() / DAY_MS);
  return today ? "" : `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** "14:05 UTC", or "21 Dec 14:05 UTC" on another day. */
export const utc = (moment: Moment): string => `${otherDay(moment)} ${hhmm(moment)} UTC`.trim();

/** "40 s", "12 min", "3 h 05 min" or "2 d 4 h". */
export function duration(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (!minutes) return `${seconds} s`;
  if (!hours) return `${minutes} min`;
  if (hours < 48) return `${hours} h ${String(minutes % 60).padStart(2, "0")} min`;
  return `${Math.floor(hours / 24)} d ${hours % 24} h`;
}

/** The moment that a TimeField's "14:05" means: the nearest such time, or the last or next one. */
export function momentAt(time: string, side: "nearest" | "past" | "future" = "nearest"): string {
  const digits = Number(time.replace(/\D/g, ""));
  const sinceMidnight = (Math.floor(digits / 100) * 60 + (digits % 100)) * 60_000;
  const round = { nearest: Math.round, past: Math.floor, future: Math.ceil }[side];
  return new Date(round((serverTime() - sinceMidnight) / DAY_MS) * DAY_MS + sinceMidnight).toISOString();
}

/** The next such time, even tomorrow's, unless it went by within the hour. */
export function momentAhead(time: string): string {
  const past = momentAt(time, "past");
  return serverTime() - Date.parse(past) < DAY_MS / 24 ? past : momentAt(time, "future");
}
