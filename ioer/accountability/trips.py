"""A craft's trips: each departure paired with the count at the other end."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import timedelta
from typing import TypedDict

from ioer.accountability.discrepancies import Discrepancy, raised, settlement
from ioer.accountability.places import place_name
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import EVERYONE
from ioer.words import people, squash

# Two counts at one place within this time are of one landing. After it, the craft has been out again.
ONE_LANDING = timedelta(minutes=15)


class TripEnd(TypedDict):
    place: str | None
    count: int
    at: str


class Trip(TypedDict):
    craft: str
    departure: TripEnd | None
    to: str | None
    arrival: TripEnd | None
    # What it counts as: the lowest of its counts until that is settled.
    count: int
    disputed: bool


@dataclass
class _Trip:
    departure: Event | None
    arrivals: list[Event] = field(default_factory=list)

    @property
    def ends(self) -> list[Event]:
        return [self.departure, *self.arrivals] if self.departure else self.arrivals

    def takes(self, arrival: Event) -> bool:
        if not self.arrivals:
            return True
        first = self.arrivals[0]
        return first.data["place"] == arrival.data["place"] and arrival.at - first.at <= ONE_LANDING


def craft_subject(data: Data) -> str:
    return f"craft:{squash(data['craft'])}"


def _pair(subject: Subject) -> list[_Trip]:
    ends = subject.of("craft.departed", "craft.arrived")
    trips = {event.id: _Trip(event) for event in ends if event.type == "craft.departed"}
    latest: _Trip | None = None
    for event in sorted(ends, key=lambda event: (event.at, event.type == "craft.arrived", event.id)):
        if event.type == "craft.departed":
            latest = trips[event.id]
        elif named := trips.get(event.data.get("trip", "")):
            named.arrivals.append(event)
        elif latest and latest.takes(event):
            latest.arrivals.append(event)
        else:
            latest = trips[event.id] = _Trip(None, [event])
    return list(trips.values())


def _end(event: Event, place: str) -> TripEnd:
    return {"place": event.data[place], "count": event.data["count"], "at": stamp(event.at)}


def _conflict(subject: Subject, trip: _Trip, figures: list[int]) -> Discrepancy | None:
    if not trip.arrivals or (trip.departure and len(figures) == 1):
        return None
    craft = trip.ends[0].data["craft"]
    counted = " or ".join(dict.fromkeys(str(arrival.data["count"]) for arrival in trip.arrivals))
    arrived = f"arrived at {place_name(subject, trip.arrivals[0].data['place'])} with {counted}"
    if trip.departure is None:
        text = f"{craft} {arrived}, but no departure is logged."
        return {"about": "no_departure", "text": text, "figures": figures}
    text = f"{craft} left with {trip.departure.data['count']} and {arrived}."
    return {"about": "trip", "text": text, "figures": figures}


def fold_craft(subject: Subject) -> Iterator[Record]:
    left_casualty: list[str] = []
    for trip in _pair(subject):
        first, departure = trip.ends[0], trip.departure
        figures = sorted({end.data["count"] for end in trip.ends})
        key = f"trip:{first.id}:{figures[0]}-{figures[-1]}-{len(figures)}"
        conflict = _conflict(subject, trip, figures)
        settled = settlement(subject, key) if conflict else None
        if conflict and not settled:
            yield raised(key, conflict)
        count = settled.get("count", figures[0]) if settled else figures[0]
        onward = departure.data["from"] is not None if departure else bool(settled and settled.get("onward"))
        # With no departure, it may have come from the casualty, but adds no heads until that is settled.
        if not onward:
            left_casualty.append(stamp(first.at))
        counts = {
            "evacuated": count if not onward and (departure or settled) else 0,
            "trips_under_way": int(not trip.arrivals),
            "heads_under_way": 0 if trip.arrivals else count,
            "dispersed": int(figures[-1] > 0),
        }
        data: Trip = {
            "craft": first.data["craft"],
            "departure": _end(departure, "from") if departure else None,
            "to": departure.data["to"] if departure else None,
            "arrival": _end(trip.arrivals[0], "place") if trip.arrivals else None,
            "count": count,
            "disputed": bool(conflict and not settled),
        }
        yield Record("trip", first.id, data, EVERYONE, counts=counts)
    if left_casualty:
        yield Record("craft_left", subject.id, {"at": max(left_casualty)}, to="casualty")


def fold_casualty(subject: Subject) -> Iterator[Record]:
    if times := [left["at"] for left in subject.received("craft_left")]:
        yield Record("last_departure", "casualty", {"at": max(times)}, to="tally")


def last_departure(subject: Subject) -> str:
    """When a craft last left the casualty. Empty, which sorts before any time, if none has."""
    record = subject.get("last_departure", "casualty")
    return str(record.data["at"]) if record else ""


def departed_line(event: Event, subject: Subject) -> str:
    data = event.data
    origin = place_name(subject, data["from"]) if data["from"] else "the casualty"
    bound = f" for {place_name(subject, data['to'])}" if data["to"] else ""
    return f"{data['craft']} left {origin}{bound} with {people(data['count'])}"


def arrived_line(event: Event, subject: Subject) -> str:
    data = event.data
    return f"{data['craft']} arrived at {place_name(subject, data['place'])} with {people(data['count'])}"
