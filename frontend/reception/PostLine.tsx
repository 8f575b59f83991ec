import { useState } from "preact/hooks";
import { type Seat, uuid } from "../sync/index.ts";
import { Button, Form, Icon, Item, List, Notice, Sheet, TextField, useForm } from "../ui/index.ts";
import { centres, choosePost, newCentre, postOf } from "./post.ts";
import "./reception.css";

function ChoosePost({ seat, onClose }: { seat: Seat; onClose: () => void }) {
  const form = useForm("new-centre", { name: "" });
  const choose = (place: string) => {
    choosePost(seat, place);
    onClose();
  };
  const add = async ({ name }: typeof form.values) => {
    const same = centres(seat).find((centre) => centre.name.toLowerCase() === name.trim().toLowerCase());
    const place = same?.id ?? uuid();
    if (!same) await seat.sendAll([newCentre(place, name.trim())]);
    choose(place);
  };
  return (
    <Sheet title="Where are you?" onClose={onClose}>
      <List items={centres(seat)} label="Reception centres">
        {({ id, name }) => <Item key={id} title={name} onOpen={() => choose(id)} />}
      </List>
      <Form form={form} submit="Add this centre" onSubmit={add} inline>
        <TextField field={form.field("name")} label="Another centre's name" maxLength={200} required />
      </Form>
    </Sheet>
  );
}

/** Says where entries are being recorded, and lets that be changed. */
export function PostLine({ seat }: { seat: Seat }) {
  const [choosing, setChoosing] = useState(false);
  const { name, guessed } = postOf(seat);
  const open = () => setChoosing(true);
  return (
    <>
      {guessed ? (
        <Notice
          tone="warning"
          title="Which centre are you at?"
          action={<Button onClick={open}>Choose</Button>}
        />
      ) : (
        <button type="button" class="post" onClick={open}>
          <Icon name="place" />
          <b>{name}</b> <span>Change</span>
        </button>
      )}
      {choosing && <ChoosePost seat={seat} onClose={() => setChoosing(false)} />}
    </>
  );
}
