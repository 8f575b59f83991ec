"""An organisation's list of its incidents."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.incident.state import Consultation, Outcome, Phase
from ioer.log.model import Data, Record
from ioer.log.rules import Subject
from ioer.roles import EVERYONE


class Listing(TypedDict):
    title: str
    exercise: bool
    opened_at: str
    phase: Phase | None
    number: str | None
    joined_into: str | None
    outcome: Outcome | None
    consultation: NotRequired[Consultation]
    joint: NotRequired[bool]


def listing(incident: Data) -> Listing:
    listed: Listing = {
        "title": incident["title"],
        "exercise": incident["exercise"],
        "opened_at": incident["opened"]["at"],
        "phase": incident["phase"],
        "number": incident["number"],
        "joined_into": incident["joined_into"],
        "outcome": incident["outcome"],
    }
    if "consultation" in incident:
        listed["consultation"] = incident["consultation"]
    if incident.get("joint"):
        listed["joint"] = True
    return listed


def fold_listing(subject: Subject) -> Iterator[Record]:
    if subject.events:
        yield Record("listing", subject.id, subject.events[-1].data["listing"], EVERYONE)
