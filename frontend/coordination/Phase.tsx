import { useState } from "preact/hooks";
import { PhaseQuestions } from "../incidents/PhaseQuestions.tsx";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import type { Records } from "../sync/index.ts";
import { Badge, Button, Card, Item, List, PhaseBadge, roleTitles } from "../ui/index.ts";
import { canAnswer, hearingOf } from "./hearing.ts";
import { Outlook } from "./Outlook.tsx";
import { By, record } from "./parts.tsx";

const WORDS = {
  waiting: "",
  joined_since: "Joined since",
  told: "Told by voice",
  acknowledged: "Acknowledged",
  declared: "Declared it",
};
const ORDER = Object.keys(WORDS);

function Hearers({ seat, change }: SeatProps & { change: Records["phase_change"] }) {
  const members = seat
    .all("member")
    .filter(canAnswer)
    .map((member) => ({ ...member, hearing: hearingOf(seat, change, member) }))
    .sort(
      (a, b) => ORDER.indexOf(a.hearing) - ORDER.indexOf(b.hearing) || a.data.name.localeCompare(b.data.name),
    );
  const told = (member: string, name: string) =>
    record(
      seat,
      "phase.acknowledged",
      { declaration: change.declaration, member },
      `Told ${name} of the phase`,
    );
  return (
    <List items={members} label="Who knows the phase" class="list hearers">
      {({ id, data, hearing }) => (
        <Item
          key={id}
          title={data.name}
          detail={
            <>
              {roleTitles(data.roles)}{" "}
              {hearing === "waiting" && <Badge tone="warning">Not acknowledged</Badge>}
            </>
          }
        >
          {hearing === "waiting" ? (
            <Button onClick={() => told(id, data.name)}>Told by voice</Button>
          ) : (
            <Badge tone={hearing === "joined_since" ? "neutral" : "good"}>{WORDS[hearing]}</Badge>
          )}
        </Item>
      )}
    </List>
  );
}

export function Phase({ seat }: SeatProps) {
  const [choosing, setChoosing] = useState(false);
  const { phase } = incidentOf(seat);
  const recorded = seat.get("phase_change");
  // While a new phase is still on this device, nobody has heard of it.
  const change = recorded?.phase === phase ? recorded : undefined;
  return (
    <>
      <Card>
        <div class="card-head">
          <PhaseBadge phase={phase} />
          <Button onClick={() => setChoosing(true)}>{phase ? "Change phase" : "Choose phase"}</Button>
        </div>
        {change && (
          <p>
            <By {...change} />
            {change.reason && `: ${change.reason}`}
          </p>
        )}
        {phase && !change && <p>Saved on this device. Nobody else can see it yet.</p>}
      </Card>
      <Outlook seat={seat} />
      {change && <Hearers seat={seat} change={change} />}
      {choosing && <PhaseQuestions seat={seat} onClose={() => setChoosing(false)} />}
    </>
  );
}
