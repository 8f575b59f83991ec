import { useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import type { NewEvent } from "../sync/index.ts";
import {
  Badge,
  Button,
  Card,
  Form,
  Item,
  List,
  ReasonSheet,
  Sheet,
  TextField,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";
import { sweepOf, type Target, targetsOf, underThreat } from "./sweeps.ts";

const ANOTHER: Target = { name: "", vehicle: true };

interface SheetProps extends SeatProps {
  target: Target;
  onClose: () => void;
}

function SweepSheet({ seat, target, onClose }: SheetProps) {
  const form = useForm(`sweep:${target.place ?? target.name}`, { craft: target.name, by: "" });
  const save = async (values: typeof form.values) => {
    const [craft, swept_by] = [values.craft.trim(), values.by.trim()];
    const label = `${craft} swept and found clear`;
    const entry = await (target.place
      ? seat.send("place.swept", { place: target.place, swept_by }, label)
      : seat.send("craft.swept", { craft, swept_by }, label));
    onClose();
    toast(label, () => seat.undo(entry));
  };
  return (
    <Sheet title={`Sweep of ${target.name || "a vehicle"}`} onClose={onClose}>
      <Form form={form} submit="Swept and found clear" onSubmit={save}>
        {!target.name && <TextField field={form.field("craft")} label="Vehicle" maxLength={100} required />}
        <TextField field={form.field("by")} label="Searched by" maxLength={200} required />
      </Form>
    </Sheet>
  );
}

function WithdrawSheet({ seat, target, onClose }: SheetProps) {
  const label = `Withdrew the sweep of ${target.name}`;
  const strikes = (reason: string): NewEvent[] =>
    (sweepOf(seat, target)?.events ?? []).map((event) => ({
      type: "event.struck",
      data: { event, reason },
      label,
    }));
  return (
    <ReasonSheet
      title={`Withdraw the sweep of ${target.name}`}
      submit="Withdraw"
      draft={`sweep:${target.place ?? target.name}`}
      onReason={(reason) => seat.sendAll(strikes(reason))}
      onClose={onClose}
    />
  );
}

export function MarkThreat({ seat }: SeatProps) {
  const marked = underThreat(seat);
  const mark = async () => {
    const label = marked ? "No longer marked as terrorist-related" : "Marked as terrorist-related";
    const entry = await seat.send("threat.marked", { terrorist_related: !marked }, label);
    toast(label, () => seat.undo(entry));
  };
  if (!seat.has("smc", "watch", "police")) return null;
  return (
    <div class="row">
      <Button kind="quiet" icon="alert" onClick={mark}>
        {marked ? "No longer terrorist-related" : "Mark the incident as terrorist-related"}
      </Button>
    </div>
  );
}

export function Sweeps({ seat }: SeatProps) {
  const [sweeping, setSweeping] = useState<Target | null>(null);
  const [withdrawing, setWithdrawing] = useState<Target | null>(null);
  if (!underThreat(seat)) return null;
  const rows = targetsOf(seat)
    .map((target) => ({ target, sweep: sweepOf(seat, target) }))
    .sort(
      (a, b) => Number(!!a.sweep) - Number(!!b.sweep) || Number(a.target.vehicle) - Number(b.target.vehicle),
    );
  const left = rows.filter(({ sweep }) => !sweep).length;
  return (
    <Card title="Security sweeps" action={left > 0 && <Badge tone="danger">{left} not swept</Badge>}>
      <p class="muted">
        The incident is terrorist-related. Have each site and vehicle searched for explosives before evacuees
        reach it.
      </p>
      <List items={rows} label="Security sweeps">
        {({ target, sweep }) => (
          <Item
            key={target.place ?? target.name}
            title={target.name}
            detail={
              sweep ? `Swept by ${sweep.by}, ${sweep.at ? utc(sweep.at) : "not sent yet"}` : "Not swept"
            }
          >
            {!sweep && <Button onClick={() => setSweeping(target)}>Record sweep</Button>}
            {sweep && seat.has("smc", "watch", "police", "accountability") && (
              <Button kind="quiet" onClick={() => setWithdrawing(target)}>
                Withdraw
              </Button>
            )}
          </Item>
        )}
      </List>
      <Button icon="bus" onClick={() => setSweeping(ANOTHER)}>
        Sweep of another vehicle
      </Button>
      {sweeping && <SweepSheet seat={seat} target={sweeping} onClose={() => setSweeping(null)} />}
      {withdrawing && <WithdrawSheet seat={seat} target={withdrawing} onClose={() => setWithdrawing(null)} />}
    </Card>
  );
}
