import { useState } from "preact/hooks";
import type { Whereabouts } from "../accountability/whereabouts.ts";
import type { Seat } from "../sync/index.ts";
import { Button, Card, Form, Item, List, Sheet, TextField, toast, useForm, utc } from "../ui/index.ts";
import { NEEDS, type NeedKind, needWords, stayOf } from "./stays.ts";
import "./reception.css";

interface Props {
  seat: Seat;
  person: Whereabouts;
}

const ASK: Record<NeedKind, [label: string, hint?: string]> = {
  medical: [
    "What would help? (optional)",
    "Such as a wheelchair. No diagnosis. If it is urgent, call a medic now.",
  ],
  language: ["Which language? (optional)"],
  documents: ["What is missing? (optional)", "Such as a passport."],
  other: ["What do they need?"],
};

export async function meet(seat: Seat, person: Whereabouts, need: NeedKind): Promise<void> {
  const label = `${person.name}: need met (${need})`;
  const entry = await seat.send("need.met", { person: person.id, need }, label);
  toast(label, () => seat.undo(entry));
}

function NeedSheet({ seat, person, need, onClose }: Props & { need: NeedKind; onClose: () => void }) {
  const noted = stayOf(seat, person.id).needs.find((each) => each.need === need);
  const form = useForm(`need:${person.id}:${need}`, { note: noted?.note ?? "" });
  const [label, hint] = ASK[need];
  const save = async ({ note }: typeof form.values) => {
    const said = `${person.name} has a need (${need})`;
    const entry = await seat.send("need.noted", { person: person.id, need, note: note.trim() }, said);
    toast("Need noted", () => seat.undo(entry));
    onClose();
  };
  return (
    <Sheet title={`${NEEDS[need]} need`} onClose={onClose}>
      <Form form={form} submit="Note need" onSubmit={save}>
        <TextField
          field={form.field("note")}
          label={label}
          hint={hint}
          maxLength={300}
          required={need === "other"}
          autoFocus
        />
      </Form>
    </Sheet>
  );
}

export function Needs({ seat, person }: Props) {
  const [noting, setNoting] = useState<NeedKind>();
  const { needs } = stayOf(seat, person.id);
  const unnoted = (Object.keys(NEEDS) as NeedKind[]).filter(
    (kind) => !needs.some(({ need }) => need === kind),
  );
  return (
    <Card title="Needs">
      <div class="need-buttons">
        {unnoted.map((need) => (
          <Button key={need} icon="plus" onClick={() => setNoting(need)}>
            {NEEDS[need]}
          </Button>
        ))}
      </div>
      {noting && <NeedSheet seat={seat} person={person} need={noting} onClose={() => setNoting(undefined)} />}
      <List items={needs} label="Needs">
        {(each) => (
          <Item
            key={each.need}
            title={needWords(each)}
            detail={`${each.by}, ${utc(each.at)}`}
            onOpen={() => setNoting(each.need)}
          >
            <Button onClick={() => meet(seat, person, each.need)}>Met</Button>
          </Item>
        )}
      </List>
    </Card>
  );
}
