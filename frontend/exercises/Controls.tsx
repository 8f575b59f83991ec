import { useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Button } from "../ui/index.ts";
import { order } from "./control.ts";

export function PauseButton({ seat }: SeatProps) {
  const { paused, begun } = seat.get("exercise") ?? {};
  return (
    <Button kind={paused ? "primary" : "plain"} onClick={() => order(seat, paused ? "start" : "pause")}>
      {paused ? (begun ? "Resume" : "Start") : "Pause"}
    </Button>
  );
}

export function SkipButton({ seat, minutes, label }: { seat: Seat; minutes?: number; label: string }) {
  const [busy, setBusy] = useState(false);
  const skip = () => {
    setBusy(true);
    return order(seat, "skip", minutes).finally(() => setBusy(false));
  };
  return (
    <Button onClick={skip} aria-busy={busy}>
      {busy ? "Skipping…" : label}
    </Button>
  );
}
