/** An account's register, with this device's unsent changes laid over it. */

import { useEffect } from "preact/hooks";
import { fromWritten } from "../positions/writing.ts";
import { deskOf, type Identity, now, type Role, type Seat, serverTime } from "../sync/index.ts";
import type { RegisterEntry, RegisterKind, Saved } from "./kinds.ts";

export type Registered = RegisterEntry & { id: string; unsent?: boolean };

const KEEPERS: Role[] = [
  "smc",
  "watch",
  "err",
  "mico",
  "oim_liaison",
  "dispatcher",
  "accountability",
  "police",
];
const FRESH_MS = 365 * 86_400_000;

export const keeps = ({ roles }: Identity): boolean => roles.some((role) => KEEPERS.includes(role));

export const isStale = ({ stale_at }: RegisterEntry): boolean => Date.parse(stale_at) <= now.peek();

export const needsExercise = ({ exercise_due }: RegisterEntry): boolean =>
  !!exercise_due && Date.parse(exercise_due) <= now.peek();

function amended(known: Registered | undefined, { entry: id, ...told }: Saved): Partial<Registered> {
  const items = Object.entries({ ...known, ...told }).filter(([, value]) => value !== "" && value !== null);
  const [lat, lon] = fromWritten(told.position ?? "") ?? [];
  const read = lat === undefined || lon === undefined ? null : { lat, lon, text: told.position ?? "" };
  const located = told.position === undefined ? (known?.located ?? null) : read;
  return { ...Object.fromEntries(items), id, owner: null, located };
}

export function entriesOf(desk: Seat): Registered[] {
  const entries = new Map<string, Registered>(
    desk.all("register_entry").map(({ id, data }) => [id, { ...data, id }]),
  );
  for (const event of desk.pending(
    "register_entry.saved",
    "register_entry.confirmed",
    "register_entry.removed",
  )) {
    const { entry: id } = event.data;
    const entry =
      event.type === "register_entry.saved" ? amended(entries.get(id), event.data) : entries.get(id);
    const at = serverTime(Date.parse(event.at));
    const checked = { by: desk.identity?.name ?? "", at: new Date(at).toISOString() };
    const fresh = {
      checked,
      stale_at: new Date(at + FRESH_MS).toISOString(),
      unsent: event.state === "saved",
    };
    if (event.type === "register_entry.removed") entries.delete(id);
    else if (entry) entries.set(id, { ...(entry as Registered), ...fresh });
  }
  for (const { data, at } of desk.pending("register_entry.exercised")) {
    const [entry, made] = [entries.get(data.entry), serverTime(Date.parse(at), desk.log)];
    const [exercised_at, exercise_due] = [made, made + FRESH_MS].map((each) => new Date(each).toISOString());
    if (entry) entries.set(entry.id, { ...entry, exercised_at, exercise_due });
  }
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  return [...entries.values()].sort((a, b) => byName(a.name, b.name));
}

/** The entries of these kinds, or of all, by name: live with a link, and as last heard without. A guest has none. */
export function useRegister(identity: Identity | undefined, ...kinds: RegisterKind[]): Registered[] {
  const desk = identity && deskOf(identity);
  useEffect(() => desk?.watch(), [desk]);
  return desk ? entriesOf(desk).filter(({ kind }) => !kinds.length || kinds.includes(kind)) : [];
}

const plain = (text: string) =>
  text
    .normalize("NFKD")
    .replace(/[^\p{L}\p{N} ]/gu, "")
    .toLowerCase();

/** Those that have every typed word somewhere in what they are called by. */
export function matching(entries: Registered[], typed: string): Registered[] {
  const words = plain(typed).split(" ");
  return entries.filter(({ name, owner, call_sign, mmsi, operator, base, responsibility }) => {
    const text = plain([name, owner, call_sign, mmsi, operator, base, responsibility].join(" "));
    return words.every((word) => text.includes(word));
  });
}
