import { effect, signal } from "@preact/signals";
import { seatsIn } from "../sync/index.ts";
import { onWake } from "../sync/waking.ts";
import { address } from "./router.ts";

const LONGEST_WAIT_MS = 90_000;

/** A new release, fully downloaded. It waits for the user: a screen must not change under their thumb. */
export const update = signal<ServiceWorker | null>(null);

/** The whole app takes minutes by satellite, so it lets someone join and receive their list first. */
async function untilLinkIsFree(): Promise<void> {
  let stop = () => {};
  await new Promise<void>((free) => {
    setTimeout(free, LONGEST_WAIT_MS);
    stop = effect(() => {
      const [, page, id = ""] = address.value.pathname.split("/");
      const held = page === "incident" ? seatsIn(id) : [];
      const waiting = held.length > 0 && held.every(({ feed }) => feed.link.value === "connecting");
      if (!waiting && !(page === "join" && id)) free();
    });
  });
  stop();
}

export async function startWorker(): Promise<void> {
  if (!("serviceWorker" in navigator) || import.meta.env.DEV) return;
  void navigator.storage?.persist?.();
  // The old release's files go when a new worker takes over, so every tab must move on with it.
  let controlled = !!navigator.serviceWorker.controller;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (controlled) location.reload();
    controlled = true;
  });
  if (!controlled) await untilLinkIsFree();
  const registration = await navigator.serviceWorker.register("/sw.js");
  const look = () => {
    update.value = navigator.serviceWorker.controller && registration.waiting;
  };
  look();
  registration.installing?.addEventListener("statechange", look);
  registration.addEventListener("updatefound", () =>
    registration.installing?.addEventListener("statechange", look),
  );
  onWake(() => void registration.update().catch(() => {}));
}
