import { useState } from "preact/hooks";
import { Unsent } from "../evacuation/fields.tsx";
import type { SeatProps } from "../shell/index.ts";
import { Button, Notice, utc } from "../ui/index.ts";
import { OverboardSheet } from "./OverboardSheet.tsx";
import { inWater } from "./state.ts";

export default function OverboardBanner({ seat }: SeatProps) {
  const [open, setOpen] = useState<string>();
  return (
    <>
      {inWater(seat).map(({ id, at, description, position, unsent }) => (
        <Notice
          key={id}
          tone="danger"
          title={`Person overboard, ${utc(at)}`}
          action={<Button onClick={() => setOpen(id)}>Update</Button>}
        >
          {[description, position].filter(Boolean).join(" · ")} <Unsent when={unsent} />
        </Notice>
      ))}
      {open && <OverboardSheet seat={seat} id={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
