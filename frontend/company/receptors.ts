import { notLogged } from "../evacuation/entries.ts";
import { byName } from "../evacuation/names.ts";
import { placesOf } from "../evacuation/places.ts";
import type { Records, Seat } from "../sync/index.ts";
import { signed } from "./signing.ts";

export type Receptor = Records["receptor"] & { place: string; unsent?: boolean };

export const PARTICULARS = {
  helideck: "Helideck",
  fuel: "Fuel",
  medical: "Medical facilities",
  communications: "Telephone and frequencies",
};

const uncalled = (place: string, name: string): Receptor => ({
  place,
  name,
  calling: null,
  answered: null,
  available: null,
  chosen: false,
  can_take: null,
  own_people: null,
  lifeboat_capacity: null,
  particulars: {},
  located: null,
  landed: 0,
  gone: 0,
  on_board: 0,
  over: 0,
  plan: "",
});

const rank = ({ over, calling, chosen, available }: Receptor) =>
  [over, calling, available !== false && !chosen, chosen, true].findIndex(Boolean);

/** With this device's unsent entries, and those that need work first. */
export function receptorsOf(seat: Seat): Receptor[] {
  const receptors = new Map<string, Receptor>();
  for (const { id, name, kind } of placesOf(seat))
    if (kind === "receptor") receptors.set(id, { ...uncalled(id, name), chosen: true });
  for (const { id, data } of seat.all("receptor")) receptors.set(id, { ...data, place: id });
  const unsent = seat.pending(
    "receptor.claimed",
    "receptor.reported",
    "receptor.chosen",
    "receptor.onward_planned",
  );
  for (const entry of notLogged(seat, unsent)) {
    const { place, name } = entry.data;
    const receptor = { ...(receptors.get(place) ?? uncalled(place, name)), unsent: true };
    if (entry.type === "receptor.claimed")
      receptor.calling ??= { ...signed(seat, entry), side: entry.data.side, member: seat.member };
    else if (entry.type === "receptor.chosen") receptor.chosen = true;
    else if (entry.type === "receptor.onward_planned") receptor.plan = entry.data.plan;
    else {
      const told = Object.entries(entry.data).filter(([, value]) => value !== undefined);
      const texts = told.filter(([key]) => key in PARTICULARS || key === "position");
      Object.assign(receptor, Object.fromEntries(told), {
        particulars: { ...receptor.particulars, ...Object.fromEntries(texts) },
      });
      if (entry.data.available !== undefined)
        Object.assign(receptor, { calling: null, answered: signed(seat, entry) });
    }
    receptors.set(place, receptor);
  }
  return [...receptors.values()].sort((a, b) => rank(a) - rank(b) || byName(a, b));
}
