/** An organisation's incidents, and getting into one. */

import { useEffect } from "preact/hooks";
import {
  deskOf,
  type Identity,
  incidentLog,
  type Role,
  type Row,
  requestAs,
  type Seat,
  seatsIn,
  takeSeat,
} from "../sync/index.ts";

export type Listed = Row<"listing">;

export const CENTRE: Role[] = ["smc", "watch"];

export const atCentre = ({ organisation }: Identity): boolean => organisation?.kind === "rescue_centre";

/** Live for as long as the component is shown. A guest has no desk. */
export function useDesk(identity: Identity | undefined): Seat | undefined {
  const desk = identity && deskOf(identity);
  useEffect(() => desk?.watch(), [desk]);
  return desk;
}

export const isOpen = ({ data }: Listed): boolean =>
  !data.outcome && !data.joined_into && data.consultation !== "over";

export const seatOf = (member: string, incident: string): Seat | undefined =>
  seatsIn(incident).find((seat) => seat.member === member);

export async function attend(member: string, incident: string, title: string, role: Role): Promise<Seat> {
  await requestAs(member, `${incidentLog(incident)}/members/`, { body: { role } });
  const seat = await takeSeat(member, incidentLog(incident), title, [role]);
  void seat.feed.poll();
  return seat;
}
