/** Picking the installation or ship for a first call. */

import { sameName } from "../evacuation/names.ts";
import type { Identity } from "../sync/index.ts";
import { type Field, List } from "../ui/index.ts";
import { matching, type Registered, useRegister } from "./entries.ts";
import { EntryRow, Staleness } from "./parts.tsx";
import { callItems } from "./uses.ts";

const OFFERED = 3;

/** Two owners may use one name, and then a pick says whose is meant. */
const calledBy = (entry: Registered, all: Registered[]): string =>
  entry.owner && all.some((other) => other !== entry && sameName(other.name, entry.name))
    ? `${entry.name} (${entry.owner})`
    : entry.name;

/** The one entry that goes by this name. */
export function useCasualty(identity: Identity | undefined, name: string): Registered | undefined {
  const all = useRegister(identity, "installation", "ship");
  const likely = all.filter((entry) => sameName(entry.name, name) || name.startsWith(entry.name));
  const [only, another] = likely.filter((entry) => sameName(calledBy(entry, all), name));
  return another ? undefined : only;
}

/** Goes under the field: the entries that match what is typed, then what the one picked will fill in. */
export function CasualtyPicks({ identity, field }: { identity: Identity; field: Field<string> }) {
  const all = useRegister(identity, "installation", "ship");
  const picked = useCasualty(identity, field.value);
  if (picked) {
    const { position } = callItems(picked);
    return (
      <>
        <p class="hint" role="status">
          The call is filled in from the register.{position && <b class="stack">{position}</b>}
        </p>
        <Staleness entry={picked} />
      </>
    );
  }
  const offered = matching(all, field.value);
  if (!offered.length || (!field.value.trim() && offered.length > OFFERED)) return null;
  return (
    <List items={offered} label="From the register" pageSize={OFFERED}>
      {(entry) => <EntryRow key={entry.id} entry={entry} onOpen={() => field.set(calledBy(entry, all))} />}
    </List>
  );
}
