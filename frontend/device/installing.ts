import { signal } from "@preact/signals";

/** The browser offers this once, early, so it is listened for from the first load. */
export const installer = signal<(Event & { prompt: () => Promise<unknown> }) | undefined>(undefined);

export function awaitInstaller(): void {
  addEventListener("beforeinstallprompt", (offer) => {
    installer.value = offer as typeof installer.value;
  });
}
