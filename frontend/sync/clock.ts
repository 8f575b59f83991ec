import { signal } from "@preact/signals";
import { recall, remember } from "./local.ts";

let offset = recall<number>("clock") ?? 0;

/** A moment on this device's clock, as the server would have read it. */
export const serverTime = (device: number = Date.now()): number => device + offset;

/** The server's time in milliseconds, ticking each second. Read it only in small components. */
export const now = signal(serverTime());
setInterval(() => {
  now.value = serverTime();
}, 1000);

export function setClock(server: string | undefined): void {
  const measured = Date.parse(server ?? "") - Date.now();
  // Smaller differences are the link's delay, and would make countdowns stutter.
  if (!(Math.abs(measured - offset) > 2000)) return;
  offset = measured;
  remember("clock", offset);
  now.value = serverTime();
}
