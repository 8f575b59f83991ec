/** The units that could be sent: the incident's idle ones, and the register's. */

import { squash } from "../evacuation/names.ts";
import { marksOf } from "../map/marks.ts";
import { rangeAndBearing } from "../positions/geodesy.ts";
import { isStale } from "../register/entries.ts";
import type { Registered } from "../register/index.ts";
import type { Seat } from "../sync/index.ts";
import { blank, type Unit } from "./units.ts";

export type Candidate = Unit & { stale?: boolean };

/** The entry's figures go into the event, since an incident's log must stand without the register. */
function fromRegister(entry: Registered, scene?: number[]): Candidate {
  const { base, located, speed_knots, capacity, endurance_hours, readiness_minutes } = entry;
  const name = entry.name.slice(0, 100);
  const digits = entry.mmsi?.replace(/\s/g, "") ?? "";
  const figures = {
    kind: entry.unit_kind ?? "other",
    base: base?.slice(0, 200),
    capacity,
    endurance_hours,
    readiness_minutes,
    mmsi: /^\d{9}$/.test(digits) ? digits : undefined,
    contact: [entry.operator, entry.call_sign, entry.telephone].filter(Boolean).join(", ").slice(0, 500),
  };
  const data = { ...figures, unit: name, position: located?.text, speed_knots: speed_knots || undefined };
  const [lat, lon] = scene ?? [];
  const placed = located && lat !== undefined && lon !== undefined;
  return {
    ...blank(name),
    ...figures,
    speed_knots: speed_knots ?? null,
    miles: placed ? rangeAndBearing([located.lat, located.lon], [lat, lon]).miles : null,
    stale: isStale(entry),
    adding: [{ type: "unit.described", data, label: `Added ${name}` }],
  };
}

export function candidatesOf(seat: Seat, units: Unit[], register: Registered[]): Candidate[] {
  const scene = marksOf(seat).find(({ id }) => id === "casualty")?.data.points[0];
  const found = new Map<string, Candidate>(
    register.map((entry) => [squash(entry.name.slice(0, 100)), fromRegister(entry, scene)]),
  );
  for (const unit of units) found.set(squash(unit.name), unit);
  return [...found.values()].filter(({ state }) => ["available", "readied", "released"].includes(state));
}
