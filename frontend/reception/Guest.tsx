import { keptEntry } from "../accountability/overlay.ts";
import {
  statusTone,
  statusWords,
  tellApart,
  whereAndWhen,
  whereabouts,
} from "../accountability/whereabouts.ts";
import { Sections } from "../shell/index.ts";
import type { Entry, Seat } from "../sync/index.ts";
import { Badge, Button, Card, Item, List, Notice, Sheet, toast } from "../ui/index.ts";

/** One person, as reception needs them. */
export function Guest({ seat, id, onClose }: { seat: Seat; id: string; onClose: () => void }) {
  const person = whereabouts(seat, keptEntry(seat, id));
  if (!person) return null;
  const undo = async (entry: Entry) => {
    await seat.undo(entry);
    toast("Undone");
  };
  if (person.status === "referred") {
    return (
      <Sheet title={person.name} onClose={onClose}>
        <Notice tone="neutral">{statusWords(person.status)}</Notice>
      </Sheet>
    );
  }
  return (
    <Sheet title={person.name} onClose={onClose}>
      <p class="row">
        <Badge tone={statusTone(person.status)}>{statusWords(person.status)}</Badge>
        <span class="muted">{tellApart(person)}</span>
      </p>
      <Sections slot="person" seat={seat} subject={person.id} />
      {person.sightings.length > 0 && (
        <Card title="Seen">
          <List items={person.sightings} label="Seen">
            {(seen) => {
              const own = seat.entries.value.find((entry) => entry.id === seen.event);
              const where = whereAndWhen(seat, seen).replace(/^./, (first) => first.toUpperCase());
              return (
                <Item key={seen.event} title={where} detail={`By ${seen.by}`}>
                  {own && <Button onClick={() => undo(own)}>Undo</Button>}
                </Item>
              );
            }}
          </List>
        </Card>
      )}
    </Sheet>
  );
}
