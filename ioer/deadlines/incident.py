"""The two alerts that an incident raises about itself."""

from collections.abc import Iterator

from ioer.deadlines.duties import alarm
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.roles import RESCUE_CENTRE

AFTER_CLOSING = "after_closing"
# Not where people are: release and onward travel go on after closing, and are no surprise.
_FIGURES = (
    "listed",
    "expected",
    "accounted",
    "unlisted",
    "outstanding",
    "evacuated",
    "discrepancies",
    "all_accounted",
)


def summons(opened: Event, *, acknowledged: bool) -> Iterator[Record]:
    """The rescue centre needs no telling of an incident that it opened itself."""
    if opened.role not in RESCUE_CENTRE:
        yield alarm(
            f"new_incident:{opened.id}",
            purpose="new_incident",
            text="A new incident is waiting to be acknowledged",
            roles=RESCUE_CENTRE,
            at=opened.at,
            done=acknowledged,
            screen="call",
            desk=True,
        )


def tally_differs(before: Data, after: Data) -> bool:
    return any(before.get(figure) != after.get(figure) for figure in _FIGURES)


def fold_after_closing(subject: Subject) -> Iterator[Record]:
    incident = subject.get("incident", "incident")
    changes = [event for event in subject.events if not event.origin]
    if changes and incident and incident.data["outcome"]:
        yield alarm(
            AFTER_CLOSING,
            purpose=AFTER_CLOSING,
            text="The tally has changed since the incident was closed",
            roles=("smc",),
            at=changes[-1].at,
            screen="log",
            outlives_closing=True,
        )
