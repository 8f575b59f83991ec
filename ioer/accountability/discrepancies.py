"""Conflicts for a person to settle.

A discrepancy's id spells out the figures behind it. A settlement names that id, so it covers only
what its author saw, and a new fact opens the conflict again.
"""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.roles import EVERYONE, Audience


class Discrepancy(TypedDict):
    # pob, excess, missing, unidentified, trip, no_departure, duplicate, left_behind, seen_alive, or a
    # kind that another feature adds.
    about: str
    text: str
    # The figures that disagree, lowest first.
    figures: NotRequired[list[int]]
    people: NotRequired[list[str]]


def raised(key: str, discrepancy: Discrepancy, audience: Audience = EVERYONE) -> Record:
    return Record("discrepancy", key, discrepancy, audience, counts={"discrepancies": 1})


def settlement(subject: Subject, key: str) -> Data | None:
    record = subject.get("settlement", key)
    return record.data if record else None


def fold_settlement(subject: Subject) -> Iterator[Record]:
    if subject.events:
        yield Record("settlement", subject.id, subject.events[-1].data)


_SETTLED = {
    "excess": "more people counted than expected",
    "missing": "people reported missing at muster",
    "unidentified": "people who were never identified",
    "trip": "a trip's count",
    "pair": "two entries as different people",
    "afloat": "a lifeboat or raft not known to be empty",
    "left": "a person last seen on board",
}


def settled_line(event: Event, _: Subject) -> str:
    what = _SETTLED.get(event.data["discrepancy"].partition(":")[0], "a discrepancy")
    count = f" at {event.data['count']}" if "count" in event.data else ""
    return f"Settled {what}{count}: {event.data['reason']}"
