"""In a terrorist-related incident, sites and vehicles are searched for explosives before evacuees use them.

After Sample Process for Evacuee Accountability, A.3 to A.5. A missing sweep warns, and never refuses a fact.
"""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.accountability.places import place_name
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import FREE_TEXT
from ioer.words import squash


class Threat(TypedDict):
    terrorist_related: bool
    at: str
    by: str


class Sweep(TypedDict):
    place: NotRequired[str]
    craft: NotRequired[str]
    # Who searched it, and who logged that.
    swept_by: str
    by: str
    at: str
    # Every report of it. To withdraw a sweep, strike them all.
    events: list[str]


def craft_subject(data: Data) -> str:
    return f"sweep:{squash(data['craft'])}"


def fold_threat(subject: Subject) -> Iterator[Record]:
    for event in subject.events[-1:]:
        marked = event.data["terrorist_related"]
        threat: Threat = {"terrorist_related": marked, "at": stamp(event.at), "by": event.author_name}
        yield Record("threat", "threat", threat, FREE_TEXT)


def fold_sweep(subject: Subject) -> Iterator[Record]:
    for event in subject.events[-1:]:
        logged = {"by": event.author_name, "at": stamp(event.at), "events": [e.id for e in subject.events]}
        yield Record("sweep", subject.id, {**event.data, **logged}, FREE_TEXT)


def threat_line(event: Event, _: Subject) -> str:
    if event.data["terrorist_related"]:
        return "Marked the incident as terrorist-related: sites and vehicles need a security sweep"
    return "The incident is no longer marked as terrorist-related"


def swept_line(event: Event, subject: Subject) -> str:
    what = event.data.get("craft") or place_name(subject, event.data["place"])
    return f"{what} swept and found clear by {event.data['swept_by']}"
