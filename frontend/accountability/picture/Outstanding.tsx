import type { Seat } from "../../sync/index.ts";
import { Badge, Card, Empty, number, plural } from "../../ui/index.ts";
import { People } from "../person/People.tsx";
import { isOutstanding, roster } from "../roster.ts";
import type { Tally } from "./standing.ts";

export function Outstanding({ seat, tally, pageSize }: { seat: Seat; tally: Tally; pageSize?: number }) {
  const people = roster(seat, isOutstanding);
  const heard = people.filter(({ data }) => data.hearsay).length;
  const nameless = (tally.outstanding ?? 0) - (tally.listed - (tally.accounted - tally.unlisted));
  return (
    <Card
      title={tally.dispersed ? "Outstanding by name" : "Listed, not yet seen by name"}
      action={
        people.length > 0 && (
          <Badge tone={tally.dispersed ? "warning" : "neutral"}>{number(people.length)}</Badge>
        )
      }
    >
      {nameless > 0 && (
        <p class="muted">
          {plural(
            nameless,
            `${people.length ? "more " : ""}person is`,
            `${people.length ? "more " : ""}people are`,
          )}{" "}
          expected, but on no list.
        </p>
      )}
      {heard > 0 && <p class="muted">{number(heard)} said to be safe or seen, and still to be confirmed.</p>}
      {!people.length && nameless <= 0 && (
        <Empty>{tally.listed ? "Everyone listed has been seen." : "No list has been uploaded."}</Empty>
      )}
      <People
        seat={seat}
        // Hearsay first: each is a lead that someone can follow up now.
        people={
          heard ? [...people].sort((a, b) => Number(!a.data.hearsay) - Number(!b.data.hearsay)) : people
        }
        label="Outstanding"
        pageSize={pageSize}
      />
    </Card>
  );
}
