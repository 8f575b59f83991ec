import { effect, signal, untracked } from "@preact/signals";
import { type Identity, ifPossible, type SeatRow, seatKey } from "./db.ts";
import { identities, loadIdentities } from "./identities.ts";
import { keysUnder, recall, remember } from "./local.ts";
import { amend, handOver, idsOf, loadOutbox } from "./outbox.ts";
import { forgetPages } from "./pages.ts";
import { askRestored } from "./restored.ts";
import { Seat } from "./seat.ts";
import { hearTabs, tellTabs } from "./tabs.ts";
import type { Role } from "./types.ts";
import { startUploading } from "./uploader.ts";

export const seats = signal<readonly Seat[]>([]);

export const incidentLog = (id: string): string => `incidents/${id}`;

/** The seats in an incident, those that still work first. */
export const seatsIn = (incident: string): Seat[] =>
  seats.value
    .filter((seat) => seat.log === incidentLog(incident) && seat.identity?.lapsed !== "signed_out")
    .sort((a, b) => Number(!!a.identity?.lapsed) - Number(!!b.identity?.lapsed));

async function store(row: SeatRow): Promise<void> {
  await ifPossible((db) => db.put("seats", row));
  tellTabs("seats", null);
}

/** The title and roles are kept beside the seat, so that it can be listed and opened with no records. */
function makeSeat(row: SeatRow): Seat {
  const seat = new Seat(row);
  let granted: string | undefined;
  effect(() => {
    const known = seat.row.peek();
    const title = seat.get("incident")?.title ?? known.title;
    const roles = seat.get("member", seat.member)?.roles;
    // Another role may see records that were filtered out before.
    if (roles && granted && granted !== roles.join()) queueMicrotask(() => seat.feed.restart());
    granted = roles?.join() ?? granted;
    if (title === known.title && (!roles || roles.join() === known.roles.join())) return;
    seat.row.value = { ...known, title, roles: roles ?? known.roles };
    void store(seat.row.peek());
  });
  return seat;
}

export async function takeSeat(member: string, log: string, title: string, roles: Role[]): Promise<Seat> {
  const key = seatKey(member, log);
  const held = seats.value.find((seat) => seat.key === key);
  const row = { key, member, log, title, roles: [...new Set([...(held?.roles ?? []), ...roles])] };
  const seat = held ?? makeSeat(row);
  seat.row.value = row;
  if (!held) seats.value = [...seats.value, seat];
  await store(row);
  return seat;
}

/** Takes a seat's records and sent entries off the device. Whatever the server does not have stays. */
export async function leaveSeat(seat: Seat): Promise<void> {
  const sent = seat.entries.value.filter(({ state, dismissed }) => state === "sent" || dismissed);
  await amend(
    sent.map(({ id }) => id),
    (entry) => (entry.state === "saved" ? entry : null),
  );
  const kept = seat.entries.value.length ? [makeSeat(seat.row.value)] : [];
  remember(`heard:${seat.key}`, undefined);
  for (const name of keysUnder(`seat:${seat.key}:`)) remember(`seat:${seat.key}:${name}`, undefined);
  seats.value = [...seats.value.filter((other) => other !== seat), ...kept];
  desks.delete(seat.key);
  await forgetPages(seat.key);
  if (!kept.length) await ifPossible((db) => db.delete("seats", seat.key));
  tellTabs("seats", null);
}

function moveDrafts(from: Seat, to: Seat): void {
  for (const name of keysUnder(`draft:${from.key}:`)) {
    remember(`draft:${to.key}:${name}`, recall(`draft:${from.key}:${name}`));
    remember(`draft:${from.key}:${name}`, undefined);
  }
}

/**
 * Moves to the incident that this one was joined to. Unsent entries are not moved: the server forwards
 * them, and so knows that a closing or a number was meant for the incident that ended.
 */
export async function followJoin(seat: Seat, into: string): Promise<Seat> {
  const held = seats.value.find(({ key }) => key === seatKey(seat.member, incidentLog(into)));
  const heir = held ?? (await takeSeat(seat.member, incidentLog(into), seat.row.value.title, seat.roles));
  const rejected = seat.entries.value.filter(({ state }) => state === "rejected").map(({ id }) => id);
  await handOver(rejected, heir);
  moveDrafts(seat, heir);
  seat.row.value = { ...seat.row.value, movedTo: into };
  await store(seat.row.value);
  return heir;
}

const desks = new Map<string, Seat>();

/** An account's seat at its organisation's own log, which lists its incidents. */
export function deskOf({ id: member, organisation, roles }: Identity): Seat | undefined {
  if (!organisation) return undefined;
  const log = `organisations/${organisation.id}`;
  const key = seatKey(member, log);
  if (!desks.has(key)) desks.set(key, new Seat({ key, member, log, title: organisation.name, roles }));
  return desks.get(key);
}

async function loadSeats(): Promise<void> {
  const rows = await ifPossible((db) => db.getAll("seats"));
  if (rows) seats.value = rows.map((row) => seats.value.find(({ key }) => key === row.key) ?? makeSeat(row));
}

/** A guest who joins again is a new member, who takes over what the lapsed pass could not send. */
function adoptOrphans(all: readonly Seat[]): void {
  for (const old of all.filter(({ identity }) => identity?.guest && identity.lapsed)) {
    const heir = seatsIn(old.id).find(
      (seat) => !seat.identity?.lapsed && seat.identity?.guest && seat.has(...old.roles),
    );
    const unsent = () => idsOf(({ member, state }) => member === old.member && state !== "sent");
    if (!heir) continue;
    moveDrafts(old, heir);
    // A restore that lost the pass has lost its sent entries too, so ask before letting go of them.
    void handOver(unsent(), heir)
      .then(askRestored)
      .then(() => handOver(unsent(), heir))
      .then(() => leaveSeat(old))
      .catch(() => setTimeout(() => adoptOrphans(seats.value), 5000));
  }
}

export async function startSync(): Promise<void> {
  await Promise.all([loadIdentities(), loadSeats(), loadOutbox()]);
  hearTabs("seats", loadSeats);
  startUploading();
  effect(() => {
    const all = seats.value;
    if (identities.value.some(({ lapsed }) => lapsed)) untracked(() => adoptOrphans(all));
  });
}
