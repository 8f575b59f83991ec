/** The server has erased personal data from a log. Its records replace themselves, and this does the rest. */

import type { Entry, SeatRow } from "./db.ts";
import { keysUnder, recall, remember } from "./local.ts";
import { amend, idsOf } from "./outbox.ts";

/** Only the server knows which entries were erased, so each is offered again, and dropped if it says so. */
function reviewed(entry: Entry): Entry | null {
  if (entry.dismissed) return null;
  if (entry.state !== "sent") return entry;
  const { label, cursor, ...rest } = entry;
  return { ...rest, state: "saved" };
}

const heardKey = (seat: string) => `seat:${seat}:erased`;

export const isNews = (seat: string, erased?: number): boolean =>
  !!erased && erased !== recall(heardKey(seat));

/** Once for each erasure. What the server never had stays, and is sent as usual. */
export async function followErasure(
  { key, member, log }: Pick<SeatRow, "key" | "member" | "log">,
  erased: number,
): Promise<void> {
  // An erased incident is closed, but a desk goes on working.
  if (log.startsWith("incidents/"))
    for (const name of keysUnder(`draft:${key}:`)) remember(`draft:${key}:${name}`, undefined);
  await amend(
    idsOf((entry) => entry.member === member && entry.log === log),
    reviewed,
  );
  remember(heardKey(key), erased);
}
