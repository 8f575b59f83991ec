import { useMemo } from "preact/hooks";
import { particulars } from "../manifest/particulars.ts";
import type { ScreenProps } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Actions, Badge, Button, Card, Empty, Item, List, useForm, utc } from "../ui/index.ts";
import { type Call, CallSheet } from "./CallSheet.tsx";
import { namesOf } from "./names.ts";

/** The relatives' line: find who is asked for, read what may be said, and note the caller. */
export default function Enquiries({ seat }: ScreenProps) {
  const form = useForm("enquiries", { query: "", call: null as Call | null });
  const { query, call } = form.values;
  const { index, version } = namesOf(seat);
  const found = useMemo(() => index.search(query), [index, query, version.value]);
  const open = (next: Call) => form.set({ call: next });

  const results = found.flatMap(({ id, match }) => {
    const news = seat.get("news", id);
    return news ? [{ id, match, news }] : [];
  });
  const typed = query.trim();
  return (
    <>
      <input
        type="search"
        aria-label="Who is asked for?"
        placeholder="Who is asked for?"
        autocomplete="off"
        spellcheck={false}
        maxLength={200}
        value={query}
        onInput={(event) => form.set({ query: event.currentTarget.value })}
      />
      <List items={results} label="Results" pageSize={10}>
        {({ id, match, news }) => (
          <Item
            key={id}
            title={<bdi>{news.name}</bdi>}
            detail={particulars(news)}
            onOpen={() => open({ person: id, name: news.name })}
          >
            {match === "possible" && <Badge tone="warning">Check the name</Badge>}
          </Item>
        )}
      </List>
      {typed.length > 1 && !results.length && <Empty>Nobody found. Try only the surname.</Empty>}
      {!typed && <CallBacks seat={seat} onOpen={open} />}
      {typed && (
        <Actions>
          <Button onClick={() => open({ name: typed })}>Not found, or not sure</Button>
        </Actions>
      )}
      {call && (
        <CallSheet seat={seat} call={call} onSaved={form.reset} onClose={() => form.set({ call: null })} />
      )}
    </>
  );
}

/** Those who asked when there was nothing to say, and for whom there is now. */
function CallBacks({ seat, onOpen }: { seat: Seat; onOpen: (call: Call) => void }) {
  const answered = new Set(seat.pending("kin.told").map(({ data }) => data.enquiry));
  const waiting = seat
    .all("news")
    .flatMap(({ id: person, data: { name, waiting } }) =>
      (waiting ?? []).flatMap((enquiry) => {
        const asked = seat.get("enquiry", enquiry);
        return asked?.contact && !answered.has(enquiry) ? [{ person, name, enquiry, asked }] : [];
      }),
    )
    .sort((a, b) => a.asked.at.localeCompare(b.asked.at));
  if (!waiting.length)
    return <Empty>Type the name that the caller gives. Nobody is waiting for a call back.</Empty>;
  return (
    <Card title="Call back with news">
      <List items={waiting} label="Call back with news">
        {({ asked, ...call }) => (
          <Item
            key={call.enquiry}
            title={`${asked.caller || "A caller"}, about ${call.name}`}
            detail={`${asked.contact} · asked ${utc(asked.at)}`}
            onOpen={() => onOpen(call)}
          />
        )}
      </List>
    </Card>
  );
}
