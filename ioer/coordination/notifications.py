"""Who outside the incident has been told of it, and what they were told."""

from collections.abc import Iterator
from typing import Literal

from ioer.coordination.police import CONCERNED
from ioer.incident.state import Signed, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.prompts.circumstances import circumstance
from ioer.roles import RESCUE_CENTRE, Audience, only

Party = Literal[
    "police", "air_traffic", "vessel_traffic", "health_services", "investigators", "flag_state", "other"
]
PARTIES: dict[Party, str] = {
    "police": "the police",
    "air_traffic": "air traffic services",
    "vessel_traffic": "vessel traffic services",
    "health_services": "hospitals and ambulances",
    "investigators": "the accident investigators",
    "flag_state": "the flag state",
    "other": "another party",
}
# What was passed may hold more than the company is to read.
READERS: Audience = frozenset({*RESCUE_CENTRE, "police"})


class Notification(Signed):
    party: Party
    name: str
    reference: str
    passed: str


def fold_notification(subject: Subject) -> Iterator[Record]:
    for event in subject.events:
        data = event.data
        notification: Notification = {
            **signed(event),
            "party": data["party"],
            "name": data.get("name", ""),
            "reference": data.get("reference", ""),
            "passed": "",
        }
        passed = (READERS | only(event.author), {"passed": data.get("passed", "")})
        yield Record("notification", event.id, notification, CONCERNED, [passed])
        # The company's call does not stand in for the rescue centre's, nor the other way round (7.1.7).
        caller = "" if event.role in RESCUE_CENTRE else "_by_company"
        yield circumstance(f"{data['party']}_notified{caller}", f"notification:{event.id}")


def outline(event: Event, _: Subject) -> str:
    return f"Notified {PARTIES[event.data['party']]}"


def line(event: Event, subject: Subject) -> str:
    told = {"Who": "name", "Their reference": "reference", "Passed": "passed"}
    details = [f"{label}: {event.data[key]}" for label, key in told.items() if event.data.get(key)]
    return "\n".join([outline(event, subject), *details])
