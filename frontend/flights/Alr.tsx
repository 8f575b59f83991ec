import { useState } from "preact/hooks";
import { incidentOf } from "../shell/index.ts";
import type { Records } from "../sync/index.ts";
import { copy } from "../ui/copy.ts";
import {
  Actions,
  Badge,
  Button,
  Empty,
  Form,
  Item,
  List,
  Notice,
  plural,
  Sheet,
  TextField,
  useForm,
} from "../ui/index.ts";
import { log, type SheetProps } from "./actions.ts";

type AlrField = Records["alr"]["fields"][number];
type Amendment = Parameters<typeof log<"flight.alr_amended">>[2];

function FieldSheet({ field, onClose, ...props }: SheetProps & { field: AlrField }) {
  const form = useForm(`alr:${props.flight.id}:${field.number}`, { text: field.text });
  const save = (text: string) => {
    const amendment = { field: field.number, text: text.toUpperCase() } as Amendment;
    return log(props, "flight.alr_amended", amendment, `ALR field ${field.number} saved`).then(onClose);
  };
  return (
    <Sheet title={`Field ${field.number}`} onClose={onClose}>
      <Form form={form} submit="Save field" onSubmit={({ text }) => save(text)}>
        <TextField
          field={form.field("text")}
          label={field.title}
          hint={field.problem}
          maxLength={600}
          autoFocus
        />
        {field.amended && <Button onClick={() => save("")}>Fill it from the flight again</Button>}
      </Form>
    </Sheet>
  );
}

export function AlrSheet({ onClose, ...props }: SheetProps) {
  const { seat, flight } = props;
  const [editing, setEditing] = useState<number>();
  const alr = seat.get("alr", flight.id);
  const field = alr?.fields.find(({ number }) => number === editing);
  const faulty = alr?.fields.filter(({ problem }) => problem) ?? [];
  const behind = flight.unsent || seat.pending("flight.alr_amended").length > 0;
  const exercise = incidentOf(seat).exercise || seat.identity?.demo;
  const text = `${exercise ? "EXERCISE\n" : ""}${alr?.text}`;
  const row = (each: AlrField) => (
    <Item
      key={each.number}
      title={`${each.number}. ${each.title}`}
      detail={
        <>
          <code>{each.text}</code> {each.amended && <Badge>Typed over</Badge>}
          {each.problem && <span class="flight-problem">{each.problem}</span>}
        </>
      }
      onOpen={() => setEditing(each.number)}
    />
  );
  return (
    <Sheet title="ALR message" onClose={onClose}>
      {alr ? (
        <>
          {behind ? (
            <Notice tone="warning">
              Entries that are not sent yet are missing from this, and unchecked.
            </Notice>
          ) : faulty.length ? (
            <Notice tone="warning">{plural(faulty.length, "field needs", "fields need")} mending.</Notice>
          ) : (
            <Notice tone="good">Every field passes its check.</Notice>
          )}
          <pre class="flight-message">{text}</pre>
          <p class="muted">IOER does not transmit it. Pass it to air traffic services, at priority SS.</p>
          <List items={[...faulty, ...alr.fields.slice(1).filter(({ problem }) => !problem)]} label="Fields">
            {row}
          </List>
          <Actions>
            <Button onClick={() => copy(text)}>Copy</Button>
            <Button
              kind="primary"
              onClick={() => log(props, "flight.alr_sent", { text: alr.text }, "ALR sent").then(onClose)}
            >
              I have sent it
            </Button>
          </Actions>
        </>
      ) : (
        <Empty>The message is drafted when the server has the flight.</Empty>
      )}
      {field && <FieldSheet {...props} field={field} onClose={() => setEditing(undefined)} />}
    </Sheet>
  );
}
