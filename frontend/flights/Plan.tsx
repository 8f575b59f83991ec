import { type NewEvent, type Seat, uuid } from "../sync/index.ts";
import {
  Checkbox,
  type Field,
  Form,
  LongTextField,
  Notice,
  NumberField,
  plural,
  Sheet,
  TextField,
  TimeField,
  toast,
  useForm,
} from "../ui/index.ts";
import { atDesk } from "./actions.ts";
import { type Flight, flightsOf } from "./flights.ts";
import { faultsIn, linesOf, type PlanValues, planFrom, valuesOf } from "./planning.ts";

type Named<T> = { [Name in keyof PlanValues]: PlanValues[Name] extends T ? Name : never }[keyof PlanValues];

/** ICAO's letters, kept in their order. */
function Letters({
  field,
  label,
  letters,
}: {
  field: Field<string>;
  label: string;
  letters: Record<string, string>;
}) {
  const set = (letter: string, on: boolean) =>
    field.set(
      Object.keys(letters)
        .filter((each) => (each === letter ? on : field.value.includes(each)))
        .join(""),
    );
  return (
    <fieldset class="field">
      <legend>{label}</legend>
      <div class="flight-buttons">
        {Object.entries(letters).map(([letter, words]) => (
          <Checkbox
            key={letter}
            label={words}
            field={{
              name: field.name + letter,
              value: field.value.includes(letter),
              set: (on) => set(letter, on),
            }}
          />
        ))}
      </div>
    </fieldset>
  );
}

export function PlanSheet({ seat, flight, onClose }: { seat: Seat; flight?: Flight; onClose: () => void }) {
  const earlier = flightsOf(seat).sort((a, b) =>
    (a.plan.departs_at ?? "") < (b.plan.departs_at ?? "") ? 1 : -1,
  );
  const initial = valuesOf(flight, undefined);
  const form = useForm(`flight-plan:${flight?.id ?? ""}`, initial);
  const typed = form.changed.callsign?.trim().toUpperCase();
  const like = flight
    ? undefined
    : earlier.find(({ plan }) => plan.callsign && plan.callsign.toUpperCase() === typed);
  // Untouched fields follow this object.
  Object.assign(initial, valuesOf(flight, like));
  const { persons, manifest } = form.values;
  const names = linesOf(manifest);

  const save = async (values: PlanValues) => {
    const [id, label] = [flight?.id ?? uuid(), `${values.callsign}: ${flight ? "plan changed" : "planned"}`];
    const data = { flight: id, ...planFrom(flight ? form.changed : values) };
    const events = [{ type: flight ? "flight.amended" : "flight.planned", data, label }] as NewEvent[];
    if ("manifest" in form.changed)
      events.push({
        type: "flight.manifest_listed",
        data: { flight: id, names },
        label: `${values.callsign}: manifest`,
      });
    const entries = await seat.sendAll(events);
    toast(label, () => seat.undo(...entries));
    onClose();
  };
  const text = (name: Named<string>, label: string, maxLength: number, hint?: string, required = false) => (
    <TextField field={form.field(name)} {...{ label, maxLength, hint, required }} />
  );
  const figure = (name: Named<number | null>, label: string, max: number, required = false) => (
    <NumberField field={form.field(name)} {...{ label, max, required }} min={Number(required)} />
  );
  return (
    <Sheet title={flight ? `Plan of ${flight.callsign}` : "New flight"} onClose={onClose}>
      <Form
        form={form}
        submit={flight ? "Save changes" : "Follow this flight"}
        check={faultsIn}
        onSubmit={save}
      >
        <TextField
          field={form.field("callsign")}
          label="Call sign"
          hint={like && "The route and the aircraft are as on its last flight. Check them."}
          suggestions={[...new Set(earlier.flatMap(({ plan }) => plan.callsign ?? []))].slice(0, 50)}
          maxLength={40}
          required
          autoFocus
        />
        <div class="flight-fields">
          {text("departure", "From", 100, undefined, true)}
          {text("destination", "To", 100, undefined, true)}
          {!flight?.took_off && <TimeField field={form.field("departs_at")} label="Take-off" required />}
          {figure("persons", "Persons on board", 999, true)}
          {figure("flight_minutes", "Flight time, min", 1440, true)}
          {figure("endurance_minutes", "Endurance, min", 1440, true)}
          {figure("check_minutes", "Check-in interval, min", 1440, true)}
          {text("frequency", "Frequency", 40)}
        </div>
        <LongTextField
          field={form.field("points")}
          label="Reporting points"
          hint="One on each line, such as Coast: 57 36 N 001 20 W. Each becomes a one-tap check-in."
          rows={2}
        />
        {text("stops", "Stops", 200)}
        {atDesk(seat) && (
          <LongTextField
            field={form.field("manifest")}
            label="Manifest"
            hint="One name on each line, crew too."
          />
        )}
        {names.length > 0 && persons !== null && names.length !== persons && (
          <Notice tone="warning">
            {plural(names.length, "name")} for {plural(persons, "person", "persons")} on board.
          </Notice>
        )}
        <h3>For search and rescue</h3>
        <div class="flight-fields">
          {text("aircraft_type", "Aircraft type", 40)}
          {text("registration", "Registration", 40)}
          {text("colour", "Colour and markings", 200)}
          {text("operator", "Operator", 200)}
          {text("base", "Base and telephone", 200)}
          {text("alternate", "Alternate", 200)}
          {text("pilot", "Pilot in command", 200)}
          {text("squawk", "Squawk", 10)}
          {figure("speed_knots", "Speed, knots", 2000)}
          {figure("altitude_feet", "Altitude, feet", 60_000)}
          {text("rules", "Rules and type", 10, "Such as IN")}
          {text("wake", "Wake category", 10, "L, M, H or J")}
          {text("equipment", "Equipment (field 10)", 40)}
          {figure("dinghies", "Rafts", 99)}
          {figure("dinghy_capacity", "Places in all rafts", 999)}
          {text("dinghy_colour", "Rafts' colour", 40)}
        </div>
        <Checkbox field={form.field("dinghies_covered")} label="The rafts are covered" />
        <Letters
          field={form.field("radios")}
          label="Emergency radios"
          letters={{ U: "UHF", V: "VHF", E: "Locator beacon" }}
        />
        <Letters
          field={form.field("jackets")}
          label="Life jackets have"
          letters={{ L: "Light", F: "Fluorescein", U: "UHF radio", V: "VHF radio" }}
        />
        <Letters
          field={form.field("survival")}
          label="Survival kit"
          letters={{ P: "Polar", D: "Desert", M: "Maritime", J: "Jungle" }}
        />
      </Form>
    </Sheet>
  );
}
