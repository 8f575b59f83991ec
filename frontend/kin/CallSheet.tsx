import { useEffect } from "preact/hooks";
import { particulars } from "../manifest/particulars.ts";
import { type NewEvent, type Records, type Seat, uuid } from "../sync/index.ts";
import { Choice, Facts, Form, Notice, Sheet, toast, useForm, utc } from "../ui/index.ts";
import { CallerFields, enquiryOf } from "./Enquiry.tsx";

export interface Call {
  name: string;
  /** Left out for someone who was not found. */
  person?: string;
  /** The enquiry that this call answers. */
  enquiry?: string;
}
type Release = NonNullable<Records["news"]["released"]>;

const ANSWERS = [
  { value: "yes", label: "Yes" },
  { value: "no", label: "No" },
] as const;

interface Props {
  seat: Seat;
  call: Call;
  onSaved: () => void;
  onClose: () => void;
}

/** What a call taker may say, and their note of the call. */
export function CallSheet({ seat, call: { name, person, enquiry }, onSaved, onClose }: Props) {
  const news = person ? seat.get("news", person) : undefined;
  const asked = enquiry ? seat.get("enquiry", enquiry) : undefined;
  const form = useForm(`call:${enquiry ?? person ?? name}`, {
    name,
    caller: asked?.caller ?? "",
    contact: asked?.contact ?? "",
    notes: "",
    told: null as "yes" | "no" | null,
    shown: null as Release | null,
  });
  // News can be withdrawn during the call. If it was read out by then, the police must learn of it.
  const released = news?.released;
  const shown = released ?? form.values.shown;
  useEffect(() => void (released && form.set({ shown: released })), [released?.event]);
  const close = () => {
    if (!form.changed.caller) form.reset();
    onClose();
  };

  const save = async (values: typeof form.values) => {
    const id = enquiry ?? uuid();
    const events: NewEvent[] = enquiry ? [] : [enquiryOf(id, values, person)];
    if (person && shown && values.told === "yes") {
      const { caller: kin, contact } = values;
      const data = { person, name, kin, contact, said: shown.words, release: shown.event, enquiry: id };
      events.push({ type: "kin.told", data, label: `Told ${kin} about ${name}` });
    }
    if (events.length) {
      const entries = await seat.sendAll(events);
      toast("Call saved", () => seat.undo(...entries));
    }
    onSaved();
  };

  const namesakes = news && seat.all("news").filter(({ data }) => data.name === news.name).length > 1;
  return (
    <Sheet title={person ? name : "Not found, or not sure"} onClose={close}>
      <Form form={form} submit="Save call" onSubmit={save}>
        {namesakes && (
          <Notice tone="warning" title="Someone else has this name">
            Be sure which one is meant, or go back and choose “Not found, or not sure”. {particulars(news)}
          </Notice>
        )}
        {released && seat.feed.link.value !== "live" && (
          <Notice tone="warning">There is no link, so this news may have changed.</Notice>
        )}
        {released ? (
          <Notice tone="good" title={`You may say (as of ${utc(released.at)})`}>
            {released.words}
          </Notice>
        ) : (
          <Notice tone={shown ? "warning" : "info"} title={shown ? "This has just changed. Say" : "Say"}>
            “I have no confirmed news to give yet. I will take your details, and someone will call you.”
          </Notice>
        )}
        {asked?.notes && <Facts facts={[["Their first call", asked.notes]]} />}
        <CallerFields form={form} withName={!person} withNotes={!enquiry} />
        {shown && (
          <Choice
            field={form.field("told")}
            label={released ? "Did you give this news?" : "Had you already given the earlier news?"}
            hint={released ? undefined : shown.words}
            options={ANSWERS}
            compact
            required
          />
        )}
      </Form>
    </Sheet>
  );
}
