import type { SeatProps } from "../../shell/index.ts";
import { Card } from "../../ui/index.ts";
import { People } from "../person/People.tsx";
import { isWalkIn, roster } from "../roster.ts";

export function WalkIns({ seat }: SeatProps) {
  const people = roster(seat, isWalkIn);
  return (
    <>
      <p class="muted">Any of these may be someone who is listed and outstanding. Open one to compare.</p>
      <div class="columns">
        <Card title="Not yet identified">
          <People
            seat={seat}
            people={people.filter(({ data }) => data.status === "unidentified")}
            label="Not yet identified"
            empty="Nobody."
          />
        </Card>
        <Card title="On no list">
          <People
            seat={seat}
            people={people.filter(({ data }) => data.status !== "unidentified")}
            label="On no list"
            empty="Nobody."
          />
        </Card>
        <Card title="Merged">
          <People
            seat={seat}
            people={roster(seat, ({ status }) => status === "merged")}
            label="Merged"
            empty="Nobody."
            pageSize={10}
          />
        </Card>
      </div>
    </>
  );
}
