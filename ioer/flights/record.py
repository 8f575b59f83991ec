"""A flight as its followers see it."""

from datetime import datetime, timedelta
from typing import Literal, TypedDict, cast

from ioer.flights import phases
from ioer.flights.enquiries import FlightEnquiry, search_of
from ioer.flights.mishaps import FlightNotification, Mishap, mishap_of, notifications_of
from ioer.flights.progress import MANIFEST, MAYDAY, RANGE_SET, TRANSFERRED, FlightFix, Progress, Report, State
from ioer.flights.settings import FlightSettings
from ioer.incident.state import Phase
from ioer.log.rules import Subject
from ioer.log.times import stamp


class ReportingPoint(TypedDict):
    name: str
    position: str


class FlightPlan(TypedDict, total=False):
    callsign: str
    departure: str
    destination: str
    departs_at: str
    flight_minutes: int
    endurance_minutes: int
    persons: int
    check_minutes: int
    points: list[ReportingPoint]
    stops: str
    alternate: str
    base: str
    frequency: str
    aircraft_type: str
    registration: str
    operator: str
    pilot: str
    colour: str
    squawk: str
    rules: str
    wake: str
    equipment: str
    speed_knots: int
    altitude_feet: int
    radios: str
    survival: str
    jackets: str
    dinghies: int
    dinghy_capacity: int
    dinghy_colour: str
    dinghies_covered: bool


class ExpectedReport(TypedDict):
    report: Report
    # It is overdue from then.
    due: str
    notify_by: str


class Flight(TypedDict):
    callsign: str
    plan: FlightPlan
    manifest: list[str]
    state: State
    persons: int | None
    took_off: str | None
    last_contact: str | None
    position: FlightFix | None
    eta: str | None
    fuel_until: str | None
    expected: ExpectedReport | None
    search: list[FlightEnquiry]
    triggers: list[phases.PhaseTrigger]
    phase: Phase | None
    # What has been reported to be wrong, while it stands.
    trouble: str
    mayday: bool
    notifications: list[FlightNotification]
    mishap: Mishap | None
    range: Literal["short", "long"] | None
    # The incident that it became.
    incident: str | None
    # The ids of its lines in the log, the latest first.
    entries: list[str]


def _stamp(at: datetime | None) -> str | None:
    return stamp(at) if at else None


def flight_of(subject: Subject, progress: Progress, timers: FlightSettings) -> Flight:
    declared, expected = phases.declared_in(subject), None
    if awaited := progress.expected():
        report, due = awaited
        notify_by = due + timedelta(minutes=timers["notify_minutes"])
        expected = ExpectedReport(report=report, due=stamp(due), notify_by=stamp(notify_by))
    manifest, reach, transfer = (subject.latest(each) for each in (MANIFEST, RANGE_SET, TRANSFERRED))
    return {
        "callsign": progress.callsign,
        "plan": cast(FlightPlan, progress.plan),
        "manifest": manifest.data["names"] if manifest else [],
        "state": progress.state,
        "persons": progress.persons,
        "took_off": _stamp(progress.took_off),
        "last_contact": _stamp(progress.contact.at if progress.contact else None),
        "position": progress.track[-1] if progress.track else None,
        "eta": _stamp(progress.eta),
        "fuel_until": _stamp(progress.fuel_until),
        "expected": expected,
        "search": search_of(progress) if progress.followed else [],
        "triggers": phases.triggers(progress, declared, timers),
        "phase": declared.phase if declared else None,
        "trouble": phases.nature_of(progress) if progress.troubles else "",
        "mayday": any(event.type == MAYDAY for event in progress.troubles),
        "notifications": notifications_of(subject, progress),
        "mishap": mishap_of(subject, timers),
        "range": reach.data["range"] if reach else None,
        "incident": transfer.data["incident"] if transfer else None,
        "entries": [event.id for event in reversed(subject.events)],
    }
