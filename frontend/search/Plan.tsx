import { useState } from "preact/hooks";
import { save } from "../evacuation/entries.ts";
import { MapView, marksOf } from "../map/index.ts";
import { download } from "../reports/download.ts";
import type { Records, Seat } from "../sync/index.ts";
import { Button, Card, Facts, Figure, Figures, Item, List, Notice, Sheet, utc } from "../ui/index.ts";
import { assignmentsOf } from "./assignments.ts";
import { FoundButton } from "./Found.tsx";
import { Legs } from "./Legs.tsx";
import { Assumptions, Folded, Lines, Odds, Progress, summary, Warnings } from "./parts.tsx";
import { percent } from "./words.ts";

interface Props {
  seat: Seat;
  id: string;
  search: Records["search"];
}

function Shares({ seat, id, search: { outlook } }: Props) {
  const [opened, open] = useState<string>();
  const assignments = assignmentsOf(seat).filter(({ search }) => search === id);
  const shown = assignments.find((each) => each.id === opened);
  if (!assignments.length) return null;
  return (
    <Card title="Units">
      {outlook && (
        <>
          <Odds of={outlook} />
          {outlook.short && (
            <Notice tone="warning">
              These units cannot search the whole area to {outlook.aim}% detection.
            </Notice>
          )}
          <Warnings warnings={outlook.warnings} />
        </>
      )}
      <List items={assignments} label="Assignments">
        {(each) => (
          <Item
            key={each.id}
            title={`${each.letter}: ${each.name}`}
            detail={summary(each) + (each.outdated ? " · for an earlier datum" : "")}
            onOpen={() => open(each.id)}
          >
            <Progress of={each} />
          </Item>
        )}
      </List>
      {shown && (
        <Sheet title={`Area ${shown.letter}: ${shown.name}`} onClose={() => open(undefined)}>
          <Legs seat={seat} assignment={shown} />
        </Sheet>
      )}
    </Card>
  );
}

export function Plan(props: Props) {
  const { seat, id, search } = props;
  const { outlook, ended } = search;
  const marks = marksOf(seat).filter(
    (mark) => mark.id.startsWith(`search:${id}:`) || mark.id.startsWith("found:"),
  );
  const end = () => save(seat, "Search ended", [{ type: "search.ended", data: { search: id } }]);
  const ending = seat.pending("search.ended").some(({ data }) => data.search === id);
  return (
    <div class="columns">
      <div class="stack">
        <h2>
          {search.name}, at {utc(search.asked.datum_at)}
        </h2>
        {ended ? <Notice tone="neutral" title="This search has ended" /> : <MapView marks={marks} />}
        <Figures>
          <Figure label="Probable error (NM)" value={search.error} />
          <Figure label="Area (NM²)" value={search.square_miles} />
          {search.searched > 0 && <Figure label="Chance of a find so far" value={percent(search.searched)} />}
        </Figures>
        <Facts
          facts={[
            ["Left datum", search.left.text],
            ["Right datum", search.right.text],
          ]}
        />
        <Warnings warnings={search.warnings} />
        <Assumptions assumptions={search.assumptions} />
      </div>
      <div class="stack">
        <Shares {...props} />
        <div class="row search-buttons">
          <Button onClick={() => download(seat, `searches/${id}/action-plan/`)}>Print the plan</Button>
          <FoundButton seat={seat} />
          {!ended && !ending && seat.has("smc", "watch") && <Button onClick={end}>End this search</Button>}
        </div>
        <Card title="Inputs">
          <Lines lines={[...search.inputs, ...(outlook?.inputs ?? [])]} />
          <Folded title="Workings">
            <Lines
              lines={[...search.workings, { label: "Planned by", text: `${search.by}, ${utc(search.at)}` }]}
            />
            {outlook && <Assumptions assumptions={outlook.assumptions} />}
          </Folded>
        </Card>
      </div>
    </div>
  );
}
