import { useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import { now } from "../sync/index.ts";
import {
  Button,
  Card,
  Checkbox,
  duration,
  EntryBadge,
  Form,
  Item,
  List,
  Notice,
  plural,
  Select,
  TextField,
  toast,
  toastError,
  useForm,
  utc,
} from "../ui/index.ts";
import { download } from "./download.ts";

const INTERVALS = [15, 30, 60, 120, 240];
const every = (minutes: number) =>
  `Every ${minutes % 60 ? `${minutes} min` : minutes === 60 ? "hour" : `${minutes / 60} hours`}`;

function Files({ seat }: SeatProps) {
  const [full, setFull] = useState(false);
  const [making, setMaking] = useState<string | null>(null);
  const unsent = seat.entries.value.filter(({ state }) => state === "saved").length;
  const fetchAs = async (extension: string) => {
    setMaking(extension);
    await download(seat, `reports/accountability/${extension}/?shareable=${!full}`).finally(() =>
      setMaking(null),
    );
  };
  return (
    <Card title="Consolidated report">
      <p class="muted">The count, every site and every name, as they stand now. It needs the link.</p>
      {unsent > 0 && seat.feed.link.value !== "live" && (
        <Notice tone="warning">It would leave out {plural(unsent, "unsent entry", "unsent entries")}.</Notice>
      )}
      {seat.has("smc", "accountability", "police") && (
        <Checkbox
          field={{ name: "full", value: full, set: setFull }}
          label="Include deaths and employers"
          hint="Such a copy is only for the coordinator, the desk and the police."
        />
      )}
      <div class="row">
        {["pdf", "xlsx", "csv"].map((extension) => (
          <Button
            key={extension}
            icon="document"
            aria-busy={making === extension}
            onClick={() => fetchAs(extension)}
          >
            {extension.toUpperCase()}
          </Button>
        ))}
      </div>
    </Card>
  );
}

function Due({ due }: { due: string }) {
  const left = Date.parse(due) - now.value;
  return (
    <Notice tone={left > 0 ? "info" : "warning"} title={`Next report due ${utc(due)}`}>
      {left > 0 ? `In ${duration(left)}` : `${duration(-left)} late`}
    </Notice>
  );
}

function Sending({ seat }: SeatProps) {
  const schedule = seat.get("report_schedule");
  const sent = schedule?.sent ?? [];
  const unsent = seat.pending("report.sent").filter(({ id }) => !sent.some(({ event }) => event === id));
  const { minutes } = seat.pending("report.scheduled").at(-1)?.data ?? schedule ?? { minutes: null };
  const form = useForm("report-sent", { to: unsent.at(-1)?.data.to ?? sent[0]?.to ?? "" });
  const record = async ({ to }: typeof form.values) => {
    const entry = await seat.send(
      "report.sent",
      { to: to.trim() },
      `Sent the accountability report to ${to.trim()}`,
    );
    toast("Recorded as sent", () => seat.undo(entry));
  };
  const reschedule = (chosen: string | null) => {
    const label = chosen ? `Reports: ${every(Number(chosen)).toLowerCase()}` : "No more reports";
    seat.send("report.scheduled", { minutes: chosen ? Number(chosen) : null }, label).catch(toastError);
  };
  const intervals = [...new Set([...INTERVALS, minutes ?? 60])].sort((a, b) => a - b);
  return (
    <Card title="Sending it">
      {schedule?.due && <Due due={schedule.due} />}
      <Form form={form} submit="Record as sent" onSubmit={record} inline>
        <TextField
          field={form.field("to")}
          label="Sent to"
          hint="Send it yourself, by the quickest means, to the rescue centre and the company."
          maxLength={200}
          required
        />
      </Form>
      <Select
        field={{ name: "minutes", value: minutes ? String(minutes) : null, set: reschedule }}
        label="Reports are due"
        none="At no set time"
        options={intervals.map((each) => ({ value: String(each), label: every(each) }))}
      />
      <List items={unsent} label="Reports not yet logged">
        {(entry) => (
          <Item key={entry.id} title={entry.data.to}>
            <EntryBadge state={entry.state} />
          </Item>
        )}
      </List>
      <List items={sent} label="Reports sent" pageSize={3}>
        {({ event, to, at, by }) => <Item key={event} title={to} detail={`${utc(at)} · ${by}`} />}
      </List>
    </Card>
  );
}

export default function Report({ seat }: SeatProps) {
  return (
    <div class="columns">
      <Files seat={seat} />
      <Sending seat={seat} />
    </div>
  );
}
