"""Conference calls and what they decided. After Integrated Offshore Emergency Response, 8.11.8."""

from collections.abc import Iterator
from datetime import datetime
from typing import TypedDict

from ioer.deadlines.alerts import clock_time
from ioer.deadlines.duties import deadline
from ioer.incident.state import Signed, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.prompts.circumstances import circumstance
from ioer.roles import RESCUE_CENTRE, Audience, Role

CALLED, HELD = "conference.called", "conference.held"
PARTIES: tuple[Role, ...] = ("oim_liaison", "osc", "aco", "err", "mico", "police", "unit", "doctor")


class Conference(TypedDict):
    starts: str
    roles: list[Role]
    joining: str
    held: Signed | None
    others: str
    decisions: list[str]


def _roles(subject: Subject) -> list[Role]:
    return [role for role in PARTIES if any(role in event.data["roles"] for event in subject.events)]


def audience(_: Event, subject: Subject) -> Audience:
    return frozenset({*RESCUE_CENTRE, *_roles(subject)})


def fold_conference(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    called, held = subject.latest(CALLED), subject.latest(HELD)
    conference: Conference = {
        "starts": called.data["starts"] if called else stamp(subject.events[0].at),
        "roles": _roles(subject),
        "joining": called.data.get("joining", "") if called else "",
        "held": signed(held) if held else None,
        "others": held.data.get("others", "") if held else "",
        "decisions": held.data["decisions"] if held else [],
    }
    readers = audience(subject.events[0], subject)
    yield Record("conference", subject.id, conference, readers)
    if held:
        yield circumstance("conference_held", f"conference:{subject.id}")
    if called:
        yield deadline(
            f"conference:{subject.id}",
            purpose="conference",
            due=datetime.fromisoformat(conference["starts"]),
            text="Conference call",
            detail=conference["joining"],
            roles=readers,
            done=held is not None,
            screen="picture",
        )


def called_line(event: Event, _: Subject) -> str:
    joining = f": {event.data['joining']}" if event.data.get("joining") else ""
    return f"Called a conference for {clock_time(event.data['starts'])}{joining}"


def held_line(event: Event, _: Subject) -> str:
    return "\n".join(["Held a conference call", *(f"Decided: {each}" for each in event.data["decisions"])])
