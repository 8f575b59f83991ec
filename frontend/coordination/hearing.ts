/** Who knows of the latest change of phase. */

import type { Records, Row, Seat } from "../sync/index.ts";

type Hearing = "declared" | "acknowledged" | "told" | "joined_since" | "waiting";
type Change = Records["phase_change"];

export function hearingOf(seat: Seat, change: Change, { id, data }: Row<"member">): Hearing {
  if (id === change.author) return "declared";
  const heard = seat.get("phase_heard", `${change.declaration}:${id}`);
  if (heard) return heard.by_voice ? "told" : "acknowledged";
  const unsent = seat
    .pending("phase.acknowledged")
    .find(
      (entry) => entry.data.declaration === change.declaration && (entry.data.member ?? seat.member) === id,
    );
  if (unsent) return unsent.data.member ? "told" : "acknowledged";
  const alarms = seat
    .all("alert")
    .filter((alert) => alert.id.startsWith(`phase_raised:${change.declaration}`));
  if (alarms.some((alert) => alert.data.acknowledgement?.by === data.name)) return "acknowledged";
  return data.since > change.at ? "joined_since" : "waiting";
}

/** An observer can log nothing, so is not waited for. */
export const canAnswer = ({ data }: Row<"member">): boolean => data.roles.some((role) => role !== "observer");

export function unheard(seat: Seat): Row<"member">[] {
  const change = seat.get("phase_change");
  if (!change || seat.get("incident")?.outcome) return [];
  return seat.all("member").filter((each) => canAnswer(each) && hearingOf(seat, change, each) === "waiting");
}
