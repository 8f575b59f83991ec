import { useEffect, useState } from "preact/hooks";
import { type Invite, InviteCode } from "../incidents/Invite.tsx";
import type { Role, Schemas, Seat } from "../sync/index.ts";
import { Button, Card, Facts, Form, LongTextField, Select, Sheet, TextField, useForm } from "../ui/index.ts";
import type { CaseProps } from "./CaseRow.tsx";
import { hrefOf, isOpen, record, step } from "./cases.ts";
import type { SheetProps } from "./who.ts";

type Doctor = Schemas["Doctor"];

export function InviteButton({ seat, invited, words }: { seat: Seat; invited: Role; words: string }) {
  const [invite, setInvite] = useState<Invite>();
  const issue = async () => {
    const issued = await seat.request<Schemas["IssuedInvite"]>("invites/", { body: { role: invited } });
    setInvite({ ...issued, role: invited });
  };
  return (
    <>
      <Button icon="qr" onClick={issue}>
        {words}
      </Button>
      {invite && <InviteCode invite={invite} onClose={() => setInvite(undefined)} />}
    </>
  );
}

const titleFor = ({ seat, each }: CaseProps) =>
  seat.has("doctor") ? "Hand over" : each.clinical?.details.doctor ? "Change doctor" : "Ask a doctor";

export function DoctorCard({ seat, each }: CaseProps) {
  const { doctor, company, phone, case_number } = each.clinical?.details ?? {};
  const note = each.clinical?.handover;
  const digits = phone?.replace(/\(0\)|[\s().-]/g, "") ?? "";
  const action = isOpen(each) && (
    <a class="button quiet" href={hrefOf(seat, each.id, "doctor")}>
      {titleFor({ seat, each })}
    </a>
  );
  return (
    <Card title="Doctor" action={action}>
      {doctor && <p>{[doctor, company, case_number && `case ${case_number}`].filter(Boolean).join(", ")}</p>}
      {/^\+?\d+$/.test(digits) ? (
        <a class="button" href={`tel:${digits}`}>
          Call {phone}
        </a>
      ) : (
        phone && <p>{phone}</p>
      )}
      {note?.text && <Facts facts={[[`Handover note from ${note.by}`, note.text]]} />}
    </Card>
  );
}

export function DoctorSheet({ seat, each, onClose }: SheetProps) {
  const [doctors, setDoctors] = useState<Doctor[] | null>([]);
  useEffect(() => {
    seat.request<Schemas["Doctors"]>("doctors/").then(
      (answer) => setDoctors(answer.doctors.filter(({ id }) => id !== seat.member)),
      () => setDoctors(null),
    );
  }, [seat]);
  const form = useForm(`medevac:${each.id}:doctor`, {
    member: null as string | null,
    doctor: "",
    company: "",
    phone: "",
    text: "",
  });
  const chosen = doctors?.find(({ id }) => id === form.values.member);
  const save = async ({ member: _, ...typed }: typeof form.values) => {
    if (chosen) await seat.request("doctors/", { body: { doctor: chosen.id } });
    const named = chosen
      ? { member: chosen.id, doctor: chosen.name, company: chosen.organisation ?? "" }
      : {};
    const data = { ...typed, ...named };
    await record(seat, step(each.id, "medevac.assigned", data, `passed to ${data.doctor}`));
    onClose();
  };
  const title = titleFor({ seat, each });
  return (
    <Sheet title={title} onClose={onClose}>
      <Form form={form} submit={seat.has("doctor") ? title : "Save"} onSubmit={save}>
        <p>Telephone them too{each.emergency && ", and give the rescue centre the new number"}.</p>
        {!!doctors?.length && (
          <Select
            field={form.field("member")}
            label="Doctor"
            hint="They are let into this incident, and alerted."
            none="Someone else"
            options={doctors.map(({ id, name, organisation }) => ({
              value: id,
              label: organisation ? `${name}, ${organisation}` : name,
            }))}
          />
        )}
        {!chosen && (
          <>
            <TextField
              field={form.field("doctor")}
              label="Doctor's name"
              hint={doctors ? undefined : "With no link, a doctor can be named but not let in."}
              maxLength={200}
              required
            />
            <TextField field={form.field("company")} label="Company" maxLength={200} />
          </>
        )}
        <TextField
          field={form.field("phone")}
          label="Contact number"
          maxLength={200}
          required={seat.has("doctor")}
        />
        {seat.has("doctor") && (
          <LongTextField field={form.field("text")} label="Handover note" rows={2} maxLength={10_000} />
        )}
        {!chosen && doctors && <InviteButton seat={seat} invited="doctor" words="Invite by link" />}
      </Form>
    </Sheet>
  );
}
