import type { Seat } from "../sync/index.ts";
import { isOpen, type Listed } from "./listings.ts";

const GRAVITY = [null, "uncertainty", "alert", "distress"];

export const waiting = (listed: Listed): boolean =>
  isOpen(listed) && !listed.data.number && !listed.data.consultation;

function weights(desk: Seat, listed: Listed): number[] {
  if (!isOpen(listed)) return [];
  const summary = desk.get("incident_summary", listed.id);
  return [
    waiting(listed) || !!summary?.offered,
    !summary?.with_centre,
    GRAVITY.indexOf(listed.data.phase),
    !!summary?.overdue,
    !!summary?.outstanding,
  ].map(Number);
}

/** Those that wait for us, then ours by phase, overdue deadline and people outstanding, then the newest. */
export function byUrgency(desk: Seat, incidents: Listed[]): Listed[] {
  const weighed = incidents.map((listed) => ({
    listed,
    key: `${weights(desk, listed).join("")} ${listed.data.opened_at}`,
  }));
  return weighed.sort((a, b) => (a.key < b.key ? 1 : -1)).map(({ listed }) => listed);
}
