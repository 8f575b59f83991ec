import "./messages.css";
import { useLayoutEffect } from "preact/hooks";
import { hrefFor, type ScreenProps, type SeatProps } from "../shell/index.ts";
import { Badge, EntryBadge, Icon, Item, List, utc } from "../ui/index.ts";
import { type Format, isFormat, REPORTS } from "./forms.ts";
import { formatOf, Issued } from "./Issued.tsx";
import { useStarted } from "./useDraft.ts";
import { Writing } from "./Writing.tsx";

function Start({ seat, format }: SeatProps & { format: Format }) {
  const { title, purpose } = REPORTS[format];
  const started = useStarted(format);
  return (
    <Item title={`New ${title}`} detail={purpose} href={hrefFor(seat, `reports/${format}`)}>
      {started && <Badge tone="info">Draft</Badge>}
    </Item>
  );
}

function Overview({ seat }: SeatProps) {
  const formats = Object.keys(REPORTS)
    .filter(isFormat)
    .filter((format) => seat.has(...REPORTS[format].roles));
  const unnumbered = seat
    .pending("sitrep.issued", "methane.issued", "cap.issued")
    .filter(({ id }) => !seat.get("message", id));
  const issued = [...seat.all("message")].sort((a, b) => b.data.at.localeCompare(a.data.at));
  const href = (id: string) => hrefFor(seat, `reports/${id}`);
  return (
    <>
      <List items={formats} label="New report">
        {(format) => <Start key={format} seat={seat} format={format} />}
      </List>
      <h2>Issued</h2>
      <List items={unnumbered} label="Reports not yet numbered">
        {(entry) => (
          <Item key={entry.id} title={REPORTS[formatOf(entry) ?? "sitrep"].title} href={href(entry.id)}>
            <EntryBadge state={entry.state} />
          </Item>
        )}
      </List>
      <List
        items={issued}
        label="Reports issued"
        empty={!unnumbered.length && "None yet. Choose a report above: it is filled in from the log."}
      >
        {({ id, data }) => (
          <Item
            key={id}
            title={data.joined ? `${data.title}, of ${data.incident} before the join` : data.title}
            detail={`${utc(data.at)} · ${data.by}`}
            href={href(id)}
          >
            {data.struck && <Badge>Struck</Badge>}
          </Item>
        )}
      </List>
    </>
  );
}

export default function Reports({ seat, rest }: ScreenProps) {
  useLayoutEffect(() => void document.querySelector("main")?.scrollTo(0, 0), [rest]);
  if (!rest) return <Overview seat={seat} />;
  return (
    <>
      <a class="button quiet report-back" href={hrefFor(seat, "reports")}>
        <Icon name="back" />
        All reports
      </a>
      {isFormat(rest) && seat.has(...REPORTS[rest].roles) ? (
        <Writing key={rest} seat={seat} format={rest} />
      ) : (
        <Issued key={rest} seat={seat} id={rest} />
      )}
    </>
  );
}
