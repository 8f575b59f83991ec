/** What each report asks for, in its own order. The server writes the report from these fields. */

import { verbatim } from "../language/texts.ts";
import type { Records, Role } from "../sync/index.ts";
import type { Option } from "../ui/index.ts";
import { sentence } from "../ui/index.ts";

export type Format = Records["message"]["format"];
export type Values = Record<string, string | number | boolean | null | undefined>;

export interface Question {
  name: string;
  label: string;
  kind: "line" | "text" | "tick" | "number" | "position" | Option[];
  hint?: string;
  limit?: number;
  required?: boolean;
  /** Asked only in the SITREP's full form. */
  full?: boolean;
}

interface Report {
  title: string;
  purpose: string;
  roles: Role[];
  questions: Question[];
}

const item = (name: string, label: string, hint?: string): Question => ({ name, label, hint, kind: "text" });
const tick = (name: string, label: string, hint?: string): Question => ({ name, label, hint, kind: "tick" });
const line = (name: string, label: string, limit = 2000): Question => ({ name, label, limit, kind: "line" });
const grade = (name: string, label: string, values: string): Question => ({
  name,
  label,
  required: true,
  kind: values.split(" ").map((value) => ({ value, label: sentence(value) })),
});

export const REPORTS: Record<Format, Report> = {
  sitrep: {
    title: "SITREP",
    purpose: "Situation report, for rescue centres and units",
    roles: ["smc", "watch", "osc"],
    questions: [
      tick("full", "Full form, A to N"),
      grade("priority", "Priority", verbatim("distress urgency safety routine")),
      line("from", "From"),
      line("to", "To"),
      item("identity", "A. Identity of casualty", "Name, call sign, flag"),
      item("position", "B. Position"),
      item("situation", "C. Situation"),
      item("persons", "D. Number of persons at risk"),
      item("assistance", "E. Assistance required"),
      item("centre", "F. Coordinating rescue centre"),
      ...[
        item("description", "G. Description of casualty", "Appearance, owner, cargo, life-saving equipment"),
        item("weather", "H. Weather on scene"),
        item("actions", "J. Initial actions taken"),
        item("search_area", "K. Search area"),
        item("instructions", "L. Coordinating instructions"),
        item("plans", "M. Future plans"),
        item("additional", "N. Additional information or conclusion"),
      ].map((question) => ({ ...question, full: true })),
      tick("final", "This is the final report"),
    ],
  },
  methane: {
    title: "M/ETHANE",
    purpose: "For the police, fire and ambulance services",
    roles: ["smc", "watch"],
    questions: [
      line("from", "From"),
      tick("major", "M. A major incident has been declared", "Without one, the report is an ETHANE."),
      item("location", "E. Exact location"),
      item("nature", "T. Type of incident"),
      item("hazards", "H. Hazards", "Present or suspected"),
      item("access", "A. Access", "Routes that are safe to use"),
      item("casualties", "N. Number of casualties", "With their type and severity"),
      item("services", "E. Emergency services", "Present, and required"),
    ],
  },
  cap: {
    title: "CAP alert",
    purpose: "Common Alerting Protocol, for other services' systems",
    roles: ["smc", "watch"],
    questions: [
      line("from", "From"),
      { ...line("event", "Kind of event", 200), required: true },
      line("headline", "Headline", 160),
      item("description", "Description"),
      item("instruction", "What its readers should do"),
      line("area", "Area"),
      { name: "position", label: "Centre of the area", kind: "position", limit: 200 },
      { name: "radius_miles", label: "Radius in nautical miles (optional)", kind: "number", limit: 1000 },
      grade("urgency", "Urgency", verbatim("Immediate Expected Future Past Unknown")),
      grade("severity", "Severity", verbatim("Extreme Severe Moderate Minor Unknown")),
      grade("certainty", "Certainty", verbatim("Observed Likely Possible Unlikely Unknown")),
      tick("public", "For the public", "Only if whoever leads on public information agrees."),
      tick("cancels", "Cancels the earlier alert"),
    ],
  },
};

export const isFormat = (name = ""): name is Format => Object.hasOwn(REPORTS, name);

export const asked = (format: Format, values: Values): Question[] =>
  REPORTS[format].questions.filter(({ full }) => !full || values.full);

/** A value as it is read. */
export const worded = (value: Values[string]): string =>
  typeof value === "boolean" ? (value ? "Yes" : "No") : String(value ?? "");
