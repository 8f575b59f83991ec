import { useState } from "preact/hooks";
import { incidentOf, type ScreenProps, type SeatProps, Sections } from "../shell/index.ts";
import type { Outcome, Records } from "../sync/index.ts";
import {
  Button,
  Checkbox,
  Choice,
  Empty,
  Figure,
  Figures,
  Form,
  Item,
  List,
  LongTextField,
  Notice,
  number,
  type Option,
  plural,
  ReasonSheet,
  sentence,
  Time,
  useForm,
} from "../ui/index.ts";
import { OUTCOMES } from "./outcomes.ts";

type Tally = Records["tally"];

const HINTS: Record<Outcome, string> = {
  all_accounted: "Everyone has been seen, and the counts agree.",
  resolved: "The problem was dealt with.",
  false_alarm: "There was no emergency.",
  no_further_hope: "The search ends with people not found.",
};
const OPTIONS = Object.entries(OUTCOMES).map(([value, label]) => ({
  value,
  label,
  hint: HINTS[value as Outcome],
})) as Option<Outcome>[];

/** Says beforehand what the server would refuse. The server still decides. */
function obstacle(outcome: Outcome | null, tally: Tally): string | undefined {
  if (!outcome || tally.all_accounted || outcome === "no_further_hope") return undefined;
  if (outcome === "all_accounted") return "Not everyone is accounted for.";
  return tally.dispersed
    ? "People have left or were reported missing, so everyone must be accounted for first."
    : undefined;
}

const notAshore = ({ statuses }: Tally): string =>
  Object.entries(statuses)
    .filter(([status]) => !["ashore", "released", "deceased"].includes(status))
    .map(([status, count]) => `${number(count)} ${sentence(status).toLowerCase()}`)
    .join(", ");

function Outstanding({ seat, tally }: SeatProps & { tally: Tally }) {
  const named = seat.all("person").filter(({ data }) => data.status === "outstanding");
  const unnamed = (tally.outstanding ?? 0) - named.length;
  return (
    <>
      <Notice tone="danger" title="Tell the police who has not been found">
        {tally.outstanding === null
          ? "Nobody has said how many were on board."
          : `${plural(tally.outstanding, "person is", "people are")} outstanding.`}
        {unnamed > 0 && ` No list names ${number(unnamed)} of them.`}
      </Notice>
      <List items={named} label="Not found">
        {({ id, data }) => <Item key={id} title={data.name} detail={data.tell_apart} />}
      </List>
    </>
  );
}

function Close({ seat, tally }: SeatProps & { tally: Tally }) {
  const form = useForm("closing", {
    outcome: null as Outcome | null,
    reason: "",
    safe: false,
    police: false,
  });
  const { outcome } = form.values;
  const blocked = obstacle(outcome, tally);
  const elsewhere = outcome === "all_accounted" && !blocked && notAshore(tally);
  const hopeless = outcome === "no_further_hope";
  const close = async ({ reason }: typeof form.values) => {
    if (!outcome) return;
    const confirmed = hopeless ? "The police have been told." : elsewhere && `Confirmed safe: ${elsewhere}.`;
    const data = { outcome, reason: [reason.trim(), confirmed].filter(Boolean).join("\n") };
    await seat.send("incident.closed", data, `Closed as ${OUTCOMES[outcome].toLowerCase()}: ${data.reason}`);
  };
  return (
    <Form form={form} submit="Close incident" check={() => ({ outcome: blocked })} onSubmit={close}>
      <Choice
        field={{ ...form.field("outcome"), error: blocked ?? form.field("outcome").error }}
        label="How has it ended?"
        options={OPTIONS}
        required
      />
      {elsewhere && (
        <Checkbox
          field={form.field("safe")}
          label={`Everyone who is not ashore is safe: ${elsewhere}`}
          required
        />
      )}
      {hopeless && (
        <>
          <Outstanding seat={seat} tally={tally} />
          <Checkbox field={form.field("police")} label="The police have been told" required />
        </>
      )}
      <LongTextField field={form.field("reason")} label="Reason" rows={2} maxLength={400} required />
    </Form>
  );
}

function Reopen({ seat }: SeatProps) {
  const [asking, setAsking] = useState(false);
  const closings = seat.all("log").filter(({ data }) => data.type === "incident.closed" && !data.struck);
  if (closings.some(({ id }) => seat.striking.value.has(id)))
    return <Notice tone="warning">Reopening waits for the server.</Notice>;
  const reopen = (reason: string) => Promise.all(closings.map(({ id }) => seat.strike(id, reason)));
  return (
    <div class="row">
      <Button onClick={() => setAsking(true)}>Reopen</Button>
      {asking && (
        <ReasonSheet
          title="Reopen the incident"
          submit="Reopen incident"
          draft="reopen"
          onReason={reopen}
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  );
}

export default function Closing({ seat }: ScreenProps) {
  const { outcome, closed } = incidentOf(seat);
  const tally = seat.get("tally");
  const unsent = seat.pending("incident.closed");
  if (!tally) return <Empty>Closing needs the server's count. Wait for the link.</Empty>;
  const toneOf = (count: number | null) => (count === 0 ? "neutral" : "warning");
  return (
    <>
      {outcome && closed && (
        <Notice title={`Closed: ${OUTCOMES[outcome].toLowerCase()}`}>
          By {closed.by} at <Time at={closed.at} />. Late entries are still stored.
        </Notice>
      )}
      <Figures>
        <Figure label="Outstanding" value={tally.outstanding} tone={toneOf(tally.outstanding)} />
        <Figure label="Discrepancies" value={tally.discrepancies} tone={toneOf(tally.discrepancies)} />
        <Figure
          label="Trips not arrived"
          value={tally.trips_under_way}
          tone={toneOf(tally.trips_under_way)}
        />
      </Figures>
      <Sections slot="closing" seat={seat} />
      {outcome && <Reopen seat={seat} />}
      {!outcome && unsent.length > 0 && (
        <Notice
          tone="warning"
          title="Not closed yet"
          action={<Button onClick={() => seat.undo(...unsent)}>Undo</Button>}
        >
          The server checks the count when this reaches it.
        </Notice>
      )}
      {!outcome && !unsent.length && <Close seat={seat} tally={tally} />}
    </>
  );
}
