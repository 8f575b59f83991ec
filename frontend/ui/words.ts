import { locale, say } from "../language/texts.ts";
import type { Role } from "../sync/types.ts";

export const ROLE_TITLES: Record<Role, string> = {
  smc: "Mission coordinator",
  watch: "Watch officer",
  oim_liaison: "Installation liaison",
  osc: "On-scene coordinator",
  aco: "Aircraft coordinator",
  mico: "Company liaison officer",
  err: "Onshore response room",
  doctor: "Topside doctor",
  medic: "Medic",
  unit: "Rescue craft",
  landing: "Landing site",
  escort: "Escort",
  reception: "Reception",
  accountability: "Accountability desk",
  police: "Police",
  relatives: "Relatives' line",
  dispatcher: "Flight dispatcher",
  observer: "Observer",
};

export const roleTitles = (roles: Role[]): string => roles.map((role) => ROLE_TITLES[role]).join(", ");

export const number = (value: number): string => value.toLocaleString(locale);

/** "1 person", "1,309 people". */
export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${number(count)} ${count === 1 ? one : many}`;

/** "landing_site" as "Landing site". */
export const sentence = (code: string): string =>
  say("codes", code.replace(/[_.]/g, " ")).replace(/^./, (first) => first.toUpperCase());

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
