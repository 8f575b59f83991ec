import { useState } from "preact/hooks";
import type { Seat } from "../../sync/index.ts";
import { Badge, Item, List, Sheet } from "../../ui/index.ts";
import { type Person, type PersonRow, roster } from "../roster.ts";
import "../finder.css";
import { statusTone, statusWords, tellApart, unsentPeople } from "../whereabouts.ts";
import { PersonSheet } from "./PersonSheet.tsx";
import { lastKnown } from "./words.ts";

// Fifty rows would hold up an old phone for a fifth of a second.
const PAGE_SIZE = 20;

interface Props {
  seat: Seat;
  people: readonly PersonRow[];
  label: string;
  empty?: string;
  pageSize?: number;
  /** For a list that mixes statuses. */
  statuses?: boolean;
}

function unsentAbout(seat: Seat): Set<string> {
  const entries = seat.pending("person.seen", "person.struck_off", "person.died", "person.merged");
  return new Set([...unsentPeople(seat), ...entries.map(({ data }) => data.person)]);
}

/** Each row opens that person's sheet, which stays open if they then leave the list. */
export function People({ seat, people, label, empty, pageSize = PAGE_SIZE, statuses }: Props) {
  const [open, setOpen] = useState<string | null>(null);
  const unsent = unsentAbout(seat);
  const badge = (id: string, { hearsay, status }: Person) => {
    if (unsent.has(id)) return <Badge tone="warning">Not sent yet</Badge>;
    if (hearsay) return <Badge tone="warning">Unconfirmed</Badge>;
    return statuses && <Badge tone={statusTone(status)}>{statusWords(status)}</Badge>;
  };
  return (
    <>
      <List items={people} label={label} empty={empty} pageSize={pageSize}>
        {({ id, data }) => (
          <Item
            key={id}
            title={
              <>
                <bdi>{data.name}</bdi> {badge(id, data)}
              </>
            }
            detail={
              <span class="person-lines">
                <span>{lastKnown(seat, data)} </span>
                <span>{tellApart(data)}</span>
              </span>
            }
            onOpen={() => setOpen(id)}
          />
        )}
      </List>
      {open && <PersonSheet seat={seat} id={open} onClose={() => setOpen(null)} />}
    </>
  );
}

interface SheetProps {
  seat: Seat;
  title: string;
  wanted: (person: Person) => boolean;
  onClose: () => void;
}

export function PeopleSheet({ seat, title, wanted, onClose }: SheetProps) {
  return (
    <Sheet title={title} onClose={onClose}>
      <People seat={seat} people={roster(seat, wanted)} label={title} empty="Nobody by name." />
    </Sheet>
  );
}
