import type { Records, Seat } from "../sync/index.ts";

export type Side = Records["question"]["to"];

export const atCentre = (seat: Seat): boolean => seat.has("smc", "watch");
export const onshore = (seat: Seat): boolean => seat.has("err", "mico");
export const sideOf = (seat: Seat): Side => (atCentre(seat) ? "coastguard" : "company");
export const otherSide = (seat: Seat): Side => (atCentre(seat) ? "company" : "coastguard");
