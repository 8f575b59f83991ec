/** The scene's records, with this device's unsent entries laid over them. */

import { madeAt, notLogged } from "../evacuation/entries.ts";
import { sameName, squash } from "../evacuation/names.ts";
import { evacuated } from "../evacuation/trips.ts";
import type { Records, Seat } from "../sync/index.ts";
import { number } from "../ui/index.ts";

export type Post = "osc" | "aco";
export const POSTS: Record<Post, string> = { osc: "On-scene coordinator", aco: "Aircraft coordinator" };
export const ON_SCENE_FREQUENCY = "123.100";

export const DECKS = { usable: "Usable", winch_only: "Winching only", closed: "Closed" } as const;
export const INTENTIONS = {
  stay: "Everyone stays",
  partial_evacuation: "Partial evacuation",
  full_evacuation: "Full evacuation",
} as const;

export function appointmentOf(seat: Seat, post: Post): Records["appointment"] & { unsent: boolean } {
  const none = { confirmed: null, assumed: null, event: null, announced: false };
  const known = { ...(seat.get("appointment", post) ?? none), unsent: false };
  const entries =
    post === "osc"
      ? seat.pending("osc.assumed", "osc.confirmed", "osc.announced")
      : seat.pending("aco.appointed", "aco.announced");
  for (const entry of entries.filter(({ id }) => !seat.get("log", id))) {
    const { data } = entry;
    known.unsent = true;
    if ("appointment" in data) {
      known.announced ||= data.appointment === known.event;
      continue;
    }
    const standby_vessel = "standby_vessel" in data && !!data.standby_vessel;
    const holder = { name: data.name, standby_vessel, by: "", at: madeAt(entry) };
    if (entry.type === "osc.assumed") known.assumed = holder;
    else Object.assign(known, none, { confirmed: holder, event: entry.id, contact: data.contact });
  }
  return known;
}

/** "Example Bravo", or "Example Alpha (not yet confirmed)". */
export function holderOf(seat: Seat, post: Post): string | undefined {
  const { confirmed, assumed, contact } = appointmentOf(seat, post);
  const name = confirmed?.name ?? (assumed ? `${assumed.name} (not yet confirmed)` : undefined);
  return name && [name, contact].filter(Boolean).join(", ");
}

export type Airspace = Records["airspace"] & { unsent: boolean };

export function airspaceOf(seat: Seat): Airspace {
  const known = seat.get("airspace");
  const airspace: Airspace = {
    area: null,
    receptors: [],
    suggested_miles: 10,
    frequency: ON_SCENE_FREQUENCY,
    fallback: null,
    unapproved: [],
    ...known,
    entries: Object.fromEntries(Object.values(known?.entries ?? {}).map((each) => [squash(each.name), each])),
    unsent: notLogged(seat, seat.pending("airspace.restricted", "airspace.lifted")).length > 0,
  };
  for (const { data } of notLogged(seat, seat.pending("airspace.frequency_set"))) {
    const fallenBack = data.use_fallback ?? airspace.frequency !== ON_SCENE_FREQUENCY;
    airspace.fallback = data.fallback ?? airspace.fallback;
    airspace.frequency = (fallenBack && airspace.fallback) || ON_SCENE_FREQUENCY;
    airspace.unsent = true;
  }
  const entries = seat.pending("airspace.entry_requested", "airspace.entry_decided", "airspace.left");
  for (const entry of notLogged(seat, entries)) {
    const asked = entry.type === "airspace.left" ? "left" : "requested";
    const state =
      entry.type === "airspace.entry_decided" ? (entry.data.approved ? "approved" : "held") : asked;
    airspace.entries[squash(entry.data.unit)] = { name: entry.data.unit, state, at: madeAt(entry) };
    airspace.unsent = true;
  }
  return airspace;
}

export const helideckOf = (seat: Seat) =>
  seat.pending("helideck.reported").at(-1)?.data ?? seat.get("helideck");

export const intentionsOf = (seat: Seat) =>
  seat.pending("intentions.reported").at(-1)?.data ?? seat.get("intentions");

const withRemark = (words: string, remark?: string) => (remark ? `${words}. ${remark}` : words);

export function helideckText(seat: Seat): string | undefined {
  const deck = helideckOf(seat);
  return deck && withRemark(DECKS[deck.state], deck.remark);
}

export function intentionsText(seat: Seat): string | undefined {
  const told = intentionsOf(seat);
  const staying = typeof told?.staying === "number" ? `, ${number(told.staying)} staying` : "";
  return told && withRemark(INTENTIONS[told.intention] + staying, told.remark);
}

/** Everyone on board, unless the installation has said that some stay. */
export function toMove(seat: Seat): { total: number | null; left: number | null } {
  const [expected, told] = [seat.get("tally")?.expected ?? null, intentionsOf(seat)];
  if (expected === null) return { total: null, left: null };
  const total = told?.intention === "stay" ? 0 : Math.max(0, expected - (told?.staying ?? 0));
  return { total, left: Math.max(0, total - evacuated(seat)) };
}

export interface InWater {
  id: string;
  at: string;
  description?: string;
  position?: string;
  unsent: boolean;
}

export function inWater(seat: Seat): InWater[] {
  const people = new Map<string, InWater>();
  const out = new Set(seat.pending("overboard.recovered").map(({ data }) => data.overboard));
  for (const { id, data } of seat.all("overboard")) {
    const position = data.position?.text ?? data.typed_position;
    people.set(id, { id, at: data.at, description: data.description, position, unsent: false });
    if (data.recovered || data.settled) out.add(id);
  }
  for (const entry of notLogged(seat, seat.pending("overboard.reported"))) {
    const { overboard: id, description, position, happened_at } = entry.data;
    const known = people.get(id);
    people.set(id, {
      id,
      at: happened_at ?? known?.at ?? madeAt(entry),
      description: description || known?.description,
      position: position || known?.position,
      unsent: true,
    });
  }
  return [...people.values()].filter(({ id }) => !out.has(id));
}

export const isStandbyVessel = (seat: Seat, name: string): boolean =>
  seat.all("unit").some(({ data }) => data.kind === "standby_vessel" && sameName(data.name, name)) ||
  (!!name.trim() && squash(seat.get("incident")?.call.errv ?? "").includes(squash(name)));
