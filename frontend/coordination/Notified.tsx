import { useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import { Button, Form, Item, List, LongTextField, Sheet, TextField, useForm } from "../ui/index.ts";
import { briefing } from "./briefing.ts";
import { notificationsOf, PARTIES, type Party } from "./notified.ts";
import { By, record, type SheetProps } from "./parts.tsx";

const PASSED = ["Incident", "Phase", "Position", "Problem", "People"];

export function Notify({ seat, party, onClose }: SheetProps & { party: Party }) {
  const police = party === "police";
  const before = notificationsOf(seat).find(({ data }) => data.party === party && party !== "other")?.data;
  const facts = briefing(seat).filter(([label]) => PASSED.includes(label));
  const form = useForm(`notify:${party}`, {
    name: before?.name || (police && seat.get("police")?.force) || "",
    reference: before?.reference ?? "",
    passed: facts.map((line) => line.join(": ")).join("\n"),
  });
  const save = async (values: typeof form.values) => {
    await record(seat, "party.notified", { party, ...values }, `Notified: ${PARTIES[party].toLowerCase()}`);
    onClose();
  };
  return (
    <Sheet title={PARTIES[party]} onClose={onClose}>
      <Form form={form} submit="Log the call" onSubmit={save}>
        <TextField
          field={form.field("name")}
          label={police ? "Police force" : "Who"}
          maxLength={200}
          required={police || party === "other"}
        />
        <LongTextField
          field={form.field("passed")}
          label="What was passed"
          hint="Read it out, and change it to what you said."
          rows={7}
          maxLength={5000}
        />
        <TextField field={form.field("reference")} label="Their reference" maxLength={100} />
      </Form>
    </Sheet>
  );
}

export function Calls({ seat, party }: SeatProps & { party?: Party }) {
  const calls = notificationsOf(seat).filter(({ data }) => !party || data.party === party);
  return (
    <List items={calls} label="Calls made" pageSize={10}>
      {({ id, data }) => (
        <Item
          key={id}
          title={[data.name || PARTIES[data.party], data.reference].filter(Boolean).join(" · ")}
          detail={
            <>
              <By {...data} /> <span class="briefing">{data.passed}</span>
            </>
          }
        />
      )}
    </List>
  );
}

export function Notified({ seat }: SeatProps) {
  const [calling, setCalling] = useState<Party>();
  const calls = notificationsOf(seat);
  return (
    <>
      <List items={Object.keys(PARTIES) as Party[]} label="Parties">
        {(party) => {
          const last = calls.find(({ data }) => data.party === party)?.data;
          return (
            <Item key={party} title={PARTIES[party]} detail={last ? <By {...last} /> : "Not notified"}>
              <Button icon="phone" onClick={() => setCalling(party)}>
                {last ? "Update" : "Notify"}
              </Button>
            </Item>
          );
        }}
      </List>
      {calls.length > 0 && <h3>What was passed</h3>}
      <Calls seat={seat} />
      {calling && <Notify seat={seat} party={calling} onClose={() => setCalling(undefined)} />}
    </>
  );
}
