import { useState } from "preact/hooks";
import { PersonFinder } from "../accountability/PersonFinder.tsx";
import { PersonSheet } from "../accountability/person/PersonSheet.tsx";
import { statusTone, statusWords } from "../accountability/whereabouts.ts";
import type { ScreenProps } from "../shell/index.ts";
import type { Row, Seat } from "../sync/index.ts";
import { Actions, Badge, Button, Card, Empty, Item, List, number, plural, Sheet, utc } from "../ui/index.ts";
import { OpenEnquiry, TakeEnquiry } from "./Enquiry.tsx";
import Family from "./Family.tsx";
import { ReleaseSheet, safeAshore } from "./Release.tsx";

interface Task {
  key: string;
  name: string;
  detail: string;
  person?: string;
  enquiry?: Row<"enquiry">;
}

const joined = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(" · ");

/** The gravest first. What this device has dealt with is left out, sent or not. */
function queues(seat: Seat): [title: string, tasks: Task[]][] {
  const told = seat.pending("kin.told").map(({ data }) => data);
  const decided = new Set(seat.pending("enquiry.tied", "enquiry.settled").map(({ data }) => data.enquiry));
  const justTold = (person: string, kin: string) =>
    told.some((call) => call.person === person && call.kin === kin);
  const toldOfDeath = (person: string) =>
    [...told.filter((call) => call.person === person), ...(seat.get("kin", person)?.calls ?? [])].some(
      ({ status }) => status === "deceased",
    );

  const visits = seat
    .all("person")
    .filter(({ id, data }) => data.status === "deceased" && !toldOfDeath(id))
    .map(({ id, data }) => ({ key: id, person: id, name: data.name, detail: data.next_of_kin ?? "" }));
  const again = seat.all("kin").flatMap(({ id, data: { name, calls } }) =>
    calls
      .filter((call) => call.outdated && !justTold(id, call.kin))
      .map(({ event, kin, contact, said }) => ({
        key: event,
        person: id,
        name,
        detail: joined(`${kin} was told: ${said}`, contact),
      })),
  );
  const enquiries = seat.all("enquiry").toSorted((a, b) => a.data.at.localeCompare(b.data.at));
  const about = ({ id, data }: Row<"enquiry">) => ({
    key: id,
    name: data.name,
    detail: joined(data.caller, data.contact, `asked ${utc(data.at)}`),
  });
  const unlisted = enquiries
    .filter(({ id, data }) => data.open && !decided.has(id))
    .map((enquiry) => ({ ...about(enquiry), enquiry }));
  const waiting = enquiries.flatMap((enquiry) => {
    const { person, open, caller } = enquiry.data;
    const waits = person && !open && seat.get("kin", person)?.waiting.includes(enquiry.id);
    if (!waits || justTold(person, caller)) return [];
    return [{ ...about(enquiry), person, name: seat.get("kin", person)?.name ?? "" }];
  });
  return [
    ["To be told in person", visits],
    ["Told something that no longer holds", again],
    ["Asked for, and on no list", unlisted],
    ["Waiting for news", waiting],
  ];
}

/** The casualty bureau's work: deaths to tell, calls to correct, enquiries to place and news to release. */
export default function Families({ seat }: ScreenProps) {
  const [person, setPerson] = useState<string>();
  const [enquiry, setEnquiry] = useState<Row<"enquiry">>();
  const [action, setAction] = useState<"enquiry" | "release">();
  const work = queues(seat).filter(([, tasks]) => tasks.length);
  const { people, held } = safeAshore(seat);
  const closePerson = () => setPerson(undefined);

  return (
    <>
      <PersonFinder seat={seat} draft="families" onOpen={setPerson}>
        <div class="columns">
          {work.map(([title, tasks]) => (
            <Card key={title} title={title} action={<Badge>{number(tasks.length)}</Badge>}>
              <List items={tasks} label={title} pageSize={10}>
                {(task) => {
                  const status = task.person && seat.get("person", task.person)?.status;
                  return (
                    <Item
                      key={task.key}
                      title={<bdi>{task.name}</bdi>}
                      detail={task.detail}
                      onOpen={() => (task.enquiry ? setEnquiry(task.enquiry) : setPerson(task.person))}
                    >
                      {status && <Badge tone={statusTone(status)}>{statusWords(status)}</Badge>}
                    </Item>
                  );
                }}
              </List>
            </Card>
          ))}
        </div>
        {!work.length && <Empty>No family is waiting. Find a person to release news or record a call.</Empty>}
      </PersonFinder>
      <Button icon="plus" onClick={() => setAction("enquiry")}>
        Enquiry for someone not found
      </Button>
      {people.length > 0 && (
        <Actions>
          <Button kind="primary" onClick={() => setAction("release")}>
            Release news: {number(people.length)} safe ashore
          </Button>
        </Actions>
      )}
      {action === "release" && (
        <ReleaseSheet seat={seat} people={people} onClose={() => setAction(undefined)}>
          {held > 0 && (
            <p>
              Left out: {plural(held, "person", "people")} with an open discrepancy, or whose news was
              withdrawn. Release each from their own entry.
            </p>
          )}
        </ReleaseSheet>
      )}
      {action === "enquiry" && <TakeEnquiry seat={seat} onClose={() => setAction(undefined)} />}
      {enquiry && <OpenEnquiry seat={seat} enquiry={enquiry} onClose={() => setEnquiry(undefined)} />}
      {person &&
        (seat.get("person", person) || !seat.get("kin", person) ? (
          <PersonSheet seat={seat} id={person} onClose={closePerson} />
        ) : (
          <Sheet title={seat.get("kin", person)?.name ?? ""} onClose={closePerson}>
            <p>Their entry has been struck, so nothing is known of them now.</p>
            <Family seat={seat} subject={person} />
          </Sheet>
        ))}
    </>
  );
}
