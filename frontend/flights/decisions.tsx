import { PositionField } from "../positions/index.ts";
import { now } from "../sync/index.ts";
import { Button, Choice, Form, Sheet, TextField, toastError, useForm } from "../ui/index.ts";
import { atDesk, enterIncident, filled, log, type SheetProps } from "./actions.ts";
import { CODE_WORDS, PHASES, proposalFor } from "./flights.ts";

const MEANINGS = { uncertainty: "Uncertainty", alert: "Alert", distress: "Distress" };

export function DeclareSheet({ onClose, ...props }: SheetProps) {
  const { seat, flight } = props;
  const proposal = proposalFor(flight, now.peek());
  const form = useForm(`flight-phase:${flight.id}`, { phase: proposal?.phase ?? null, reason: "" });
  const because = form.values.phase === proposal?.phase ? proposal?.reason : undefined;
  const declare = async ({ phase, reason }: typeof form.values) => {
    if (!phase) return;
    await log(
      props,
      "flight.phase_declared",
      { phase, reason: reason || because },
      `declared ${CODE_WORDS[phase]}`,
    );
    onClose();
    // The declaration stands with no link. The page then offers the incident again.
    if (atDesk(seat)) await enterIncident(props).catch(toastError);
  };
  return (
    <Sheet title={`Emergency phase for ${flight.callsign}`} onClose={onClose}>
      <Form form={form} submit={atDesk(seat) ? "Declare and open an incident" : "Declare"} onSubmit={declare}>
        <Choice
          field={form.field("phase")}
          label="Phase"
          required
          options={PHASES.map((value) => ({ value, label: CODE_WORDS[value], hint: MEANINGS[value] }))}
        />
        <TextField
          field={form.field("reason")}
          label="Reason"
          hint={because && `If left empty: ${because}.`}
          maxLength={1000}
        />
        {atDesk(seat) && (
          <>
            <p>The rescue centre will see the flight and its manifest. Telephone them too.</p>
            <Button kind="quiet" onClick={() => enterIncident(props)}>
              Open an incident with no phase
            </Button>
          </>
        )}
      </Form>
    </Sheet>
  );
}

const TROUBLES = [
  {
    value: "impaired",
    label: "Impaired",
    hint: "Watch it closely. If you can, route it to an airport with crash rescue",
  },
  { value: "interference", label: "Unlawful interference" },
  { value: "low_fuel", label: "Too little fuel" },
  { value: "forced_landing", label: "Forced landing or ditching likely" },
  { value: "down", label: "Ditched, crashed or forced down", hint: "Only if it is confirmed" },
  { value: "over", label: "The trouble is over" },
] as const;

export function TroubleSheet({ onClose, ...props }: SheetProps) {
  const { flight } = props;
  const form = useForm(`flight-trouble:${flight.id}`, {
    trouble: null as (typeof TROUBLES)[number]["value"] | null,
    position: "",
    note: "",
  });
  const save = async ({ trouble, ...told }: typeof form.values) => {
    if (trouble) await log(props, "flight.trouble_reported", { trouble, ...filled(told) }, "report logged");
    onClose();
  };
  const options = TROUBLES.filter(({ value }) => value !== "over" || flight.trouble);
  return (
    <Sheet title={`Trouble with ${flight.callsign}`} onClose={onClose}>
      <Form form={form} submit="Log the report" onSubmit={save}>
        <Choice field={form.field("trouble")} label="What is reported" options={options} required />
        <PositionField field={form.field("position")} gps={false} />
        <TextField field={form.field("note")} label="Who says so, and details" maxLength={1000} />
      </Form>
    </Sheet>
  );
}
