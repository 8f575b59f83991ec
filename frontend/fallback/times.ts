/** The moment that a time on paper stands for. */

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
/** A watch this fast must not send an entry back to yesterday. */
const SLACK_MS = 10 * MINUTE_MS;

export interface Bounds {
  now: number;
  /** When the incident was opened, if it has been. */
  opened?: number;
  /** When the paper was begun, if its reader has said. */
  begun?: number;
}

/** "1405", "14:05" or "905" as milliseconds since midnight. "2400" is midnight too. */
export function timeOfDay(typed: string): number | undefined {
  const [, hours, minutes] = /^([01]?\d|2[0-3]|24(?=\D?00))[:. ]?([0-5]\d)$/.exec(typed.trim()) ?? [];
  return hours ? ((Number(hours) * 60 + Number(minutes)) * MINUTE_MS) % DAY_MS : undefined;
}

/** The last such time, or the first since the paper was begun. A string says what is wrong. */
export function momentOf(typed: string, { now, opened, begun }: Bounds): number | string {
  const time = timeOfDay(typed);
  if (time === undefined) return "Enter a 24-hour time as four digits, such as 1405.";
  const days =
    begun === undefined
      ? Math.floor((now + SLACK_MS - time) / DAY_MS)
      : Math.ceil((begun - SLACK_MS - time) / DAY_MS);
  const moment = days * DAY_MS + time;
  if (moment > now + SLACK_MS) return "That time has not come yet. Check it, and when the paper was begun.";
  // Most likely local time, which east of Greenwich would otherwise pass for yesterday.
  if (begun === undefined && moment < now - DAY_MS / 2 && moment < (opened ?? now)) {
    return "That is over 12 hours ago, or still to come. Enter it in UTC, or say when the paper was begun.";
  }
  return Math.min(moment, now);
}

export function begunAt(day: string | null, time: string): number | undefined {
  return day ? Date.parse(day) + (timeOfDay(time) ?? 0) : undefined;
}

export const lastDays = (now: number, count: number): string[] =>
  Array.from({ length: count }, (_, back) => new Date(now - back * DAY_MS).toISOString().slice(0, 10));
