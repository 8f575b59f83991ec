import "./incidents.css";
import { useState } from "preact/hooks";
import { verbatim } from "../language/texts.ts";
import { incidentOf, type ScreenProps, Sections } from "../shell/index.ts";
import type { Incident } from "../sync/index.ts";
import { Actions, Button, Card, Empty, Facts, plural } from "../ui/index.ts";
import { Acknowledgement } from "./Acknowledgement.tsx";
import { CallDetails } from "./CallDetails.tsx";
import { answersOf, ITEMS, type ItemName, mayAnswer } from "./items.ts";
import { JoinIncidents } from "./JoinIncidents.tsx";
import { CENTRE } from "./listings.ts";
import { PhaseQuestions } from "./PhaseQuestions.tsx";

const PROWORDS = { uncertainty: "", alert: "PAN-PAN", distress: "MAYDAY" };
const thrice = (word: string) => word && `${word}, ${word}, ${word}.`;

function Opening({ incident: { exercise, phase, call, title } }: { incident: Incident }) {
  const lines = [
    exercise && thrice("EXERCISE"),
    phase && thrice(PROWORDS[phase]),
    verbatim(`Coastguard, this is ${call.installation || title}.`),
  ];
  return (
    <p class="spoken" lang="en">
      {lines.filter(Boolean).join("\n")}
    </p>
  );
}

export default function Call({ seat }: ScreenProps) {
  const [editing, setEditing] = useState<ItemName>();
  const incident = incidentOf(seat);
  if (!seat.get("incident") && !seat.entries.value.length) return <Empty>Waiting for the incident.</Empty>;

  const centre = seat.has(...CENTRE);
  const speaks = !centre && seat.has("oim_liaison");
  const answers = answersOf(seat);
  const given = ITEMS.filter(({ name }) => answers[name] && !(speaks && name === "installation"));
  const missing = ITEMS.filter(({ name }) => !answers[name]);
  const lacking = missing.filter(({ name }) => name !== "phase" && mayAnswer(seat, name));
  const close = () => setEditing(undefined);
  return (
    <>
      <Acknowledgement seat={seat} />
      <div class="columns">
        {(speaks || given.length > 0) && (
          <Card title={speaks ? "Read this out" : "What is known"}>
            {speaks && <Opening incident={incident} />}
            <div class={speaks ? "spoken" : undefined}>
              <Facts facts={given.map(({ name, label }) => [label, answers[name]])} />
            </div>
          </Card>
        )}
        <div class={incident.acknowledged ? "stack call-next" : "stack"}>
          <Sections slot="call" seat={seat} />
          {missing.length > 0 && mayAnswer(seat, "nature") && (
            <Card title={`${centre ? "Still to ask" : "Still missing"}: ${missing.length}`}>
              {speaks && <p class="muted">Do not wait for these. Give them in a later call.</p>}
              <div class="row chips">
                {missing.map(({ name, label }) => (
                  <Button
                    key={name}
                    icon="plus"
                    disabled={!mayAnswer(seat, name)}
                    onClick={() => setEditing(name)}
                  >
                    {label}
                  </Button>
                ))}
              </div>
            </Card>
          )}
          {centre && !incident.outcome && <JoinIncidents seat={seat} />}
        </div>
      </div>
      {editing === "phase" && <PhaseQuestions seat={seat} onClose={close} />}
      {editing && editing !== "phase" && <CallDetails seat={seat} item={editing} onClose={close} />}
      {mayAnswer(seat, "nature") && (
        <Actions>
          <Button
            kind={incident.phase ? "primary" : "plain"}
            onClick={() => setEditing(lacking[0]?.name ?? "nature")}
          >
            {lacking.length ? `Add ${plural(lacking.length, "detail")}` : "Edit details"}
          </Button>
          {mayAnswer(seat, "phase") && (
            <Button kind={incident.phase ? "plain" : "primary"} onClick={() => setEditing("phase")}>
              {incident.phase ? "Change phase" : "Choose phase"}
            </Button>
          )}
        </Actions>
      )}
    </>
  );
}
