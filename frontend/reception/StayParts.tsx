import { keptEntry } from "../accountability/overlay.ts";
import { ignoreSecondTap } from "../accountability/taps.ts";
import { type Whereabouts, whereabouts } from "../accountability/whereabouts.ts";
import type { SeatProps } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Button, Card, Facts, Item, List, toast, utc } from "../ui/index.ts";
import { Identify } from "./Identify.tsx";
import { Needs } from "./Needs.tsx";
import { Release } from "./Release.tsx";
import { sameStep, stayOf, stepsAt } from "./stays.ts";

function Steps({ seat, person }: { seat: Seat; person: Whereabouts }) {
  const steps = stepsAt(seat, person.seen?.place);
  if (!steps.length) return null;
  const mark = async (step: string, done: boolean) => {
    const label = `${person.name}: ${step} ${done ? "done" : "still to do"}`;
    const entry = await seat.send(done ? "step.done" : "step.reopened", { person: person.id, step }, label);
    toast(label, () => seat.undo(entry));
  };
  return (
    <Card title="Steps">
      <List items={steps} label="Their steps" onClickCapture={ignoreSecondTap}>
        {(step) => {
          const done = stayOf(seat, person.id).steps.find((each) => sameStep(each.step, step));
          return (
            <Item key={step} title={step} detail={done ? `Done ${utc(done.at)}, by ${done.by}` : "Not done"}>
              <Button kind={done ? "quiet" : "plain"} onClick={() => mark(step, !done)}>
                {done ? "Reopen" : "Mark done"}
              </Button>
            </Item>
          );
        }}
      </List>
    </Card>
  );
}

/** Reception's parts of a person's sheet. */
export default function StayParts({ seat, subject }: SeatProps & { subject?: string }) {
  const person = subject ? whereabouts(seat, subject) : undefined;
  // Releasing someone accounts for them, so it is offered only for those who have been seen.
  const away = ["outstanding", "on_board", "deceased", "referred", "merged", "struck_off"];
  if (!person || away.includes(person.status)) return null;
  const others = new Set(stayOf(seat, person.id).party?.people.map((id) => keptEntry(seat, id)));
  others.delete(person.id);
  const party = [...others].flatMap((id) => whereabouts(seat, id) ?? []);
  return (
    <>
      {person.status === "unidentified" && <Identify seat={seat} person={person} />}
      {party.length > 0 && <Facts facts={[["Came with", party.map(({ name }) => name).join("\n")]]} />}
      <Needs seat={seat} person={person} />
      <Steps seat={seat} person={person} />
      <Release seat={seat} person={person} party={party} />
    </>
  );
}
