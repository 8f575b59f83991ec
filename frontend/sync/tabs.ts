/** Tells the app's other tabs what this one has stored. Storage is the truth; this is only news. */

interface News {
  identities: null;
  seats: null;
  outbox: string[];
}

const channel = "BroadcastChannel" in globalThis ? new BroadcastChannel("ioer") : undefined;

export function tellTabs<T extends keyof News>(topic: T, detail: News[T]): void {
  channel?.postMessage({ topic, detail });
}

export function hearTabs<T extends keyof News>(topic: T, listener: (detail: News[T]) => void): void {
  channel?.addEventListener("message", ({ data }) => data.topic === topic && listener(data.detail));
}
