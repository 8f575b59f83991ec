import { useState } from "preact/hooks";
import { Sections } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Badge, Button, Empty, Facts, Notice, Sheet } from "../../ui/index.ts";
import { type Person, runsDesk } from "../roster.ts";
import { statusTone, statusWords } from "../whereabouts.ts";
import { PersonActions, Withdraw } from "./PersonActions.tsx";
import { Trail } from "./Trail.tsx";

function Details({ person }: { person: Person }) {
  return (
    <div class="person-facts">
      <Facts
        facts={[
          ["Id", person.ref],
          ["Born", person.born],
          ["Sex", person.sex],
          ["Nationality", person.nationality],
          ["Cabin", person.cabin],
          ["Told apart by", person.tell_apart],
          ["List", [person.list, person.section].filter(Boolean).join(", ")],
          ["Employer", person.employer],
          ["Muster station", person.muster_station],
          ["Next of kin", person.next_of_kin],
          ...Object.entries(person.other ?? {}),
        ]}
      />
    </div>
  );
}

/** Each merge that this entry is part of, from either side, and the way to reverse it. */
function Merges({ seat, id, onOpen }: { seat: Seat; id: string; onOpen: (id: string) => void }) {
  const merges = seat
    .all("person")
    .filter((row) => row.data.merge && [row.id, row.data.merged_into].includes(id));
  return (
    <>
      {merges.map(({ id: merged, data }) => {
        const other = merged === id ? (data.merged_into ?? "") : merged;
        return (
          <Notice key={merged} tone="neutral" title={merged === id ? "Merged into" : "Also entered as"}>
            <bdi>{seat.get("person", other)?.name}</bdi>
            <div class="row">
              {merged === id && <Button onClick={() => onOpen(other)}>Open that entry</Button>}
              {runsDesk(seat) && <Withdraw seat={seat} event={data.merge} words="Reverse the merge" />}
            </div>
          </Notice>
        );
      })}
    </>
  );
}

/** Other features add to it with a section in the slot "person". */
export function PersonSheet({ seat, id: first, onClose }: { seat: Seat; id: string; onClose: () => void }) {
  const [id, setId] = useState(first);
  const person = seat.get("person", id);
  if (!person) {
    return (
      <Sheet title="Person" onClose={onClose}>
        <Empty>The server holds no such entry. It is not sent yet, or has been struck.</Empty>
      </Sheet>
    );
  }
  const { status } = person;
  const current = status !== "merged";
  return (
    <Sheet title={person.name} onClose={onClose}>
      <p class="row">
        <Badge tone={statusTone(status)}>{statusWords(status)}</Badge>
        {!person.listed && current && status !== "struck_off" && <Badge>On no list</Badge>}
        {person.referral && <Badge>Referred to the desk</Badge>}
      </p>
      {status === "referred" && (
        <Notice>Pass any question about this person to the accountability desk.</Notice>
      )}
      <Details person={person} />
      <Merges seat={seat} id={id} onOpen={setId} />
      {current && (
        <>
          <Trail seat={seat} id={id} person={person} />
          <Sections slot="person" seat={seat} subject={id} />
          <PersonActions seat={seat} id={id} person={person} />
        </>
      )}
    </Sheet>
  );
}
