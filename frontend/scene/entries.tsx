/** Entry to the restricted area. */

import { save } from "../evacuation/entries.ts";
import { squash } from "../evacuation/names.ts";
import type { Records, Seat } from "../sync/index.ts";
import { Badge, type Tone } from "../ui/index.ts";
import type { Unit } from "../units/units.ts";
import type { Airspace } from "./state.ts";

type EntryState = Records["airspace"]["entries"][string]["state"];

const WORDS: Record<EntryState, [string, Tone]> = {
  requested: ["Asks to enter", "warning"],
  approved: ["Entry approved", "good"],
  held: ["Stay outside", "warning"],
  left: ["Has left the area", "neutral"],
};

export const entryOf = (airspace: Airspace, { name }: Unit): EntryState | undefined =>
  airspace.entries[squash(name)]?.state;

export function Clearance({ airspace, unit }: { airspace: Airspace; unit: Unit }) {
  const state = entryOf(airspace, unit);
  if (state !== "approved" && airspace.unapproved.includes(unit.id))
    return <Badge tone="danger">On scene, entry not approved</Badge>;
  const [words, tone] = state ? WORDS[state] : ["Entry not approved", "neutral" as const];
  return <Badge tone={tone}>{words}</Badge>;
}

export const decide = (seat: Seat, { name }: Unit, approved: boolean) =>
  save(seat, `${name} ${approved ? "may enter" : "must stay outside"}`, [
    { type: "airspace.entry_decided", data: { unit: name, approved } },
  ]);

export const ask = (seat: Seat, { name }: Unit) =>
  save(seat, `${name} asks to enter`, [{ type: "airspace.entry_requested", data: { unit: name } }]);

export const leave = (seat: Seat, { name }: Unit) =>
  save(seat, `${name} has left the area`, [{ type: "airspace.left", data: { unit: name } }]);
