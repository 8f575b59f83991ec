import { PersonFinder } from "../accountability/PersonFinder.tsx";
import type { Found } from "../accountability/whereabouts.ts";
import { download } from "../reports/download.ts";
import { incidentOf } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Badge, Button, Card, Facts, Sheet, sentence } from "../ui/index.ts";
import type { CaseProps } from "./CaseRow.tsx";
import { type Case, hrefOf, record, step } from "./cases.ts";
import { readOut } from "./radio.ts";
import { attends, type SheetProps } from "./who.ts";
import { CONDITION, CONSENTS, entriesOf, INSTALLATION, REQUEST, RISKS, SPECIAL, shown } from "./words.ts";

type Fact = [string, string | undefined];

export function PatientCard({ seat, each }: CaseProps) {
  const details = each.clinical?.details ?? {};
  const { name: _, age, born, sex, nationality, ...others } = details.patient ?? {};
  const facts = <K extends keyof typeof details>(labels: Record<K, string>) =>
    entriesOf(labels).map(([name, label]): Fact => [label, shown(details[name])]);
  const flags = [
    ...facts({ ...RISKS, ...CONSENTS }),
    ...facts(SPECIAL).filter(([, value]) => value === "yes"),
  ];
  const listed = details.person && seat.get("person", details.person);
  const mayEdit = attends(seat, each);
  const edit = (
    <a class="button quiet" href={hrefOf(seat, each.id, "details")}>
      Edit
    </a>
  );
  return (
    <Card title="Patient" action={mayEdit && edit}>
      {each.clinical?.own_only !== false && !seat.has("medic", "doctor") && (
        <p class="muted">You see only what you entered.</p>
      )}
      <Facts
        facts={[
          [
            "Who",
            [age && `Aged ${age}`, born && `born ${born}`, sex, nationality].filter(Boolean).join(", "),
          ],
          ...Object.entries(others).map(([key, value]): Fact => [sentence(key), shown(value)]),
          ...facts(CONDITION),
          [
            "Risks for the flight",
            flags.flatMap(([label, value]) => (value ? `${label}: ${value}` : [])).join("\n"),
          ],
          ...facts(REQUEST),
          [
            "Installation",
            facts(INSTALLATION)
              .flatMap(([label, value], index) => (value ? (index ? `${label}: ${value}` : value) : []))
              .join("\n"),
          ],
          ["On the list as", listed ? listed.name : undefined],
        ]}
      />
      {mayEdit && seat.all("person").length > 0 && (
        <a class="button" href={hrefOf(seat, each.id, "list")}>
          {listed ? "Not this person?" : "Find them on the list"}
        </a>
      )}
    </Card>
  );
}

export function ListSheet({ seat, each, onClose }: SheetProps) {
  const { person, patient } = each.clinical?.details ?? {};
  const tie = (found: Found) => {
    // What the medic typed stands, unless it came from the wrong entry on the list.
    const before = person ? seat.get("person", person) : undefined;
    const taken = (["name", "born", "sex", "nationality"] as const)
      .filter((key) => !patient?.[key] || patient[key] === before?.[key])
      .map((key) => [key, found[key] ?? ""]);
    const data = { person: found.id, patient: Object.fromEntries(taken) };
    return record(seat, step(each.id, "medevac.reported", data, "patient found on the list")).then(onClose);
  };
  const untie = () =>
    record(seat, step(each.id, "medevac.reported", { person: null }, "patient is on no list")).then(onClose);
  return (
    <Sheet title="Who is the patient?" onClose={onClose}>
      <PersonFinder
        seat={seat}
        secondary
        autoFocus
        action={(found) => <Button onClick={() => tie(found)}>Choose</Button>}
      >
        <p class="muted">They then count in the tally once they are on their way.</p>
        {person && <Button onClick={untie}>They are on no list</Button>}
      </PersonFinder>
    </Sheet>
  );
}

export function RadioSheet({ seat, each, onClose }: SheetProps) {
  const { clinical } = each;
  const listed = clinical?.details.person && seat.get("person", clinical.details.person)?.name;
  return (
    <Sheet title={`Read out: medevac ${each.code}`} onClose={onClose}>
      {incidentOf(seat).exercise && (
        <p>
          <Badge tone="exercise">EXERCISE</Badge> Say so first and last.
        </p>
      )}
      <p class="muted">Never say the patient's name on the radio.</p>
      <div class="case-radio" lang="en">
        {clinical && (
          <Facts facts={readOut(each, clinical, `${clinical.details.patient?.name ?? ""} ${listed ?? ""}`)} />
        )}
      </div>
    </Sheet>
  );
}

export async function saveForm(seat: Seat, each: Case): Promise<void> {
  // What was entered a moment ago is on its way, and belongs on the form.
  const unsent = () => each.unsent.length > 0 && seat.entries.value.some(({ state }) => state === "saved");
  for (let tries = 0; unsent() && seat.feed.link.value === "live" && tries < 100; tries++) {
    await new Promise((again) => setTimeout(again, 200));
  }
  if (unsent()) throw new Error("The form needs the link. Use the radio read-out until it is back.");
  await download(seat, `medevacs/${each.id}/form/`);
}
