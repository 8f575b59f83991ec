import { notLogged } from "../evacuation/entries.ts";
import type { Records, Seat } from "../sync/index.ts";

export type Assignment = Records["search_assignment"] & { id: string; unsent: boolean };

export const isOpen = ({ state }: Assignment): boolean => state === "assigned" || state === "started";

/** Oldest first, with this device's unsent reports laid over them. */
export function assignmentsOf(seat: Seat): Assignment[] {
  const reports = notLogged(seat, seat.pending("search.started", "search.finished"));
  return seat
    .all("search_assignment")
    .map(({ id, data }) => {
      const each: Assignment = { ...data, id, unsent: false };
      for (const report of reports.filter((entry) => entry.data.assignment === id)) {
        each.unsent = true;
        if (report.type === "search.finished")
          Object.assign(each, {
            state: "finished",
            percent: report.data.percent,
            found: !!report.data.found,
          });
        else if (each.state === "assigned") each.state = "started";
      }
      return each;
    })
    .sort((a, b) => a.at.localeCompare(b.at) || a.letter.localeCompare(b.letter));
}
