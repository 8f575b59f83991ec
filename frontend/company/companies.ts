import { byName, squash } from "../evacuation/names.ts";
import type { Records, Seat } from "../sync/index.ts";
import { signed } from "./signing.ts";

export type Company = Records["company"];
export type CompanyKind = NonNullable<Company["kind"]>;

export const COMPANY_KINDS: CompanyKind[] = [
  "duty_holder",
  "helicopter_operator",
  "diving_contractor",
  "shipowner",
];

export const UNKNOWN: Company = {
  name: "",
  kind: null,
  room: "not_mobilised",
  since: null,
  mico: "none",
  mico_centre: "",
  mico_name: "",
  telephone: "",
  media_number: "",
  relatives_number: "",
};

/** With this device's unsent entries. */
export function companiesOf(seat: Seat): Company[] {
  const companies = new Map(seat.all("company").map(({ data }) => [squash(data.name), data]));
  for (const entry of seat.pending(
    "company.described",
    "company.mobilised",
    "company.stood_down",
    "mico.requested",
    "mico.arrived",
  )) {
    const key = squash(entry.data.company);
    const company = { ...(companies.get(key) ?? { ...UNKNOWN, name: entry.data.company }) };
    if (entry.type === "company.described") Object.assign(company, entry.data);
    else if (entry.type === "mico.requested") company.mico = "requested";
    else if (entry.type === "mico.arrived") company.mico = "arrived";
    else {
      company.room = entry.type === "company.mobilised" ? "mobilised" : "stood_down";
      company.since = signed(seat, entry);
    }
    companies.set(key, company);
  }
  return [...companies.values()].sort(byName);
}
