import { save } from "../evacuation/entries.ts";
import { happened } from "../evacuation/fields.tsx";
import { PositionField } from "../positions/index.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { Button, Form, hhmm, LongTextField, Sheet, TimeField, useForm } from "../ui/index.ts";
import { atCentre } from "../units/units.ts";
import { inWater } from "./state.ts";

interface Props extends SeatProps {
  id: string;
  /** Opened by the alarm's own button, where a second tap must not end it. */
  fresh?: boolean;
  onClose: () => void;
}

export function OverboardSheet({ seat, id, fresh, onClose }: Props) {
  const person = inWater(seat).find((each) => each.id === id);
  const form = useForm(`scene:overboard:${id}`, {
    description: person?.description ?? "",
    time: person ? hhmm(person.at) : "",
    position: person?.position || incidentOf(seat).call.position || "",
  });
  // Undone, or recovered by someone else.
  if (!person) return null;
  const submit = ({ description, position }: typeof form.values) => {
    const data = { overboard: id, description, position, ...happened(form.changed.time ?? "") };
    return save(seat, "Details of the person overboard saved", [{ type: "overboard.reported", data }]).then(
      onClose,
    );
  };
  const recovered = () =>
    save(seat, "Out of the water", [{ type: "overboard.recovered", data: { overboard: id } }]).then(onClose);
  return (
    <Sheet title="Person overboard" onClose={onClose}>
      <Form form={form} submit="Save details" onSubmit={submit}>
        {!fresh && <Button onClick={recovered}>They are out of the water</Button>}
        {fresh && !atCentre(seat) && <p>Call it in by radio or telephone too.</p>}
        <LongTextField
          field={form.field("description")}
          label="Description"
          hint="Clothing, lifejacket, suit or beacon, and which side."
          rows={2}
          maxLength={1000}
        />
        <TimeField field={form.field("time")} label="Went in at" />
        <PositionField field={form.field("position")} label="Went in near" gps={!atCentre(seat)} />
      </Form>
    </Sheet>
  );
}
