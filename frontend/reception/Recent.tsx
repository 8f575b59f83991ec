import { keptEntry } from "../accountability/overlay.ts";
import { PersonRow } from "../accountability/PersonRow.tsx";
import { type Whereabouts, whereabouts } from "../accountability/whereabouts.ts";
import type { Entry, Seat } from "../sync/index.ts";
import { tagOf } from "../tags/wearers.ts";
import { Card, Empty, List } from "../ui/index.ts";

const SHOWN = 8;

function about(seat: Seat, { type, data }: Entry): string | undefined {
  if (type === "tag.seen" && "tag" in data) return tagOf(seat, String(data.tag)).people[0];
  const checkIn = ["person.seen", "person.registered", "tag.tied"].includes(type);
  return checkIn && "person" in data ? keptEntry(seat, String(data.person)) : undefined;
}

/** The last few from this device, for noting a need or putting a mistake right. */
export function Recent({ seat, onOpen }: { seat: Seat; onOpen: (person: string) => void }) {
  const people = new Map<string, Whereabouts>();
  const undone = new Set<unknown>();
  for (const entry of [...seat.entries.value].reverse()) {
    if (entry.state === "rejected" || undone.has(entry.id)) continue;
    if (entry.type === "event.struck" && "event" in entry.data) undone.add(entry.data.event);
    const id = about(seat, entry);
    const person = id && whereabouts(seat, id);
    if (person && people.set(id, person).size === SHOWN) break;
  }
  if (!people.size) {
    const noList = seat.get("tally")?.listed === 0;
    return (
      <Empty>
        {noList
          ? "There is no list yet. Register each person."
          : "Type part of a name, or a cabin, id or date of birth."}
      </Empty>
    );
  }
  return (
    <Card title="Latest on this phone">
      <List items={[...people.values()]} label="Latest on this phone">
        {(person) => <PersonRow key={person.id} seat={seat} person={person} onOpen={onOpen} />}
      </List>
    </Card>
  );
}
