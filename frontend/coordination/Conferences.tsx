import { useState } from "preact/hooks";
import { Ticks } from "../prompts/Ticks.tsx";
import type { SeatProps } from "../shell/index.ts";
import { type Events, type Row, type Seat, uuid } from "../sync/index.ts";
import {
  Button,
  Card,
  Facts,
  Form,
  LongTextField,
  momentAhead,
  ROLE_TITLES,
  roleTitles,
  Sheet,
  TextField,
  TimeField,
  useForm,
  utc,
} from "../ui/index.ts";
import { record, type SheetProps, Unsent } from "./parts.tsx";

type Party = Events["conference.called"]["roles"][number];
type Conference = Row<"conference">;

const PARTIES: Party[] = ["oim_liaison", "err", "mico", "police", "osc", "aco", "unit", "doctor"];
const OPTIONS = PARTIES.map((value) => ({ value, label: ROLE_TITLES[value] }));
const USUAL: Party[] = ["oim_liaison", "err"];

/** The latest first. */
export const conferencesOf = (seat: Seat): Conference[] =>
  [...seat.all("conference")].sort((a, b) => b.data.starts.localeCompare(a.data.starts));

function Call({ seat, onClose }: SheetProps) {
  const form = useForm("conference", { starts: "", joining: "", roles: USUAL });
  const save = async ({ starts, joining, roles }: typeof form.values) => {
    const data = { conference: uuid(), starts: momentAhead(starts), joining, roles };
    await record(seat, "conference.called", data, `Called a conference for ${utc(data.starts)}`);
    onClose();
  };
  return (
    <Sheet title="Call a conference" onClose={onClose}>
      <Form form={form} submit="Call it" onSubmit={save}>
        <TimeField field={form.field("starts")} label="Starts at" required />
        <TextField field={form.field("joining")} label="How to join" maxLength={500} />
        <Ticks field={form.field("roles")} label="Who should join" options={OPTIONS} />
      </Form>
    </Sheet>
  );
}

function Decisions({ seat, called, onClose }: SheetProps & { called?: Conference }) {
  const form = useForm(`decisions:${called?.id ?? ""}`, {
    decisions: "",
    others: "",
    roles: (called?.data.roles ?? USUAL) as Party[],
  });
  const save = async ({ others, roles, ...values }: typeof form.values) => {
    const decisions = values.decisions.split("\n").filter((line) => line.trim());
    const data = { conference: called?.id ?? uuid(), roles, others, decisions };
    await record(seat, "conference.held", data, "Recorded a conference call");
    onClose();
  };
  return (
    <Sheet title="What was decided" onClose={onClose}>
      <Form form={form} submit="Save decisions" onSubmit={save}>
        <LongTextField
          field={form.field("decisions")}
          label="Decisions"
          hint="One on each line, with who does it."
          rows={4}
          maxLength={2000}
          required
        />
        <Ticks field={form.field("roles")} label="Who took part" options={OPTIONS} />
        <TextField field={form.field("others")} label="Anyone else" maxLength={500} />
      </Form>
    </Sheet>
  );
}

export function ConferenceFacts({ conference: { data } }: { conference: Conference }) {
  return (
    <Facts
      facts={[
        ["How to join", !data.held && data.joining],
        ["Decided", data.decisions.join("\n")],
        ["With", [roleTitles(data.roles), data.others].filter(Boolean).join(", ")],
      ]}
    />
  );
}

export function Conferences({ seat }: SeatProps) {
  const [sheet, setSheet] = useState<"call" | "held" | Conference>();
  const close = () => setSheet(undefined);
  return (
    <>
      <div class="row">
        <Button kind="primary" onClick={() => setSheet("call")}>
          Call a conference
        </Button>
        <Button onClick={() => setSheet("held")}>Record one already held</Button>
      </div>
      <Unsent seat={seat} types={["conference.called", "conference.held"]} />
      {conferencesOf(seat).map((each) => (
        <Card key={each.id} title={utc(each.data.starts)}>
          <ConferenceFacts conference={each} />
          {!each.data.held && <Button onClick={() => setSheet(each)}>Record its decisions</Button>}
        </Card>
      ))}
      {sheet === "call" && <Call seat={seat} onClose={close} />}
      {sheet && sheet !== "call" && (
        <Decisions seat={seat} called={sheet === "held" ? undefined : sheet} onClose={close} />
      )}
    </>
  );
}
