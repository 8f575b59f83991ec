import { useState } from "preact/hooks";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { Button, Sheet, toast } from "../ui/index.ts";
import { useCasualty } from "./casualty.tsx";
import { Particulars } from "./parts.tsx";
import { callItems } from "./uses.ts";

/** On the call's screen, for a member whose organisation has the casualty in its register. */
export default function SummarySheet({ seat }: SeatProps) {
  const { call, title } = incidentOf(seat);
  const entry = useCasualty(seat.identity, call.installation || title);
  const [open, setOpen] = useState(false);
  if (!entry) return null;
  const missing = Object.entries(callItems(entry)).filter(([item]) => !call[item]);
  const fill = async () => {
    const made = await seat.send(
      "call.updated",
      Object.fromEntries(missing),
      `${entry.name}: from the register`,
    );
    toast("Filled in from the register", () => seat.undo(made));
  };
  return (
    <div class="row">
      <Button icon="document" onClick={() => setOpen(true)}>
        {entry.kind === "ship" ? "Cooperation plan" : "Summary sheet"}
      </Button>
      {missing.length > 0 && !seat.has("observer") && (
        <Button onClick={fill}>Fill in from the register</Button>
      )}
      {open && (
        <Sheet title={entry.name} onClose={() => setOpen(false)}>
          <Particulars entry={entry} />
        </Sheet>
      )}
    </div>
  );
}
