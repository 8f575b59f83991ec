import { useEffect, useState } from "preact/hooks";
import { save } from "../evacuation/entries.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { type Seat, uuid } from "../sync/index.ts";
import { Checkbox, Form, LongTextField, Notice, number, Sheet, sentence, useForm, utc } from "../ui/index.ts";
import { COMPANY_KINDS, companiesOf } from "./companies.ts";
import { FIGURES, type PublicFigures, type Signatory, type Statement } from "./statements.ts";

const OTHERS: Signatory[] = [...COMPANY_KINDS, "police"];
const NAMES = Object.keys(FIGURES) as (keyof PublicFigures)[];

/** The server says which are confirmed, and is asked again when the tally changes. */
function useConfirmed(seat: Seat): PublicFigures | undefined {
  const [figures, setFigures] = useState<PublicFigures>();
  const [tally, link] = [seat.get("tally"), seat.feed.link.value];
  useEffect(() => {
    seat.request<PublicFigures>("confirmed-figures/").then(setFigures, () => setFigures(undefined));
  }, [seat, tally, link]);
  return figures;
}

/** Nothing of the call's own words, which may guess at causes or name someone. */
function opening(seat: Seat): string {
  const { call, opened } = incidentOf(seat);
  const numbers = companiesOf(seat).flatMap(({ name, media_number, relatives_number }) => [
    relatives_number && `Relatives may call ${name} on ${relatives_number}.`,
    media_number && `Media enquiries to ${name}: ${media_number}.`,
  ]);
  const involving = call.installation ? ` involving ${call.installation}` : "";
  const first = `The coastguard is coordinating the response to an incident${involving}, reported at ${utc(opened.at)}.`;
  return [first, numbers.filter(Boolean).join("\n")].filter(Boolean).join("\n\n");
}

export function DraftSheet({
  seat,
  statement,
  onClose,
}: SeatProps & { statement?: Statement; onClose: () => void }) {
  const confirmed = useConfirmed(seat);
  const form = useForm(`statement:${statement?.id ?? "new"}`, {
    text: statement?.text ?? opening(seat),
    parties: statement?.approvals.map(({ party }) => party) ?? [
      ...new Set<Signatory>(companiesOf(seat).flatMap(({ kind }) => kind ?? [])),
    ],
    figures: NAMES.filter((name) => statement?.figures[name] !== undefined),
  });
  const { parties, figures } = form.values;
  const tick = <T extends string>(list: "parties" | "figures", held: T[], name: T, label: string) => (
    <Checkbox
      key={name}
      label={label}
      field={{
        name,
        value: held.includes(name),
        set: (on) => form.set({ [list]: on ? [...held, name] : held.filter((each) => each !== name) }),
      }}
    />
  );
  const figure = (name: keyof PublicFigures) => (confirmed ?? statement?.figures)?.[name];
  const offered = NAMES.filter((name) => figure(name) !== undefined);
  const submit = async ({ text }: typeof form.values) => {
    const given = offered.filter((name) => figures.includes(name)).map((name) => [name, figure(name)]);
    const data = { statement: statement?.id ?? uuid(), text, parties, figures: Object.fromEntries(given) };
    await save(seat, "Draft saved", [{ type: "statement.drafted", data }]);
    onClose();
  };
  return (
    <Sheet title={statement ? "Edit the statement" : "Draft a statement"} onClose={onClose}>
      <Form form={form} submit="Save draft" onSubmit={submit}>
        {statement?.approvals.some(({ given }) => given) && (
          <Notice tone="warning">Every party must approve it again after an edit.</Notice>
        )}
        <LongTextField
          field={form.field("text")}
          label="Words"
          hint="What happened, where, when, and what is being done. No names, causes or head counts."
          rows={7}
          maxLength={5000}
          required
        />
        <fieldset class="field">
          <legend>Confirmed figures to give</legend>
          {!offered.length && (
            <p class="hint">{confirmed ? "None is confirmed yet." : "These need the link."}</p>
          )}
          {offered.map((name) =>
            tick("figures", figures, name, `${FIGURES[name]}: ${number(figure(name) ?? 0)}`),
          )}
        </fieldset>
        <fieldset class="field">
          <legend>Jointly with the coastguard</legend>
          {OTHERS.map((party) => tick("parties", parties, party, sentence(party)))}
        </fieldset>
      </Form>
    </Sheet>
  );
}
