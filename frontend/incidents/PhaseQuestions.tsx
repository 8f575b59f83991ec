/** After Integrated Offshore Emergency Response, 8.6 and 8.7.4 to 8.7.7. */

import { incidentOf, type SeatProps } from "../shell/index.ts";
import type { Phase } from "../sync/index.ts";
import { Choice, Form, LongTextField, type Option, Sheet, sentence, toast, useForm } from "../ui/index.ts";

type Answer = "yes" | "no" | null;
type Answers = Record<"help" | "danger" | "soon", Answer>;

const YES_OR_NO: Option<"yes" | "no">[] = [
  { value: "yes", label: "Yes" },
  { value: "no", label: "No" },
];
const PHASES: Option<Phase>[] = [
  { value: "uncertainty", label: "Uncertainty", hint: "The coastguard keeps watch. No help is sent." },
  { value: "alert", label: "Alert", hint: "Help may be sent. On the radio: PAN-PAN." },
  {
    value: "distress",
    label: "Distress",
    hint: "Help is needed at once. On the radio: MAYDAY. It need not mean abandoning.",
  },
];
const gravity = (phase: Phase | null) => PHASES.findIndex(({ value }) => value === phase);

function follows({ help, danger, soon }: Answers): { phase: Phase; why: string } | undefined {
  if (help === "no") return { phase: "uncertainty", why: "no assistance is required" };
  if (!help || !danger) return undefined;
  if (danger === "yes") return { phase: "distress", why: "grave and imminent danger" };
  if (soon === "yes") return { phase: "distress", why: "help must start now to be in time" };
  return soon ? { phase: "alert", why: "assistance is required, with no immediate danger" } : undefined;
}

export function PhaseQuestions({ seat, onClose }: SeatProps & { onClose: () => void }) {
  const form = useForm<Answers & { chosen: Phase | null; reason: string }>("phase", {
    help: null,
    danger: null,
    soon: null,
    chosen: null,
    reason: "",
  });
  const { help, danger, chosen } = form.values;
  const advised = follows(form.values);
  const phase = chosen ?? advised?.phase ?? null;
  const lowering = !!phase && gravity(phase) < gravity(incidentOf(seat).phase);
  const justifying = !lowering && gravity(phase) > 0 && !!seat.get("downmanning");

  const question = (name: keyof Answers, label: string, hint?: string) => (
    <Choice
      field={{ ...form.field(name), set: (answer) => form.set({ [name]: answer, chosen: null }) }}
      label={label}
      hint={hint}
      options={YES_OR_NO}
      compact
    />
  );
  const declare = async (values: typeof form.values) => {
    if (!phase) return;
    const typed = (lowering || justifying) && values.reason.trim();
    const reason = typed || (phase === advised?.phase ? advised.why : undefined);
    const entry = await seat.send("phase.declared", { phase, reason }, `Declared the ${phase} phase`);
    // The server may refuse a lower phase, so that one is not to be announced yet.
    const next = lowering ? "Announce it once it is sent." : "Say it on the call too.";
    toast(`${sentence(phase)} phase saved. ${next}`, () => seat.undo(entry));
    onClose();
  };
  return (
    <Sheet title="Emergency phase" onClose={onClose}>
      <Form
        form={form}
        submit={phase ? `Declare ${phase}` : "Declare"}
        danger={phase === "distress"}
        onSubmit={declare}
      >
        {question("help", "Is assistance required?")}
        {help === "yes" && question("danger", "Is anyone in grave and imminent danger?")}
        {help === "yes" &&
          danger === "no" &&
          question(
            "soon",
            "Could they be, before help can arrive and get them off?",
            "Helicopters may be hours away. Allow for darkness, weather and the number of people.",
          )}
        <Choice
          field={{ ...form.field("chosen"), value: phase }}
          label={advised ? "So the phase is" : "Or choose the phase"}
          options={PHASES.map(({ value, label }) => ({ value, label }))}
          compact
          required
        />
        <p aria-live="polite">{PHASES[gravity(phase)]?.hint}</p>
        {justifying && (
          <LongTextField
            field={form.field("reason")}
            label="What makes it an emergency?"
            hint="A down-manning for welfare alone is not one. Severe weather, say, can make it so."
            rows={2}
            maxLength={1000}
            required={phase === "alert"}
          />
        )}
        {lowering && (
          <LongTextField
            field={form.field("reason")}
            label="Why is it lower?"
            hint="The installation and the mission coordinator agree this together. Every role can read it."
            rows={2}
            maxLength={1000}
            required
          />
        )}
      </Form>
    </Sheet>
  );
}
