import { type Entry, type NewEvent, type Seat, serverTime } from "../sync/index.ts";
import { toast, useForm } from "../ui/index.ts";

/** Stores the events and offers to undo them. A place stays, since other entries may use it by then. */
export async function save(seat: Seat, said: string, events: NewEvent[]): Promise<void> {
  const entries = await seat.sendAll(events.map((event) => ({ label: said, ...event })));
  // A strike cannot be struck, so undoing a correction would leave neither figure.
  if (entries.some(({ type }) => type === "event.struck")) toast(said);
  else toast(said, () => seat.undo(...entries.filter(({ type }) => type !== "place.added")));
}

/** When an entry was made, by the server's clock. */
export const madeAt = (entry: Entry): string => new Date(serverTime(Date.parse(entry.at))).toISOString();

/** The socket can bring an entry's effect before the reply to its upload. */
export const notLogged = <E extends Entry>(seat: Seat, entries: E[]): E[] =>
  entries.filter(({ id }) => !seat.get("log", id));

/** State that survives a reload, such as which sheet is open. */
export function useKept<T>(name: string): [T | null, (value: T | null) => void] {
  const { value, set } = useForm<{ kept: T | null }>(`kept:${name}`, { kept: null }).field("kept");
  return [value, set];
}
