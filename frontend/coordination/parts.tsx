import type { SeatProps } from "../shell/index.ts";
import type { Events, EventType, Seat } from "../sync/index.ts";
import { Button, Notice, Time, toast } from "../ui/index.ts";

/** Sends an entry, with a chance to undo it. */
export async function record<T extends EventType>(seat: Seat, type: T, data: Events[T], label: string) {
  const entry = await seat.send(type, data, label);
  toast(label, () => seat.undo(entry));
}

/** A decision counts only once the server has it, so it is never laid over the records. */
export function Unsent({ seat, types }: SeatProps & { types: EventType[] }) {
  const waiting = seat.pending(...types).filter(({ state }) => state === "saved");
  if (seat.feed.link.value === "live") return null;
  return (
    <>
      {waiting.map((entry) => (
        <Notice
          key={entry.id}
          tone="warning"
          title={entry.label}
          action={<Button onClick={() => seat.undo(entry)}>Undo</Button>}
        >
          Saved on this device. Nobody else can see it yet.
        </Notice>
      ))}
    </>
  );
}

export function By({ by, at }: { by: string; at: string }) {
  return (
    <>
      {by}, <Time at={at} />
    </>
  );
}

export interface SheetProps extends SeatProps {
  onClose: () => void;
}
