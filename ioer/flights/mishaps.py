"""Accidents and incidents, their reports and who is told: Alaska, 90.12 A to D."""

from datetime import datetime, timedelta
from typing import Literal, TypedDict, cast

from ioer.flights.progress import MAYDAY, MISHAP, NOTIFIED, PLANNED, REPORT_SENT, Progress
from ioer.flights.settings import FlightSettings
from ioer.incident.state import Signed, signed
from ioer.log.model import Data, Event
from ioer.log.rules import Subject
from ioer.log.times import stamp

Kind = Literal["accident", "incident"]
Cause = Literal["overdue", "mayday", "mishap"]

PARTIES = {
    "coordinator": "The coordinator on duty",
    "flight_centre": "The operator's flight coordination centre",
    "air_traffic": "The nearest air traffic unit",
    "aviation_manager": "The aviation manager",
    "safety_officer": "The aviation safety officer",
    "investigators": "The accident investigators",
    "director": "The director",
    "press_office": "The press office",
    "next_of_kin": "Whoever tells the next of kin",
}
_OVERDUE = ("coordinator", "flight_centre", "aviation_manager")
_INCIDENT = ("aviation_manager", "safety_officer")
_ACCIDENT = (*_INCIDENT, "investigators", "director", "press_office")


class MishapFacts(TypedDict, total=False):
    happened_at: str
    site: str
    description: str
    weather: str
    damage: str
    substantial_damage: bool
    seriously_injured: int
    deaths: int


class Mishap(TypedDict):
    kind: Kind
    facts: MishapFacts
    due: str
    sent: Signed | None


class FlightNotification(TypedDict):
    party: str
    title: str
    cause: Cause
    made: Signed | None


def _hurt(facts: Data) -> bool:
    return bool(facts.get("seriously_injured") or facts.get("deaths"))


def _recorded(subject: Subject) -> tuple[Data, Kind, Event] | None:
    """Its facts, its kind, and the entry that made it so. Harm makes it an accident, whatever was chosen."""
    found: tuple[Data, Kind, Event] | None = None
    facts: Data = {}
    for event in subject.of(MISHAP):
        facts = {"happened_at": stamp(event.at), **facts, **event.data}
        serious = facts.get("kind") == "accident" or facts.get("substantial_damage") or _hurt(facts)
        kind: Kind = "accident" if serious else "incident"
        found = facts, kind, found[2] if found and found[1] == kind else event
    return found


def mishap_of(subject: Subject, timers: FlightSettings) -> Mishap | None:
    if (recorded := _recorded(subject)) is None:
        return None
    facts, kind, since = recorded
    happened = min(datetime.fromisoformat(facts["happened_at"]), subject.of(MISHAP)[0].at)
    due = since.at if kind == "accident" else happened + timedelta(days=timers["report_days"])
    sent = next((event for event in subject.of(REPORT_SENT) if event.at >= since.at), None)
    told = cast(MishapFacts, {name: facts[name] for name in MishapFacts.__annotations__ if name in facts})
    return {"kind": kind, "facts": told, "due": stamp(due), "sent": signed(sent) if sent else None}


def notifications_of(subject: Subject, progress: Progress) -> list[FlightNotification]:
    def rows(cause: Cause, parties: tuple[str, ...], calls: list[Event]) -> list[FlightNotification]:
        made = {event.data["party"]: signed(event) for event in reversed(calls)}
        return [
            {"party": each, "title": PARTIES[each], "cause": cause, "made": made.get(each)}
            for each in parties
        ]

    def since(event: Event) -> list[Event]:
        return [each for each in subject.of(NOTIFIED) if each.at >= event.at]

    found = []
    if subject.of(PLANNED):
        found += rows("overdue", _OVERDUE, progress.notifications) if progress.followed else []
    else:
        found += rows("mayday", ("air_traffic",), since(subject.of(MAYDAY)[0]))
    if recorded := _recorded(subject):
        facts, kind, first = recorded
        parties = (
            (*_ACCIDENT, *(["next_of_kin"] if _hurt(facts) else [])) if kind == "accident" else _INCIDENT
        )
        found += rows("mishap", parties, since(first))
    return found
