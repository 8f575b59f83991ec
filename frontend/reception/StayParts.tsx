import { keptEntry } from "../accountability/overlay.ts";
import { type Whereabouts, whereabouts } from "../accountability/whereabouts.ts";
import type { SeatProps } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Card, Checkbox, Facts, toastError } from "../ui/index.ts";
import { Identify } from "./Identify.tsx";
import { Needs } from "./Needs.tsx";
import { Release } from "./Release.tsx";
import { openSteps, stayOf, stepsAt } from "./stays.ts";

function Steps({ seat, person }: { seat: Seat; person: Whereabouts }) {
  const steps = stepsAt(seat, person.seen?.place);
  const open = openSteps(stayOf(seat, person.id), steps);
  if (!steps.length) return null;
  const mark = (step: string, done: boolean) => {
    const label = `${person.name}: ${step} ${done ? "done" : "still to do"}`;
    seat.send(done ? "step.done" : "step.reopened", { person: person.id, step }, label).catch(toastError);
  };
  return (
    <Card title="Steps done">
      {steps.map((step) => (
        <Checkbox
          key={step}
          label={step}
          field={{ name: step, value: !open.includes(step), set: (done) => mark(step, done) }}
        />
      ))}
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
