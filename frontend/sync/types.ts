export type Role =
  | "smc"
  | "watch"
  | "oim_liaison"
  | "osc"
  | "aco"
  | "mico"
  | "err"
  | "doctor"
  | "medic"
  | "unit"
  | "landing"
  | "escort"
  | "reception"
  | "accountability"
  | "police"
  | "relatives"
  | "dispatcher"
  | "observer";

export interface Me {
  id: string;
  name: string;
  guest: boolean;
  admin: boolean;
  roles: Role[];
  organisation: { id: string; name: string; kind: "rescue_centre" | "duty_holder" } | null;
}

type Signed = { by: string; at: string };
type PhaseName = "uncertainty" | "alert" | "distress";
type OutcomeName = "all_accounted" | "resolved" | "no_further_hope" | "false_alarm";

/** From each kind of record to its data. */
export interface Records {
  incident: {
    title: string;
    exercise: boolean;
    opened: Signed;
    call: Record<string, string>;
    phase: PhaseName | null;
    number: string | null;
    acknowledged: Signed | null;
    joined_into: string | null;
    outcome: OutcomeName | null;
    closed?: Signed;
  };
  listing: {
    title: string;
    exercise: boolean;
    opened_at: string;
    phase: PhaseName | null;
    number: string | null;
    joined_into: string | null;
    outcome: OutcomeName | null;
  };
  callback: { minutes: number };
  member: { name: string; roles: Role[]; place: string | null; may_invite: Role[]; since: string };
  place: { name: string; kind: string };
  pob: { figures: { source: string; count: number; lowered_to?: number }[] };
  person: { name: string; ref: string | null; place: string | null };
  tally: {
    expected: number | null;
    accounted: number;
    outstanding: number | null;
    discrepancies: number;
    all_accounted: boolean;
    trips_under_way: number;
    dispersed: boolean;
    statuses: Record<string, number>;
  };
  log: {
    type: string;
    at: string;
    text: string;
    struck: boolean;
    author: string;
    by: string;
    role: Role;
    struck_by?: string;
    struck_for?: string;
    permanent?: boolean;
  };
}

/** From each type of event to its data. */
export interface Events {
  "incident.opened": { title: string; role: Role; exercise?: boolean };
  "incident.acknowledged": { number: string };
  "incident.joined": { into: string };
  "incident.closed": { outcome: OutcomeName; reason: string };
  "call.updated": Record<string, string>;
  "callback.agreed": { minutes: number };
  "phase.declared": { phase: PhaseName; reason?: string };
  "pob.reported": { count: number; source: string };
  "place.added": { place: string; name: string; kind: string };
  "note.added": { text: string };
  "event.struck": { event: string; reason: string };
}

export type Kind = keyof Records;
export type EventType = keyof Events;
export type Incident = Records["incident"];
export type Phase = NonNullable<Incident["phase"]>;
export type Outcome = NonNullable<Incident["outcome"]>;

export interface Row<K extends Kind> {
  id: string;
  data: Records[K];
}

export interface Change {
  kind: string;
  id: string;
  data: unknown;
}

export interface Changes {
  cursor: number;
  more: boolean;
  records: Change[];
  now?: string;
}

export interface Results {
  results: { id: string; status: "accepted" | "duplicate" | "rejected"; reason?: string; message?: string }[];
  cursor: number;
}

/** What joining by invite, or as a demo role, answers. */
export interface Pass {
  token: string;
  incident: string;
  member: string;
}
