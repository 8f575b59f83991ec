"""A place's capacity, manager and services. Each field is amended by itself, so two desks can both edit."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.accountability.places import place_name
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.roles import EVERYONE, FREE_TEXT

# Sample Process for Evacuee Accountability, A.4 and C, and Hong Kong's Reception of Survivors, 23.1.
SERVICES = {
    "registration": "registration",
    "information": "information desk",
    "food_and_water": "food and water",
    "toilets": "toilets",
    "security": "security",
    "communications": "telephone and internet",
    "medical": "medical care",
    "mental_health": "mental health support",
    "comfort_kits": "clothing and toiletries",
    "rest_area": "rest area",
    "recreation": "recreation",
    "messages": "message centre",
    "interview_rooms": "interview rooms",
    "interpreters": "interpreters",
    "accommodation": "short-term accommodation",
    "immigration": "immigration clearance",
    "triage": "triage",
    "decontamination": "decontamination",
}
_TEXTS = ("manager", "contact", "address")


class PlaceDetails(TypedDict):
    capacity: int | None
    services: list[str]
    manager: NotRequired[str]
    contact: NotRequired[str]
    address: NotRequired[str]


class HelicopterLift(TypedDict):
    capacity: int


def fold_details(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    latest = {field: value for event in subject.events for field, value in event.data.items()}
    offered = {name: on for event in subject.events for name, on in event.data.get("services", {}).items()}
    details: PlaceDetails = {
        "capacity": latest.get("capacity"),
        "services": [name for name in SERVICES if offered.get(name)],
    }
    texts = {field: latest[field] for field in _TEXTS if latest.get(field)}
    yield Record("place_details", subject.id, details, EVERYONE, [(FREE_TEXT, texts)])


def fold_lift(subject: Subject) -> Iterator[Record]:
    """Integrated Offshore Emergency Response, 8.12.12, sets no figure: it depends on the aircraft."""
    if subject.events:
        lift: HelicopterLift = {"capacity": subject.events[-1].data["capacity"]}
        yield Record("helicopter_lift", "helicopter_lift", lift, EVERYONE)


def amended_outline(event: Event, subject: Subject) -> str:
    return f"Amended {place_name(subject, event.data['place'])}"


def amended_line(event: Event, subject: Subject) -> str:
    data = event.data
    told = [
        f"{field} {'not known' if data[field] in (None, '') else data[field]}"
        for field in ("capacity", *_TEXTS)
        if field in data
    ]
    told += [f"{'has' if on else 'no'} {SERVICES[name]}" for name, on in data.get("services", {}).items()]
    return f"{amended_outline(event, subject)}: {', '.join(told)}"


def lift_line(event: Event, _: Subject) -> str:
    return f"One helicopter lift takes {event.data['capacity']:,}"
