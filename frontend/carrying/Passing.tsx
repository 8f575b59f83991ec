import { useState } from "preact/hooks";
import type { Seat } from "../sync/index.ts";
import { Button, Card } from "../ui/index.ts";
import { Give, unsentOf } from "./Give.tsx";
import { CarriedList, Take } from "./Take.tsx";

/** Without a seat, it can only take. */
export default function Passing({ seat }: { seat?: Seat }) {
  const [open, setOpen] = useState<"give" | "take">();
  const close = () => setOpen(undefined);
  return (
    <Card title="Through another device">
      <p class="muted">A device that will get a link can carry the entries of one that will not.</p>
      <div class="row">
        {seat && unsentOf(seat).length > 0 && (
          <Button icon="qr" onClick={() => setOpen("give")}>
            Hand over
          </Button>
        )}
        <Button onClick={() => setOpen("take")}>Take entries</Button>
      </div>
      <CarriedList />
      {seat && open === "give" && <Give seat={seat} onClose={close} />}
      {open === "take" && <Take onClose={close} />}
    </Card>
  );
}
