/** What each kind of entry holds, as in ioer/register/kinds.py. */

import { verbatim } from "../language/texts.ts";
import type { Events, Records } from "../sync/index.ts";
import { type Option, sentence } from "../ui/index.ts";

export type RegisterEntry = Records["register_entry"];
export type RegisterKind = RegisterEntry["kind"];
export type UnitKind = NonNullable<RegisterEntry["unit_kind"]>;
export type Saved = Events["register_entry.saved"];
export type ItemName = Exclude<keyof Saved, "entry" | "kind" | "name">;

interface Item {
  label: string;
  hint?: string;
  figure?: "whole" | "decimal";
  /** The most characters, 200 if left out, or the largest figure. */
  limit?: number;
}

const whole = (label: string, limit: number, hint?: string): Item => ({
  label,
  figure: "whole",
  limit,
  hint,
});
const decimal = (label: string, limit: number): Item => ({ label, figure: "decimal", limit });
const long = (label: string, hint?: string, limit = 2000): Item => ({ label, limit, hint });

export const ITEMS: Record<ItemName, Item> = {
  unit_kind: { label: "Kind of unit" },
  type: { label: "Type" },
  operator: { label: "Operator", hint: "The company or service." },
  responsibility: { label: "Responsibility", hint: "What to call them about." },
  call_sign: { label: "Call sign" },
  mmsi: { label: "MMSI", hint: "Maritime mobile service identity." },
  flag: { label: "Flag" },
  base: { label: "Base" },
  position: { label: "Position" },
  address: { label: "Address", limit: 300 },
  route: long("Route", "With the search and rescue regions that it crosses."),
  gross_tonnage: whole("Gross tonnage", 1_000_000),
  length_metres: decimal("Length (metres)", 1000),
  draught_metres: decimal("Draught (metres)", 100),
  speed_knots: decimal("Speed (knots)", 1000),
  endurance_hours: decimal("Endurance (hours)", 10_000),
  readiness_minutes: whole("Readiness (minutes)", 10_000, "From the call until it is under way."),
  capacity: whole("Capacity", 100_000, "The most people at one time."),
  lifeboat_capacity: whole("Lifeboat capacity", 100_000),
  crew: whole("Crew", 100_000),
  helideck: long("Helideck", "Its size and rating, or the winching area.", 600),
  fuel: long("Fuel", "Helicopter fuel, and how it is fed.", 600),
  frequencies: long("Frequencies", "Traffic, log and marine.", 600),
  standby_vessel: { label: "Standby vessel" },
  hazards: long("Hazards"),
  medical: long("Medical facilities"),
  equipment: long("Equipment", "For rescue, life saving and fire fighting."),
  manager: { label: "Manager" },
  telephone: { label: "Telephone", hint: "Answered day and night." },
  email: { label: "Email" },
  contacts: long("Other contacts"),
  liaison: long("Liaison", "Who goes to the rescue centre, and how details of people and cargo reach it."),
  media: long("Media", "Who speaks to the press."),
  exercises: long("Exercises", "The last and the next."),
  notes: long("Notes"),
};

interface Kind {
  title: string;
  one: string;
  items: ItemName[];
}

const kind = (title: string, one: string, items: string): Kind => ({
  title,
  one,
  items: `${items} notes`.split(/\s+/) as ItemName[],
});
const SITE = verbatim("position address capacity manager telephone");

export const KINDS: Record<RegisterKind, Kind> = {
  installation: kind(
    "Installations",
    "Installation",
    `position type operator call_sign mmsi capacity lifeboat_capacity helideck fuel frequencies standby_vessel
    hazards medical telephone contacts`,
  ),
  ship: kind(
    "Passenger ships",
    "Passenger ship",
    `operator address telephone contacts route liaison call_sign mmsi flag type gross_tonnage length_metres
    draught_metres speed_knots capacity crew medical frequencies helideck equipment media exercises`,
  ),
  unit: kind(
    "Rescue units",
    "Rescue unit",
    `unit_kind base position speed_knots capacity endurance_hours readiness_minutes operator call_sign mmsi
    equipment telephone`,
  ),
  hospital: kind("Hospitals", "Hospital", verbatim(`${SITE} helideck medical`)),
  landing_site: kind("Landing sites", "Landing site", SITE),
  reception_centre: kind("Reception centres", "Reception centre", SITE),
  hyperbaric_facility: kind(
    "Hyperbaric facilities",
    "Hyperbaric reception facility",
    verbatim(`${SITE} type equipment`),
  ),
  contact: kind("Contacts", "Contact", verbatim("responsibility operator telephone email")),
};

export const KIND_OPTIONS = Object.entries(KINDS).map(
  ([value, { title }]): Option<RegisterKind> => ({ value: value as RegisterKind, label: title }),
);

export const UNIT_KINDS = (
  [
    "national_helicopter",
    "national_aeroplane",
    "industry_helicopter",
    "commercial_helicopter",
    "lifeboat",
    "standby_vessel",
    "other_vessel",
    "remotely_operated_vehicle",
    "other",
  ] as const
).map((value): Option<UnitKind> => ({ value, label: sentence(value) }));

export const inWords = (item: ItemName, value: unknown): string =>
  item === "unit_kind" ? sentence(String(value ?? "")) : String(value ?? "");
