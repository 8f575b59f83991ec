/** The units that could search, each with a first guess at how. */

import { serverTime } from "../sync/index.ts";
import type { Unit } from "../units/units.ts";
import type { Orders } from "./words.ts";

export interface Searcher {
  key: string;
  name: string;
  typed: boolean;
  platform: Orders["platform"] | null;
  pattern: Orders["pattern"] | null;
  speed_knots: number | null;
  hours: number | null;
  tired: boolean;
  sweep_width: number | null;
}

export const typedSearcher = (key: string): Searcher => ({
  key,
  name: "",
  typed: true,
  platform: null,
  pattern: "parallel_track",
  speed_knots: null,
  hours: null,
  tired: false,
  sweep_width: null,
});

/** A craft searches more slowly than it makes passage. */
const USUAL: Partial<Record<Unit["kind"], [Orders["platform"], number]>> = {
  national_helicopter: ["helicopter_500", 90],
  industry_helicopter: ["helicopter_500", 90],
  commercial_helicopter: ["helicopter_500", 90],
  national_aeroplane: ["aeroplane_1000", 150],
  lifeboat: ["small_boat", 15],
  standby_vessel: ["vessel", 12],
  other_vessel: ["vessel", 12],
};

export const canSearch = ({ kind, state }: Unit): boolean =>
  kind !== "divers" && kind !== "remotely_operated_vehicle" && state !== "released" && state !== "unable";

export function searcherOf(unit: Unit, datumAt: string): Searcher {
  const [platform = null, knots = null] = USUAL[unit.kind] ?? [];
  // This may be its speed of the moment, which is no guide when it is nearly stopped.
  const own = unit.speed_knots ?? 0;
  const from = Math.max(serverTime(), Date.parse(datumAt), unit.eta ? Date.parse(unit.eta) : 0);
  const tenths = unit.endurance_until ? Math.floor((Date.parse(unit.endurance_until) - from) / 360_000) : 0;
  return {
    ...typedSearcher(unit.id),
    name: unit.name,
    typed: false,
    platform,
    speed_knots: knots && own > knots / 2 ? Math.min(knots, own) : knots,
    // No daylight lasts as long as a ship's fuel.
    hours: tenths > 0 && tenths <= 120 ? tenths / 10 : null,
  };
}
