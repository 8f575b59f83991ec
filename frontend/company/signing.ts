import { madeAt } from "../evacuation/entries.ts";
import type { Entry, Seat } from "../sync/index.ts";

/** As the server will sign an entry that it has not had yet. */
export const signed = (seat: Seat, entry: Entry) => ({ by: seat.identity?.name ?? "", at: madeAt(entry) });
