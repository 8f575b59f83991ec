/** Shows an alert that arrives by Web Push, and opens its screen when it is tapped. */

declare const self: ServiceWorkerGlobalScope;

interface Pushed {
  title: string;
  body: string;
  path: string;
  tag: string;
}

// Every push must show something, or iOS ends the subscription.
const UNREADABLE: Pushed = { title: "IOER alert", body: "Open IOER to see it.", path: "/", tag: "ioer" };

function read(data: PushMessageData | null): Pushed {
  try {
    return { ...UNREADABLE, ...data?.json() };
  } catch {
    return UNREADABLE;
  }
}

async function open(path: string): Promise<void> {
  const [app] = await self.clients.matchAll({ type: "window" });
  // An open app is asked to move, since loading it again would need a touch before it could sound.
  app?.postMessage({ open: path });
  await (app ? app.focus() : self.clients.openWindow(path));
}

self.addEventListener("push", (event) => {
  const { title, body, path, tag } = read(event.data);
  // A repeat replaces the one before it, and sounds again.
  const insistent = { tag, renotify: true, requireInteraction: true, vibrate: [400, 150, 400, 150, 400] };
  event.waitUntil(
    self.registration.showNotification(title, { body, icon: "/icon-192.png", data: path, ...insistent }),
  );
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(open(event.notification.data));
});

export {};
