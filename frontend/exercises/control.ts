import type { Schemas, Seat } from "../sync/index.ts";

type Order = Schemas["ExerciseOrder"];

const WAIT_MS = 100;
const MAX_WAITS = 30;

export const controls = (seat: Seat): boolean => seat.get("exercise")?.controller === seat.member;

/** What the controller has just done as a player goes first, or the script would think it missed. */
async function allSent(seat: Seat): Promise<void> {
  for (let waits = 0; seat.entries.value.some(({ state }) => state === "saved"); waits++) {
    if (waits === MAX_WAITS) throw new Error("Wait for the link: your last entry has not been sent.");
    await new Promise((resume) => setTimeout(resume, WAIT_MS));
  }
}

export async function order(seat: Seat, order: Order["order"], minutes?: number): Promise<void> {
  if (order === "skip" || order === "end") await allSent(seat);
  await seat.request("exercise/clock/", { body: { order, minutes } });
  await seat.feed.poll();
}
