"""Where people are taken."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.roles import EVERYONE


class Place(TypedDict):
    name: str
    kind: str


def fold_place(subject: Subject) -> Iterator[Record]:
    if added := subject.of("place.added"):
        place: Place = {"name": added[0].data["name"], "kind": added[0].data["kind"]}
        yield Record("place", subject.id, place, EVERYONE)
        # Thousands of log lines quote a place. They read this, so only a new name refolds them.
        yield Record("place_name", subject.id, place)
        if place["kind"] == "receptor":
            yield Record("receptor_place", subject.id, {"place": subject.id, **place}, to="airspace")


def place_name(subject: Subject, place: str) -> str:
    known = subject.get("place_name", place)
    return str(known.data["name"]) if known else "a place not yet named"


def place_kind(subject: Subject, place: str) -> str | None:
    known = subject.get("place_name", place)
    return str(known.data["kind"]) if known else None


def added_line(event: Event, _: Subject) -> str:
    return f"Added {event.data['name']} ({event.data['kind'].replace('_', ' ')})"
