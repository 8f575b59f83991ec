import { useState } from "preact/hooks";
import { drop, waiting } from "../attachments/store.ts";
import { describe, type SeatProps } from "../shell/index.ts";
import { serverTime } from "../sync/index.ts";
import { amend } from "../sync/outbox.ts";
import { removedSeats, watchForRemoval } from "../sync/removal.ts";
import { Button, Item, List, Notice, plural, Sheet, Time } from "../ui/index.ts";

watchForRemoval();

/** This device holds the only copy, so it goes only when its author has seen it and says so. */
function NeverSent({ seat }: SeatProps) {
  const [open, setOpen] = useState(false);
  const entries = seat.entries.value.filter(({ state, dismissed }) => state !== "sent" && !dismissed);
  const files = waiting.value.filter(({ member, log }) => member === seat.member && log === seat.log);
  if (!entries.length && !files.length) return null;
  const counts = [
    entries.length && plural(entries.length, "entry", "entries"),
    files.length && plural(files.length, "file"),
  ];
  const title = `Never sent: ${counts.filter(Boolean).join(" and ")}`;
  const discard = async () => {
    for (const { key } of files) await drop(key);
    await amend(
      entries.map(({ id }) => id),
      () => null,
    );
  };
  return (
    <>
      <Notice tone="warning" title={title} action={<Button onClick={() => setOpen(true)}>Read</Button>}>
        You are out of {seat.row.value.title}.
      </Notice>
      {open && (
        <Sheet title={title} onClose={() => setOpen(false)}>
          <p>Nobody else has these. Pass them on by voice, or get back in and they send themselves.</p>
          <List items={entries} label="Entries never sent">
            {(entry) => (
              <Item
                key={entry.id}
                title={<span class="entry-text">{describe(entry)}</span>}
                detail={<Time at={serverTime(Date.parse(entry.at))} />}
              />
            )}
          </List>
          <List items={files} label="Files never sent">
            {(file) => <Item key={file.key} title={file.name} detail="File" />}
          </List>
          <Button kind="danger" onClick={discard}>
            Delete them for good
          </Button>
        </Sheet>
      )}
    </>
  );
}

export default function Removed() {
  return (
    <>
      {removedSeats.value.map((seat) => (
        <NeverSent key={seat.key} seat={seat} />
      ))}
    </>
  );
}
