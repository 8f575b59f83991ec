"""Triage and decontamination: a site's head counts, and named people. The two are never added together."""

from collections.abc import Iterator
from typing import Literal, NotRequired, TypedDict, cast, get_args

from ioer.accountability.facts import sighting
from ioer.accountability.people import name_of
from ioer.accountability.places import place_name
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import EVERYONE, NAMES

# There is no colour for the dead: every field role reads these.
Colour = Literal["red", "yellow", "green"]
COLOURS: tuple[Colour, ...] = get_args(Colour)
Decontamination = Literal["not_needed", "needed", "done"]
DECONTAMINATION: tuple[Decontamination, ...] = get_args(Decontamination)

FIGURES: dict[str, str] = {
    **{colour: colour for colour in COLOURS},
    "contaminated": "waiting for decontamination",
    "decontaminated": "decontaminated",
}


class TriageCount(TypedDict):
    at: str
    red: NotRequired[int]
    yellow: NotRequired[int]
    green: NotRequired[int]
    contaminated: NotRequired[int]
    decontaminated: NotRequired[int]


class Triage(TypedDict):
    place: str
    at: str
    colour: NotRequired[Colour]
    decontamination: NotRequired[Decontamination]


def fold_count(subject: Subject) -> Iterator[Record]:
    if subject.events:
        latest = {
            name: event.data[name] for event in subject.events for name in FIGURES if name in event.data
        }
        count = cast(TriageCount, {**latest, "at": stamp(subject.events[-1].at)})
        # These heads have left the casualty, whether or not anyone has logged their trip.
        landed = any(event.data.get(name) for event in subject.events for name in FIGURES)
        yield Record("triage_count", subject.id, count, EVERYONE, counts={"dispersed": int(landed)})


def fold_triage(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    latest = {
        name: value for event in subject.events for name, value in event.data.items() if name != "person"
    }
    yield Record("triage", subject.id, cast(Triage, {**latest, "at": stamp(subject.events[-1].at)}), NAMES)
    # Only the first at each place: noting later that someone is clean must not fetch them back from a bus.
    for event in {event.data["place"]: event for event in reversed(subject.events)}.values():
        yield sighting(event, subject.id, event.data["place"])


def count_line(event: Event, subject: Subject) -> str:
    figures = [f"{event.data[name]:,} {words}" for name, words in FIGURES.items() if name in event.data]
    return f"Triage at {place_name(subject, subject.id)}: {', '.join(figures)}"


def triage_line(event: Event, subject: Subject) -> str:
    data = event.data
    found = [data["colour"]] if "colour" in data else []
    if "decontamination" in data:
        found.append(f"decontamination {data['decontamination'].replace('_', ' ')}")
    return (
        f"{name_of(subject, subject.id)} triaged at {place_name(subject, data['place'])}: {', '.join(found)}"
    )
