/** A bus is a craft for its head counts and a place for its names. Its name ties the two together. */

import { append, derived } from "../../accountability/overlay.ts";
import {
  type Sighting,
  unsentPeople,
  type Whereabouts,
  whereabouts,
} from "../../accountability/whereabouts.ts";
import type { Seat } from "../../sync/index.ts";
import { fleetOf } from "../fleet.ts";
import { byName, sameName, squash } from "../names.ts";
import { placesOf } from "../places.ts";
import { type Trip, tripsOf } from "../trips.ts";

export interface Passenger extends Whereabouts {
  boarded: Sighting;
  /** Nobody has seen them since. */
  aboard: boolean;
}

const vehicles = (seat: Seat) => placesOf(seat).filter(({ kind }) => kind === "vehicle");

export function busNames(seat: Seat): string[] {
  const buses = [...vehicles(seat), ...fleetOf(seat).filter(({ kind }) => kind === "bus")];
  return [...new Map(buses.sort(byName).map(({ name }) => [squash(name), name])).values()];
}

const seenOnVehicles = derived((seat) => {
  const places = new Set(vehicles(seat).map(({ id }) => id));
  const people = new Map<string, string[]>();
  for (const { id, data } of seat.all("person")) {
    for (const { place } of data.seen ? [data.seen, ...(data.earlier ?? [])] : []) {
      if (place && places.has(place)) append(people, place, id);
    }
  }
  return people;
});

/** A name can be taken before the head count, or on a phone that has not heard of it. */
function tripOf({ at, trip }: Sighting, trips: Trip[]): Trip | undefined {
  const since = (moment?: string) => Date.parse(at) - Date.parse(moment ?? "");
  return (
    trips.find(({ id }) => id === trip) ??
    trips.find(({ start, arrival }) => since(start?.at) >= 0 && since(arrival?.at) <= 0) ??
    trips.find(({ steps }) => since(steps[0]?.at) <= 0) ??
    trips.findLast(({ underWay }) => underWay)
  );
}

/** Those named on a trip. With no trip, those boarding for the next: after `since`, if the last has not arrived. */
export function passengers(seat: Seat, bus: string, trip?: Trip, since?: number): Passenger[] {
  const places = vehicles(seat).flatMap(({ id, name }) => (sameName(name, bus) ? id : []));
  const trips = tripsOf(seat, bus);
  const belongs = (sighting: Sighting) =>
    !!sighting.place &&
    places.includes(sighting.place) &&
    (tripOf(sighting, trips)?.id === trip?.id ||
      (!trip && !sighting.trip && Date.parse(sighting.at) >= (since ?? Number.NaN)));
  const ids = new Set([
    ...places.flatMap((place) => seenOnVehicles(seat).get(place) ?? []),
    ...unsentPeople(seat),
  ]);
  return [...ids]
    .flatMap((id) => {
      const person = whereabouts(seat, id);
      const boarded = person?.sightings.find(belongs);
      return person && boarded ? { ...person, boarded, aboard: boarded === person.sightings[0] } : [];
    })
    .sort(byName);
}

export const namedWords = (named: number, trip?: Trip): string =>
  trip?.start ? `${named} of ${trip.boarded} named` : `${named} named`;
