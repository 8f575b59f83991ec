"""What the log says of craft."""

from ioer.accountability.pairing import happened_at
from ioer.accountability.places import place_name
from ioer.log.model import Event
from ioer.log.rules import Subject
from ioer.words import people


def _when(event: Event) -> str:
    return f", at {happened_at(event)[11:16]} UTC" if "happened_at" in event.data else ""


def _bound(event: Event, subject: Subject) -> str:
    return f" for {place_name(subject, event.data['to'])}" if event.data.get("to") else ""


def departed(event: Event, subject: Subject) -> str:
    data = event.data
    origin = place_name(subject, data["from"]) if data["from"] else "the casualty"
    return f"{data['craft']} left {origin}{_bound(event, subject)} with {people(data['count'])}{_when(event)}"


def arrived(event: Event, subject: Subject) -> str:
    data, place = event.data, place_name(subject, event.data["place"])
    return f"{data['craft']} arrived at {place} with {people(data['count'])}{_when(event)}"


def picked_up(event: Event, _: Subject) -> str:
    return f"{event.data['craft']} picked up {people(event.data['count'])}{_when(event)}"


def transferred(event: Event, _: Subject) -> str:
    data = event.data
    left = f". {data['craft']} is now empty" if data.get("emptied") else ""
    return f"{data['craft']} transferred {people(data['count'])} to {data['into']}{_when(event)}{left}"


def directed(event: Event, subject: Subject) -> str:
    return f"{event.data['craft']} is bound{_bound(event, subject)}"


def retimed(event: Event, subject: Subject) -> str:
    entry = next((other for other in subject.events if other.id == event.data["event"]), None)
    what = {"craft.departed": "departure", "craft.arrived": "arrival", "craft.transferred": "transfer"}
    step = what.get(entry.type if entry else "", "count")
    return f"The true time of {event.data['craft']}'s {step} was {happened_at(event)[11:16]} UTC"


def described_outline(event: Event, _: Subject) -> str:
    kind = f" ({event.data['kind']})" if "kind" in event.data else ""
    return f"Details of {event.data['craft']}{kind}"


def described(event: Event, subject: Subject) -> str:
    contact = event.data.get("contact")
    return described_outline(event, subject) + (f": {contact}" if contact else "")


def emptied_outline(event: Event, _: Subject) -> str:
    return f"{event.data['craft']} is empty{' and marked' if event.data.get('marked') else ''}{_when(event)}"


def emptied(event: Event, subject: Subject) -> str:
    marking = event.data.get("marking")
    return emptied_outline(event, subject) + (f": {marking}" if marking else "")
