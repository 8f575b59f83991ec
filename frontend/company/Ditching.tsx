/** After Integrated Offshore Emergency Response, 10.1 and 10.2. */

import { useState } from "preact/hooks";
import { save } from "../evacuation/entries.ts";
import type { SeatProps } from "../shell/index.ts";
import type { NewEvent, Records } from "../sync/index.ts";
import { Button, Choice, Form, Notice, type Option, Sheet, TextField, useForm } from "../ui/index.ts";
import { companiesOf } from "./companies.ts";

type Where = Records["ditching"]["where"];

const WHERE: Option<Where>[] = [
  { value: "installation", label: "At or near an installation", hint: "The duty holder leads." },
  { value: "en_route", label: "En route", hint: "The helicopter operator leads." },
];

function DitchingSheet({ seat, onClose }: SeatProps & { onClose: () => void }) {
  const known = seat.get("ditching");
  const form = useForm("ditching", {
    where: known?.where ?? null,
    helicopter: known?.helicopter ?? "",
    helicopter_operator: known?.helicopter_operator ?? "",
    duty_holder: known?.duty_holder ?? "",
  });
  const submit = async ({ where }: typeof form.values) => {
    if (!where) return;
    const events: NewEvent[] = [{ type: "ditching.reported", data: { ...form.changed, where } }];
    for (const kind of ["helicopter_operator", "duty_holder"] as const) {
      const company = form.changed[kind]?.trim();
      if (company) events.push({ type: "company.described", data: { company, kind } });
    }
    await save(seat, "Ditching saved", events);
    onClose();
  };
  const company = { maxLength: 200, suggestions: companiesOf(seat).map(({ name }) => name) };
  return (
    <Sheet title="Helicopter in the sea" onClose={onClose}>
      <Form form={form} submit="Save ditching" onSubmit={submit}>
        <Choice field={form.field("where")} label="Where did it come down?" options={WHERE} required />
        <TextField field={form.field("helicopter")} label="Call sign or registration" maxLength={200} />
        <TextField field={form.field("helicopter_operator")} label="Operator's name" {...company} />
        <TextField
          field={form.field("duty_holder")}
          label="Duty holder's name"
          hint={
            form.values.where === "en_route" ? "The operator says who speaks for the passengers." : undefined
          }
          {...company}
        />
      </Form>
    </Sheet>
  );
}

function Opener({ seat, label, quiet }: SeatProps & { label: string; quiet?: boolean }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button kind={quiet ? "quiet" : "plain"} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && <DitchingSheet seat={seat} onClose={() => setOpen(false)} />}
    </>
  );
}

export function DitchingButton({ seat }: SeatProps) {
  return seat.get("ditching") ? null : <Opener seat={seat} label="Report a ditched helicopter" quiet />;
}

export function Ditching({ seat }: SeatProps) {
  const ditching = seat.get("ditching");
  if (!ditching) return null;
  const { where, lead, helicopter, duty_holder } = ditching;
  const part = lead.replace("_", " ");
  return (
    <Notice
      title={ditching[lead] ? `${ditching[lead]} leads` : `The ${part} leads`}
      action={<Opener seat={seat} label="Change" />}
    >
      {helicopter || "The helicopter"} is down{" "}
      {where === "en_route" ? "en route" : "at or near an installation"}.{" "}
      {where === "en_route" && `${duty_holder || "No duty holder yet"} speaks for the passengers.`}
    </Notice>
  );
}
