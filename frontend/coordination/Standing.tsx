/** A major incident and a suspension: each is declared with a reason, and ended with one. */

import { useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import {
  Button,
  Card,
  Facts,
  Form,
  LongTextField,
  NumberField,
  ReasonSheet,
  Sheet,
  TextField,
  Time,
  useForm,
} from "../ui/index.ts";
import { By, record, type SheetProps, Unsent } from "./parts.tsx";

function Declare({ seat, onClose }: SheetProps) {
  const form = useForm("major", { reason: "", agency: "" });
  const save = (values: typeof form.values) =>
    record(seat, "major_incident.declared", values, "Declared a major incident").then(onClose);
  return (
    <Sheet title="Major incident" onClose={onClose}>
      <Form form={form} submit="Declare it" onSubmit={save}>
        <LongTextField field={form.field("reason")} label="Reason" rows={2} maxLength={1000} required />
        <TextField
          field={form.field("agency")}
          label="If another service declared it, which?"
          maxLength={200}
        />
      </Form>
    </Sheet>
  );
}

export function MajorIncident({ seat }: SeatProps) {
  const [asking, setAsking] = useState(false);
  const major = seat.get("major_incident");
  const close = () => setAsking(false);
  return (
    <Card>
      {major ? (
        <Facts
          facts={[
            ["Major incident declared", <By key="by" by={major.agency || major.by} at={major.at} />],
            ["Reason", major.reason],
          ]}
        />
      ) : (
        <p>A major incident needs special arrangements: many to rescue or treat, or a helicopter accident.</p>
      )}
      <Unsent seat={seat} types={["major_incident.declared", "major_incident.ended"]} />
      <div class="row">
        <Button onClick={() => setAsking(true)}>
          {major ? "Stand it down" : "Declare a major incident"}
        </Button>
      </div>
      {asking && !major && <Declare seat={seat} onClose={close} />}
      {asking && major && (
        <ReasonSheet
          title="No longer a major incident"
          submit="Stand down"
          draft="major"
          onReason={(reason) => record(seat, "major_incident.ended", { reason }, "Major incident stood down")}
          onClose={close}
        />
      )}
    </Card>
  );
}

function Suspend({ seat, onClose }: SheetProps) {
  const known = seat.get("suspension");
  const form = useForm("suspend", {
    reason: known?.reason ?? "",
    agreed_with: known?.agreed_with ?? "",
    minutes: 60 as number | null,
  });
  const save = ({ minutes, ...values }: typeof form.values) => {
    const data = { ...values, review_minutes: minutes ?? undefined };
    return record(seat, "operation.suspended", data, "Suspended search and rescue").then(onClose);
  };
  return (
    <Sheet title="Suspend search and rescue" onClose={onClose}>
      <Form form={form} submit={known ? "Keep it suspended" : "Suspend it"} onSubmit={save}>
        <LongTextField field={form.field("reason")} label="What prevents it?" maxLength={1000} required />
        <TextField
          field={form.field("agreed_with")}
          label="Agreed with"
          hint="The senior officer whom you consulted."
          maxLength={200}
        />
        <NumberField field={form.field("minutes")} label="Review in minutes" min={1} max={20_160} required />
      </Form>
    </Sheet>
  );
}

export function Suspension({ seat }: SeatProps) {
  const [sheet, setSheet] = useState<"suspend" | "resume">();
  const suspension = seat.get("suspension");
  if (seat.get("incident")?.outcome) return <p class="muted">The incident is closed.</p>;
  const close = () => setSheet(undefined);
  return (
    <Card>
      {suspension ? (
        <Facts
          facts={[
            ["Suspended", <By key="by" {...suspension} />],
            ["Because", suspension.reason],
            ["Agreed with", suspension.agreed_with],
            ["Review at", <Time key="review" at={suspension.review} />],
          ]}
        />
      ) : (
        <p>
          The coordinator may suspend search and rescue while conditions prevent it. The incident stays open.
        </p>
      )}
      <Unsent seat={seat} types={["operation.suspended", "operation.resumed"]} />
      {seat.has("smc") && (
        <div class="row">
          {suspension && (
            <Button kind="primary" onClick={() => setSheet("resume")}>
              Resume
            </Button>
          )}
          <Button onClick={() => setSheet("suspend")}>{suspension ? "Keep suspended" : "Suspend"}</Button>
        </div>
      )}
      {sheet === "suspend" && <Suspend seat={seat} onClose={close} />}
      {sheet === "resume" && (
        <ReasonSheet
          title="Resume search and rescue"
          submit="Resume it"
          draft="resume"
          onReason={(reason) => record(seat, "operation.resumed", { reason }, "Resumed search and rescue")}
          onClose={close}
        />
      )}
    </Card>
  );
}
