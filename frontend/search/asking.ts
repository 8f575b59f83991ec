/** Between the datum's form and the question that the server is asked. */

import { locale } from "../language/texts.ts";
import { type Records, type Seat, serverTime } from "../sync/index.ts";
import { type Errors, hhmm, momentAt } from "../ui/index.ts";
import type { PlanQuestion, Sought } from "./words.ts";

type Asked = Partial<Records["search"]["asked"]>;
type Craft = NonNullable<PlanQuestion["reckoning"]>["craft"];

const HOUR_MS = 3_600_000;
const DAY = new Intl.DateTimeFormat(locale, {
  weekday: "short",
  day: "numeric",
  month: "short",
  timeZone: "UTC",
});

/** A day is shown only where the time alone would be taken for another. */
const dayOf = (at?: string) =>
  at && momentAt(hhmm(at)).slice(0, 10) !== at.slice(0, 10) ? at.slice(0, 10) : null;

const moment = (day: string | null, time: string) => (day ? day + momentAt(time).slice(10) : momentAt(time));

export function days(from: number, to: number) {
  return Array.from({ length: to - from + 1 }, (_, n) => {
    const day = new Date(serverTime() + (to - n) * 24 * HOUR_MS);
    return { value: day.toISOString().slice(0, 10), label: DAY.format(day) };
  });
}

/** When the first unit reaches the scene, or now if one is there or none is coming. */
export function firstOnScene(seat: Seat): string {
  const units = seat.all("unit").map(({ data }) => data);
  const etas = units.flatMap(({ eta }) => (eta ? Date.parse(eta) : []));
  const waiting = etas.length && !units.some(({ state }) => state === "on_scene");
  return new Date(Math.max(serverTime(), waiting ? Math.min(...etas) : 0)).toISOString();
}

export function valuesOf(asked: Asked) {
  return {
    object: (asked.object ?? null) as Sought | null,
    position: asked.position ?? "",
    fix: asked.position_error ? String(asked.position_error) : null,
    start: asked.start_at ? hhmm(asked.start_at) : "",
    startDay: dayOf(asked.start_at),
    datum: asked.datum_at ? hhmm(asked.datum_at) : "",
    datumDay: dayOf(asked.datum_at),
    windFrom: asked.wind?.from ?? null,
    windKnots: asked.wind?.knots ?? null,
    currentSet: asked.current?.set ?? null,
    currentKnots: asked.current?.knots ?? null,
    table: asked.table ?? "",
    forecast: !!asked.forecast,
    windCurrent: !!asked.wind_current,
    reckoned: asked.reckoning?.miles ?? null,
    reckonedBy: (asked.reckoning?.craft ?? null) as Craft | null,
    craftError: asked.craft_error ?? null,
    leewayError: asked.leeway_error ?? null,
    safetyFactor: asked.safety_factor ?? null,
    multiplier: asked.leeway?.multiplier ?? null,
    modifier: asked.leeway?.modifier ?? null,
    divergence: asked.leeway?.divergence ?? null,
  };
}

export type Values = ReturnType<typeof valuesOf>;

export function problems(values: Values): Errors<Values> {
  const errors: Errors<Values> = {};
  // Half a wind must never pass for none.
  const groups: (keyof Values)[][] = [
    ["windFrom", "windKnots"],
    ["currentSet", "currentKnots"],
    ["reckoned", "reckonedBy"],
    ["multiplier", "modifier", "divergence"],
  ];
  for (const names of groups)
    if (names.some((name) => values[name] !== null))
      for (const name of names) errors[name] = values[name] === null && "Fill this in too.";
  if (values.windFrom === null && values.windKnots === null && !values.table.trim())
    errors.windFrom = "Enter the wind. For a calm, enter 0 and 0.";
  // A local time taken for yesterday's would give a plausible area, a day's drift away.
  if (values.start && !values.startDay && Date.parse(momentAt(values.start)) > serverTime() + 300_000)
    errors.start = "Over 12 h ago? Use UTC, or choose its day.";
  return errors;
}

export function questionOf(values: Values): PlanQuestion {
  const { windFrom, windKnots, currentSet, currentKnots, multiplier, modifier, divergence } = values;
  const own = multiplier !== null && modifier !== null && divergence !== null;
  return {
    object: values.object as Sought,
    position: values.position,
    position_error: Number(values.fix),
    start_at: moment(values.startDay, values.start),
    datum_at: moment(values.datumDay, values.datum),
    wind: windFrom !== null && windKnots !== null ? { from: windFrom, knots: windKnots } : null,
    current: currentSet !== null && currentKnots !== null ? { set: currentSet, knots: currentKnots } : null,
    table: values.table,
    forecast: values.forecast,
    wind_current: values.windCurrent,
    reckoning: values.reckonedBy && { miles: values.reckoned ?? 0, craft: values.reckonedBy },
    craft_error: values.craftError,
    leeway_error: values.leewayError,
    safety_factor: values.safetyFactor,
    leeway: own ? { multiplier, modifier, divergence } : null,
  };
}
