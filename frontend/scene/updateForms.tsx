import { save } from "../evacuation/entries.ts";
import { MOST } from "../evacuation/fields.tsx";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { Choice, Form, LongTextField, Stepper, TextField, useForm } from "../ui/index.ts";
import { DECKS, helideckOf, INTENTIONS, intentionsOf } from "./state.ts";

type Props = SeatProps & { onDone: () => void };

const optionsOf = <T extends string>(words: Record<T, string>) =>
  Object.entries<string>(words).map(([value, label]) => ({ value: value as T, label }));

export function WeatherForm({ seat, onDone }: Props) {
  const form = useForm("scene:weather", { weather: incidentOf(seat).call.weather ?? "" });
  const submit = (data: typeof form.values) =>
    save(seat, "Weather saved", [{ type: "call.updated", data }]).then(onDone);
  return (
    <Form form={form} submit="Save weather" onSubmit={submit}>
      <LongTextField
        field={form.field("weather")}
        label="Weather on scene"
        hint="Wind, sea, visibility and cloud base."
        maxLength={2000}
        required
      />
    </Form>
  );
}

export function HelideckForm({ seat, onDone }: Props) {
  const form = useForm("scene:helideck", { state: helideckOf(seat)?.state ?? null, remark: "" });
  const submit = async ({ state, remark }: typeof form.values) => {
    if (state)
      await save(seat, `Helideck: ${DECKS[state]}`, [{ type: "helideck.reported", data: { state, remark } }]);
    onDone();
  };
  return (
    <Form form={form} submit="Save helideck" onSubmit={submit}>
      <Choice field={form.field("state")} label="The helideck is" options={optionsOf(DECKS)} required />
      <TextField
        field={form.field("remark")}
        label="Remark (optional)"
        hint="Smoke, gas, lights, firefighting or fuel."
        maxLength={1000}
      />
    </Form>
  );
}

export function IntentionsForm({ seat, onDone }: Props) {
  const known = intentionsOf(seat);
  const form = useForm("scene:intentions", {
    intention: known?.intention ?? null,
    staying: known?.staying ?? null,
    remark: "",
  });
  const partial = form.values.intention === "partial_evacuation";
  const submit = async ({ intention, staying, remark }: typeof form.values) => {
    if (!intention) return;
    const data = { intention, remark, staying: (partial ? staying : null) ?? undefined };
    await save(seat, INTENTIONS[intention], [{ type: "intentions.reported", data }]);
    onDone();
  };
  return (
    <Form form={form} submit="Save intentions" onSubmit={submit}>
      <Choice
        field={form.field("intention")}
        label="The manager intends"
        options={optionsOf(INTENTIONS)}
        required
      />
      {partial && <Stepper field={form.field("staying")} label="Staying on board" max={MOST} />}
      <TextField field={form.field("remark")} label="Remark (optional)" maxLength={1000} />
    </Form>
  );
}
