import { hrefFor, incidentOf, type ScreenProps } from "../shell/index.ts";
import type { Records, Seat } from "../sync/index.ts";
import { Actions, Badge, Card, Empty, Icon, Item, List, utc } from "../ui/index.ts";
import { assignmentsOf, isOpen } from "./assignments.ts";
import { DivideForm } from "./DivideForm.tsx";
import { Findings } from "./Found.tsx";
import { Plan } from "./Plan.tsx";
import { PlanForm } from "./PlanForm.tsx";
import { useTop } from "./parts.tsx";

/** What a new search starts from: an object found, or else the casualty. */
function startOf(seat: Seat, finding: string, latest?: Records["search"]) {
  const found = seat.get("found_object", finding);
  if (found) return { position: found.position?.text, start_at: found.at, wind: latest?.wind };
  if (latest)
    return { ...latest.asked, object: undefined, leeway: null, leeway_error: null, safety_factor: null };
  return { position: seat.get("casualty")?.text ?? incidentOf(seat).call.position };
}

export default function Search({ seat, rest }: ScreenProps) {
  const [wanted = "", step = ""] = rest.split("/");
  useTop(rest);
  const searches = [...seat.all("search")].sort(
    (a, b) => Number(a.data.ended) - Number(b.data.ended) || b.data.at.localeCompare(a.data.at),
  );
  const shown = wanted ? searches.find(({ id }) => id === wanted) : searches[0];
  const back = searches.length > 0 && (
    <div class="row">
      <a class="button quiet" href={hrefFor(seat, `search/${shown?.id ?? ""}`)}>
        <Icon name="back" />
        Back to the search
      </a>
    </div>
  );
  if (wanted === "new" || (!wanted && !shown))
    return (
      <>
        {back}
        {!wanted && <Findings seat={seat} />}
        <PlanForm
          key={step}
          seat={seat}
          draft={`new:${step}`}
          known={startOf(seat, step, searches[0]?.data)}
        />
      </>
    );
  // The reply to a plan can come a moment before its record.
  if (!shown)
    return (
      <Empty>
        Waiting for this search. <a href={hrefFor(seat, "search")}>Go back</a>
      </Empty>
    );

  const { id, data: search } = shown;
  if (step)
    return (
      <>
        {back}
        {step === "plan" ? (
          <PlanForm seat={seat} id={id} draft={id} known={search.asked} />
        ) : (
          <DivideForm key={search.plan} seat={seat} id={id} search={search} />
        )}
      </>
    );
  const spent =
    !!search.outlook &&
    !search.ended &&
    !assignmentsOf(seat).some((each) => each.search === id && (isOpen(each) || each.found));
  const others = searches.filter((each) => each !== shown);
  return (
    <>
      <Findings seat={seat} />
      <Plan seat={seat} id={id} search={search} />
      {others.length > 0 && (
        <Card title="Other searches">
          <List items={others} label="Other searches">
            {({ id, data }) => (
              <Item
                key={id}
                title={data.name}
                detail={utc(data.asked.datum_at)}
                href={hrefFor(seat, `search/${id}`)}
              >
                {data.ended && <Badge>Ended</Badge>}
              </Item>
            )}
          </List>
        </Card>
      )}
      <a class="button" href={hrefFor(seat, "search/new")}>
        <Icon name="plus" />
        Search for another object
      </a>
      <Actions>
        <div class="row search-buttons">
          <a class={spent ? "button primary" : "button"} href={hrefFor(seat, `search/${id}/plan`)}>
            Plan again
          </a>
          {!search.ended && (
            <a
              class={search.outlook ? "button" : "button primary"}
              href={hrefFor(seat, `search/${id}/divide`)}
            >
              Divide among units
            </a>
          )}
        </div>
      </Actions>
    </>
  );
}
