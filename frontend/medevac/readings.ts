import type { Observation } from "./words.ts";

/** The server queries a reading outside the same limits. */
export const READINGS = {
  pulse: { label: "Pulse", unit: "/min", min: 0, max: 300 },
  breaths: { label: "Breaths", unit: "/min", min: 0, max: 100 },
  systolic: { label: "Systolic", unit: "mmHg", min: 0, max: 300 },
  diastolic: { label: "Diastolic", unit: "mmHg", min: 0, max: 200 },
  spo2: { label: "Oxygen", unit: "%", min: 0, max: 100 },
  temperature: { label: "Temp.", unit: "°C", min: 10, max: 47 },
  gcs: { label: "Glasgow Coma Scale", unit: "", min: 3, max: 15 },
};
export type Reading = keyof typeof READINGS;

export const CONSCIOUSNESS = {
  alert: "Alert",
  confused: "New confusion",
  voice: "Voice",
  pain: "Pain",
  unresponsive: "Unresponsive",
};

export function doubts(values: Record<Reading, number | null>): Partial<Record<Reading, string>> {
  const found: Partial<Record<Reading, string>> = {};
  for (const name of Object.keys(READINGS) as Reading[]) {
    const [value, { min, max }] = [values[name], READINGS[name]];
    if (value !== null && (value < min || value > max))
      found[name] = `Is ${value} right? Enter ${min} to ${max}.`;
  }
  const { systolic, diastolic } = values;
  if (systolic !== null && diastolic !== null && diastolic > systolic)
    found.diastolic ??= "Higher than systolic. Are they swapped?";
  return found;
}

/** As they are said aloud. A queried reading is left out. */
export function spoken(set: Observation): string {
  const of = (name: Reading) => (set.queried.includes(name) ? undefined : set[name]);
  const say = (words: string, name: Reading, after = "") =>
    of(name) === undefined ? "" : `${words} ${of(name)}${after}`;
  const breathing = set.on_oxygen === undefined ? "" : set.on_oxygen ? " on oxygen" : " on air";
  return [
    say("pulse", "pulse"),
    say("blood pressure", "systolic", of("diastolic") === undefined ? "" : ` over ${of("diastolic")}`),
    say("breaths", "breaths"),
    say("saturation", "spo2", `%${breathing}`),
    say("temperature", "temperature"),
    say("GCS", "gcs"),
    set.consciousness && `conscious level: ${CONSCIOUSNESS[set.consciousness].toLowerCase()}`,
  ]
    .filter(Boolean)
    .join(", ");
}
