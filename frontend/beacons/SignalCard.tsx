import { useState } from "preact/hooks";
import { isOpen } from "../incidents/listings.ts";
import type { Row, Seat } from "../sync/index.ts";
import {
  Button,
  Card,
  Facts,
  Item,
  List,
  Notice,
  ReasonSheet,
  Sheet,
  Since,
  Time,
  toast,
  toastError,
} from "../ui/index.ts";
import { casualtyOf, makeIncident, type Signal } from "./signals.ts";

export function SignalFacts({ signal }: { signal: Signal }) {
  const { name, mmsi, position, position_time, cancelled_at } = signal;
  return (
    <>
      {cancelled_at && (
        <Notice tone="warning" title="Cancelled by its sender">
          At <Time at={cancelled_at} />. Confirm by voice that all is well.
        </Notice>
      )}
      <Facts
        facts={[
          ["Casualty", name ? `${name}, MMSI ${mmsi}` : casualtyOf(signal)],
          ["Nature", signal.nature],
          [
            "Position",
            position ? `${position.text}${position_time ? ` at ${position_time} UTC` : ""}` : "Not given",
          ],
          ["Passed on by", signal.via.join(", ")],
          [
            "Heard",
            <>
              First at <Time at={signal.first_heard} />, last <Since at={signal.last_heard} /> ago
            </>,
          ],
        ]}
      />
    </>
  );
}

export function SignalCard({ desk, signal }: { desk: Seat; signal: Row<"signal"> }) {
  const [sheet, setSheet] = useState<"dismiss" | "add">();
  const close = () => setSheet(undefined);
  const { id, data } = signal;
  // A real signal must never be put to rest in an exercise.
  const open = desk
    .all("listing")
    .filter((each) => isOpen(each) && (!each.data.exercise || desk.identity?.demo));
  const dismiss = async (reason: string) => {
    const entry = await desk.send(
      "signal.dismissed",
      { signal: id, reason },
      `Dismissed ${casualtyOf(data)}`,
    );
    toast("Signal dismissed", () => desk.undo(entry));
  };
  const add = async ({ id: incident, data: { title } }: Row<"listing">) => {
    const entry = await desk.send("signal.taken", { signal: id, incident }, `Added a signal to ${title}`);
    toast(`Added to ${title}`, () => desk.undo(entry));
  };
  return (
    <Card title={data.title}>
      <SignalFacts signal={data} />
      <Button kind={data.cancelled_at ? "plain" : "danger"} onClick={() => makeIncident(desk, signal)}>
        Make it an incident
      </Button>
      <div class="row">
        {open.length > 0 && <Button onClick={() => setSheet("add")}>Add to an incident</Button>}
        <Button onClick={() => setSheet("dismiss")}>Dismiss</Button>
      </div>
      {sheet === "dismiss" && (
        <ReasonSheet
          title="Dismiss the signal"
          submit="Dismiss"
          draft={id}
          onReason={dismiss}
          onClose={close}
        />
      )}
      {sheet === "add" && (
        <Sheet title="Add to an incident" onClose={close}>
          <List items={open} label="Incidents to add it to">
            {(each) => (
              <Item key={each.id} title={each.data.title} onOpen={() => add(each).catch(toastError)} />
            )}
          </List>
        </Sheet>
      )}
    </Card>
  );
}
