"""The steps that a centre asks of everyone before they leave, such as immigration or a police interview."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.accountability.places import place_name
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.roles import FREE_TEXT


class Centre(TypedDict):
    steps: list[str]


def step_key(name: str) -> str:
    """A step is known by its name, so two desks that each add it while offline have added one."""
    return " ".join(name.lower().split())


def fold_centre(subject: Subject) -> Iterator[Record]:
    steps: dict[str, str] = {}
    for event in subject.events:
        if event.type == "step.added":
            steps.setdefault(step_key(event.data["step"]), event.data["step"])
        else:
            steps.pop(step_key(event.data["step"]), None)
    if steps:
        centre: Centre = {"steps": list(steps.values())}
        yield Record("centre", subject.id, centre, FREE_TEXT)


def step_line(event: Event, subject: Subject) -> str:
    verb = "added" if event.type == "step.added" else "removed"
    return f"Step {verb} at {place_name(subject, subject.id)}: {event.data['step']}"
