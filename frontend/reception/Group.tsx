import { PersonRow } from "../accountability/PersonRow.tsx";
import { sighting, whereabouts } from "../accountability/whereabouts.ts";
import type { NewEvent, Seat } from "../sync/index.ts";
import { Actions, Button, Card, List, plural, toast } from "../ui/index.ts";
import { postOf, recordAtPost } from "./post.ts";

/** The server's limit. A larger group is still checked in, only not kept together. */
const LARGEST_PARTY = 100;

export interface Member {
  id: string;
  tag?: string;
  /** Registering or tagging them has checked them in already. */
  recorded?: boolean;
}

interface Props {
  seat: Seat;
  members: Member[];
}

const known = ({ seat, members }: Props) =>
  members.flatMap((member) => {
    const person = whereabouts(seat, member.id);
    return person ? { ...person, ...member } : [];
  });

export function GroupList(props: Props & { onRemove: (person: string) => void }) {
  const people = known(props);
  if (!people.length) return null;
  return (
    <Card title="In this group">
      <List items={people} label="In this group">
        {(person) => (
          <PersonRow key={person.id} seat={props.seat} person={person}>
            <Button
              kind="quiet"
              icon="close"
              aria-label={`Remove ${person.name}`}
              onClick={() => props.onRemove(person.id)}
            />
          </PersonRow>
        )}
      </List>
    </Card>
  );
}

export function GroupActions(props: Props & { onDone: () => void }) {
  const { seat, onDone } = props;
  const people = known(props);
  const who = plural(people.length, "person", "people");
  const checkIn = async () => {
    const events = people
      .filter(({ recorded }) => !recorded)
      .map(
        (person): NewEvent => ({ ...sighting(person, postOf(seat).id), label: `Checked in: ${person.name}` }),
      );
    if (people.length > 1 && people.length <= LARGEST_PARTY) {
      const data = { people: people.map(({ id }) => id) };
      events.push({ type: "party.formed", data, label: `${who} arrived together` });
    }
    const entries = await recordAtPost(seat, events);
    toast(`${who} checked in`, () => seat.undo(...entries));
    onDone();
  };
  return (
    <Actions>
      <Button onClick={onDone}>Cancel</Button>
      <Button kind="primary" disabled={!people.length} onClick={checkIn}>
        {people.length ? `Check in ${who}` : "Nobody added"}
      </Button>
    </Actions>
  );
}
