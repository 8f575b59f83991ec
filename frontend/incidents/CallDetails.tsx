import { verbatim } from "../language/texts.ts";
import { PositionField } from "../positions/index.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import type { NewEvent } from "../sync/index.ts";
import { Form, LongTextField, NumberField, number, Sheet, TextField, toast, useForm } from "../ui/index.ts";
import { callbackMinutes, ITEMS, type ItemName, mayAnswer, personsOnBoard, type TextItem } from "./items.ts";

interface Props extends SeatProps {
  /** The field to start in. */
  item: ItemName;
  onClose: () => void;
}

/** One source for both ends of the call, so that a correction by either replaces the figure. */
export const SOURCE = verbatim("the first call");

const isText = (name: ItemName): name is TextItem => !["pob", "phase", "callback"].includes(name);
export const TEXTS = ITEMS.flatMap(({ name, label }) => (isText(name) ? { name, label } : []));

export function CallDetails({ seat, item, onClose }: Props) {
  const { call } = incidentOf(seat);
  const known = {
    ...(Object.fromEntries(TEXTS.map(({ name }) => [name, call[name] ?? ""])) as Record<TextItem, string>),
    pob: personsOnBoard(seat),
    callback: callbackMinutes(seat),
  };
  const form = useForm("call", known);

  // Only what was changed here is sent, so both ends of the call can type at once.
  const save = async (values: typeof known) => {
    const { pob, callback } = form.changed;
    const told = TEXTS.filter(({ name }) => values[name].trim() !== known[name]);
    const events: NewEvent[] = [];
    if (told.length) {
      events.push({
        type: "call.updated",
        data: Object.fromEntries(told.map(({ name }) => [name, values[name].trim()])),
        label: told.map(({ name, label }) => `${label}: ${values[name].trim() || "not known"}`).join("\n"),
      });
    }
    if (typeof pob === "number") {
      events.push({
        type: "pob.reported",
        data: { count: pob, source: SOURCE },
        label: `${number(pob)} on board`,
      });
    }
    if (callback && callback !== known.callback) {
      events.push({
        type: "callback.agreed",
        data: { minutes: callback },
        label: `Call back every ${callback} minutes`,
      });
    }
    if (events.length) {
      const made = await seat.sendAll(events);
      toast("Details saved", () => seat.undo(...made));
    }
    onClose();
  };

  const fields = ITEMS.filter(({ name }) => mayAnswer(seat, name)).map(({ name, label, hint, long }) => {
    const shared = { label, hint, autoFocus: name === item };
    if (name === "phase") return null;
    if (name === "pob") {
      const lower =
        known.pob !== null && !seat.has("smc")
          ? "A lower figure counts once the coordinator confirms it."
          : undefined;
      return <NumberField key={name} {...shared} field={form.field(name)} hint={lower} max={100_000} />;
    }
    if (name === "callback") {
      const words = { label: "Call back every (minutes)", hint: "Usually 10 to 15." };
      return <NumberField key={name} {...shared} {...words} field={form.field(name)} min={1} max={1440} />;
    }
    if (name === "position") {
      const here = seat.has("oim_liaison");
      return <PositionField key={name} {...shared} field={form.field(name)} maxLength={2000} gps={here} />;
    }
    return long ? (
      <LongTextField key={name} {...shared} field={form.field(name)} rows={2} maxLength={2000} />
    ) : (
      <TextField key={name} {...shared} field={form.field(name)} maxLength={2000} />
    );
  });
  return (
    <Sheet title="Details of the call" onClose={onClose}>
      <Form form={form} submit="Save details" onSubmit={save}>
        {fields}
      </Form>
    </Sheet>
  );
}
