import { address, hrefFor, type SeatProps } from "../shell/index.ts";
import { Notice, plural } from "../ui/index.ts";
import { questionsOf } from "./questions.ts";
import { atCentre, onshore, otherSide, sideOf } from "./sides.ts";
import { speaksFor, statementsOf } from "./statements.ts";

/** One line for what the other side is waiting for, except on the screen that shows it. */
export default function Waiting({ seat }: SeatProps) {
  const questions = questionsOf(seat).filter(({ to, answers }) => to === sideOf(seat) && !answers.length);
  const unapproved = statementsOf(seat).some(
    ({ released, approvals }) =>
      !released && approvals.some(({ party, given }) => !given && speaksFor(seat, party)),
  );
  const line = (screen: string, text: string) =>
    !address.value.pathname.endsWith(`/${screen}`) && (
      <Notice
        action={
          <a class="button" href={hrefFor(seat, screen)}>
            Open
          </a>
        }
      >
        {text}
      </Notice>
    );
  const statements = atCentre(seat) || onshore(seat) ? "company/statements" : "statements";
  return (
    (questions.length > 0 &&
      line("company", `${plural(questions.length, "question")} from the ${otherSide(seat)}`)) ||
    (unapproved && line(statements, "A statement awaits your approval")) ||
    null
  );
}
