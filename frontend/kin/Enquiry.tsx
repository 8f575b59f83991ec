import { PersonFinder } from "../accountability/PersonFinder.tsx";
import { type NewEvent, type Row, type Seat, uuid } from "../sync/index.ts";
import {
  Button,
  Facts,
  type Field,
  Form,
  LongTextField,
  Sheet,
  TextField,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";

type Taken = Record<"name" | "caller" | "contact" | "notes", string>;

export function enquiryOf(
  enquiry: string,
  { name, caller, contact, notes }: Taken,
  person?: string,
): NewEvent {
  const data = { enquiry, name, person, caller, contact, notes };
  return { type: "enquiry.taken", data, label: `${caller} asked for ${name}` };
}

export async function record(seat: Seat, event: NewEvent): Promise<void> {
  const entries = await seat.sendAll([event]);
  toast(event.label ?? "Saved", () => seat.undo(...entries));
}

interface FieldsProps {
  form: { field(name: keyof Taken): Field<string> };
  withName: boolean;
  withNotes?: boolean;
}

export function CallerFields({ form, withName, withNotes = true }: FieldsProps) {
  return (
    <>
      {withName && <TextField field={form.field("name")} label="Who is asked for" maxLength={200} required />}
      <TextField field={form.field("caller")} label="Caller's name" maxLength={200} required />
      <TextField field={form.field("contact")} label="Their telephone" maxLength={200} />
      {withNotes && (
        <LongTextField
          field={form.field("notes")}
          label="Notes"
          hint={
            withName ? "Relationship, date of birth, and why they think that they were on board." : undefined
          }
          rows={2}
          maxLength={2000}
        />
      )}
    </>
  );
}

interface SheetProps {
  seat: Seat;
  onClose: () => void;
}

/** An enquiry that comes straight to the police or the desk. */
export function TakeEnquiry({
  seat,
  person,
  name = "",
  onClose,
}: SheetProps & { person?: string; name?: string }) {
  const form = useForm(`enquiry:${person ?? ""}`, { name, caller: "", contact: "", notes: "" });
  return (
    <Sheet title={person ? `Enquiry for ${name}` : "Enquiry for someone not found"} onClose={onClose}>
      <Form
        form={form}
        submit="Save enquiry"
        onSubmit={(values) => record(seat, enquiryOf(uuid(), values, person)).then(onClose)}
      >
        <CallerFields form={form} withName={!person} />
      </Form>
    </Sheet>
  );
}

/** Ties an enquiry to the person meant, or settles that they were not there. */
export function OpenEnquiry({
  seat,
  enquiry: { id, data },
  onClose,
}: SheetProps & { enquiry: Row<"enquiry"> }) {
  const form = useForm(`enquiry-settled:${id}`, { reason: "" });
  const tie = (person: string, name: string) =>
    record(seat, { type: "enquiry.tied", data: { enquiry: id, person }, label: `Enquiry tied to ${name}` });
  const settle = ({ reason }: typeof form.values) =>
    record(seat, { type: "enquiry.settled", data: { enquiry: id, reason }, label: "Enquiry settled" });
  return (
    <Sheet title={`Asked for: ${data.name}`} onClose={onClose}>
      <Facts
        facts={[
          ["Caller", [data.caller, data.contact].filter(Boolean).join(", ")],
          ["Notes", data.notes],
          ["Taken", `${utc(data.at)} by ${data.by}`],
          ["Struck off the list", data.person && seat.get("person", data.person)?.name],
        ]}
      />
      <h3>Find who is meant</h3>
      <PersonFinder
        seat={seat}
        secondary
        action={(found) =>
          found.status !== "struck_off" && (
            <Button onClick={() => tie(found.id, found.name).then(onClose)}>This is them</Button>
          )
        }
      >
        <Form form={form} submit="Settle" inline onSubmit={(values) => settle(values).then(onClose)}>
          <LongTextField
            field={form.field("reason")}
            label="Or say how you know that they were not on board"
            rows={2}
            maxLength={500}
            required
          />
        </Form>
      </PersonFinder>
    </Sheet>
  );
}
