import { computed, signal } from "@preact/signals";
import { recall, remember } from "./local.ts";
import type { Changes } from "./types.ts";

type Turns = NonNullable<Changes["turns"]>;

// As in ioer/log/clock.py.
const CREEP = 1000;

let offset = recall<number>("clock") ?? 0;
/** By log, the pauses and skips of each exercise whose clock has been moved. */
const moved = signal(recall<Record<string, Turns>>("turns") ?? {});

/** The log on screen, whose clock `now` and `serverTime` keep. Outside an incident they keep the true time. */
export const shownLog = signal("");

/** The server's true time in milliseconds, ticking each second. */
export const trueNow = signal(Date.now() + offset);
setInterval(() => {
  trueNow.value = Date.now() + offset;
}, 1000);

export function reading(turns: Turns, moment: number): number {
  const turn = turns.findLast(({ at }) => Date.parse(at) <= moment);
  if (!turn) return moment;
  return Date.parse(turn.to) + Math.floor((moment - Date.parse(turn.at)) / (turn.paused ? CREEP : 1));
}

/** A turn that has been heard of has happened, though this device's clock may be a second short of it. */
function present(turns: Turns = [], moment: number): number {
  return reading(turns, Math.max(moment, Date.parse(turns.at(-1)?.at ?? "") || 0));
}

/** A log's time, ticking. For whatever is not on screen, such as an alarm in another incident. */
export const nowIn = (log: string): number => present(moved.value[log], trueNow.value);

/** The time on screen in milliseconds, ticking each second. Read it only in small components. */
export const now = computed(() => nowIn(shownLog.value));

/** A moment on this device's clock, or the present one, as a log's clock would have read it. */
export function serverTime(device?: number, log: string = shownLog.peek()): number {
  const turns = moved.value[log] ?? [];
  return device === undefined ? present(turns, Date.now() + offset) : reading(turns, device + offset);
}

export function setClock(log: string, { now, true_now = now, turns }: Changes): void {
  if (JSON.stringify(turns) !== JSON.stringify(moved.peek()[log])) {
    const { [log]: _, ...others } = moved.peek();
    moved.value = turns ? { ...others, [log]: turns } : others;
    remember("turns", moved.peek());
  }
  const measured = Date.parse(true_now ?? "") - Date.now();
  // Smaller differences are the link's delay, and would make countdowns stutter.
  if (!(Math.abs(measured - offset) > 2000)) return;
  offset = measured;
  remember("clock", offset);
  trueNow.value = Date.now() + offset;
}
