import { useRef, useState } from "preact/hooks";
import { download } from "../reports/download.ts";
import { Frame, LinkState, SeatBadges } from "../shell/index.ts";
import { needsReading, Outbox } from "../shell/Outbox.tsx";
import { account, deskOf, type Identity, identities, type Seat } from "../sync/index.ts";
import { Actions, Button, Item, List, Notice, Select, Sheet, TextField, toast } from "../ui/index.ts";
import { EntryForm } from "./EntryForm.tsx";
import { isStale, keeps, matching, type Registered, useRegister } from "./entries.ts";
import { KIND_OPTIONS, KINDS, type RegisterKind } from "./kinds.ts";
import { EntryRow, Particulars } from "./parts.tsx";
import { Upload } from "./Upload.tsx";

type Open =
  | { sheet: "kinds" | "spreadsheet" | "outbox" }
  | { sheet: "entry"; id: string }
  | { sheet: "form"; kind: RegisterKind; id?: string }
  | { sheet: "upload"; file: File };

const FILTERS = [...KIND_OPTIONS, { value: "stale" as const, label: "Stale entries" }];

async function log(
  desk: Seat,
  { id, name }: Registered,
  done: "confirmed" | "removed" | "exercised",
): Promise<void> {
  const made = await desk.send(`register_entry.${done}`, { entry: id }, `${name} ${done}`);
  toast(`${name} ${done}`, () => desk.undo(made));
}

function Spreadsheet({
  desk,
  onFile,
  onClose,
}: {
  desk: Seat;
  onFile: (file: File) => void;
  onClose: () => void;
}) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <Sheet title="Spreadsheet" onClose={onClose}>
      <p>
        Download your entries under their headings, edit them, and upload the file. You see the changes first.
      </p>
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="Register file"
        onChange={({ currentTarget: { files } }) => files?.[0] && onFile(files[0])}
      />
      <Actions>
        <Button onClick={() => download(desk, "register.xlsx")}>Download</Button>
        <Button kind="primary" icon="upload" onClick={() => picker.current?.click()}>
          Upload
        </Button>
      </Actions>
    </Sheet>
  );
}

function Entries({ identity, desk }: { identity: Identity; desk: Seat }) {
  const entries = useRegister(identity);
  const [typed, setTyped] = useState("");
  const [filter, setFilter] = useState<RegisterKind | "stale" | null>(null);
  const [open, setOpen] = useState<Open>();
  const close = () => setOpen(undefined);
  const own = (entry: Registered) => !entry.owner && keeps(identity);
  const due = (entry: Registered) => own(entry) && isStale(entry);
  const listed = matching(entries, typed)
    .filter((entry) => !filter || (filter === "stale" ? isStale(entry) : entry.kind === filter))
    .sort((a, b) => Number(due(b)) - Number(due(a)));
  const entry = entries.find(({ id }) => open && "id" in open && id === open.id);
  const waiting = desk.entries.value.some((each) => each.state === "saved" || needsReading(each));
  const none = desk.feed.heardAt.value
    ? "Nothing is registered yet. Add your installations, units and contacts, or upload a spreadsheet of them."
    : "Waiting for the register.";

  return (
    <Frame title="Register" wide>
      <div class="card-head">
        <h2>{identity.organisation?.name}</h2>
        {waiting && (
          <Button kind="quiet" onClick={() => setOpen({ sheet: "outbox" })}>
            <SeatBadges seat={desk} />
          </Button>
        )}
        <LinkState seat={desk} />
      </div>
      <div class="columns">
        <TextField label="Find" field={{ name: "find", value: typed, set: setTyped }} />
        <Select<RegisterKind | "stale">
          label="Show"
          none="Everything"
          field={{ name: "show", value: filter, set: setFilter }}
          options={FILTERS}
        />
      </div>
      <List items={listed} label="Entries" empty={entries.length ? "No entry matches." : none}>
        {(each) => (
          <EntryRow key={each.id} entry={each} onOpen={() => setOpen({ sheet: "entry", id: each.id })}>
            {due(each) && (
              <Button aria-label={`Still correct: ${each.name}`} onClick={() => log(desk, each, "confirmed")}>
                Still correct
              </Button>
            )}
          </EntryRow>
        )}
      </List>
      {keeps(identity) && (
        <Actions>
          <Button onClick={() => setOpen({ sheet: "spreadsheet" })}>Spreadsheet</Button>
          <Button kind="primary" icon="plus" onClick={() => setOpen({ sheet: "kinds" })}>
            Add
          </Button>
        </Actions>
      )}
      {open?.sheet === "kinds" && (
        <Sheet title="Add" onClose={close}>
          <List items={KIND_OPTIONS} label="Kinds">
            {({ value: kind }) => (
              <Item key={kind} title={KINDS[kind].one} onOpen={() => setOpen({ sheet: "form", kind })} />
            )}
          </List>
        </Sheet>
      )}
      {open?.sheet === "entry" && entry && (
        <Sheet title={entry.name} onClose={close}>
          <Particulars entry={entry} />
          {own(entry) && (
            <>
              {entry.exercise_due && (
                <Button onClick={() => log(desk, entry, "exercised")}>Exercised today</Button>
              )}
              <Button kind="quiet" onClick={() => log(desk, entry, "removed").then(close)}>
                Remove from the register
              </Button>
              <Actions>
                <Button onClick={() => log(desk, entry, "confirmed").then(close)}>Still correct</Button>
                <Button
                  kind="primary"
                  onClick={() => setOpen({ sheet: "form", kind: entry.kind, id: entry.id })}
                >
                  Edit
                </Button>
              </Actions>
            </>
          )}
        </Sheet>
      )}
      {open?.sheet === "form" && <EntryForm desk={desk} kind={open.kind} entry={entry} onClose={close} />}
      {open?.sheet === "spreadsheet" && (
        <Spreadsheet desk={desk} onFile={(file) => setOpen({ sheet: "upload", file })} onClose={close} />
      )}
      {open?.sheet === "upload" && <Upload desk={desk} file={open.file} onClose={close} />}
      {open?.sheet === "outbox" && <Outbox seat={desk} onClose={close} />}
    </Frame>
  );
}

export default function Register({ rest }: { rest: string }) {
  const identity =
    identities.value.find(({ id, lapsed }) => id === rest && lapsed !== "signed_out") ?? account.value;
  const desk = identity && deskOf(identity);
  if (identity && desk) return <Entries identity={identity} desk={desk} />;
  return (
    <Frame title="Register">
      <Notice>
        <a href="/sign-in">Sign in</a> to see your organisation's register.
      </Notice>
    </Frame>
  );
}
