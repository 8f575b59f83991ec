import { signal } from "@preact/signals";
import { type Role, type Row, recall, remember, type Seat } from "../sync/index.ts";
import { ROLE_TITLES } from "../ui/index.ts";

const readings = signal(0);
const key = (seat: Seat) => `seat:${seat.key}:injects read`;

export const inOrder = (seat: Seat): Row<"inject">[] =>
  seat.all("inject").toSorted((a, b) => (a.data.at < b.data.at ? -1 : 1));

/** This member's own, the oldest first. */
export function unread(seat: Seat): Row<"inject">[] {
  void readings.value;
  const read = recall<string[]>(key(seat)) ?? [];
  return inOrder(seat).filter(({ id, data }) => seat.has(...data.to) && !read.includes(id));
}

export function markRead(seat: Seat, id: string): void {
  remember(key(seat), [...(recall<string[]>(key(seat)) ?? []), id]);
  readings.value++;
}

export const titles = (roles: Role[]): string => roles.map((role) => ROLE_TITLES[role]).join(", ");
