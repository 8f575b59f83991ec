import { describe } from "../shell/index.ts";
import { type Entry, type Records, type Row, type Seat, serverTime } from "../sync/index.ts";

export type Line = Row<"log">;

export const newestFirst = (a: Line, b: Line): number => (a.data.at < b.data.at ? 1 : -1);

/** Lines for this device's entries that the server's log does not hold: the unsent and the rejected. */
export function ownLines(seat: Seat): Line[] {
  const rejected = seat.entries.value.filter(({ state }) => state === "rejected");
  const lineFor = (entry: Entry): Records["log"] => ({
    type: entry.type,
    at: new Date(serverTime(Date.parse(entry.at))).toISOString(),
    text: describe(entry),
    struck: false,
    author: seat.member,
    by: seat.identity?.name ?? "",
    role: seat.roles[0] ?? "observer",
    permanent: entry.state === "rejected" || PERMANENT.includes(entry.type),
  });
  return [...seat.ahead.value, ...rejected]
    .filter(({ id }) => !seat.get("log", id))
    .map((entry) => ({ id: entry.id, data: lineFor(entry) }));
}

// These two only decide where to offer a strike. The server decides whether it stands.
const PERMANENT = ["incident.opened", "incident.joined", "event.struck"];
const PEOPLE_AND_TRIPS = /^(person|list|craft|pob|muster|discrepancy)\./;

export function mayStrike(seat: Seat, { permanent, author, type }: Records["log"]): boolean {
  if (permanent) return false;
  return (
    author === seat.member ||
    seat.has("smc", "watch") ||
    (seat.has("accountability") && PEOPLE_AND_TRIPS.test(type))
  );
}

export function matching(lines: Line[], query: string, notesOnly: boolean): Line[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (!words.length && !notesOnly) return lines;
  return lines.filter(({ data }) => {
    if (notesOnly && data.type !== "note.added") return false;
    const text = `${data.text} ${data.by}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
