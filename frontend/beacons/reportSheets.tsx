import { PositionField } from "../positions/index.ts";
import { type Row, recall, remember, type Seat, serverTime, uuid } from "../sync/index.ts";
import {
  Form,
  hhmm,
  LongTextField,
  momentAt,
  Sheet,
  TextField,
  TimeField,
  toast,
  useForm,
} from "../ui/index.ts";

interface Props<Report> {
  desk: Seat;
  report: Report;
  onClose: () => void;
}

/** `report` is empty for a beacon that nobody has reported yet. */
export function HearingSheet({ desk, report, onClose }: Props<string>) {
  const form = useForm(`hearing:${desk.member}:${report}`, {
    heard_by: "",
    first: hhmm(serverTime()),
    first_position: "",
    last: "",
    last_position: "",
    frequency: "",
    remark: "",
  });
  const save = async ({ first, last, ...told }: typeof form.values) => {
    const times = { first_at: momentAt(first), ...(last && { last_at: momentAt(last) }) };
    const data = { report: report || uuid(), ...told, ...times };
    const entry = await desk.send("beacon_report.logged", data, `Beacon heard by ${told.heard_by}`);
    onClose();
    toast("Beacon report logged", () => desk.undo(entry));
  };
  return (
    <Sheet title="A distress beacon is heard" onClose={onClose}>
      <Form form={form} submit="Log the report" onSubmit={save}>
        <TextField
          field={form.field("heard_by")}
          label="Heard by"
          hint="The flight or station. The positions below are theirs."
          maxLength={100}
          required
          autoFocus
        />
        <TimeField field={form.field("first")} label="First heard" required />
        <PositionField field={form.field("first_position")} label="Position when first heard" gps={false} />
        <TimeField field={form.field("last")} label="Last heard" />
        <PositionField field={form.field("last_position")} label="Position when last heard" gps={false} />
        <TextField
          field={form.field("frequency")}
          label="Frequency"
          suggestions={["121.5 MHz", "243 MHz", "406 MHz"]}
          maxLength={40}
        />
        <LongTextField field={form.field("remark")} label="Remarks" rows={2} maxLength={1000} />
      </Form>
    </Sheet>
  );
}

export function TransferSheet({ desk, report, onClose }: Props<Row<"beacon_report">>) {
  const lastCentre = `maritime-centre:${desk.member}`;
  const form = useForm(`transfer:${report.id}`, { to: recall<string>(lastCentre) ?? "", reason: "" });
  const early = report.data.state !== "to_transfer";
  const save = async ({ to, reason }: typeof form.values) => {
    const data = { report: report.id, to, ...(early && { reason }) };
    const entry = await desk.send("beacon_report.transferred", data, `Beacon report transferred to ${to}`);
    remember(lastCentre, to);
    onClose();
    toast("Transfer logged", () => desk.undo(entry));
  };
  return (
    <Sheet title="Transfer to the maritime centre" onClose={onClose}>
      <Form form={form} submit="They have accepted it" onSubmit={save}>
        <p>Call them, say "distress beacon", and read out each report.</p>
        <TextField field={form.field("to")} label="Maritime centre" maxLength={200} required autoFocus />
        {early && (
          <LongTextField
            field={form.field("reason")}
            label="Why can it not wait?"
            hint="Not all aircraft are accounted for yet."
            rows={2}
            maxLength={1000}
            required
          />
        )}
      </Form>
    </Sheet>
  );
}
