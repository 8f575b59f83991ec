import { useEffect, useState } from "preact/hooks";
import { ApiError, type Schemas, type Seat, uuid } from "../sync/index.ts";
import {
  Actions,
  Badge,
  Button,
  Item,
  List,
  messageOf,
  Notice,
  plural,
  Select,
  Sheet,
  toast,
  Working,
} from "../ui/index.ts";
import { ITEMS, type ItemName, inWords, KIND_OPTIONS, KINDS, type RegisterKind } from "./kinds.ts";

type Preview = Schemas["RegisterPreview"];
type Change = Preview["changes"][number];

function ChangeRow({ desk, change }: { desk: Seat; change: Change }) {
  const known = change.entry ? desk.get("register_entry", change.entry) : undefined;
  const lines = (Object.keys(change.particulars) as ItemName[]).map((item) => {
    const now = (item === "position" && change.located?.text) || inWords(item, change.particulars[item]);
    const was = inWords(item, known?.[item]);
    return <div key={item}>{`${ITEMS[item].label}: ${now || "cleared"}${was && ` (was ${was})`}`}</div>;
  });
  const title = (
    <>
      {change.name}{" "}
      <Badge tone={change.entry ? "info" : "good"}>
        {change.entry ? "Changed" : `New ${KINDS[change.kind].one.toLowerCase()}`}
      </Badge>
    </>
  );
  return <Item title={title} detail={lines} />;
}

/** What a spreadsheet would change, to be looked over before anything is stored. */
export function Upload({ desk, file, onClose }: { desk: Seat; file: File; onClose: () => void }) {
  const [kind, setKind] = useState<RegisterKind | null>(null);
  const [{ preview, error }, setAnswer] = useState<{ preview?: Preview; error?: unknown }>({});
  const live = desk.feed.link.value === "live";
  useEffect(() => {
    let wanted = true;
    const body = new FormData();
    body.set("file", file);
    if (kind) body.set("kind", kind);
    setAnswer({});
    desk.request<Preview>("register/preview/", { body }).then(
      (preview) => wanted && setAnswer({ preview }),
      (error) => wanted && setAnswer({ error }),
    );
    return () => {
      wanted = false;
    };
  }, [file, kind, live]);

  const changes = preview?.changes ?? [];
  const store = async () => {
    const made = await desk.sendAll(
      changes.map(({ entry, kind, name, particulars }) => ({
        type: "register_entry.saved",
        data: { ...particulars, entry: entry ?? uuid(), kind, name },
        label: `Saved ${name}`,
      })),
    );
    onClose();
    toast(`${plural(made.length, "entry", "entries")} saved`, () => desk.undo(...made));
  };
  const asksKind = error instanceof ApiError && error.reason === "which_kind";
  return (
    <Sheet title={file.name} onClose={onClose}>
      {(kind || asksKind) && (
        <Select<RegisterKind>
          label="What are its rows?"
          field={{ name: "kind", value: kind, set: setKind }}
          options={KIND_OPTIONS}
        />
      )}
      {!!error && !asksKind && <Notice tone="warning">{messageOf(error)}</Notice>}
      {!preview && !error && <Working>Reading…</Working>}
      {preview?.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {preview && (
        <List items={changes} label="Changes" empty="Nothing would change.">
          {(change) => <ChangeRow key={`${change.kind}:${change.name}`} desk={desk} change={change} />}
        </List>
      )}
      {preview && (
        <p class="muted">
          {preview.unchanged > 0 && `${preview.unchanged} unchanged. `}Entries that are not in the file stay.
        </p>
      )}
      {changes.length > 0 && (
        <Actions>
          <Button kind="primary" onClick={store}>
            Save {plural(changes.length, "entry", "entries")}
          </Button>
        </Actions>
      )}
    </Sheet>
  );
}
