import { useState } from "preact/hooks";
import { serverTime } from "../sync/index.ts";
import {
  Actions,
  Button,
  Checkbox,
  Choice,
  Form,
  hhmm,
  LongTextField,
  Notice,
  NumberField,
  Sheet,
  TextField,
  TimeField,
  useForm,
  utc,
} from "../ui/index.ts";
import { filled, log, type SheetProps } from "./actions.ts";
import { settingsOf } from "./flights.ts";
import { Notifications, Printed } from "./parts.tsx";

function MishapForm({ onClose, ...props }: SheetProps) {
  const { mishap, id } = props.flight;
  const facts = mishap?.facts ?? {};
  const [opened] = useState(() => new Date(serverTime()).toISOString());
  const happened = facts.happened_at ?? opened;
  const form = useForm(`mishap:${id}`, {
    kind: mishap?.kind ?? null,
    day: happened.slice(0, 10),
    time: hhmm(happened),
    description: facts.description ?? "",
    site: facts.site ?? "",
    seriously_injured: facts.seriously_injured ?? null,
    deaths: facts.deaths ?? null,
    substantial_damage: facts.substantial_damage ?? false,
    damage: facts.damage ?? "",
    weather: facts.weather ?? "",
  });
  const moment = ({ day, time }: typeof form.values) =>
    `${day.trim()}T${time.replace(/\D/g, "").padStart(4, "0").replace(/\d\d/, "$&:")}Z`;
  const save = async () => {
    const { day, time, ...changed } = form.changed;
    const happened_at = day || time || !mishap ? moment(form.values) : undefined;
    // Emptied words are sent too, or what was wrong would stay in the report.
    const { description, site, damage, weather } = changed;
    const told = { ...filled(changed), description, site, damage, weather, happened_at };
    await log(props, "flight.mishap_recorded", told, "report saved");
    onClose();
  };
  const days = settingsOf(props.seat).report_days;
  return (
    <Form
      form={form}
      submit="Save report"
      onSubmit={save}
      check={(values) => ({ day: Number.isNaN(Date.parse(moment(values))) && "Enter it as 2026-03-01." })}
    >
      <Choice
        field={form.field("kind")}
        label="What it was"
        required
        options={[
          {
            value: "accident",
            label: "Accident",
            hint: "Serious injury or substantial damage. Report at once",
          },
          {
            value: "incident",
            label: "Incident",
            hint: `It could have caused either. Report within ${days} days`,
          },
        ]}
      />
      <div class="columns">
        <TextField field={form.field("day")} label="Date (UTC)" required />
        <TimeField field={form.field("time")} label="Time" required />
      </div>
      <LongTextField
        field={form.field("description")}
        label="What happened"
        hint="Name no casualty."
        maxLength={5000}
      />
      <TextField field={form.field("site")} label="Place, if not its last position" maxLength={500} />
      <div class="columns">
        <NumberField field={form.field("seriously_injured")} label="Seriously injured" max={999} />
        <NumberField field={form.field("deaths")} label="Dead" max={999} />
      </div>
      <Checkbox field={form.field("substantial_damage")} label="The damage is substantial" />
      <TextField field={form.field("damage")} label="Damage" maxLength={500} />
      <TextField field={form.field("weather")} label="Weather" maxLength={500} />
    </Form>
  );
}

export function MishapSheet({ onClose, ...props }: SheetProps) {
  const { seat, flight } = props;
  const [editing, setEditing] = useState(false);
  const { mishap } = flight;
  const unsent = seat
    .pending("flight.mishap_recorded", "flight.report_sent")
    .some(({ data }) => data.flight === flight.id);
  return (
    <Sheet
      title={mishap ? `Aircraft ${mishap.kind} report` : "Accident or incident report"}
      onClose={onClose}
    >
      {unsent && (
        <Notice tone="warning">
          Saved on this device, and not sent yet. Telephone an accident through now.
        </Notice>
      )}
      {!mishap || editing ? (
        !unsent && <MishapForm {...props} onClose={() => setEditing(false)} />
      ) : (
        <>
          <Notice tone={mishap.sent ? "good" : "warning"}>
            {mishap.sent ? `Sent ${utc(mishap.sent.at)} by ${mishap.sent.by}` : `Due ${utc(mishap.due)}`}
          </Notice>
          <Notifications {...props} cause="mishap" />
          <Printed seat={seat} name={`report-${flight.id}`} />
          <Actions>
            <Button onClick={() => setEditing(true)}>Add details</Button>
            {!mishap.sent && (
              <Button kind="primary" onClick={() => log(props, "flight.report_sent", {}, "report sent")}>
                I have sent it
              </Button>
            )}
          </Actions>
        </>
      )}
    </Sheet>
  );
}
