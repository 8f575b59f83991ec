import { useState } from "preact/hooks";
import { notLogged, save } from "../evacuation/entries.ts";
import { Unsent } from "../evacuation/fields.tsx";
import { PositionField } from "../positions/index.ts";
import { hrefFor } from "../shell/index.ts";
import type { Records, Seat } from "../sync/index.ts";
import {
  Button,
  Card,
  Choice,
  Form,
  Item,
  List,
  momentAt,
  Sheet,
  TextField,
  TimeField,
  useForm,
  utc,
} from "../ui/index.ts";
import { FOUND, optionsOf } from "./words.ts";

type Kind = Records["found_object"]["kind"];

export function FoundSheet({ seat, onClose }: { seat: Seat; onClose: () => void }) {
  const form = useForm("search:found", {
    kind: null as Kind | null,
    position: "",
    time: "",
    description: "",
  });
  const report = async ({ kind, time, ...rest }: typeof form.values) => {
    const data = { ...rest, kind: kind ?? "other", seen_at: time ? momentAt(time) : undefined };
    await save(seat, `Found: ${FOUND[data.kind].toLowerCase()}`, [{ type: "object.found", data }]);
    onClose();
  };
  return (
    <Sheet title="Found something" onClose={onClose}>
      <Form form={form} submit="Save finding" onSubmit={report}>
        <Choice field={form.field("kind")} label="What is it?" options={optionsOf(FOUND)} compact required />
        <PositionField field={form.field("position")} gps={seat.has("unit", "osc", "aco")} />
        <TimeField field={form.field("time")} label="Seen at" hint="Leave blank for now." />
        <TextField field={form.field("description")} label="Description" maxLength={500} />
      </Form>
    </Sheet>
  );
}

export function FoundButton({ seat }: { seat: Seat }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Found something</Button>
      {open && <FoundSheet seat={seat} onClose={() => setOpen(false)} />}
    </>
  );
}

export function Findings({ seat }: { seat: Seat }) {
  const found = [...seat.all("found_object")].sort((a, b) => b.data.at.localeCompare(a.data.at));
  const unsent = notLogged(seat, seat.pending("object.found"));
  if (!found.length && !unsent.length) return null;
  return (
    <Card title="Found">
      {unsent.map(({ id, data }) => (
        <p key={id} class="row">
          {FOUND[data.kind]} {data.position} <Unsent when />
        </p>
      ))}
      <List items={found} label="Objects found">
        {({ id, data }) => {
          const where = data.position?.text ?? (data.typed ? `Not plotted: ${data.typed}` : "No position");
          const detail = [where, data.description, data.by].filter(Boolean).join(" · ");
          return (
            <Item key={id} title={`${FOUND[data.kind]}, ${utc(data.at)}`} detail={detail}>
              {data.position && (
                <a class="button" href={hrefFor(seat, `search/new/${id}`)}>
                  New datum
                </a>
              )}
            </Item>
          );
        }}
      </List>
    </Card>
  );
}
