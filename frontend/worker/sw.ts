import "./push.ts";
import { cleanupOutdatedCaches, createHandlerBoundToURL, precacheAndRoute } from "workbox-precaching";
import { NavigationRoute, registerRoute } from "workbox-routing";

declare const self: ServiceWorkerGlobalScope;

// A release installs whole or not at all, and the one before it serves until then.
precacheAndRoute(self.__WB_MANIFEST);
cleanupOutdatedCaches();

const SERVED = /^\/(api|ws|healthz|trust)([/?]|$)/;
registerRoute(new NavigationRoute(createHandlerBoundToURL("/index.html"), { denylist: [SERVED] }));

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) => {
  if (event.data === "take-over") void self.skipWaiting();
});
