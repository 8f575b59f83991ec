"""The incident's own record, after Integrated Offshore Emergency Response, 8.6 and Appendix A."""

from collections.abc import Iterator
from typing import Literal, NotRequired, TypedDict, get_args

from ioer.deadlines.incident import summons
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.map.casualty import casualty_records
from ioer.prompts.circumstances import circumstance, those_that_hold
from ioer.roles import EVERYONE, FREE_TEXT

Phase = Literal["uncertainty", "alert", "distress"]
PHASES: tuple[Phase, ...] = get_args(Phase)

Consultation = Literal["open", "over"]
Outcome = Literal["all_accounted", "resolved", "no_further_hope", "false_alarm"]
OUTCOMES: dict[str, str] = {
    "all_accounted": "all accounted for",
    "resolved": "resolved",
    "no_further_hope": "no further hope",
    "false_alarm": "false alarm",
}

# Appendix A's other items (persons on board, phase, callback, number) have events of their own.
CALL_ITEMS = {
    "installation": "Installation",
    "caller": "Caller",
    "nature": "Nature of the problem",
    "position": "Position",
    "location": "Where on the installation",
    "actions": "Actions being taken",
    "assistance": "Assistance required",
    "weather": "Weather on scene",
    "errv": "Standby vessel",
    "aviation": "Helideck, fuel and frequencies",
}
_IMPERSONAL = ("installation", "position", "weather", "errv", "aviation")


class Signed(TypedDict):
    by: str
    at: str


class Incident(TypedDict):
    title: str
    exercise: bool
    opened: Signed
    call: dict[str, str]
    phase: Phase | None
    number: str | None
    acknowledged: Signed | None
    joined_into: str | None
    outcome: Outcome | None
    closed: NotRequired[Signed]
    # Opened for medical advice, which stays with the duty holder until it needs a rescue centre (12.3.6).
    consultation: NotRequired[Consultation]
    # An exercise in which the rescue centre takes part, and which therefore reaches its desk.
    joint: NotRequired[bool]
    # Nothing is due in it any more.
    exercise_ended: NotRequired[bool]


def signed(event: Event) -> Signed:
    return {"by": event.author_name, "at": stamp(event.at)}


def fold_incident(subject: Subject) -> Iterator[Record]:
    def own(event_type: str) -> Event | None:
        """An incident that was joined to this one brings its facts, but not its name or its ending."""
        return next((event for event in reversed(subject.of(event_type)) if not event.origin), None)

    opened = own("incident.opened")
    if opened is None:
        return
    phase = subject.latest("phase.declared")
    acknowledged = own("incident.acknowledged") or subject.latest("incident.acknowledged")
    joined, closed = own("incident.joined"), own("incident.closed")
    call = {item: text for event in subject.of("call.updated") for item, text in event.data.items()}
    incident: Incident = {
        "title": opened.data["title"],
        "exercise": opened.data.get("exercise", False),
        "opened": signed(opened),
        "call": {item: text for item, text in call.items() if item in _IMPERSONAL},
        "phase": phase.data["phase"] if phase else None,
        "number": acknowledged.data["number"] if acknowledged else None,
        "acknowledged": signed(acknowledged) if acknowledged else None,
        "joined_into": joined.data["into"] if joined else None,
        "outcome": closed.data["outcome"] if closed else None,
    }
    cases = subject.received("consulted")
    needs_centre = phase or call or acknowledged or any(case["with_centre"] for case in cases)
    if opened.data.get("consultation") and not needs_centre:
        incident["consultation"] = "over" if cases and all(case["over"] for case in cases) else "open"
    if incident["exercise"] and "joint" in opened.data:
        incident["joint"] = opened.data["joint"]
    if own("exercise.ended"):
        incident["exercise_ended"] = True
    if closed:
        incident["closed"] = signed(closed)
    yield Record("incident", "incident", incident, EVERYONE, [(FREE_TEXT, {"call": call})], to="tally")
    yield from casualty_records(subject, call.get("installation") or incident["title"])
    if "consultation" not in incident:
        yield from summons(opened, acknowledged=acknowledged is not None)
    yield from _circumstances(incident)
    yield from _declarations(subject, acknowledged)
    # The police fold has advice to give before any event of its own.
    yield Record("opened", "police", {}, to="police")


def _declarations(subject: Subject, acknowledged: Event | None) -> Iterator[Record]:
    declared = [
        {
            "reason": "",
            **event.data,
            **signed(event),
            "id": event.id,
            "author": event.author,
            "role": event.role,
        }
        for event in subject.of("phase.declared")
    ]
    data = {"declared": declared, "acknowledged_at": stamp(acknowledged.at) if acknowledged else None}
    yield Record("declarations", "declarations", data, to="phase")


def _circumstances(incident: Incident) -> Iterator[Record]:
    yield from those_that_hold(
        "incident",
        open="consultation" not in incident,
        acknowledged=incident["acknowledged"],
        exercise=incident["exercise"],
        closed=incident["outcome"],
        joined=incident["joined_into"],
    )
    if phase := incident["phase"]:
        yield circumstance(phase, "incident")
        yield circumstance("phase", "incident", phase)


def because(event: Event) -> str:
    return f": {event.data['reason']}" if event.data.get("reason") else ""


def opened_line(event: Event, _: Subject) -> str:
    return f"Opened {'an exercise' if event.data.get('exercise') else 'the incident'}: {event.data['title']}"


def call_line(event: Event, _: Subject) -> str:
    told = [(label, event.data[item]) for item, label in CALL_ITEMS.items() if item in event.data]
    return "\n".join(f"{label}: {text or 'not known'}" for label, text in told)


def phase_outline(event: Event, _: Subject) -> str:
    return f"Declared the {event.data['phase']} phase"


def phase_line(event: Event, subject: Subject) -> str:
    return phase_outline(event, subject) + because(event)


def closed_line(event: Event, _: Subject) -> str:
    return f"Closed as {OUTCOMES[event.data['outcome']]}{because(event)}"


def joined_line(event: Event, _: Subject) -> str:
    if event.origin:
        return "Joined another incident for the same emergency to this one, with all its entries"
    return "Joined this incident to another for the same emergency, where the work goes on"
