import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { PersonFinder } from "../accountability/PersonFinder.tsx";
import { whereAndWhen } from "../accountability/whereabouts.ts";
import { incidentOf, type ScreenProps } from "../shell/index.ts";
import { Button, Card, Form, Item, List, plural, Sheet, Stepper, toast, useForm } from "../ui/index.ts";
import { QrCode } from "../ui/QrCode.tsx";
import { newCodes, printed, qrText } from "./codes.ts";
import { tie } from "./ties.ts";
import { allTags } from "./wearers.ts";
import "./tags.css";

/** Three by seven fits both A4 and US Letter. */
const PER_SHEET = 21;
const MOST_SHEETS = 50;

function Sheets({ count, exercise }: { count: number; exercise: boolean }) {
  const codes = newCodes(count * PER_SHEET);
  const sheets = Array.from({ length: count }, (_, n) => codes.slice(n * PER_SHEET, (n + 1) * PER_SHEET));
  return sheets.map((sheet) => (
    <div key={sheet[0]} class="tag-sheet">
      {sheet.map((code) => (
        <div key={code} class="tag">
          <QrCode text={qrText(code)} label={printed(code)} />
          <div>
            {exercise && <strong>EXERCISE</strong>}
            <b>{printed(code)}</b>
            Keep this with you.
          </div>
        </div>
      ))}
    </div>
  ));
}

const clearPaper = () => document.querySelector(".tag-paper")?.remove();

/** New codes every time. The paper outlasts the call, since phones print after it has returned. */
function printTags(count: number, exercise: boolean): void {
  clearPaper();
  const paper = document.body.appendChild(document.createElement("div"));
  paper.className = "tag-paper";
  render(<Sheets count={count} exercise={exercise} />, paper);
  print();
}

export default function Tags({ seat }: ScreenProps) {
  const form = useForm("print-tags", { sheets: 1 as number | null });
  const [tying, setTying] = useState("");
  useEffect(() => clearPaper, []);
  const untied = [...allTags(seat)].flatMap(([code, { people, scans }]) => {
    const last = scans.at(-1);
    return last && !people.length ? { code, last } : [];
  });
  const tieTo = async (person: { id: string; name: string }) => {
    const event = tie(tying, person);
    const entries = await seat.sendAll([event]);
    toast(event.label ?? "Tied", () => seat.undo(...entries));
    setTying("");
  };
  return (
    <div class="columns">
      <Card title="Print tags">
        <p>A tag holds only its code. Scan it where you search for a name, and tie it to whoever wears it.</p>
        <Form
          form={form}
          submit={`Print ${plural((form.values.sheets ?? 0) * PER_SHEET, "tag")}`}
          onSubmit={({ sheets }) => printTags(sheets ?? 1, incidentOf(seat).exercise)}
          inline
        >
          <Stepper
            field={form.field("sheets")}
            label="Sheets"
            hint="Print one copy only, and never photocopy: no two people may have the same code."
            min={1}
            max={MOST_SHEETS}
            required
          />
        </Form>
      </Card>
      {untied.length > 0 && (
        <Card title="Scanned, and tied to nobody">
          <p class="muted">The phone that tied them may be offline. Until then they count for nobody.</p>
          <List items={untied} label="Tied to nobody">
            {({ code, last }) => (
              <Item key={code} title={printed(code)} detail={`Seen ${whereAndWhen(seat, last)}`}>
                <Button onClick={() => setTying(code)}>Tie</Button>
              </Item>
            )}
          </List>
        </Card>
      )}
      {tying && (
        <Sheet title={`Who wears tag ${printed(tying)}?`} onClose={() => setTying("")}>
          <PersonFinder
            seat={seat}
            secondary
            autoFocus
            action={(found) => <Button onClick={() => tieTo(found)}>Tie tag</Button>}
          />
        </Sheet>
      )}
    </div>
  );
}
