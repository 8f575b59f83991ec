/** Who is offered what. The server has the last word. */

import type { Seat } from "../sync/index.ts";
import type { Case } from "./cases.ts";
import { CENTRE, STARTERS } from "./words.ts";

export interface SheetProps {
  seat: Seat;
  each: Case;
  onClose: () => void;
}

const isCrew = (seat: Seat, each: Case) => seat.has("unit") && each.clinical?.own_only === false;

/** May record how the patient is. */
export const attends = (seat: Seat, each: Case): boolean => seat.has(...STARTERS) || isCrew(seat, each);

/** May record the journey: the rescue centre and its crew, or the duty holder for a routine flight. */
export const arranges = (seat: Seat, each: Case): boolean =>
  seat.has(...CENTRE) ||
  isCrew(seat, each) ||
  (!each.emergency && !!each.carriage && seat.has("medic", "oim_liaison", "err", "dispatcher"));
