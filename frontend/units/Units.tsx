import { useState } from "preact/hooks";
import { useKept } from "../evacuation/entries.ts";
import { squash } from "../evacuation/names.ts";
import { useRegister } from "../register/index.ts";
import { hrefFor, incidentOf, navigate, type ScreenProps, Sections } from "../shell/index.ts";
import { Badge, Button, Card, Choice, duration, Item, List, number, Sheet } from "../ui/index.ts";
import { type Candidate, candidatesOf } from "./candidates.ts";
import { DetailsForm } from "./DetailsForm.tsx";
import { StateBadge, UnitRow } from "./parts.tsx";
import { type Conditions, minutesToScene, type Need, ranked, whyUnsuitable } from "./ranking.ts";
import { UnitSheet } from "./UnitSheet.tsx";
import { isResponding, unitsOf } from "./units.ts";
import { KINDS } from "./words.ts";

const NEEDS = [
  { value: "lift", label: "Evacuate" },
  { value: "search", label: "Search" },
] as const;

function CandidateRow(props: { unit: Candidate; conditions: Conditions; onOpen: () => void }) {
  const { unit, conditions, onOpen } = props;
  const [minutes, why] = [minutesToScene(unit), whyUnsuitable(unit, conditions)];
  const facts = [
    KINDS[unit.kind],
    unit.miles !== null && `${number(Math.round(unit.miles))} NM`,
    unit.capacity && `takes ${number(unit.capacity)}`,
  ];
  const detail = (
    <span class="unit-detail">
      <span>{facts.filter(Boolean).join(" · ")}</span>
      {unit.state !== "available" && <StateBadge unit={unit} />}
      {why && <Badge tone="warning">{why}</Badge>}
      {unit.stale && <Badge tone="warning">Not checked for a year</Badge>}
    </span>
  );
  return (
    <Item title={unit.name} detail={detail} onOpen={onOpen}>
      {minutes !== null && <b>{duration(Math.max(1, minutes) * 60_000)}</b>}
    </Item>
  );
}

export default function Units({ seat, rest }: ScreenProps) {
  const [open, setOpen] = useKept<string>("unit");
  const [adding, setAdding] = useKept<true>("unit:adding");
  const [need, setNeed] = useState<Need | null>(null);
  const units = unitsOf(seat);
  const candidates = candidatesOf(seat, units, useRegister(seat.identity, "unit"));
  const searching = seat.all("overboard").some(({ data }) => !data.recovered && !data.settled);
  const conditions: Conditions = {
    need: need ?? (searching ? "search" : "lift"),
    distress: incidentOf(seat).phase === "distress",
    helideck: seat.get("helideck")?.state,
  };
  const sent = units.filter((unit) => isResponding(unit) || unit.state === "unable");
  // An alert links to its unit.
  const linked = units.find(({ id }) => rest === id || rest === encodeURIComponent(id));
  const shown = linked ?? [...units, ...candidates].find(({ name }) => open && squash(name) === squash(open));
  const close = () => {
    setOpen(null);
    if (rest) navigate(hrefFor(seat, "units"), { replace: true });
  };
  const added = (name: string) => {
    setAdding(null);
    setOpen(name);
  };
  return (
    <>
      <div class="columns">
        {sent.length > 0 && (
          <Card title="Responding">
            <List items={sent} label="Responding">
              {(unit) => <UnitRow key={unit.id} unit={unit} onOpen={() => setOpen(unit.name)} />}
            </List>
          </Card>
        )}
        <Card
          title="Send a unit"
          action={
            <Button icon="plus" onClick={() => setAdding(true)}>
              Add
            </Button>
          }
        >
          {candidates.length > 1 && (
            <Choice<Need>
              field={{ name: "need", value: conditions.need, set: setNeed }}
              label="Quickest to"
              options={NEEDS}
              compact
            />
          )}
          <List
            items={ranked(candidates, conditions)}
            label="Units to send"
            pageSize={5}
            empty="The register has no unit left to send. Add one by name."
          >
            {(unit) => (
              <CandidateRow
                key={unit.id}
                unit={unit}
                conditions={conditions}
                onOpen={() => setOpen(unit.name)}
              />
            )}
          </List>
        </Card>
        <Sections slot="units" seat={seat} />
      </div>
      {shown && <UnitSheet key={shown.id} seat={seat} unit={shown} onClose={close} />}
      {adding && (
        <Sheet title="Another unit" onClose={() => setAdding(null)}>
          <DetailsForm seat={seat} onDone={added} />
        </Sheet>
      )}
    </>
  );
}
