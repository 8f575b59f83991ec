import { useState } from "preact/hooks";
import { PositionField } from "../positions/index.ts";
import {
  Button,
  Card,
  Checkbox,
  Form,
  momentAt,
  NumberField,
  Sheet,
  TimeField,
  useForm,
} from "../ui/index.ts";
import { type FlightProps, filled, log, type SheetProps } from "./actions.ts";

function ReportSheet({ onClose, ...props }: SheetProps) {
  const { flight } = props;
  const form = useForm(`flight-report:${flight.id}`, {
    position: "",
    fuel_minutes: null as number | null,
    persons: null as number | null,
    eta: "",
    next_at: "",
    cleared_to_land: false,
  });
  const save = async ({ eta, next_at, ...values }: typeof form.values) => {
    const told = filled({ ...values, eta: eta && momentAt(eta), next_at: next_at && momentAt(next_at) });
    if (flight.state === "planned") await log(props, "flight.took_off", told, "took off");
    else await log(props, "flight.checked_in", told, "checked in");
    onClose();
  };
  return (
    <Sheet title={`${flight.callsign} reports`} onClose={onClose}>
      <Form form={form} submit={flight.state === "planned" ? "Log take-off" : "Log check-in"} onSubmit={save}>
        <PositionField field={form.field("position")} autoFocus />
        <div class="columns">
          <NumberField field={form.field("fuel_minutes")} label="Fuel left, in minutes" max={1440} />
          <NumberField field={form.field("persons")} label="Persons now on board" min={1} max={999} />
          <TimeField field={form.field("eta")} label="New time of arrival" />
          <TimeField field={form.field("next_at")} label="Next call, if not the usual" />
        </div>
        <Checkbox field={form.field("cleared_to_land")} label="Cleared to land" />
      </Form>
    </Sheet>
  );
}

export function Reporting({ onMayday, ...props }: FlightProps & { onMayday: () => void }) {
  const [open, setOpen] = useState(false);
  const { state, plan } = props.flight;
  const checkIn = (place?: string, position?: string) =>
    log(props, "flight.checked_in", { place, position }, place ? `checked in at ${place}` : "checked in");
  return (
    <Card title="Word from the aircraft">
      <div class="flight-buttons">
        {state === "planned" ? (
          <Button kind="primary" onClick={() => log(props, "flight.took_off", {}, "took off")}>
            Took off
          </Button>
        ) : (
          <>
            <Button kind="primary" onClick={() => checkIn()}>
              Checked in
            </Button>
            {plan.points?.map(({ name, position }) => (
              <Button key={name} icon="place" onClick={() => checkIn(name, position)}>
                At {name}
              </Button>
            ))}
          </>
        )}
        <Button onClick={() => setOpen(true)}>Position, fuel…</Button>
        <Button onClick={() => log(props, "flight.landed", {}, "landed")}>Landed safely</Button>
        {state === "planned" && (
          <Button onClick={() => log(props, "flight.cancelled", {}, "cancelled")}>Flight cancelled</Button>
        )}
        <Button kind="danger" onClick={onMayday}>
          Mayday
        </Button>
      </div>
      {open && <ReportSheet {...props} onClose={() => setOpen(false)} />}
    </Card>
  );
}
