import { incidentOf } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Checkbox, Form, LongTextField, Notice, TextField, useForm } from "../ui/index.ts";
import { act, isEngaged, type Unit } from "./units.ts";
import { THROUGH, throughWhom } from "./words.ts";

/** Records that whoever was asked for the unit has sent it. */
export function confirmTasking(seat: Seat, unit: Unit): Promise<void> {
  const through = throughWhom(unit.kind);
  // Its limits were confirmed with the request, which is refused otherwise.
  const limits = through === "flight_operations" && { within_limits: true };
  const data = { unit: unit.name, task: unit.task?.text ?? "", through, ...limits };
  return act(seat, unit, "tasked", { type: "unit.tasked", data });
}

export function OrderForm({ seat, unit, onDone }: { seat: Seat; unit: Unit; onDone: () => void }) {
  const { phase, call, title } = incidentOf(seat);
  const [engaged, commercial] = [isEngaged(unit), unit.kind === "commercial_helicopter"];
  const form = useForm(`unit:order:${unit.id}`, {
    task: engaged ? "" : (unit.task?.text ?? `Proceed to ${call.installation || title}`),
    precaution: "",
    limits: false,
  });
  if (unit.kind === "divers")
    return <Notice tone="warning">The rescue centre may neither ask for divers nor accept them.</Notice>;
  if (unit.kind === "remotely_operated_vehicle" && phase !== "distress")
    return <Notice tone="warning">A remotely operated vehicle is used only in the distress phase.</Notice>;

  const through = engaged && !commercial ? undefined : throughWhom(unit.kind);
  const asking = through && !engaged;
  const precautionary = phase === "uncertainty" && !engaged && !unit.task?.precautionary;
  const deck = seat.get("helideck")?.state ?? "usable";
  const submit = async ({ task, precaution, limits }: typeof form.values) => {
    const data = {
      unit: unit.name,
      task,
      through,
      ...(precautionary && { precaution }),
      ...(commercial && { within_limits: limits }),
    };
    await act(seat, unit, asking ? "requested" : "tasked", {
      type: asking ? "unit.requested" : "unit.tasked",
      data,
    });
    onDone();
  };
  return (
    <Form form={form} submit={asking ? `Requested from ${THROUGH[through]}` : "Task it"} onSubmit={submit}>
      <LongTextField field={form.field("task")} label="Task" rows={2} maxLength={1000} required />
      {precautionary && (
        <TextField
          field={form.field("precaution")}
          label="Why send it as a precaution?"
          hint="The phase is uncertainty. Say what could get worse."
          maxLength={1000}
          required
        />
      )}
      {commercial && deck !== "usable" && (
        <Notice tone="warning">The casualty's helideck is not usable.</Notice>
      )}
      {commercial && (
        <Checkbox
          field={form.field("limits")}
          label="Within commercial limits"
          hint="Normal weather, no fire or fumes in its way, a seat for each, and nobody seriously ill or injured."
          required
        />
      )}
      {through && (
        <p class="hint">
          Call {THROUGH[through]}
          {commercial ? ", never the captain." : ", which alone tasks this aircraft."} This only records it.
        </p>
      )}
    </Form>
  );
}
