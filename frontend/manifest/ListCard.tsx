import { useState } from "preact/hooks";
import type { Records, Seat } from "../sync/index.ts";
import { Badge, Button, Card, Item, List, Notice, plural, ReasonSheet, toast, utc } from "../ui/index.ts";
import { particulars } from "./particulars.ts";

type PeopleList = Records["list"];
type Upload = PeopleList["earlier"][number];

export function ListCard({ seat, list }: { seat: Seat; list: PeopleList }) {
  const [striking, setStriking] = useState<Upload>();
  const mayStrike = ({ author }: Upload) =>
    author === seat.member || seat.has("smc", "watch", "accountability");
  return (
    <Card title={list.name}>
      <Dropped seat={seat} list={list} />
      <List items={[list, ...list.earlier]} label={`Uploads of ${list.name}`}>
        {(upload) => (
          <Item
            key={upload.upload}
            title={`${upload === list ? "Latest" : "Earlier"} upload: ${plural(upload.people, "person", "people")}`}
            detail={[upload.file, utc(upload.at), upload.by].filter(Boolean).join(" · ")}
          >
            {seat.striking.value.has(upload.upload) ? (
              <Badge tone="warning">Being withdrawn</Badge>
            ) : (
              mayStrike(upload) && (
                <Button kind="quiet" onClick={() => setStriking(upload)}>
                  Withdraw
                </Button>
              )
            )}
          </Item>
        )}
      </List>
      {striking && (
        <ReasonSheet
          title="Withdraw this upload"
          submit="Withdraw upload"
          draft={striking.upload}
          onReason={(reason) => seat.strike(striking.upload, reason)}
          onClose={() => setStriking(undefined)}
        >
          <Notice tone="warning">
            Only for a wrong file. Anyone whom no other upload names is no longer expected, and their check-in
            no longer counts. To correct a list, add its new version.
          </Notice>
        </ReasonSheet>
      )}
    </Card>
  );
}

/** Those whom the latest version leaves out. */
function Dropped({ seat, list }: { seat: Seat; list: PeopleList }) {
  const [open, setOpen] = useState<{ id: string; name: string }>();
  const unsent = new Set(seat.pending("person.struck_off").map(({ data }) => data.person));
  const people = list.dropped
    .flatMap((id) => {
      const person = seat.get("person", id);
      return person ? [{ id, ...person }] : [];
    })
    .sort((a, b) => a.name.localeCompare(b.name));
  if (!people.length) return null;

  const mayStrikeOff = seat.has("smc", "watch", "accountability", "oim_liaison", "err");
  const strikeOff = async (person: string, name: string, reason: string) => {
    const label = `${name} struck off the list`;
    const entry = await seat.send("person.struck_off", { person, reason }, label);
    toast(label, () => seat.undo(entry));
  };
  return (
    <>
      <Notice tone="warning" title={`${plural(people.length, "person", "people")} not in the latest version`}>
        They stay expected until {mayStrikeOff ? "you strike" : "the coordinator strikes"} each off with a
        reason.
      </Notice>
      <List items={people} label={`Dropped from ${list.name}`}>
        {(person) => (
          <Item key={person.id} title={person.name} detail={particulars(person)}>
            {person.seen && <Badge tone="info">Seen {utc(person.seen.at)}</Badge>}
            {unsent.has(person.id) ? (
              <Badge tone="warning">Struck off, not sent yet</Badge>
            ) : (
              mayStrikeOff && <Button onClick={() => setOpen(person)}>Strike off</Button>
            )}
          </Item>
        )}
      </List>
      {open && (
        <ReasonSheet
          title={`Strike off ${open.name}`}
          submit="Strike off"
          draft={`off:${open.id}`}
          onReason={(reason) => strikeOff(open.id, open.name, reason)}
          onClose={() => setOpen(undefined)}
        >
          <p>Nobody will look for them after this. Say how you know that they were not on board.</p>
        </ReasonSheet>
      )}
    </>
  );
}
