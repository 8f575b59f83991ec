import { signal } from "@preact/signals";
import { onWake } from "../sync/waking.ts";

/** A new release, fully downloaded. It waits for the user: a screen must not change under their thumb. */
export const update = signal<ServiceWorker | null>(null);

export async function startWorker(): Promise<void> {
  if (!("serviceWorker" in navigator) || import.meta.env.DEV) return;
  void navigator.storage?.persist?.();
  // The old release's files go when a new worker takes over, so every tab must move on with it.
  let controlled = !!navigator.serviceWorker.controller;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (controlled) location.reload();
    controlled = true;
  });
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
