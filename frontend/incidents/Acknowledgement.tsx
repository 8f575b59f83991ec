import { useState } from "preact/hooks";
import { verbatim } from "../language/texts.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { recall, remember, serverTime } from "../sync/index.ts";
import { Button, Card, Form, Notice, Sheet, TextField, Time, toast, useForm } from "../ui/index.ts";
import { CENTRE } from "./listings.ts";

function Acknowledge({ seat }: SeatProps) {
  const form = useForm("acknowledge", { number: "" });
  const [unsent] = seat.pending("incident.acknowledged");
  const save = async (values: typeof form.values) => {
    const number = values.number.trim();
    const entry = await seat.send("incident.acknowledged", { number }, `Acknowledged as incident ${number}`);
    toast(`Incident number ${number}. Give it to the caller.`, () => seat.undo(entry));
  };
  if (unsent) {
    return (
      <Notice tone="warning" title={`Incident number ${unsent.data.number}`}>
        Saved on this device. The installation cannot see it yet.
      </Notice>
    );
  }
  return (
    <Card title="Not yet acknowledged">
      <Form form={form} submit="Acknowledge" onSubmit={save} inline>
        <TextField
          field={form.field("number")}
          label="Incident number"
          hint="From your own log. The installation sees it at once."
          maxLength={60}
          required
        />
      </Form>
    </Card>
  );
}

/** The voice call goes in the log as a note. Only the rescue centre can say that it has the incident here. */
function CallNow({ seat }: SeatProps) {
  const [asking, setAsking] = useState(false);
  const form = useForm("called", { number: "" });
  const key = `seat:${seat.key}:called`;
  const called = recall<{ at: number; number: string }>(key);
  const arrived = !!seat.get("incident");
  const { exercise } = incidentOf(seat);
  const save = async (values: typeof form.values) => {
    const number = values.number.trim();
    // The after-action report knows the call by these words.
    const said = number && ` They gave incident number ${number}.`;
    const text = verbatim("Called the coastguard.") + said;
    await seat.send("note.added", { text }, text);
    remember(key, { at: serverTime(), number });
    setAsking(false);
  };
  const state = arrived
    ? "Sent to the rescue centre, but not yet acknowledged."
    : "Saved on this phone only. The rescue centre cannot see it yet.";
  if (called) {
    return (
      <Notice tone="warning">
        <strong>
          You called at <Time at={called.at} />
          {called.number && `: number ${called.number}`}
        </strong>
        {state}
      </Notice>
    );
  }
  return (
    <div class="notice danger call-now">
      <div>
        <strong>{exercise ? "Exercise: practise the call" : "Call the coastguard now"}</strong>
        {exercise ? "Call only whoever plays the coastguard." : `By telephone or radio. ${state}`}
      </div>
      <Button onClick={() => setAsking(true)}>I have called</Button>
      {asking && (
        <Sheet title="You have called" onClose={() => setAsking(false)}>
          <Form form={form} submit="Log the call" onSubmit={save}>
            <TextField
              field={form.field("number")}
              label="Incident number, if they gave one"
              maxLength={60}
            />
          </Form>
        </Sheet>
      )}
    </div>
  );
}

export function Acknowledgement({ seat }: SeatProps) {
  const { number, acknowledged, outcome, consultation } = incidentOf(seat);
  if (acknowledged) {
    return (
      <Notice tone="good" title={`Incident number ${number}`}>
        Acknowledged by {acknowledged.by} at <Time at={acknowledged.at} />.
      </Notice>
    );
  }
  if (outcome || consultation) return null;
  if (seat.has(...CENTRE)) return <Acknowledge seat={seat} />;
  if (seat.has("oim_liaison", "osc") || incidentOf(seat).opened.by === seat.identity?.name)
    return <CallNow seat={seat} />;
  return <Notice tone="warning">The rescue centre has not yet acknowledged this incident.</Notice>;
}
