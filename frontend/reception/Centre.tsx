import { derived } from "../accountability/overlay.ts";
import { PersonRow } from "../accountability/PersonRow.tsx";
import { ignoreSecondTap } from "../accountability/taps.ts";
import { unsentPeople, type Whereabouts, whereabouts } from "../accountability/whereabouts.ts";
import type { ScreenProps } from "../shell/index.ts";
import { Button, Card, Figure, Figures, Item, List, Select, toast, useForm } from "../ui/index.ts";
import { CentreSteps } from "./CentreSteps.tsx";
import { Guest } from "./Guest.tsx";
import { meet } from "./Needs.tsx";
import { PostLine } from "./PostLine.tsx";
import { postOf } from "./post.ts";
import { needWords, openSteps, stayOf, stepsAt } from "./stays.ts";

const WAITING = "waiting:";

/** Everyone last seen at this post, those who have waited longest first. */
const guests = derived((seat) => {
  const place = postOf(seat).id;
  const steps = stepsAt(seat, place);
  const ids = new Set(unsentPeople(seat));
  for (const { id, data } of seat.all("person")) {
    if (data.seen?.place === place || data.earlier?.some((seen) => seen.place === place)) ids.add(id);
  }
  return [...ids]
    .flatMap((id) => {
      const person = whereabouts(seat, id);
      if (person?.seen?.place !== place || person.status === "deceased") return [];
      const stay = stayOf(seat, id);
      const released = stay.release?.event === person.seen.event;
      return { person, stay, released, open: openSteps(stay, steps), since: person.seen.at };
    })
    .sort((a, b) => (a.since < b.since ? -1 : 1));
});

export default function Centre({ seat }: ScreenProps) {
  const form = useForm("centre", { show: null as string | null, opened: "" });
  const { show, opened } = form.values;
  const open = (person: string) => form.set({ opened: person });
  const steps = stepsAt(seat, postOf(seat).id);
  const staying = guests(seat).filter(({ released }) => !released);
  // Someone matched to the list is here under that name too, until the desk merges the two.
  const here = staying.filter(({ stay }) => !stay.match);
  const released = guests(seat).filter((guest) => guest.released);
  const waitingFor = (step: string) => here.filter((guest) => guest.open.includes(step));
  const unidentified = here.filter(({ person }) => person.status === "unidentified");
  const needs = staying
    .flatMap(({ person, stay }) => stay.needs.map((need) => ({ person, need })))
    .sort((a, b) => Number(b.need.need === "medical") - Number(a.need.need === "medical"));

  const step = steps.find((each) => WAITING + each === show);
  const ready = () => here.filter((guest) => !guest.open.length && !guest.stay.needs.length);
  const shown = step ? waitingFor(step) : show === "released" ? released : show === "ready" ? ready() : here;
  const views = [
    ...steps.map((each) => ({ value: WAITING + each, label: `Waiting for: ${each}` })),
    { value: "ready", label: "Ready to leave" },
    { value: "released", label: "Released" },
  ];
  const done = async ({ id, name }: Whereabouts, finished: string) => {
    const label = `${name}: ${finished} done`;
    const entry = await seat.send("step.done", { person: id, step: finished }, label);
    toast(label, () => seat.undo(entry));
  };

  return (
    <>
      <PostLine seat={seat} />
      <Figures>
        <Figure label="Here now" value={here.length} />
        <Figure label="Needs" value={needs.length} tone={needs.length ? "warning" : "neutral"} />
        <Figure label="Released" value={released.length} />
      </Figures>
      <div class="columns">
        <div class="stack">
          {needs.length > 0 && (
            <Card title="Needs">
              <List items={needs} label="Open needs" onClickCapture={ignoreSecondTap} pageSize={5}>
                {({ person, need }) => (
                  <Item
                    key={`${person.id}:${need.need}`}
                    title={person.name}
                    detail={needWords(need)}
                    onOpen={() => open(person.id)}
                  >
                    <Button onClick={() => meet(seat, person, need.need)}>Met</Button>
                  </Item>
                )}
              </List>
            </Card>
          )}
          {unidentified.length > 0 && (
            <Card title="Not yet identified">
              <List items={unidentified} label="Not yet identified" pageSize={5}>
                {({ person }) => <PersonRow key={person.id} seat={seat} person={person} onOpen={open} />}
              </List>
            </Card>
          )}
          <CentreSteps seat={seat} waiting={(each) => waitingFor(each).length} />
        </div>
        <Card>
          <Select field={form.field("show")} label="People" none="Everyone here" options={views} />
          <List
            key={show}
            items={shown}
            label="People"
            onClickCapture={ignoreSecondTap}
            empty="Nobody. People are listed here once they are checked in."
            pageSize={25}
          >
            {(guest) => (
              <PersonRow
                key={guest.person.id}
                seat={seat}
                person={guest.person}
                note={!step && guest.open.length > 0 && `Not done: ${guest.open.join(", ")}`}
                onOpen={open}
              >
                {step && <Button onClick={() => done(guest.person, step)}>Done</Button>}
              </PersonRow>
            )}
          </List>
        </Card>
      </div>
      {opened && <Guest seat={seat} id={opened} onClose={() => open("")} />}
    </>
  );
}
