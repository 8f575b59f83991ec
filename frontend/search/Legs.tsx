import { useState } from "preact/hooks";
import { ignoreSecondTap } from "../accountability/taps.ts";
import { save } from "../evacuation/entries.ts";
import { MapView } from "../map/index.ts";
import { download } from "../reports/download.ts";
import { incidentOf } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Button, Choice, duration, Facts, Form, Notice, plural, Sheet, useForm, utc } from "../ui/index.ts";
import { type Assignment, isOpen } from "./assignments.ts";
import { FoundSheet } from "./Found.tsx";
import { saveGpx } from "./gpx.ts";
import { Folded, marksFor, Odds, Progress } from "./parts.tsx";
import { course, optionsOf, PATTERNS, PLATFORMS } from "./words.ts";

const SHARES = [
  { value: "100", label: "All" },
  { value: "75", label: "¾" },
  { value: "50", label: "½" },
  { value: "25", label: "¼" },
  { value: "0", label: "None" },
];
const OUTCOMES = optionsOf({ nothing: "No", found: "Yes" });

interface Props {
  seat: Seat;
  assignment: Assignment;
}

function FinishSheet({
  seat,
  assignment,
  onClose,
  onFound,
}: Props & { onClose: () => void; onFound: () => void }) {
  const { id, search, letter, name } = assignment;
  const form = useForm(`search:finish:${id}`, {
    share: null as string | null,
    outcome: null as "nothing" | "found" | null,
  });
  const finish = async ({ share, outcome }: typeof form.values) => {
    const data = { search, assignment: id, percent: Number(share), found: outcome === "found" };
    await save(seat, `${name}: ${share}% of area ${letter} searched`, [{ type: "search.finished", data }]);
    (data.found ? onFound : onClose)();
  };
  return (
    <Sheet title={`Area ${letter}: ${name}`} onClose={onClose}>
      <Form form={form} submit="Save result" onSubmit={finish}>
        <Choice
          field={form.field("share")}
          label="How much of the legs was searched?"
          options={SHARES}
          compact
          required
        />
        <Choice
          field={form.field("outcome")}
          label="Was the object found?"
          hint={assignment.object}
          options={OUTCOMES}
          compact
          required
        />
      </Form>
    </Sheet>
  );
}

const minutes = (seconds: number) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;

function Table({ legs }: Pick<Assignment, "legs">) {
  return (
    <table class="search-legs" aria-label="Legs">
      <thead>
        <tr>
          <th>Leg</th>
          <th>Course (true)</th>
          <th>Run</th>
          <th>To</th>
        </tr>
      </thead>
      <tbody>
        {legs.map((leg, n) => (
          <tr key={n}>
            <th scope="row">{n + 1}</th>
            <td>
              <b>{course(leg.course)}</b>
            </td>
            <td>
              {leg.miles} NM<small>{minutes(leg.seconds)} min</small>
            </td>
            <td>
              <small>{leg.text.replace(" ", "\n")}</small>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Legs({ seat, assignment }: Props) {
  const [sheet, setSheet] = useState<"result" | "found">();
  const { id, search, name, letter, state, spacing, legs } = assignment;
  const start = () =>
    save(seat, `${name}: searching area ${letter}`, [
      { type: "search.started", data: { search, assignment: id } },
    ]);
  const paper = `searches/${search}/action-plan/?unit=${encodeURIComponent(name)}`;
  const plan = seat.get("search", search);
  return (
    <>
      <div class="row">
        <Progress of={assignment} />
        {assignment.object}
      </div>
      {isOpen(assignment) && (
        <>
          {assignment.outdated && (
            <Notice tone="warning">The datum has been worked out again since these legs were made.</Notice>
          )}
          <Facts
            facts={[
              [`Start at, for ${utc(assignment.datum_at)}`, assignment.start.text],
              [
                PATTERNS[assignment.pattern] + (spacing ? `, ${spacing} NM apart` : ""),
                `${PLATFORMS[assignment.platform]}, ${assignment.speed_knots} knots, ${duration(Math.max(1, assignment.minutes) * 60_000)}`,
              ],
            ]}
          />
        </>
      )}
      <div class="row search-buttons" onClickCapture={ignoreSecondTap}>
        {state === "assigned" && (
          <Button kind="primary" onClick={start}>
            Start search
          </Button>
        )}
        <Button onClick={() => setSheet("result")}>
          {state === "finished" ? "Correct result" : "Report result"}
        </Button>
      </div>
      {isOpen(assignment) && (
        <Folded title={`${plural(legs.length, "leg")}, ${assignment.miles} NM`} open>
          <MapView marks={marksFor(assignment, id, "Start")} />
          <p class="muted">{plan?.assumptions[0]} Check the legs against the chart.</p>
          <Table legs={legs} />
          <div class="row search-buttons">
            <Button onClick={() => saveGpx(assignment, incidentOf(seat).exercise)}>Save as GPX</Button>
            <Button onClick={() => download(seat, paper)}>Print</Button>
          </div>
        </Folded>
      )}
      <Folded title="Odds and sweep width">
        <Odds of={assignment} />
        <Facts
          facts={[
            ["Sweep width", `${assignment.sweep_width} NM: ${assignment.sweep_working}`],
            ["Coverage", assignment.coverage],
          ]}
        />
      </Folded>
      {sheet === "result" && (
        <FinishSheet
          seat={seat}
          assignment={assignment}
          onClose={() => setSheet(undefined)}
          onFound={() => setSheet("found")}
        />
      )}
      {sheet === "found" && <FoundSheet seat={seat} onClose={() => setSheet(undefined)} />}
    </>
  );
}
