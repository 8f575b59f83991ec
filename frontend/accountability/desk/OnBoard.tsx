/**
 * Those who stay on board: Sample Process for Evacuee Accountability, step 6, and Integrated Offshore
 * Emergency Response, 8.12.12.
 */

import { useState } from "preact/hooks";
import type { SeatProps } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Button, Card, Form, Notice, number, Sheet, Stepper, toast, useForm, utc } from "../../ui/index.ts";
import { People } from "../person/People.tsx";
import { ConfirmMuster } from "../picture/ConfirmMuster.tsx";
import { roster } from "../roster.ts";

const liftOf = (seat: Seat): number | null =>
  (seat.pending("helicopter_lift.set").at(-1)?.data ?? seat.get("helicopter_lift"))?.capacity ?? null;

const maySetLift = (seat: Seat) =>
  seat.has("smc", "watch", "accountability", "aco", "osc", "oim_liaison", "err", "mico");

/** The heads at a muster taken since the last craft left. Before any has, nobody has "stayed". */
function musteredSince(seat: Seat): number {
  const muster = seat.get("muster");
  const left = seat
    .all("trip")
    .flatMap(({ data }) => data.steps)
    .filter(({ kind, place }) => (kind === "departed" || kind === "picked_up") && !place);
  return muster && left.every(({ at }) => at < muster.at) ? (muster.mustered ?? 0) : 0;
}

/** By names or by heads, whichever is more. */
export const remaining = (seat: Seat): number =>
  Math.max(seat.get("tally")?.statuses.on_board ?? 0, musteredSince(seat));

function LiftButton({ seat }: SeatProps) {
  const [open, setOpen] = useState(false);
  const form = useForm("helicopter-lift", { capacity: liftOf(seat) });
  const save = async ({ capacity }: typeof form.values) => {
    const label = `One helicopter lift takes ${capacity}`;
    const entry = await seat.send("helicopter_lift.set", { capacity: capacity ?? 0 }, label);
    setOpen(false);
    toast(label, () => seat.undo(entry));
  };
  if (!maySetLift(seat)) return null;
  return (
    <>
      <Button onClick={() => setOpen(true)}>Set lift</Button>
      {open && (
        <Sheet title="One helicopter lift" onClose={() => setOpen(false)}>
          <Form form={form} submit="Save" onSubmit={save}>
            <Stepper
              field={form.field("capacity")}
              label="People in one lift"
              hint="Ask the aircraft's captain. It depends on the type, its fuel and the distance."
              min={1}
              max={200}
              required
            />
          </Form>
        </Sheet>
      )}
    </>
  );
}

export function LiftWarning({ seat }: SeatProps) {
  const [count, lift] = [remaining(seat), liftOf(seat)];
  if (!seat.get("tally")?.evacuated || !count) return null;
  if (lift === null) {
    return maySetLift(seat) ? (
      <Notice title={`${number(count)} still on board`} action={<LiftButton seat={seat} />}>
        Can one helicopter take them all?
      </Notice>
    ) : null;
  }
  return count > lift ? (
    <Notice tone="warning" title="More on board than one helicopter lift">
      {number(count)} remain, and one lift takes {number(lift)}. Agree how they would be recovered.
    </Notice>
  ) : null;
}

export function OnBoard({ seat }: SeatProps) {
  const [muster, lift] = [seat.get("muster"), liftOf(seat)];
  const heads = musteredSince(seat);
  return (
    <>
      <LiftWarning seat={seat} />
      <ConfirmMuster seat={seat} />
      <Card title="Still on board">
        <p class="muted">
          {muster && heads ? `${number(heads)} at the muster of ${utc(muster.at)}. ` : ""}
          Each time a craft leaves, those who stay must be confirmed again.
        </p>
        <People
          seat={seat}
          people={roster(seat, ({ status }) => status === "on_board")}
          label="Still on board"
          empty="Nobody is confirmed on board."
        />
      </Card>
      {lift !== null && (
        <Notice tone="neutral" action={<LiftButton seat={seat} />}>
          One helicopter lift takes {number(lift)}.
        </Notice>
      )}
    </>
  );
}
