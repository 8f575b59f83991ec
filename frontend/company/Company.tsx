import { Countdown } from "../deadlines/Countdown.tsx";
import { hrefFor, type ScreenProps, type SeatProps, Sections } from "../shell/index.ts";
import { Badge, Icon, Item, plural } from "../ui/index.ts";
import { Ditching, DitchingButton } from "./Ditching.tsx";
import { Overloaded } from "./Overloaded.tsx";
import { Questions } from "./Questions.tsx";
import { Receptors } from "./Receptors.tsx";
import { Rooms } from "./Rooms.tsx";
import { receptorsOf } from "./receptors.ts";
import Statements from "./Statements.tsx";
import { firstDue, statementsOf } from "./statements.ts";
import "./company.css";

function Pages({ seat }: SeatProps) {
  const receptors = receptorsOf(seat);
  const chosen = receptors.filter((each) => each.chosen).length;
  const calling = receptors.filter((each) => each.calling).length;
  const statements = statementsOf(seat);
  const drafts = statements.filter(({ released }) => !released).length;
  const due = firstDue(seat);
  return (
    <ul class="list" aria-label="Joint work">
      <Item
        title="Receptors"
        detail={
          receptors.length
            ? `${chosen} chosen, ${calling} being called`
            : "Installations that could take evacuees"
        }
        href={hrefFor(seat, "company/receptors")}
      />
      <Item
        title="Statements"
        detail={
          statements.length
            ? `${statements.length - drafts} released, ${plural(drafts, "draft")}`
            : "Agreed words for the media"
        }
        href={hrefFor(seat, "company/statements")}
      >
        {due && (
          <Badge tone="warning">
            First: <Countdown due={due} />
          </Badge>
        )}
      </Item>
    </ul>
  );
}

export default function Company({ seat, rest }: ScreenProps) {
  if (rest === "receptors" || rest === "statements")
    return (
      <>
        <div class="row">
          <a class="button quiet" href={hrefFor(seat, "company")}>
            <Icon name="back" />
            Back
          </a>
          <h2>{rest === "receptors" ? "Receptors" : "Statements"}</h2>
        </div>
        {rest === "receptors" ? <Receptors seat={seat} /> : <Statements seat={seat} />}
      </>
    );
  return (
    <>
      <Overloaded seat={seat} />
      <div class="columns">
        <div class="stack">
          <Questions seat={seat} />
          <Pages seat={seat} />
        </div>
        <div class="stack">
          <Ditching seat={seat} />
          <Rooms seat={seat} />
        </div>
      </div>
      <div class="row">
        <DitchingButton seat={seat} />
        <Sections slot="company" seat={seat} />
      </div>
    </>
  );
}
