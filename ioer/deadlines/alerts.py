"""A duty's deadline and alerts. Time enters only through the events that the clock writes."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Literal, NotRequired, TypedDict

from ioer.deadlines import duties
from ioer.deadlines.escalation import DESK, described
from ioer.incident.state import Signed, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import SKEW_TOLERANCE, stamp
from ioer.roles import RESCUE_CENTRE, Audience

RAISED, ESCALATED, ACKNOWLEDGED = "alert.raised", "alert.escalated", "alert.acknowledged"
COORDINATOR: Audience = frozenset({"smc"})
# A phone sounds by its own clock, which may be a little ahead and go uncorrected.
_EARLIEST_ACKNOWLEDGEMENT: timedelta = 2 * SKEW_TOLERANCE


class Deadline(TypedDict):
    purpose: str
    due: str
    state: Literal["pending", "due", "done"]
    text: str
    detail: str
    # Roles, and single members as "@<id>".
    to: list[str]
    screen: str


class Alert(TypedDict):
    purpose: str
    text: str
    acknowledged: bool
    acknowledgement: Signed | None
    # Still sounding: nobody has acknowledged it, and its duty is neither done nor moved.
    open: bool
    due: str
    late: bool
    to: list[str]
    escalated: bool
    # The rescue centre hears it, in the incident or not.
    desk: bool
    screen: str
    detail: NotRequired[str]
    # On an organisation's desk: the incident that it comes from.
    incident: NotRequired[str]


class Timer(TypedDict):
    """What the clock has to do next for a duty."""

    alert: str
    due: str
    # When it was last raised or escalated, and how far up. None until it is raised.
    since: str | None
    level: int | None


def alert_id(key: str, due: str) -> str:
    return f"{key}@{due}"


def subject_of(data: Data) -> str:
    return duties.subject_for(data["alert"].rpartition("@")[0])


def clock_time(moment: str) -> str:
    """A stamp as people read it. Always UTC, so the night that the clocks change is like any other."""
    return f"{moment[11:16]} UTC"


def announcement(key: str, duty: Data) -> Data:
    """All of a duty that its alert keeps, so that the alert stays readable when the duty has moved on."""
    return {
        "alert": alert_id(key, duty["due"]),
        "purpose": duty["purpose"],
        "text": duty["text"] if duty["at_once"] else f"{duty['text']}: due at {clock_time(duty['due'])}",
        "due": duty["due"],
        "screen": duty["screen"],
        "to": duty["roles"],
        "level": 0,
        "late": False,
    }


def _ended(duty: Data, subject: Subject) -> bool:
    record = subject.get("incident", "incident")
    incident = record.data if record else {}
    closed = incident.get("outcome") and not duty["outlives_closing"]
    return bool(duty["done"] or closed or incident.get("joined_into") or incident.get("exercise_ended"))


def _insiders(duty: Data) -> Audience:
    return COORDINATOR.union(duty["roles"], duty["watchers"])


def _alert(first: Data, events: list[Event], duty: Data | None) -> Record:
    """`duty` is given only while this alert is the one that it stands for."""
    calls = [first, *(event.data for event in events if event.type != ACKNOWLEDGED)]
    earliest = datetime.fromisoformat(first["due"]) - _EARLIEST_ACKNOWLEDGEMENT
    heard = next((each for each in events if each.type == ACKNOWLEDGED and each.at >= earliest), None)
    to = {each for call in calls for each in call["to"]}.union(duty["roles"] if duty else ())
    level = max(call["level"] for call in calls)
    alert: Alert = {
        "purpose": first["purpose"],
        "text": first["text"],
        "acknowledged": heard is not None,
        "acknowledgement": signed(heard) if heard else None,
        "open": duty is not None and heard is None,
        "due": first["due"],
        "late": first["late"],
        "to": sorted(to),
        "escalated": any(event.type == ESCALATED for event in events),
        "desk": level == DESK,
        "screen": first["screen"],
    }
    detail = [(_insiders(duty), {"detail": duty["detail"]})] if duty and duty["detail"] else []
    return Record("alert", first["alert"], alert, COORDINATOR | to, [*detail])


def _deadline(key: str, duty: Data, state: Literal["pending", "due", "done"]) -> Record:
    deadline: Deadline = {
        "purpose": duty["purpose"],
        "due": duty["due"],
        "state": state,
        "text": duty["text"],
        "detail": duty["detail"],
        "to": duty["roles"],
        "screen": duty["screen"],
    }
    return Record("deadline", key, deadline, _insiders(duty))


def fold_duty(subject: Subject) -> Iterator[Record]:
    key, duty = subject.id, next(iter(subject.received("duty")), None)
    standing = duty if duty and not _ended(duty, subject) else None
    current = alert_id(key, standing["due"]) if standing else None
    histories: dict[str, list[Event]] = defaultdict(list)
    for event in subject.events:
        histories[event.data["alert"]].append(event)
    for name, events in histories.items():
        raised = next((event for event in events if event.type == RAISED), None)
        if raised and name != current:
            yield _alert(raised.data, events, None)
    if not (standing and current):
        if duty and not duty["at_once"]:
            yield _deadline(key, duty, "done")
        return

    events = histories[current]
    calls = [event for event in events if event.type != ACKNOWLEDGED]
    if not standing["at_once"]:
        yield _deadline(key, standing, "due" if calls else "pending")
    # An alarm shows at once, even if the clock has stopped.
    alert = None
    if calls or standing["at_once"]:
        yield (alert := _alert(calls[0].data if calls else announcement(key, standing), events, standing))
    if not calls or (alert and alert.data["open"]):
        timer: Timer = {
            "alert": current,
            "due": standing["due"],
            "since": stamp(calls[-1].at) if calls else None,
            "level": max((call.data["level"] for call in calls), default=None),
        }
        yield Record("timer", key, timer)


def fold_relayed(subject: Subject) -> Iterator[Record]:
    """In an organisation's log: an incident's alert that has reached its desk."""
    if subject.events:
        yield Record("alert", subject.id, subject.events[-1].data["state"], frozenset(RESCUE_CENTRE))


def audience(event: Event, subject: Subject) -> Audience:
    alert = subject.get("alert", event.data["alert"])
    return alert.audience if alert else COORDINATOR


def _text(event: Event, subject: Subject) -> str:
    alert = subject.get("alert", event.data["alert"])
    return f": {alert.data['text']}" if alert else ""


def raised_line(event: Event, _: Subject) -> str:
    return f"Alert{', raised late' if event.data['late'] else ''}: {event.data['text']}"


def escalated_line(event: Event, subject: Subject) -> str:
    # An organisation's own alerts stay within it, so the line must not claim that anyone else was told.
    if subject.get("incident", "incident") is None:
        return f"Nobody acknowledged an alert{_text(event, subject)}"
    return f"Nobody acknowledged, so alerted {described(event.data['level'])}{_text(event, subject)}"


def acknowledged_line(event: Event, subject: Subject) -> str:
    return f"Acknowledged an alert{_text(event, subject)}"
