"""What a rescue centre's desk needs, beyond the listing, to put its incidents in order of urgency."""

from collections.abc import Iterable, Iterator
from typing import TypedDict

from ioer.log.model import Data, Record
from ioer.log.rules import Subject
from ioer.roles import EVERYONE


class IncidentSummary(TypedDict):
    """It holds no count, so that a check-in does not write to the organisation's log."""

    outstanding: bool
    overdue: bool
    major: bool
    suspended: bool
    coordinator: str | None
    # The centre that it was transferred to, unless that is this one.
    with_centre: str | None
    # A transfer to this centre is waiting for its answer.
    offered: bool


def outstanding(tally: Data) -> bool:
    return bool(tally.get("dispersed")) and not tally["all_accounted"]


def summary(organisation: str, records: Iterable[Record]) -> IncidentSummary:
    records = list(records)
    one = {record.kind: record.data for record in records}
    holder = one.get("coordinator", {})
    return {
        "outstanding": outstanding(one.get("tally", {})),
        "overdue": any(each.kind == "deadline" and each.data["state"] == "due" for each in records),
        "major": "major_incident" in one,
        "suspended": "suspension" in one,
        "coordinator": holder.get("name"),
        "with_centre": holder.get("centre") if holder.get("organisation") != organisation else None,
        "offered": any(
            each.kind == "handover"
            and (each.data["state"], each.data["organisation"]) == ("offered", organisation)
            for each in records
        ),
    }


def fold_summary(subject: Subject) -> Iterator[Record]:
    if subject.events:
        yield Record("incident_summary", subject.id, subject.events[-1].data["summary"], EVERYONE)
