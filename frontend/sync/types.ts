/** Names for the types that `npm run types` generates from the server's schema. */

import type { components } from "./schema.d.ts";

export type Schemas = components["schemas"];

export type Role = Schemas["Role"];
export type Me = Schemas["Me"];
/** From each kind of record to its data. */
export type Records = Schemas["Records"];
/** From each type of event to its data. */
export type Events = Schemas["Events"];
export type Changes = Schemas["Changes"];
export type Results = Schemas["Receipt"];
/** What joining by invite, or as a demo role, answers. */
export type Pass = Schemas["Pass"];

export type Kind = keyof Records;
export type EventType = keyof Events;
export type Incident = Records["incident"];
export type Phase = NonNullable<Incident["phase"]>;
export type Outcome = NonNullable<Incident["outcome"]>;
export type Change = Changes["records"][number];

export interface Row<K extends Kind> {
  id: string;
  data: Records[K];
}
