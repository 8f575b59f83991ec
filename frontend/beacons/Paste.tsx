import { useState } from "preact/hooks";
import type { Seat } from "../sync/index.ts";
import type { Schemas } from "../sync/types.ts";
import { Card, Form, LongTextField, Notice, plural, useForm } from "../ui/index.ts";
import { ReceiverBadge } from "./ReceiverBadge.tsx";

type Reception = Schemas["Reception"];

function Outcome({ alerts, distress, ships, tests, other, bad_checksums, unreadable }: Reception) {
  const counted = (count: number, noun: string) => count > 0 && plural(count, noun);
  const read = [
    counted(distress, "distress message"),
    counted(ships, "ship report"),
    counted(tests, "test"),
    counted(other, "routine message"),
  ].filter(Boolean);
  const skipped = [counted(bad_checksums, "bad checksum"), counted(unreadable, "unreadable line")].filter(
    Boolean,
  );
  return (
    <Notice
      tone={alerts ? "danger" : skipped.length ? "warning" : "info"}
      title={alerts ? plural(alerts, "new alert") : "No new alert"}
    >
      {read.length > 0 && `Read: ${read.join(", ")}. `}
      {skipped.length > 0 && `Skipped: ${skipped.join(", ")}. Check those on the radio's own display.`}
    </Notice>
  );
}

export function Paste({ desk }: { desk: Seat }) {
  const form = useForm(`nmea:${desk.member}`, { text: "" });
  const [reception, setReception] = useState<Reception>();
  const read = async (body: typeof form.values) => {
    setReception(undefined);
    setReception(await desk.request<Reception>("nmea/", { body }));
  };
  return (
    <Card title="From a receiver" action={<ReceiverBadge desk={desk} />}>
      <Form form={form} submit="Read the sentences" onSubmit={read} inline>
        <LongTextField
          field={form.field("text")}
          label="NMEA sentences"
          hint="Paste the lines from a digital selective calling (DSC) radio or an AIS receiver."
          maxLength={500_000}
          required
        />
      </Form>
      <div role="status">{reception && <Outcome {...reception} />}</div>
    </Card>
  );
}
