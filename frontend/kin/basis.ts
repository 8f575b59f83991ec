import type { Events, Records } from "../sync/index.ts";

type Person = Records["person"];
export type Basis = Events["news.released"]["people"][number];

/** As a call taker will read them. */
export const WORDS: Record<Basis["status"], string> = {
  ashore: "Safe ashore",
  released: "Safe ashore",
  in_transit: "Rescued, and on the way",
  on_receptor: "Evacuated to another installation",
  in_hospital: "Taken to hospital",
  on_board: "Accounted for, and still on board",
};

/** The facts on screen. They go with a release or a call, so that the server can tell when they change. */
export const factsOf = ({ status, seen }: Person) => ({ status, place: seen?.place, seen_at: seen?.at });

/** Nothing for someone of whom nothing may be released. */
export function basisOf(id: string, { status, seen, referral }: Person): Basis | undefined {
  if (!seen || referral || !(status in WORDS)) return undefined;
  return { person: id, status: status as Basis["status"], place: seen.place, seen_at: seen.at };
}
