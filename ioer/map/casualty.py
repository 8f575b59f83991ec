"""Where the casualty is, from the first call."""

from collections.abc import Iterator

from ioer.log.model import Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.map import marks
from ioer.positions import Located, Point, located
from ioer.roles import EVERYONE


class Casualty(Located):
    at: str


def casualty_records(incident: Subject, name: str) -> Iterator[Record]:
    """Only the latest position counts: an earlier one may be the mistake that it corrects."""
    told = [event for event in incident.of("call.updated") if "position" in event.data]
    if told and (where := located(told[-1].data["position"])):
        casualty: Casualty = {**where, "at": stamp(told[-1].at)}
        yield Record("casualty", "casualty", casualty, EVERYONE)
        yield marks.point("casualty", where, "casualty", name, EVERYONE, tone="danger", at=casualty["at"])


def casualty_position(subject: Subject) -> Point | None:
    """For any fold, which then runs again when the casualty moves."""
    known = subject.get("casualty", "casualty")
    return Point(known.data["lat"], known.data["lon"]) if known else None
