import type { Records, Seat } from "../sync/index.ts";
import { atCentre, onshore } from "./sides.ts";

export type Statement = Records["statement"] & { id: string };
export type Signatory = Statement["approvals"][number]["party"];
export type PublicFigures = Statement["figures"];

export const FIGURES: Record<keyof PublicFigures, string> = {
  on_board: "People on board at the time",
  evacuated: "Evacuated or rescued so far",
  accounted: "Accounted for so far",
};

export const speaksFor = (seat: Seat, party: Signatory): boolean =>
  party === "coastguard" ? atCentre(seat) : party === "police" ? seat.has("police") : onshore(seat);

/** Drafts first, then the newest. Only what the server holds: nobody may take an unsent approval for one. */
export const statementsOf = (seat: Seat): Statement[] =>
  seat
    .all("statement")
    .map(({ id, data }) => ({ ...data, id }))
    .sort((a, b) => Number(!!a.released) - Number(!!b.released) || b.drafted.at.localeCompare(a.drafted.at));

export function firstDue(seat: Seat): string | undefined {
  const deadline = seat.get("deadline", "first_statement");
  return deadline?.state === "done" ? undefined : deadline?.due;
}
