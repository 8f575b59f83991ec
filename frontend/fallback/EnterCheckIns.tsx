import { useRef, useState } from "preact/hooks";
import { directoryOf } from "../accountability/directory.ts";
import { PersonRow } from "../accountability/PersonRow.tsx";
import { RegisterSheet } from "../accountability/RegisterSheet.tsx";
import { type Whereabouts, whereabouts } from "../accountability/whereabouts.ts";
import { PlaceField } from "../evacuation/fields.tsx";
import { onlyPlace, type PlacePick, pickedPlace } from "../evacuation/places.ts";
import { postOf, UNNAMED_CENTRE } from "../reception/post.ts";
import type { SeatProps } from "../shell/index.ts";
import type { NewEvent, Seat } from "../sync/index.ts";
import { Button, List, TextField, toast, toastError, useForm, utc } from "../ui/index.ts";
import { Entered, focusField, fromPaper, iso, PaperTime, paperLabel, usePaperClock } from "./entering.tsx";
import { peopleIn, printsOf } from "./prints.ts";
import { isNumber, readRow } from "./rows.ts";

const KIND = "reception_centre";
const ONE_CHECK_IN_MS = 15 * 60_000;

interface Offer {
  people: Whereabouts[];
  /** Set when Enter alone must not check anyone in. */
  doubt?: string;
}

function byRow(seat: Seat, code: string, row: string): Offer {
  const { ends, doubt } = readRow(printsOf(seat), code, row);
  const people = peopleIn(seat, ends).flatMap((id) => whereabouts(seat, id) ?? []);
  if (doubt || people.length === 1) return { people, doubt };
  return { people, doubt: "That row no longer stands for one person. Type the name." };
}

function byName(seat: Seat, name: string): Offer {
  const directory = directoryOf(seat);
  directory.expect(name);
  // Read, so that the offer is redrawn when the index changes.
  directory.version.value;
  const matches = directory.search(name, 6);
  const likely = matches.filter(({ match }) => match === "likely");
  const sure = likely.length === 1 && !directory.lacks(name) && /\S\s+\S/.test(name);
  const people = (sure ? likely : matches).flatMap(({ id }) => whereabouts(seat, id) ?? []);
  if (sure && people.length) return { people };
  return { people, doubt: people.length ? "Choose the person below." : "Nobody has that name." };
}

/**
 * A check-in that a phone has too keeps the phone's time. Paper is often rounded up, and
 * would then seem to bring back someone who was released or sent on a minute later.
 */
function sameCheckIn({ sightings }: Whereabouts, place: string, moment: number): number | undefined {
  const times = sightings.filter((each) => each.place === place).map(({ at }) => Date.parse(at));
  return times.findLast((at) => at <= moment && moment - at <= ONE_CHECK_IN_MS);
}

function usualPlace(seat: Seat): PlacePick {
  const post = postOf(seat);
  if (post.id !== UNNAMED_CENTRE || seat.get("place", post.id)) return post.id;
  return post.guessed ? null : (onlyPlace(seat, "landing_site") ?? { name: post.name });
}

export function EnterCheckIns({ seat }: SeatProps) {
  const element = useRef<HTMLFormElement>(null);
  const form = useForm("paper-list", { code: "", place: usualPlace(seat), who: "", time: "" });
  const clock = usePaperClock("list", seat);
  const [chosen, setChosen] = useState<string>();
  const [walkIn, setWalkIn] = useState<{ place: string; adding: NewEvent[]; moment: number }>();
  const { code, who, time } = form.values;
  const numbered = isNumber(who);
  const offer: Offer = !who.trim()
    ? { people: [], doubt: "Type a row number or a name." }
    : numbered
      ? byRow(seat, code, who)
      : byName(seat, who.trim());
  const person = offer.people.find(({ id }) => id === chosen) ?? (offer.doubt ? undefined : offer.people[0]);

  const stop = (field: "who" | "time" | "place", error?: string): undefined => {
    form.setErrors({ [field]: error });
    focusField(element.current, field);
    // So that a typist who has not looked up does not run the next row into this one.
    if (field === "who" && numbered) (document.activeElement as HTMLInputElement).select();
  };
  const whereAndWhen = () => {
    const [pick, moment] = [form.values.place, clock.read(time)];
    if (!pick || (typeof pick === "object" && !pick.name.trim()))
      return stop("place", "Say where this list was kept.");
    if (typeof moment === "string") return stop("time", moment);
    const [place, adding] = pickedPlace(seat, pick, KIND);
    return { place, adding, moment };
  };
  const next = () => {
    form.set({ who: "" });
    setChosen(undefined);
    focusField(element.current, "who");
  };

  const save = async () => {
    if (!person) return stop("who", offer.doubt);
    const at = whereAndWhen();
    if (!at) return;
    const known = sameCheckIn(person, at.place, at.moment);
    const moment = known ?? at.moment;
    const data = { person: person.id, place: at.place, seen_at: iso(moment) };
    next();
    try {
      await seat.sendAll([
        ...at.adding,
        { type: "person.seen", data, label: paperLabel(person.name, moment) },
      ]);
    } catch (error) {
      form.set({ who });
      throw error;
    }
    const counted = person.sightings.some(({ place }) => place === at.place);
    toast(
      counted
        ? `${person.name} was checked in already, and counts once`
        : `${person.name} checked in at ${utc(moment)}`,
    );
  };
  const register = async (events: NewEvent[], _: string, name: string) => {
    if (!walkIn) return;
    const label = paperLabel(`${name}, on no list`, walkIn.moment);
    await seat.sendAll([...walkIn.adding, ...events.map((event) => ({ ...event, label }))]);
    next();
  };

  const onKey = (event: KeyboardEvent) => {
    const field = (event.target as HTMLElement).dataset.field;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (field === "who" && step) {
      const index = offer.people.findIndex(({ id }) => id === person?.id);
      setChosen((offer.people[index + step] ?? person)?.id);
      form.setErrors({});
    } else if (event.key === "Enter" && field === "code") focusField(element.current, "who");
    else if (event.key === "Enter" && field === "who") {
      if (person) focusField(element.current, "time");
      else stop("who", offer.doubt);
    } else return;
    event.preventDefault();
  };
  const choose = (id: string) => {
    setChosen(id);
    stop("time");
  };
  const whoField = form.field("who");
  const typeWho = (text: string) => {
    setChosen(undefined);
    whoField.set(text);
  };
  const submit = (event: Event) => {
    event.preventDefault();
    save().catch(toastError);
  };

  return (
    <div class="columns">
      <form ref={element} class="form" noValidate onSubmit={submit} onKeyDown={onKey}>
        <div class="paper-pair">
          <TextField field={form.field("code")} label="Print code" autoFocus />
          <PlaceField seat={seat} field={form.field("place")} label="Checked in at" />
        </div>
        <div class="paper-pair paper-line">
          <TextField field={{ ...whoField, set: typeWho }} label="Row or name" />
          <PaperTime field={form.field("time")} moment={clock.read(time)} />
        </div>
        <div aria-live="polite">
          <List items={offer.people} label="Who this is">
            {(each) => (
              <PersonRow key={each.id} seat={seat} person={each}>
                {(offer.doubt || chosen) && (
                  <Button kind={each === person ? "primary" : "plain"} onClick={() => choose(each.id)}>
                    {each === person ? "Chosen" : "Choose"}
                  </Button>
                )}
              </PersonRow>
            )}
          </List>
        </div>
        <button type="submit" class="button primary">
          Check in
        </button>
        {!numbered && who.trim() && (
          <Button onClick={() => setWalkIn(whereAndWhen())}>They are on no list</Button>
        )}
        <p class="muted">
          Type the row, Enter, the time, Enter. The time carries over. The arrow keys choose between names.
        </p>
        {clock.begun}
      </form>
      <Entered seat={seat} entries={fromPaper(seat, "person.seen", "person.registered")} />
      {walkIn && (
        <RegisterSheet
          name={who.trim()}
          place={walkIn.place}
          seenAt={iso(walkIn.moment)}
          onSave={register}
          onClose={() => setWalkIn(undefined)}
        />
      )}
    </div>
  );
}
