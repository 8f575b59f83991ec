/** A line of a count sheet. */

import { sameName } from "../evacuation/names.ts";
import { type Step, tripsOf } from "../evacuation/trips.ts";
import type { Seat } from "../sync/index.ts";

/** In the order of the sheet's boxes. Each begins with its own letter, which picks it from a keyboard. */
export const COUNTS = {
  departed: "Left",
  arrived: "Arrived",
  picked_up: "Picked up",
  mustered: "Muster",
} as const;

export type CountKind = keyof typeof COUNTS;

// As in ioer/accountability/pairing.py.
const ONE_LANDING_MS = 15 * 60_000;

export interface Line {
  kind: CountKind;
  craft: string;
  count: number;
  moment: number;
}

/**
 * A count that the log has already and that this line may repeat. A second departure would be a second trip,
 * whose heads count again. The sheet's own other lines (`own`) are different trips unless their time is the same.
 */
export function likelyRepeat(seat: Seat, line: Line, own: Set<string>): Step | undefined {
  const apart = ({ at }: Step) => Math.abs(Date.parse(at) - line.moment);
  return tripsOf(seat)
    .filter(({ craft }) => sameName(craft, line.craft))
    .flatMap(({ steps }) => steps)
    .filter((step) => step.kind === line.kind && apart(step) <= (own.has(step.event) ? 0 : ONE_LANDING_MS))
    .sort((a, b) => apart(a) - apart(b))[0];
}
