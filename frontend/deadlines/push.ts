/** Web Push, which reaches this device while the app is closed. */

import { effect, signal, untracked } from "@preact/signals";
import { navigate } from "../shell/index.ts";
import { identities, recall, remember, requestAs, type Schemas } from "../sync/index.ts";
import { onWake } from "../sync/waking.ts";

export const canPush =
  "serviceWorker" in navigator && "PushManager" in globalThis && "Notification" in globalThis;

/** On only once the server holds this browser's address. */
export const pushing = signal(canPush && Notification.permission === "granted" && !!recall<boolean>("push"));

const members = () => identities.value.filter(({ lapsed }) => !lapsed).map(({ id }) => id);
const registered = new Set<string>();

function setPushing(on: boolean): void {
  pushing.value = on;
  remember("push", on);
}

async function register(all: string[]): Promise<void> {
  if (!all[0]) return;
  const { key } = await requestAs<Schemas["PushSetup"]>(all[0], "push/");
  const { pushManager } = await navigator.serviceWorker.ready;
  // A subscription made for another key is useless, and stands in the way of a new one.
  if (recall("push-key") !== key) await (await pushManager.getSubscription())?.unsubscribe();
  const subscription = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key });
  remember("push-key", key);
  const { endpoint, keys } = subscription.toJSON();
  const put = async (member: string) => {
    await requestAs(member, "push/", { method: "PUT", body: { endpoint, keys } });
    registered.add(member);
  };
  await Promise.all(all.map(put));
}

export async function turnOn(): Promise<void> {
  if ((await Notification.requestPermission()) !== "granted") {
    throw new Error("Notifications are blocked. Allow them for this site in the browser's settings.");
  }
  await register(members()).catch((cause) => {
    const advice = "This browser could not reach its push service. Keep the app open to hear alerts.";
    throw cause instanceof DOMException ? new Error(advice, { cause }) : cause;
  });
  setPushing(true);
}

export async function turnOff(): Promise<void> {
  await Promise.all(members().map((member) => requestAs(member, "push/", { method: "DELETE" })));
  registered.clear();
  setPushing(false);
}

/** A browser may change its address at any time, and each new sign-in or pass must give it again. */
export function keepSubscribed(): void {
  if (!canPush) return;
  const renew = () => {
    const live = members();
    for (const member of registered) if (!live.includes(member)) registered.delete(member);
    const missing = live.filter((member) => !registered.has(member));
    if (pushing.peek())
      untracked(() => register(missing)).catch((error) => console.warn("No push yet", error));
  };
  effect(renew);
  onWake(renew);
  navigator.serviceWorker.addEventListener("message", ({ data }) => data?.open && navigate(data.open));
}
