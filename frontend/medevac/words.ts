import { translated } from "../language/texts.ts";
import type { Events, Records, Role } from "../sync/index.ts";
import type { Option, Tone } from "../ui/index.ts";

export type Medevac = Records["medevac"];
export type Clinical = NonNullable<Medevac["clinical"]>;
export type Details = Clinical["details"];
export type Observation = Clinical["observations"][number];
export type Prompt = Clinical["prompts"][number];
export type Timescale = NonNullable<Medevac["timescale"]>;
export type Call = Events["medevac.called"]["call"];

export const CENTRE: Role[] = ["smc", "watch"];
export const DECIDERS: Role[] = ["doctor", ...CENTRE];
export const CLINICIANS: Role[] = [...DECIDERS, "medic"];
export const STARTERS: Role[] = [...CLINICIANS, "oim_liaison"];

export const TIMESCALES: Record<Timescale, string> = {
  immediate: "Immediate",
  "6h": "As soon as practicable (within 6 hours)",
  "12h": "Within 12 hours",
  "24h": "Within 24 hours",
  if_worse: "If symptoms worsen",
};

export const STATUSES: Record<Medevac["status"], [words: string, tone: Tone]> = {
  consulting: ["Being assessed", "neutral"],
  routine: ["Routine", "info"],
  escalated: ["Needs a doctor", "warning"],
  requested: ["Not yet tasked", "warning"],
  tasked: ["Tasked", "info"],
  on_board: ["On the way", "info"],
  delivered: ["Delivered", "good"],
  ended: ["Ended", "neutral"],
};

export const EXCEPTIONS = { cpr: "CPR", amputation: "Amputation", trauma: "Trauma", other: "Another reason" };

export const CALLS: Record<Call, string> = {
  rescue_centre: "Rescue centre telephoned",
  doctor: "Doctor told",
  hospital: "Hospital told",
  ambulance: "Ambulance told",
  briefing: "Hospital briefed by the doctor",
  conference: "Conference held",
  weather: "Weather and daylight discussed",
  police: "Police told",
};

export const PATIENT = {
  name: "Name",
  age: "Age",
  born: "Date of birth",
  sex: "Gender",
  nationality: "Nationality",
};
export const CONDITION = {
  diagnosis: "Injuries or working diagnosis",
  signs: "Signs and symptoms",
  onset: "Time of onset",
  mechanism: "Mechanism of injury",
  history: "Medical history",
};
export const REQUEST = { facility: "Medical facility required", other: "Other information" };
export const INSTALLATION = {
  installation: "Installation or vessel",
  contact: "How to reach it",
  position: "Position",
  weather: "Weather on scene",
  helideck: "Helideck",
  fuel: "Refuelling",
  frequency: "Air frequency",
};
export const DOCTOR = {
  doctor: "Doctor's name",
  company: "Company",
  phone: "Contact number",
  case_number: "Case number",
};
export const RISKS = {
  can_don_suit: "Able to don an immersion suit",
  obese: "Obese",
  contagious: "Contagious condition",
  altered_mental_status: "Altered mental status",
};
export const CONSENTS = {
  stretcher_consent: "Consents to a stretcher",
  cannula_consent: "Consents to a cannula",
};
export const SPECIAL = {
  may_die: "May not survive",
  in_saturation: "Diver in saturation",
  pregnant: "Pregnant",
};

export const SATURATION =
  "A diver in saturation cannot be flown out. A doctor, found by the vessel's operator, can be flown in.";

export const entriesOf = <K extends string, V>(table: Record<K, V>) => Object.entries(table) as [K, V][];

export const optionsOf = <K extends string>(labels: Record<K, string>): Option<K>[] =>
  entriesOf(labels).map(([value, label]) => ({ value, label }));

export const shown = (value: unknown): string =>
  value === true ? translated("yes") : value === false ? translated("no") : String(value ?? "");
