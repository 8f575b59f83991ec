import { sighting, tellApart } from "../../accountability/whereabouts.ts";
import type { SeatProps } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Button, Checkbox, Form, Item, List, Notice, plural, Sheet, useForm } from "../../ui/index.ts";
import { Arrival, Mismatch } from "../Arrival.tsx";
import { save, useKept } from "../entries.ts";
import { arrivals, awaitsCount, landed, type Trip, tripsOf } from "../trips.ts";
import { namedWords, passengers } from "./passengers.ts";

interface Props {
  seat: Seat;
  trip: Trip;
  place: string;
  onClose: () => void;
}

/** Nobody is ticked to begin with. All can be ticked at once only when this desk's own count shows nobody short. */
function RollCall({ seat, trip, place, onClose }: Props) {
  const form = useForm<Record<string, boolean>>(`roll:${trip.id}`, {});
  const named = passengers(seat, trip.craft, trip);
  const waiting = named.filter(({ aboard }) => aboard);
  const here = waiting.filter(({ id }) => form.values[id]);
  const whole = landed(trip) >= Math.max(trip.expected, named.length);
  const unnamed = landed(trip) - named.length;
  const checkIn = async () => {
    if (!here.length) throw new Error("Tick each person who is here.");
    const events = here.map((person) => ({
      ...sighting(person, place),
      label: `Checked in: ${person.name}`,
    }));
    await save(seat, `${plural(here.length, "person", "people")} checked in`, events);
    onClose();
  };
  const rest = unnamed > 0 && (
    <Notice title={`${unnamed} not named on the way`}>Find or register each of them at the desk.</Notice>
  );
  if (!waiting.length) {
    return (
      <>
        {rest}
        <Button kind="primary" onClick={onClose}>
          Done
        </Button>
      </>
    );
  }
  return (
    <Form
      form={form}
      submit={here.length ? `Check in ${here.length}` : "Check in those ticked"}
      onSubmit={checkIn}
    >
      {rest}
      <p>
        {whole
          ? "Tick each person who is here."
          : "The figures do not agree. Call each name, and tick who answers."}
      </p>
      {whole && (
        <Button
          icon="check"
          onClick={() => form.set(Object.fromEntries(waiting.map(({ id }) => [id, true])))}
        >
          All {waiting.length} are here
        </Button>
      )}
      <div class="options">
        {waiting.map((person) => (
          <Checkbox
            key={person.id}
            field={{ ...form.field(person.id), value: !!form.values[person.id] }}
            label={[person.name, tellApart(person)].filter(Boolean).join(" · ")}
          />
        ))}
      </div>
    </Form>
  );
}

function GroupSheet(props: Props) {
  const { seat, trip, place, onClose } = props;
  const [again, setAgain] = useKept<true>(`recount:${trip.id}`);
  const counted = arrivals(trip).some(({ author }) => author === seat.member);
  return (
    <Sheet title={`Group from ${trip.craft}`} onClose={onClose}>
      {counted && !again ? (
        <>
          <Mismatch trip={trip} onRecount={() => setAgain(true)} />
          <RollCall {...props} />
        </>
      ) : (
        <Arrival seat={seat} trip={trip} place={place} onDone={() => setAgain(null)} />
      )}
    </Sheet>
  );
}

/** Groups on their way to this reception centre, or here and not yet all checked in. */
export default function Groups({ seat, subject }: SeatProps & { subject?: string }) {
  const [open, setOpen] = useKept<string>("group");
  const place = subject ?? seat.place;
  if (!place) return null;
  const trips = tripsOf(seat);
  const groups = trips
    // One that left the shore for nobody knows where may well be coming here.
    .filter(({ arrival, underWay, to, start }) =>
      underWay ? to === place || (!to && !!start?.place && start.place !== place) : arrival?.place === place,
    )
    .map((trip) => ({ trip, named: passengers(seat, trip.craft, trip) }))
    .filter(
      ({ trip, named }) => trip.underWay || awaitsCount(seat, trip) || named.some(({ aboard }) => aboard),
    );
  const opened = trips.find(({ id }) => id === open);
  if (!groups.length && !opened) return null;
  return (
    <>
      <List items={groups} label="Groups" pageSize={3}>
        {({ trip, named }) => (
          <Item
            key={trip.id}
            title={`${trip.craft} ${trip.underWay ? "is on its way" : "is here"}`}
            detail={
              trip.underWay
                ? namedWords(named.length, trip)
                : `${named.filter(({ aboard }) => aboard).length} named and not checked in`
            }
            onOpen={() => setOpen(trip.id)}
          />
        )}
      </List>
      {opened && <GroupSheet seat={seat} trip={opened} place={place} onClose={() => setOpen(null)} />}
    </>
  );
}
