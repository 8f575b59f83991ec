import { useState } from "preact/hooks";
import type { Seat } from "../../sync/index.ts";
import { Badge, Button, Empty, number, Sheet } from "../../ui/index.ts";
import { People } from "../person/People.tsx";
import { isOutstanding, roster, rosterReady } from "../roster.ts";
import { listedOutstanding, type Tally } from "./standing.ts";

interface Props {
  seat: Seat;
  tally: Tally;
  /** Shows only so many, and the rest in a sheet. */
  first?: number;
}

export function Outstanding({ seat, tally, first }: Props) {
  const [all, setAll] = useState(false);
  if (!rosterReady(seat)) return <Empty>Opening…</Empty>;
  // Hearsay first: each is a lead that someone can follow up now.
  const people = roster(seat, isOutstanding).sort(
    (a, b) => Number(!a.data.hearsay) - Number(!b.data.hearsay),
  );
  const nameless = tally.dispersed ? (tally.outstanding ?? 0) - listedOutstanding(tally) : 0;
  const title = tally.dispersed ? "Outstanding by name" : "Listed, not yet seen by name";
  return (
    <section class="card outstanding">
      <div class="card-head">
        <h2>{title}</h2>
        {people.length > 0 && (
          <Badge tone={tally.dispersed ? "warning" : "neutral"}>{number(people.length)}</Badge>
        )}
      </div>
      {nameless > 0 && (
        <p class="muted">
          {number(nameless)} {people.length > 0 && "more "}expected, on no list and not yet named.
        </p>
      )}
      {!people.length && nameless <= 0 && (
        <Empty>
          {tally.listed
            ? "Everyone listed has been seen."
            : "No list has been uploaded. Ask the operator for its list of persons on board."}
        </Empty>
      )}
      <People seat={seat} people={people.slice(0, first)} label="Outstanding" />
      {first !== undefined && people.length > first && (
        <Button onClick={() => setAll(true)}>Show all {number(people.length)}</Button>
      )}
      {all && (
        <Sheet title={title} onClose={() => setAll(false)}>
          <People seat={seat} people={people} label={title} empty="Nobody by name." />
        </Sheet>
      )}
    </section>
  );
}
