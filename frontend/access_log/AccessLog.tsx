import { useState } from "preact/hooks";
import { Unread } from "../admin/Unread.tsx";
import { useAnswer } from "../admin/useAnswer.ts";
import type { PanelProps } from "../shell/index.ts";
import type { Schemas } from "../sync/index.ts";
import { Badge, Button, Item, List } from "../ui/index.ts";

interface PageProps {
  admin: string;
  who: string;
  before?: number;
}

function Page({ admin, who, before }: PageProps) {
  const query = new URLSearchParams({ who, ...(before && { before: String(before) }) });
  const page = useAnswer<Schemas["AccessEntries"]>(admin, `admin/access-log/?${query}`);
  const [older, setOlder] = useState(false);
  const { entries = [], more } = page.answer ?? {};
  return (
    <>
      <Unread from={[page]} />
      <List
        items={entries}
        label="Access log"
        pageSize={entries.length}
        empty={page.answer && (who ? "Nothing for that name." : "Nothing yet.")}
      >
        {({ id, at, who, guest, way, what, where }) => (
          <Item
            key={id}
            title={`${who}${guest ? " (guest)" : ""}: ${what}`}
            detail={[`${at.slice(0, 10)} ${at.slice(11, 16)} UTC`, where].filter(Boolean).join(" · ")}
          >
            <Badge>{way === "export" ? "File" : "List"}</Badge>
          </Item>
        )}
      </List>
      {older ? (
        <Page admin={admin} who={who} before={entries.at(-1)?.id} />
      ) : (
        more && <Button onClick={() => setOlder(true)}>Older</Button>
      )}
    </>
  );
}

export default function AccessLog({ identity }: PanelProps) {
  const [who, setWho] = useState("");
  return (
    <>
      <label class="field">
        <span>Find a person</span>
        <input type="search" maxLength={200} onInput={(event) => setWho(event.currentTarget.value.trim())} />
      </label>
      <p class="muted">Every file is noted. A list is noted when it first reaches someone each day.</p>
      <Page key={who} admin={identity.id} who={who} />
    </>
  );
}
