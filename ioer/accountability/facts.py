"""How another feature's fold tells a person's fold what became of them."""

from typing import Any, Literal

from ioer.log.model import Event, Record
from ioer.log.times import stamp

Fact = dict[str, Any]
SEEN, DIED = "person.seen", "person.died"


def fact_of(event: Event) -> Fact:
    """An event in a form that can be passed to another subject. `seen_at` can only make it earlier."""
    at = min(stamp(event.at), event.data.get("seen_at", "9"))
    origin = {"event": event.id, "type": event.type, "upload": event.part_of}
    return {**event.data, **origin, "at": at, "by": event.author_name, "author": event.author}


def of_type(facts: list[Fact], *types: str) -> list[Fact]:
    return [fact for fact in facts if fact["type"] in types]


def _told(event: Event, person: str, **fields: Any) -> Record:
    heard = fact_of(event)
    fact: Fact = {key: heard[key] for key in ("event", "at", "by", "author", "trip") if key in heard}
    facts = [{**fact, **fields, "person": person}]
    return Record("facts", f"{event.id}:{person}:{fields['type']}", {"facts": facts}, to=f"person:{person}")


def sighting(
    event: Event,
    person: str,
    place: str | None,
    *,
    status: Literal["in_transit", "in_hospital", "released"] | None = None,
    medevac: bool = False,
) -> Record:
    """A first-hand sighting at the event's time. It counts for as long as a fold yields it.

    With no `status`, the place decides it, and no place means on board the casualty.
    A `medevac` does not make the incident an evacuation.
    """
    return _told(event, person, type=SEEN, place=place, status=status, medevac=medevac)


def death(event: Event, person: str) -> Record:
    """The person has died. They are accounted for, and field roles are referred to the desk."""
    return _told(event, person, type=DIED)
