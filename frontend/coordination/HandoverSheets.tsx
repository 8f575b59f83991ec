import { useEffect, useState } from "preact/hooks";
import { incidentOf } from "../shell/index.ts";
import type { Schemas, Seat } from "../sync/index.ts";
import {
  Choice,
  Facts,
  type Field,
  Form,
  LongTextField,
  Notice,
  Sheet,
  TextField,
  useForm,
} from "../ui/index.ts";
import { briefing, briefingText } from "./briefing.ts";
import { record, type SheetProps } from "./parts.tsx";

const BY_TELEPHONE = "telephone";

function Briefing({ seat, plan }: { seat: Seat; plan: Field<string> }) {
  return (
    <>
      <LongTextField
        field={plan}
        label="The plan"
        hint="What happens next, and any limits on the units."
        maxLength={1000}
        required
      />
      <h3>Also in the briefing</h3>
      <Facts facts={briefing(seat)} />
    </>
  );
}

export function HandOver({ seat, onClose }: SheetProps) {
  const reliefs = seat
    .all("member")
    .filter(({ id, data }) => id !== seat.member && data.roles.includes("smc"))
    .map(({ id, data }) => ({ value: id, label: data.name }));
  const only = reliefs.length === 1 ? reliefs[0]?.value : undefined;
  const form = useForm("handover", { to: only ?? null, reason: "", plan: "" });
  const offer = async ({ to, reason, plan }: typeof form.values) => {
    const data = { to: to ?? "", reason: reason.trim(), briefing: briefingText(seat, plan) };
    await record(seat, "handover.offered", data, "Offered the handover");
    onClose();
  };
  return (
    <Sheet title="Hand over" onClose={onClose}>
      {reliefs.length ? (
        <Form form={form} submit="Offer the handover" onSubmit={offer}>
          <Choice field={form.field("to")} label="To" options={reliefs} required />
          {incidentOf(seat).phase === "distress" && (
            <TextField
              field={form.field("reason")}
              label="Why during distress?"
              hint="Change only if it is necessary. Say who agreed."
              maxLength={1000}
              required
            />
          )}
          <Briefing seat={seat} plan={form.field("plan")} />
        </Form>
      ) : (
        <Notice title="Your relief is not in the incident yet">
          They attend it from the desk as mission coordinator, or you invite them under Team.
        </Notice>
      )}
    </Sheet>
  );
}

export function Transfer({ seat, onClose }: SheetProps) {
  const [centres, setCentres] = useState<Schemas["OtherCentres"]["centres"]>([]);
  // With no link the list stays empty, and the telephone is the way.
  useEffect(() => {
    seat.request<Schemas["OtherCentres"]>("centres/").then(
      (answer) => setCentres(answer.centres),
      () => {},
    );
  }, [seat]);
  const form = useForm("transfer", { to: BY_TELEPHONE as string | null, centre: "", reason: "", plan: "" });
  const listed = centres.find(({ id }) => id === form.values.to);
  const options = [
    ...centres.map(({ id, name }) => ({ value: id, label: name })),
    { value: BY_TELEPHONE, label: "Another, by telephone" },
  ];
  const offer = async ({ centre, reason, plan }: typeof form.values) => {
    const to = { centre: listed?.name ?? centre.trim(), organisation: listed?.id };
    const data = { ...to, reason: reason.trim(), briefing: briefingText(seat, plan) };
    await record(seat, "transfer.offered", data, `Offered a transfer to ${to.centre}`);
    onClose();
  };
  return (
    <Sheet title="Transfer to another centre" onClose={onClose}>
      <Form form={form} submit="Offer the transfer" onSubmit={offer}>
        {centres.length > 0 && <Choice field={form.field("to")} label="To" options={options} required />}
        {!listed && <TextField field={form.field("centre")} label="Rescue centre" maxLength={200} required />}
        {listed && <p class="muted">{listed.name} will be able to attend the incident and read all of it.</p>}
        <TextField field={form.field("reason")} label="Reason" maxLength={1000} required />
        <Briefing seat={seat} plan={form.field("plan")} />
      </Form>
    </Sheet>
  );
}

interface NameProps {
  title: string;
  label: string;
  onName: (name: string) => Promise<unknown>;
  onClose: () => void;
}

/** Records who, at the other end of a telephone, agreed. */
export function AgreedByTelephone({ title, label, onName, onClose }: NameProps) {
  const form = useForm(`agreed:${title}`, { name: "" });
  return (
    <Sheet title={title} onClose={onClose}>
      <Form form={form} submit="Record it" onSubmit={({ name }) => onName(name.trim()).then(onClose)}>
        <TextField field={form.field("name")} label={label} maxLength={200} required autoFocus />
      </Form>
    </Sheet>
  );
}
