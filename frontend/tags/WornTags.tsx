import { useState } from "preact/hooks";
import { PersonFinder } from "../accountability/PersonFinder.tsx";
import { type Whereabouts, whereabouts } from "../accountability/whereabouts.ts";
import type { SeatProps } from "../shell/index.ts";
import type { NewEvent, Seat } from "../sync/index.ts";
import { Button, Card, Form, Item, List, Notice, Sheet, TextField, toast, useForm } from "../ui/index.ts";
import { Camera, mayHaveCamera } from "./Camera.tsx";
import { printed, readCode } from "./codes.ts";
import { tie, untie } from "./ties.ts";
import { tagOf, tagsWornBy } from "./wearers.ts";

interface Props {
  seat: Seat;
  person: Whereabouts;
  onClose: () => void;
}

async function save({ seat, onClose }: Props, events: NewEvent[]): Promise<void> {
  const entries = await seat.sendAll(events);
  toast(events.at(-1)?.label ?? "Saved", () => seat.undo(...entries));
  onClose();
}

const otherWearers = (seat: Seat, code: string, person: string) =>
  tagOf(seat, code)
    .people.filter((id) => id !== person)
    .map((id) => whereabouts(seat, id)?.name ?? "someone else");

function GiveTag(props: Props) {
  const { seat, person, onClose } = props;
  const form = useForm(`give-tag:${person.id}`, { code: "" });
  const [scanning, setScanning] = useState(false);
  const typed = readCode(form.values.code);
  const taken = typed?.sound ? otherWearers(seat, typed.code, person.id) : [];
  return (
    <Sheet title={`Tag for ${person.name}`} onClose={onClose}>
      {mayHaveCamera() && (
        <Button icon="qr" onClick={() => setScanning(true)}>
          Scan the tag
        </Button>
      )}
      <Form
        form={form}
        submit={taken.length ? "Tie it anyway" : "Tie tag"}
        check={() => ({ code: !typed?.sound && "That code has a mistake. Check each of its 8 characters." })}
        onSubmit={() => typed && save(props, [tie(typed.code, person)])}
      >
        <TextField field={form.field("code")} label="Code on the tag" />
        {taken.length > 0 && (
          <Notice tone="warning" title={`Already tied to ${taken.join(" and ")}`}>
            Use a new tag if you can.
          </Notice>
        )}
      </Form>
      {scanning && (
        <Camera
          onCode={(code) => {
            setScanning(false);
            form.set({ code: printed(code) });
          }}
          onClose={() => setScanning(false)}
        />
      )}
    </Sheet>
  );
}

function MoveTag(props: Props & { code: string }) {
  const { seat, person, code, onClose } = props;
  const untied = untie(code, [person.id]);
  return (
    <Sheet title={`Who wears tag ${printed(code)}?`} onClose={onClose}>
      <p>Every scan of it will move from {person.name} to them.</p>
      <PersonFinder
        seat={seat}
        secondary
        autoFocus
        action={(found) =>
          found.id !== person.id && (
            <Button onClick={() => save(props, [...untied, tie(code, found)])}>Move tag</Button>
          )
        }
      />
      <Button onClick={() => save(props, untied)}>Only untie it</Button>
    </Sheet>
  );
}

/** The tags part of a person's sheet. */
export default function WornTags({ seat, subject }: SeatProps & { subject?: string }) {
  const [giving, setGiving] = useState(false);
  const [moving, setMoving] = useState("");
  const person = subject ? whereabouts(seat, subject) : undefined;
  if (!person || person.status === "merged" || person.status === "referred") return null;
  const codes = tagsWornBy(seat, person.id);
  return (
    <Card
      title={codes.length ? "Tag" : "No tag"}
      action={
        <Button kind="quiet" icon="plus" onClick={() => setGiving(true)}>
          Give a tag
        </Button>
      }
    >
      {giving && <GiveTag seat={seat} person={person} onClose={() => setGiving(false)} />}
      {moving && <MoveTag seat={seat} person={person} code={moving} onClose={() => setMoving("")} />}
      <List items={codes} label="Tags">
        {(code) => {
          const others = otherWearers(seat, code, person.id).join(" and ");
          return (
            <Item key={code} title={printed(code)} detail={others && `Also tied to ${others}`}>
              <Button onClick={() => setMoving(code)}>Wrong person</Button>
            </Item>
          );
        }}
      </List>
    </Card>
  );
}
