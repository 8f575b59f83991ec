import "./deadlines.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { CallDetails } from "../incidents/CallDetails.tsx";
import type { SeatProps } from "../shell/index.ts";
import { Button, Card, EntryBadge, Time, toast } from "../ui/index.ts";
import { called, justCalled } from "./actions.ts";
import { Countdown } from "./Countdown.tsx";
import { callbackOf } from "./due.ts";

const USUAL_MINUTES = [10, 15, 30, 60];

function Agree({ seat }: SeatProps) {
  const agree = async (minutes: number) => {
    const entry = await seat.send("callback.agreed", { minutes }, `Call back every ${minutes} minutes`);
    toast(`Calling back every ${minutes} minutes`, () => seat.undo(entry));
  };
  return (
    <Card title="Agree to call back every">
      <div class="intervals">
        {USUAL_MINUTES.map((minutes) => (
          <Button key={minutes} onClick={() => agree(minutes)}>
            {minutes} min
          </Button>
        ))}
      </div>
    </Card>
  );
}

function Offer({ onUpdate }: { onUpdate: () => void }) {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({ block: "center" });
  }, []);
  const dismiss = () => {
    justCalled.value = undefined;
  };
  return (
    <div ref={element} class="intervals">
      <Button onClick={dismiss}>No change</Button>
      <Button
        kind="primary"
        onClick={() => {
          dismiss();
          onUpdate();
        }}
      >
        Update details
      </Button>
    </div>
  );
}

export default function Callback({ seat }: SeatProps) {
  const [editing, setEditing] = useState<"callback" | "actions">();
  const callback = callbackOf(seat);
  // The offer must not be standing in the button's place when the next call is due.
  useEffect(() => {
    const timer = setTimeout(() => {
      justCalled.value = undefined;
    }, 45_000);
    return () => clearTimeout(timer);
  }, [callback?.last]);
  if (seat.get("incident")?.outcome) return null;
  if (!callback) return <Agree seat={seat} />;
  const unsent = seat.pending("callback.agreed", "callback.made").some(({ state }) => state === "saved");
  const change = (
    <Button kind="quiet" onClick={() => setEditing("callback")}>
      Every {callback.minutes} min
    </Button>
  );
  return (
    <Card title="Next callback" action={change}>
      <p class="callback-time">
        <Countdown due={callback.due} />
      </p>
      <p class="muted">
        Due <Time at={callback.due} />. Last contact <Time at={callback.last} />.{" "}
        {unsent && <EntryBadge state="saved" />}
      </p>
      {justCalled.value === seat ? (
        <Offer onUpdate={() => setEditing("actions")} />
      ) : (
        <Button kind="primary" icon="phone" onClick={() => called(seat)}>
          Called
        </Button>
      )}
      {editing && <CallDetails seat={seat} item={editing} onClose={() => setEditing(undefined)} />}
    </Card>
  );
}
