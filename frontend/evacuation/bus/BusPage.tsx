import { PersonFinder } from "../../accountability/PersonFinder.tsx";
import { PersonRow } from "../../accountability/PersonRow.tsx";
import { type Found, sighting } from "../../accountability/whereabouts.ts";
import { type NewEvent, type Seat, serverTime } from "../../sync/index.ts";
import { Actions, Badge, Button, List, Notice, Sheet, toast } from "../../ui/index.ts";
import { ArrivalSheet, Mismatch } from "../Arrival.tsx";
import { Progress } from "../craft/Overview.tsx";
import { Departure } from "../Departure.tsx";
import { save, useKept } from "../entries.ts";
import { Unsent } from "../fields.tsx";
import { placeCalled, placesOf } from "../places.ts";
import { reference, tripsOf } from "../trips.ts";
import { namedWords, type Passenger, passengers } from "./passengers.ts";

interface Props {
  seat: Seat;
  bus: string;
  /** The landing site that is loading it. An escort has none, and stays with it to the end. */
  site?: string;
  onBack: () => void;
}

export function BusPage({ seat, bus, site, onBack }: Props) {
  const [task, setTask] = useKept<"depart" | "arrive">(`bus:task:${bus}`);
  const [past, setPast] = useKept<{ trip: string; since: number }>(`bus:past:${bus}`);
  const last = tripsOf(seat, bus).at(-1);
  const movedOn = !!last && past?.trip === last.id;
  const trip = movedOn || (site && !last?.underWay) ? undefined : last;
  const named = passengers(seat, bus, trip, movedOn ? past.since : undefined);
  const [place, adding] = placeCalled(seat, bus, "vehicle");
  const posted = placesOf(seat).find(({ id, kind }) => id === seat.place && kind === "landing_site");
  const close = () => setTask(null);

  const board = async (person: Found, next: () => void) => {
    await save(seat, `${person.name} is on ${bus}`, [
      ...adding,
      sighting(person, place, reference(trip).trip),
    ]);
    next();
  };
  const record = (events: NewEvent[]) =>
    seat.sendAll([
      ...adding,
      ...events.map((event) => ({ ...event, data: { ...event.data, ...reference(trip) } }) as NewEvent),
    ]);
  const mine = ({ boarded }: Passenger) =>
    seat.entries.value.some(({ id, type }) => id === boarded.event && type !== "tag.tied");
  const remove = async ({ name, boarded }: Passenger) => {
    await seat.strike(boarded.event, `Not on ${bus}`);
    toast(`${name} is off the list for ${bus}`);
  };
  const handedOver = named.filter(({ aboard }) => !aboard).length;

  return (
    <>
      <div class="evac-head">
        <h2>{bus}</h2>
        <Button kind="quiet" icon="back" onClick={onBack}>
          All buses
        </Button>
      </div>
      <div>
        <p class="evac-heads" aria-live="polite">
          {namedWords(named.length, trip)}
        </p>
        <p class="muted">
          {trip ? <Progress seat={seat} trip={trip} /> : "No head count yet"} <Unsent when={!!trip?.unsent} />
        </p>
      </div>
      {trip?.start && named.length > trip.boarded && (
        <Notice tone="warning" title="More names than heads">
          Check the names, or count again.
        </Notice>
      )}
      {trip && <Mismatch trip={trip} onRecount={() => setTask("arrive")} />}
      {trip?.arrival && named.length > 0 && (
        <Notice
          tone={handedOver < named.length ? "info" : "good"}
          title={`Reception has checked in ${handedOver} of ${named.length}`}
        >
          {handedOver < named.length && "Keep the group together until it has them all."}
        </Notice>
      )}
      <PersonFinder
        seat={seat}
        place={place}
        draft={`bus:${bus}`}
        record={record}
        action={(person, next) =>
          named.some(({ id }) => id === person.id) ? (
            <Badge tone="good">On this bus</Badge>
          ) : (
            <Button kind="primary" onClick={() => board(person, next)}>
              On board
            </Button>
          )
        }
      >
        <List items={named} label="Named on this bus" pageSize={100}>
          {(person) => (
            <PersonRow key={person.id} seat={seat} person={person}>
              {person.aboard && mine(person) && (
                <Button kind="quiet" aria-label={`Remove ${person.name}`} onClick={() => remove(person)}>
                  Remove
                </Button>
              )}
            </PersonRow>
          )}
        </List>
      </PersonFinder>
      <Actions>
        {!trip ? (
          <Button kind="primary" onClick={() => setTask("depart")}>
            Leaving: count heads
          </Button>
        ) : trip.underWay && !site ? (
          <Button kind="primary" onClick={() => setTask("arrive")}>
            Arrived: count them off
          </Button>
        ) : (
          <Button onClick={() => setPast({ trip: trip.id, since: serverTime() })}>Start its next run</Button>
        )}
        {movedOn && !named.length && <Button onClick={() => setPast(null)}>Back to last run</Button>}
      </Actions>
      {task === "depart" && (
        <Sheet title={`${bus} is leaving`} onClose={close}>
          <Departure seat={seat} craft={bus} bus from={site ?? posted?.id} onDone={close} />
        </Sheet>
      )}
      {task === "arrive" && trip && <ArrivalSheet seat={seat} trip={trip} bus onClose={close} />}
    </>
  );
}
