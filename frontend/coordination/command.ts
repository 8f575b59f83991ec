import type { Row, Seat } from "../sync/index.ts";

export type Offer = Row<"handover">;

export const standingOffer = (seat: Seat): Offer | undefined =>
  seat.all("handover").find(({ id, data }) => data.state === "offered" && !seat.striking.value.has(id));

/** The handover or transfer that this member may accept. */
export function offerFor(seat: Seat): Offer | undefined {
  const offer = standingOffer(seat);
  if (!offer || !seat.has("smc")) return undefined;
  const { member, organisation } = offer.data;
  return member === seat.member || organisation === seat.identity?.organisation?.id ? offer : undefined;
}

export function coordinatorWords(seat: Seat): string {
  const holder = seat.get("coordinator");
  if (!holder) return "Nobody is coordinating";
  return holder.centre ? `${holder.name}, ${holder.centre}` : holder.name;
}
