"""People sent from a landing site to hospital. The ambulance does not wait for their names."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.accountability.facts import sighting
from ioer.accountability.people import name_of
from ioer.accountability.places import place_name
from ioer.evacuation.triage import Colour
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import EVERYONE, NAMES
from ioer.words import people


class HospitalTransport(TypedDict):
    place: str
    hospital: str
    count: int
    unnamed: int
    at: str
    event: str
    colour: NotRequired[Colour]
    vehicle: NotRequired[str]
    # Each person named, with the event that named them.
    people: NotRequired[dict[str, str]]


def fold_transport(subject: Subject) -> Iterator[Record]:
    if (left := subject.latest("hospital_transport.left")) is None:
        return
    data = left.data
    named = {event.data["person"]: event for event in reversed(subject.of("hospital_transport.named"))}
    transport: HospitalTransport = {
        "place": data["place"],
        "hospital": data["hospital"],
        "count": data["count"],
        "unnamed": max(0, data["count"] - len(named)),
        "at": stamp(left.at),
        "event": left.id,
    }
    if "colour" in data:
        transport["colour"] = data["colour"]
    private = {"people": {person: event.id for person, event in named.items()}}
    private |= {"vehicle": data["vehicle"]} if data.get("vehicle") else {}
    counts = {"dispersed": int(data["count"] > 0)}
    yield Record("hospital_transport", subject.id, transport, EVERYONE, [(NAMES, private)], counts)
    for person, event in named.items():
        yield sighting(event, person, data["hospital"], status="in_hospital")


def left_line(event: Event, subject: Subject) -> str:
    data = event.data
    origin, hospital = (place_name(subject, data[end]) for end in ("place", "hospital"))
    colour = f" (triaged {data['colour']})" if "colour" in data else ""
    return f"{people(data['count'])}{colour} left {origin} for {hospital}"


def named_line(event: Event, subject: Subject) -> str:
    left = subject.latest("hospital_transport.left")
    hospital = place_name(subject, left.data["hospital"]) if left else "hospital"
    return f"{name_of(subject, event.data['person'])} was taken to {hospital}"
