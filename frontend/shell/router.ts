import { computed, effect, signal } from "@preact/signals";
import { account, identities, incidentLog, type Seat, seatsIn, shownLog } from "../sync/index.ts";

export const address = signal(new URL(location.href));
effect(() => {
  const [, first, incident = ""] = address.value.pathname.split("/");
  shownLog.value = first === "incident" ? incidentLog(incident) : "";
});

/** Who is working on a page outside any incident: the identity that its address names, or else the account. */
export const pageUser = computed(
  () => identities.value.find(({ id }) => id === address.value.searchParams.get("as")) ?? account.value,
);

export function navigate(to: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", to);
  address.value = new URL(location.href);
}

/** A screen of a seat, such as "log" or "medevac/<id>". With none, the role's first screen. A desk's are pages. */
export function hrefFor(seat: Seat, screen = ""): string {
  if (seat.log.startsWith("organisations/")) return `/${screen}?as=${seat.member}`;
  return `/incident/${seat.id}/${screen}${seatsIn(seat.id).length > 1 ? `?as=${seat.member}` : ""}`;
}

/** The server's own pages. Keep in step with the service worker's list. */
const SERVED = /^\/(api|ws|healthz|trust)(\/|$)/;

/** Plain links move within the app, so that they work with no network and no service worker. */
export function startRouter(): void {
  addEventListener("popstate", () => {
    address.value = new URL(location.href);
  });
  addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a");
    if (!link || event.defaultPrevented || event.metaKey || event.ctrlKey || event.shiftKey) return;
    if (!link.href.startsWith(location.origin) || link.target || link.hasAttribute("download")) return;
    if (SERVED.test(link.pathname)) return;
    event.preventDefault();
    navigate(link.href);
  });
}
