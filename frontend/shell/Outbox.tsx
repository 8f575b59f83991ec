import { ApiError, type Entry, type Seat, serverTime } from "../sync/index.ts";
import { dismiss, resend } from "../sync/outbox.ts";
import { flush, uploadErrors } from "../sync/uploader.ts";
import {
  Badge,
  Button,
  EntryBadge,
  Facts,
  Item,
  List,
  Notice,
  number,
  plural,
  Sheet,
  sentence,
  Time,
  Working,
} from "../ui/index.ts";
import { Sections } from "./Lazy.tsx";

const IS_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** All that its author typed, so that a rejection loses none of it. */
function contents(data: object): [string, string][] {
  return Object.entries(data).flatMap(([name, value]): [string, string][] => {
    if (value === null || IS_ID.test(String(value))) return [];
    if (Array.isArray(value))
      return [
        [
          sentence(name),
          value.map((each) => (typeof each === "object" ? JSON.stringify(each) : each)).join(", "),
        ],
      ];
    if (typeof value !== "object") return [[sentence(name), String(value)]];
    return contents(value).map(([inner, text]) => [`${sentence(name)}: ${inner.toLowerCase()}`, text]);
  });
}

export function describe({ label, type, data }: Entry): string {
  return label ?? [sentence(type), ...contents(data).map(([name, text]) => `${name}: ${text}`)].join("\n");
}

export const needsReading = ({ state, dismissed }: Entry): boolean => state === "rejected" && !dismissed;

/** What a seat that is not on screen still needs its holder to know. */
export function SeatBadges({ seat }: { seat: Seat }) {
  const unsent = seat.entries.value.filter(({ state }) => state === "saved").length;
  const rejected = seat.entries.value.filter(needsReading).length;
  return (
    <>
      {unsent > 0 && <Badge tone="warning">{number(unsent)} unsent</Badge>}{" "}
      {rejected > 0 && <Badge tone="danger">{number(rejected)} rejected</Badge>}
    </>
  );
}

const says = (label: string, text: string) =>
  label.toLowerCase().includes(text.toLowerCase()) ||
  label.toLowerCase().includes(sentence(text).toLowerCase());

function Rejected({ entry }: { entry: Entry }) {
  const label = describe(entry);
  return (
    <section class="card" aria-label="Rejected entry">
      <Notice tone="danger" title="The server did not take this entry">
        {entry.message}
      </Notice>
      <p class="entry-text">{label}</p>
      <Facts facts={contents(entry.data).filter(([, text]) => !says(label, text))} />
      <div class="stack">
        <Button onClick={() => resend([entry.id])}>Send again</Button>
        <Button onClick={() => dismiss(entry.id)}>I have read this</Button>
      </div>
    </section>
  );
}

export function Outbox({ seat, onClose }: { seat: Seat; onClose: () => void }) {
  const entries = [...seat.entries.value].reverse();
  const unsent = entries.filter(({ state }) => state === "saved");
  const rest = entries.filter((entry) => entry.state !== "saved" && !needsReading(entry));
  const failure = uploadErrors.value[seat.key];
  const refusal = failure instanceof ApiError && !failure.status ? undefined : failure?.message;
  const sending = seat.feed.link.value === "live" && !failure;
  return (
    <Sheet title="Outbox" onClose={onClose}>
      {entries.filter(needsReading).map((entry) => (
        <Rejected key={entry.id} entry={entry} />
      ))}
      {unsent.length > 0 && sending && (
        <Working>{`Sending ${plural(unsent.length, "entry", "entries")}. Keep the app open.`}</Working>
      )}
      {unsent.length > 0 && !sending && (
        <Notice
          tone="warning"
          title={`${plural(unsent.length, "entry", "entries")} not sent yet`}
          action={<Button onClick={flush}>Try now</Button>}
        >
          Nobody else can see them until the link is back. Keep the app open. {refusal}
        </Notice>
      )}
      <Sections slot="outbox" seat={seat} />
      <List
        items={[...unsent, ...rest]}
        label="Entries made on this device"
        empty={!entries.length && "Nothing has been recorded on this device."}
      >
        {(entry) => (
          <Item
            key={entry.id}
            title={<span class="entry-text">{describe(entry)}</span>}
            detail={
              <>
                <Time at={serverTime(Date.parse(entry.at))} /> <EntryBadge state={entry.state} />{" "}
                {entry.message}
              </>
            }
          />
        )}
      </List>
      <Button onClick={onClose}>Done</Button>
    </Sheet>
  );
}
