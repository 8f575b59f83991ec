"""When each emergency phase of ICAO's alerting service is to be proposed. A person declares it."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import TypedDict

from ioer.flights import enquiries
from ioer.flights.progress import DECLARED, MAYDAY, Progress
from ioer.flights.settings import FlightSettings
from ioer.incident.state import PHASES, Phase
from ioer.log.rules import Subject
from ioer.log.times import stamp

CODE_WORDS: dict[Phase, str] = {"uncertainty": "INCERFA", "alert": "ALERFA", "distress": "DETRESFA"}
TROUBLES: dict[str, tuple[Phase, str]] = {
    "impaired": ("alert", "Impaired, short of distress"),
    "interference": ("alert", "Unlawful interference"),
    "low_fuel": ("distress", "Too little fuel to reach safety"),
    "forced_landing": ("distress", "Forced landing or ditching likely"),
    "down": ("distress", "Ditched, crashed or forced down"),
}
_MAYDAY: tuple[Phase, str] = ("distress", "Mayday")


class PhaseTrigger(TypedDict):
    phase: Phase
    # The phase is proposed from this time, which may be still to come.
    at: str
    reason: str
    # It rests on hearing nothing, so that any word from the aircraft ends it.
    silence: bool


@dataclass(frozen=True)
class Declared:
    phase: Phase
    at: datetime


def rank(phase: Phase | None) -> int:
    return PHASES.index(phase) if phase else -1


def declared_in(subject: Subject) -> Declared | None:
    """In an incident, the incident's phase is the flight's."""
    if change := subject.get("phase_change", "phase_change"):
        return Declared(change.data["phase"], datetime.fromisoformat(change.data["at"]))
    latest = subject.latest(DECLARED)
    return Declared(latest.data["phase"], latest.at) if latest else None


def _trigger(phase: Phase, at: datetime, reason: str, minutes: int = 0, silence: bool = True) -> PhaseTrigger:
    return {
        "phase": phase,
        "at": stamp(at + timedelta(minutes=minutes)),
        "reason": reason,
        "silence": silence,
    }


def _from_silence(progress: Progress, missed: datetime, timers: FlightSettings) -> Iterator[PhaseTrigger]:
    wait, contact, eta = timers["uncertainty_minutes"], progress.contact, progress.eta
    if eta and not (contact and contact.at >= eta + timedelta(minutes=wait)):
        yield _trigger("uncertainty", eta, f"{wait} minutes past its estimated arrival", wait)
    silent = min(missed, enquiries.first_failed_call(progress) or missed)
    yield _trigger("uncertainty", silent, f"No contact for {wait} minutes", wait)
    if contact and contact.data.get("cleared_to_land"):
        # With no new estimate, it was about to land when it called.
        landing, wait = max(eta or contact.at, contact.at), timers["landing_minutes"]
        yield _trigger("alert", landing, f"Cleared to land, and not down {wait} minutes after its time", wait)
    if minutes := timers["alert_minutes"]:
        yield _trigger("alert", missed, f"Overdue by {minutes} minutes", minutes)
    if minutes := timers["distress_minutes"]:
        yield _trigger("distress", missed, f"Overdue by {minutes} minutes", minutes)


def _from_enquiries(progress: Progress, declared: Declared) -> Iterator[PhaseTrigger]:
    if declared.phase == "uncertainty" and (
        at := enquiries.failed_at(progress, enquiries.FIRST, declared.at)
    ):
        yield _trigger("alert", at, "Enquiries since INCERFA have failed")
    if declared.phase == "alert" and (at := enquiries.failed_at(progress, enquiries.WIDER, declared.at)):
        yield _trigger("distress", at, "Wider enquiries since ALERFA have failed")


def _from_fuel(progress: Progress, dry: datetime) -> Iterator[PhaseTrigger]:
    yield _trigger("distress", dry, "Its fuel is exhausted", silence=False)
    contact, eta = progress.contact, progress.eta
    # It may take on fuel at a stop.
    if contact and eta and dry < eta and not progress.plan.get("stops"):
        yield _trigger("distress", contact.at, "Its fuel will not last until it arrives", silence=False)


def triggers(progress: Progress, declared: Declared | None, timers: FlightSettings) -> list[PhaseTrigger]:
    """The earliest first."""
    found: list[PhaseTrigger] = []
    for event in progress.troubles:
        phase, reason = _MAYDAY if event.type == MAYDAY else TROUBLES[event.data["trouble"]]
        found.append(_trigger(phase, event.at, reason, silence=False))
    if expected := progress.expected():
        found += _from_silence(progress, expected[1], timers)
        found += _from_enquiries(progress, declared) if declared else []
        found += _from_fuel(progress, progress.fuel_until) if progress.fuel_until else []
    return sorted(found, key=lambda each: each["at"])


def nature_of(progress: Progress) -> str:
    for event in reversed(progress.troubles):
        if event.type != MAYDAY:
            return TROUBLES[event.data["trouble"]][1]
        if event.data.get("nature"):
            return f"Mayday: {event.data['nature']}"
    return "Mayday" if progress.troubles else "Overdue" if progress.followed else ""
