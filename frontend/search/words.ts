import type { Records, Schemas } from "../sync/index.ts";
import type { Option } from "../ui/index.ts";

export type PlanQuestion = Schemas["SearchQuestion"];
export type DivisionQuestion = Schemas["DivisionQuestion"];
export type Division = Schemas["Divisions"]["divisions"][number];
export type Orders = Division["orders"][number];
export type Sought = PlanQuestion["object"];
export type Target = NonNullable<DivisionQuestion["target"]>;

export const optionsOf = <T extends string>(labels: Record<T, string>): Option<T>[] =>
  Object.entries<string>(labels).map(([value, label]) => ({ value: value as T, label }));

export const OBJECTS: Record<Sought, string> = {
  "PIW-1": "Person in water, state unknown",
  "PIW-2": "Person upright, buoyancy aid",
  "PIW-3": "Person sitting, lifejacket",
  "PIW-4": "Person in survival suit",
  "PIW-6": "Person in water, deceased",
  "LIFE-RAFT-DB-10": "Raft, deep ballast, general",
  "LIFE-RAFT-DB-14": "Raft for 4-14, deep ballast, no drogue, heavy",
  "LIFE-RAFT-DB-16": "Raft for 4-14, deep ballast, drogue, light",
  "LIFE-RAFT-DB-19": "Raft for 15-50, deep ballast, no drogue, light",
  "LIFE-RAFT-DB-20": "Raft for 15-50, deep ballast, drogue, heavy",
  "LIFE-RAFT-SB-7": "Raft, shallow ballast, no drogue",
  "LIFE-RAFT-SB-8": "Raft, shallow ballast, drogue",
  "LIFE-RAFT-NB-2": "Raft, no ballast, no canopy, no drogue",
  "LIFE-RAFT-NB-4": "Raft, no ballast, canopy, no drogue",
  "LIFE-RAFT-NB-5": "Raft, no ballast, canopy, drogue",
  "LIFE-CAPSULE": "Rigid capsule (nearest to an enclosed lifeboat)",
  "FISHING-VESSEL-1": "Fishing vessel",
  "SLIDE-RAFT": "Aircraft slide-raft for 46",
  "CAPSIZED-RAFT": "Raft, shallow ballast, capsized",
  DEBRIS: "Debris",
};

export const TARGETS: Record<Target, string> = {
  person: "Person in water",
  raft_4: "Raft for 4",
  raft_6: "Raft for 6",
  raft_10: "Raft for 10",
  raft_15: "Raft for 15",
  raft_25: "Raft for 25",
  boat: "Boat of 10 m",
};

export const PLATFORMS: Record<Orders["platform"], string> = {
  small_boat: "Small boat",
  vessel: "Vessel",
  merchant_ship: "Merchant ship",
  helicopter_500: "Helicopter at 500 ft",
  helicopter_1000: "Helicopter at 1,000 ft",
  aeroplane_500: "Aeroplane at 500 ft",
  aeroplane_1000: "Aeroplane at 1,000 ft",
};

export const PATTERNS: Record<Orders["pattern"], string> = {
  parallel_track: "Parallel track",
  creeping_line: "Creeping line",
  expanding_square: "Expanding square",
  sector: "Sector",
};

export const EXTENTS: Record<Division["extent"], string> = {
  whole: "The whole area",
  aim: "A smaller area, searched to the aim",
  best: "The size most likely to succeed",
};

export const FOUND: Record<Records["found_object"]["kind"], string> = {
  raft: "Raft",
  person: "Person",
  boat: "Boat",
  debris: "Debris",
  marker_buoy: "Marker buoy",
  other: "Other",
};

/** Nothing in a search is certain, so this never says 100%. */
export const percent = (probability: number): string =>
  probability > 0 && probability < 0.005 ? "under 1%" : `${Math.min(99, Math.round(100 * probability))}%`;

export const course = (degrees: number): string => `${String(degrees).padStart(3, "0")}°`;
