import type { Events, Seat } from "../sync/index.ts";
import { Form, NumberField, Sheet, TextField, toast, useForm } from "../ui/index.ts";
import { settingsOf } from "./flights.ts";

export function SettingsSheet({ seat, onClose }: { seat: Seat; onClose: () => void }) {
  const form = useForm("flight-settings", settingsOf(seat));
  const save = async ({ originator }: typeof form.values) => {
    const changed = { ...form.changed, originator: originator.trim().toUpperCase() };
    const entry = await seat.send(
      "flight_settings.changed",
      changed as Events["flight_settings.changed"],
      "Flight settings",
    );
    toast("Settings saved", () => seat.undo(entry));
    onClose();
  };
  const timer = (
    name: Extract<keyof typeof form.values, `${string}_${"minutes" | "days"}`>,
    label: string,
    optional = false,
  ) => (
    <NumberField
      field={form.field(name)}
      label={label}
      hint={optional ? "Leave it empty to go by enquiries alone." : undefined}
      required={!optional}
      min={1}
      max={name === "report_days" ? 90 : 1440}
    />
  );
  return (
    <Sheet title="Flight following settings" onClose={onClose}>
      <Form
        form={form}
        submit="Save settings"
        onSubmit={save}
        check={({ originator }) => ({
          originator: !/^([A-Z]{8})?$/i.test(originator.trim()) && "Enter 8 letters.",
        })}
      >
        <TextField field={form.field("station")} label="Our call sign on the radio" maxLength={60} />
        <TextField
          field={form.field("originator")}
          label="Our ALR originator"
          hint="8 letters, such as EGPDZTZX."
        />
        <h3>Minutes from the missed time</h3>
        {timer("uncertainty_minutes", "Propose INCERFA")}
        {timer("alert_minutes", "Propose ALERFA", true)}
        {timer("distress_minutes", "Propose DETRESFA", true)}
        {timer("notify_minutes", "Notify the coordinator")}
        <h3>Other timers</h3>
        {timer("landing_minutes", "Minutes to land, once cleared")}
        {timer("report_days", "Days to report an incident")}
      </Form>
    </Sheet>
  );
}
