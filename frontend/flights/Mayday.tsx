import { PositionField } from "../positions/index.ts";
import { incidentOf } from "../shell/index.ts";
import { type Seat, uuid } from "../sync/index.ts";
import { Checkbox, Form, Notice, NumberField, Sheet, TextField, useForm } from "../ui/index.ts";
import { filled, log } from "./actions.ts";
import { type Flight, flightsOf, settingsOf } from "./flights.ts";

const thrice = (words: string) => Array(3).fill(words.toUpperCase()).join(", ");
const squashed = (callsign: string) => callsign.toUpperCase().replace(/[\s-]/g, "");

export function Acknowledgement({ seat, callsign }: { seat: Seat; callsign: string }) {
  const station = settingsOf(seat).station || seat.identity?.organisation?.name || "(your station)";
  return (
    <Notice title="When the pilot has finished, say">
      <p class="flight-script" lang="en">
        {(incidentOf(seat).exercise || seat.identity?.demo) && <span>{thrice("Exercise")}</span>}
        <span>{thrice(callsign.trim() || "(call sign)")}</span>
        <span>THIS IS {thrice(station)}</span>
        <span>RECEIVED MAYDAY</span>
      </p>
    </Notice>
  );
}

interface Props {
  seat: Seat;
  flight?: Flight;
  onClose: () => void;
  onSaved?: (flight: string) => void;
}

/** In the order in which a pilot gives it. Nothing is required: the call may break off. */
export function MaydaySheet({ seat, flight, onClose, onSaved }: Props) {
  const form = useForm(`mayday:${flight?.id ?? ""}`, {
    callsign: flight?.callsign ?? "",
    aircraft_type: flight?.plan.aircraft_type ?? "",
    position: "",
    estimated: false,
    heading: "",
    nature: "",
    intentions: "",
    assistance: "",
    airspeed: "",
    altitude: "",
    fuel_minutes: null as number | null,
  });
  // One in the air before a later flight with the same call sign.
  const followed = flightsOf(seat)
    .filter(({ expected, state }) => expected || state === "down")
    .sort((a, b) => Number(a.state === "planned") - Number(b.state === "planned"));
  const ours =
    flight ?? followed.find(({ callsign }) => squashed(callsign) === squashed(form.values.callsign));
  const save = async (values: typeof form.values) => {
    const about = ours ?? { id: uuid(), callsign: values.callsign || "Unknown aircraft" };
    await log({ seat, flight: about }, "flight.mayday_received", filled(values), "Mayday");
    onClose();
    onSaved?.(about.id);
  };
  const line = (
    name: "heading" | "airspeed" | "altitude" | "aircraft_type",
    label: string,
    hint?: string,
  ) => <TextField field={form.field(name)} label={label} hint={hint} maxLength={40} />;
  return (
    <Sheet title="Mayday" onClose={onClose}>
      <Form form={form} submit="Log the Mayday" danger onSubmit={save}>
        <p>Stop other traffic, and do not interrupt.</p>
        {!flight && (
          <TextField
            field={form.field("callsign")}
            label="Call sign"
            suggestions={[...new Set(followed.map(({ callsign }) => callsign))]}
            maxLength={40}
            autoFocus
          />
        )}
        {line("aircraft_type", "Type")}
        <PositionField field={form.field("position")} gps={false} autoFocus={!!flight} />
        <Checkbox field={form.field("estimated")} label="The position is an estimate" />
        {line("heading", "Heading", "True or magnetic")}
        <TextField field={form.field("nature")} label="Nature of distress" maxLength={500} />
        <TextField field={form.field("intentions")} label="Pilot's intentions" maxLength={500} />
        <TextField field={form.field("assistance")} label="Assistance wanted" maxLength={500} />
        {line("airspeed", "Airspeed", "True or indicated")}
        {line("altitude", "Altitude")}
        <NumberField field={form.field("fuel_minutes")} label="Fuel left, in minutes" max={1440} />
        <Acknowledgement seat={seat} callsign={form.values.callsign} />
      </Form>
    </Sheet>
  );
}
