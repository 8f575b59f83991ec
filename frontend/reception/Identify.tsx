import { useState } from "preact/hooks";
import { PersonFinder } from "../accountability/PersonFinder.tsx";
import { RegisterSheet } from "../accountability/RegisterSheet.tsx";
import { type Whereabouts, whereabouts } from "../accountability/whereabouts.ts";
import type { NewEvent, Seat } from "../sync/index.ts";
import { Button, Notice, Sheet, toast } from "../ui/index.ts";
import { stayOf } from "./stays.ts";

/** Puts a name to someone who could not give one: a listed person's, or a new one. */
export function Identify({ seat, person }: { seat: Seat; person: Whereabouts }) {
  const [stage, setStage] = useState<"finding" | "naming">();
  const close = () => setStage(undefined);
  const { match } = stayOf(seat, person.id);
  const first = person.sightings.at(-1);

  const save = async (events: NewEvent[], said: string) => {
    const entries = await seat.sendAll(events);
    toast(said, () => seat.undo(...entries));
    close();
  };
  const matchTo = ({ id, name }: Whereabouts) => {
    const label = `“${person.name}” is ${name}`;
    const data = { person: person.id, same_as: id, place: person.seen?.place, seen_at: person.seen?.at };
    return save([{ type: "person.matched", data, label }], label);
  };

  if (match) {
    return (
      <Notice title={`Said to be ${whereabouts(seat, match.same_as)?.name ?? "someone listed"}`}>
        The accountability desk will join the two entries.
      </Notice>
    );
  }
  return (
    <>
      <Button kind="primary" icon="person" onClick={() => setStage("finding")}>
        Say who this is
      </Button>
      {stage === "finding" && (
        <Sheet title="Who is this?" onClose={close}>
          <PersonFinder
            seat={seat}
            secondary
            autoFocus
            action={(found) =>
              found.status !== "unidentified" && <Button onClick={() => matchTo(found)}>This is them</Button>
            }
          />
          <Button icon="plus" onClick={() => setStage("naming")}>
            They are on no list
          </Button>
        </Sheet>
      )}
      {stage === "naming" && (
        <RegisterSheet
          name=""
          person={person.id}
          place={first?.place ?? null}
          seenAt={first?.at}
          onSave={(events, _, name) => save(events, `Named as ${name}`)}
          onClose={close}
        />
      )}
    </>
  );
}
