import { useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import {
  Badge,
  Button,
  Card,
  EntryBadge,
  Form,
  Item,
  List,
  LongTextField,
  momentAt,
  Notice,
  ReasonSheet,
  Sheet,
  TextField,
  TimeField,
  useForm,
  utc,
} from "../ui/index.ts";
import { basisOf, factsOf, WORDS } from "./basis.ts";
import { record, TakeEnquiry } from "./Enquiry.tsx";
import { ReleaseSheet, unsentReleases } from "./Release.tsx";

/** On a person's sheet: what may be said of them, who has asked, and who has been told. */
export default function Family({ seat, subject: id = "" }: SeatProps & { subject?: string }) {
  const [action, setAction] = useState<"release" | "withdraw" | "told" | "enquiry">();
  const close = () => setAction(undefined);
  const person = seat.get("person", id);
  const kin = seat.get("kin", id);
  const name = person?.name ?? kin?.name ?? "";
  const basis = person && basisOf(id, person);
  const released = kin?.released;
  const mayRelease = basis && !released?.words.startsWith(WORDS[basis.status]);
  const withdrawing = seat.pending("news.withdrawn").some(({ data }) => data.person === id);

  const calls = kin?.calls ?? [];
  const unsent = seat
    .pending("kin.told")
    .filter((entry) => entry.data.person === id && !calls.some(({ event }) => event === entry.id));
  const waiting = (kin?.waiting ?? []).flatMap((enquiry) => {
    const asked = seat.get("enquiry", enquiry);
    return asked ? [{ enquiry, ...asked }] : [];
  });
  const outdated = calls.find((call) => call.outdated);
  const next = {
    kin: outdated?.kin ?? waiting[0]?.caller ?? "",
    contact: outdated?.contact ?? waiting[0]?.contact ?? "",
  };

  return (
    <Card title="Family">
      {person?.status === "deceased" ? (
        <Notice tone="neutral">
          A death is never released. The police tell the family, in person if they can.
        </Notice>
      ) : withdrawing || unsentReleases(seat).has(id) ? (
        <Notice tone="warning">
          Your {withdrawing ? "withdrawal" : "release"} has not reached call takers yet.
        </Notice>
      ) : released ? (
        <Notice tone="good" title="Call takers may say">
          {released.words}
        </Notice>
      ) : kin?.withdrawn ? (
        <Notice tone="warning" title="The news was withdrawn">
          {kin.withdrawn_for ?? "The facts behind it have changed."}
        </Notice>
      ) : (
        <p class="muted">Nothing is released. Call takers say that there is no confirmed news.</p>
      )}
      <div class="row">
        {mayRelease && <Button onClick={() => setAction("release")}>Release news</Button>}
        {released && <Button onClick={() => setAction("withdraw")}>Withdraw news</Button>}
        <Button onClick={() => setAction("told")}>Record who was told</Button>
        {person && <Button onClick={() => setAction("enquiry")}>Note an enquiry</Button>}
      </div>
      <List items={waiting} label="Waiting for news">
        {({ enquiry, caller, contact, notes, at }) => (
          <Item
            key={enquiry}
            title={`${caller || "A caller"} is waiting for news`}
            detail={[contact, notes, `asked ${utc(at)}`].filter(Boolean).join(" · ")}
          />
        )}
      </List>
      <List items={unsent} label="Told, not sent yet">
        {({ id: key, data, state }) => (
          <Item key={key} title={`Told ${data.kin}: ${data.said}`}>
            <EntryBadge state={state} />
          </Item>
        )}
      </List>
      <List items={calls.toReversed()} label="Told">
        {(call) => (
          <Item
            key={call.event}
            title={`Told ${call.kin}: ${call.said}`}
            detail={[call.contact, `${utc(call.at)} by ${call.by}`].filter(Boolean).join(" · ")}
          >
            {call.outdated && <Badge tone="warning">Tell them again</Badge>}
          </Item>
        )}
      </List>
      {action === "release" && basis && <ReleaseSheet seat={seat} people={[basis]} onClose={close} />}
      {action === "enquiry" && <TakeEnquiry seat={seat} person={id} name={name} onClose={close} />}
      {action === "told" && <ToldSheet seat={seat} id={id} name={name} next={next} onClose={close} />}
      {action === "withdraw" && (
        <ReasonSheet
          title={`Withdraw the news of ${name}`}
          submit="Withdraw news"
          draft={`news:${id}`}
          onReason={(reason) =>
            record(seat, { type: "news.withdrawn", data: { person: id, reason }, label: "News withdrawn" })
          }
          onClose={close}
        >
          <p>Anyone who had it from a call taker is listed for a new call.</p>
        </ReasonSheet>
      )}
    </Card>
  );
}

interface ToldProps {
  seat: Seat;
  id: string;
  name: string;
  next: { kin: string; contact: string };
  onClose: () => void;
}

function ToldSheet({ seat, id, name, next, onClose }: ToldProps) {
  // As they were when the sheet opened: facts that change during the call were not what was said.
  const [{ facts, relative }] = useState(() => {
    const person = seat.get("person", id);
    return { facts: person && factsOf(person), relative: next };
  });
  const form = useForm(`told:${id}`, { ...relative, said: "", time: "" });
  const save = async ({ time, ...said }: typeof form.values) => {
    const data = { person: id, name, ...said, ...facts, told_at: time ? momentAt(time, "past") : undefined };
    await record(seat, { type: "kin.told", data, label: `Told ${said.kin} about ${name}` });
    onClose();
  };
  return (
    <Sheet title={`Who was told about ${name}?`} onClose={onClose}>
      <Form form={form} submit="Save" onSubmit={save}>
        {facts?.status === "deceased" && (
          <Notice tone="warning">Save this only once they have been told of the death.</Notice>
        )}
        <TextField field={form.field("kin")} label="Relative's name" maxLength={200} required />
        <TextField field={form.field("contact")} label="Their telephone or address" maxLength={200} />
        <LongTextField
          field={form.field("said")}
          label="What they were told"
          rows={2}
          maxLength={1000}
          required
        />
        <TimeField field={form.field("time")} label="When" hint="Leave it empty if it was just now." />
      </Form>
    </Sheet>
  );
}
