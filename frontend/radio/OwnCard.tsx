import { useState } from "preact/hooks";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { Button, Card } from "../ui/index.ts";
import { lastRead } from "./known.ts";
import { ScriptSheet } from "./ScriptSheet.tsx";
import type { ScriptName } from "./scripts.ts";
import { TITLES } from "./titles.ts";

/** The installation's own distress and urgency calls. */
export default function OwnCard({ seat }: SeatProps) {
  const [open, setOpen] = useState<ScriptName>();
  const { outcome, phase } = incidentOf(seat);
  const cancellable = phase === "distress" || lastRead(seat, "mayday") || outcome === "false_alarm";
  const offered: ScriptName[] = outcome ? [] : ["mayday", "pan_pan"];
  if (cancellable) offered.push("cancellation");
  if (!offered.length) return null;
  return (
    <Card title="On the radio, channel 16">
      <div class="row chips">
        {offered.map((name) => (
          <Button key={name} kind={name === "mayday" ? "danger" : "plain"} onClick={() => setOpen(name)}>
            {TITLES[name]}
          </Button>
        ))}
      </div>
      {open && <ScriptSheet seat={seat} name={open} aboard onClose={() => setOpen(undefined)} />}
    </Card>
  );
}
