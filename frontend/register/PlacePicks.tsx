import { sameName } from "../evacuation/names.ts";
import { placesOf } from "../evacuation/places.ts";
import type { Seat } from "../sync/index.ts";
import { List, toast, toastError } from "../ui/index.ts";
import { matching, type Registered, useRegister } from "./entries.ts";
import { EntryRow } from "./parts.tsx";
import { placeFrom } from "./uses.ts";

/** The register's places that the incident lacks and that match what is typed. One tap adds one. */
export function PlacePicks({ seat, typed, onAdded }: { seat: Seat; typed: string; onAdded: () => void }) {
  const places = placesOf(seat);
  const offered = matching(
    useRegister(seat.identity, "hospital", "landing_site", "reception_centre"),
    typed,
  ).filter(({ name, kind }) => !places.some((place) => place.kind === kind && sameName(place.name, name)));
  const add = async (entry: Registered) => {
    const made = await seat.sendAll(placeFrom(seat, entry)[1]);
    onAdded();
    toast(`${entry.name} added`, () => seat.undo(...made));
  };
  if (!offered.length) return null;
  return (
    <div class="stack">
      <p class="hint">Or add one from the register:</p>
      <List items={offered} label="From the register" pageSize={4}>
        {(entry) => <EntryRow key={entry.id} entry={entry} onOpen={() => add(entry).catch(toastError)} />}
      </List>
    </div>
  );
}
