import { useState } from "preact/hooks";
import { LinkState, PictureAge } from "../shell/index.ts";
import { needsReading, Outbox } from "../shell/Outbox.tsx";
import type { Seat } from "../sync/index.ts";
import { Button, Notice, plural } from "../ui/index.ts";

/** What the strip and its banners say in an incident: a desk has neither. */
export function DeskLink({ desk, title }: { desk: Seat; title: string }) {
  const [open, setOpen] = useState(false);
  const rejected = desk.entries.value.filter(needsReading);
  return (
    <>
      <div class="card-head">
        <h2>{title}</h2>
        <LinkState seat={desk} />
      </div>
      <PictureAge seat={desk} />
      {rejected.length > 0 && (
        <Notice
          tone="danger"
          title={`${plural(rejected.length, "entry was", "entries were")} rejected`}
          action={<Button onClick={() => setOpen(true)}>Review</Button>}
        >
          {rejected.at(-1)?.message}
        </Notice>
      )}
      {open && <Outbox seat={desk} onClose={() => setOpen(false)} />}
    </>
  );
}
