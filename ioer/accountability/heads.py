"""Head counts on the casualty: persons on board, and the muster."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import EVERYONE
from ioer.words import squash

MAY_LOWER = ("smc", "accountability")


class Figure(TypedDict):
    source: str
    count: int
    # A later, lower report, which counts only once it is confirmed.
    lowered_to: NotRequired[int]


class Agreed(TypedDict):
    count: int
    listed: int


class PersonsOnBoard(TypedDict):
    figures: list[Figure]
    # The reports behind the figures. A settlement names those that its author saw.
    reports: list[str]
    agreed: Agreed | None


class Muster(TypedDict):
    mustered: int | None
    missing: int | None
    injured: int | None
    # When heads were last counted.
    at: str
    # The latest report of anyone missing, even if they have been found since.
    missing_report: str | None


def fold_pob(subject: Subject) -> Iterator[Record]:
    settlements = subject.of("pob.settled")
    settled = {report: int(event.data["count"]) for event in settlements for report in event.data["reports"]}
    reports = subject.of("pob.reported")
    figures: dict[str, Figure] = {}
    # Settled reports go first: one that the coordinator never saw must stand, however old it is.
    for report in sorted(reports, key=lambda report: report.id not in settled):
        source = report.data["source"]
        count = settled.get(report.id, int(report.data["count"]))
        standing = figures.get(squash(source))
        confirmed = report.id in settled or report.role in MAY_LOWER
        if standing and count < standing["count"] and not confirmed:
            standing["lowered_to"] = count
        else:
            figures[squash(source)] = {"source": source, "count": count}
    if not figures:
        return
    last = settlements[-1].data if settlements else None
    pob: PersonsOnBoard = {
        "figures": list(figures.values()),
        "reports": [report.id for report in reports],
        "agreed": {"count": last["count"], "listed": last["listed"]} if last else None,
    }
    yield Record("pob", "pob", pob, EVERYONE, to="tally")


def fold_muster(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    latest = {figure: count for event in subject.events for figure, count in event.data.items()}
    counted = [event for event in subject.events if "mustered" in event.data] or subject.events
    missing = [event.id for event in subject.events if event.data.get("missing")]
    muster: Muster = {
        "mustered": latest.get("mustered"),
        "missing": latest.get("missing"),
        "injured": latest.get("injured"),
        "at": stamp(counted[-1].at),
        "missing_report": missing[-1] if missing else None,
    }
    yield Record("muster", "muster", muster, EVERYONE, to="tally")


def pob_line(event: Event, _: Subject) -> str:
    return f"{event.data['count']:,} on board, according to {event.data['source']}"


def pob_settled_line(event: Event, _: Subject) -> str:
    return f"Settled persons on board at {event.data['count']:,}: {event.data['reason']}"


def muster_line(event: Event, _: Subject) -> str:
    figures = [name for name in ("mustered", "missing", "injured") if name in event.data]
    return "Muster: " + ", ".join(f"{event.data[name]:,} {name}" for name in figures)
