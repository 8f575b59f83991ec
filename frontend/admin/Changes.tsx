import { useState } from "preact/hooks";
import type { PanelProps } from "../shell/index.ts";
import type { Schemas } from "../sync/index.ts";
import { Button, Item, List } from "../ui/index.ts";
import { Unread } from "./Unread.tsx";
import { useAnswer } from "./useAnswer.ts";

/** With the year, since these are kept for many. */
const dated = (at: string) => `${at.slice(0, 10)} ${at.slice(11, 16)} UTC`;

function Page({ admin, before }: { admin: string; before?: number }) {
  const page = useAnswer<Schemas["AccessChanges"]>(
    admin,
    `admin/changes/${before ? `?before=${before}` : ""}`,
  );
  const [older, setOlder] = useState(false);
  const { changes = [], more } = page.answer ?? {};
  return (
    <>
      <Unread from={[page]} />
      <List
        items={changes}
        label="Account changes"
        pageSize={changes.length}
        empty={page.answer && "None yet."}
      >
        {({ id, at, by, about, text }) => (
          <Item
            key={id}
            title={text}
            detail={[about && `For ${about}`, by ? `Done by ${by}` : "Done on the server", dated(at)]
              .filter(Boolean)
              .join(" · ")}
          />
        )}
      </List>
      {older ? (
        <Page admin={admin} before={changes.at(-1)?.id} />
      ) : (
        more && <Button onClick={() => setOlder(true)}>Older</Button>
      )}
    </>
  );
}

export default function Changes({ identity }: PanelProps) {
  return <Page admin={identity.id} />;
}
