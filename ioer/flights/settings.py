"""An organisation's timers, and how it names itself on the radio and in messages."""

from collections.abc import Iterator
from typing import TypedDict, cast

from ioer.log.model import Record
from ioer.log.rules import Subject
from ioer.roles import RESCUE_CENTRE, Audience, Role

FOLLOWERS: tuple[Role, ...] = (*RESCUE_CENTRE, "dispatcher", "err", "mico")
# A flight holds its manifest, its pilot's name and free text.
READERS: Audience = frozenset(FOLLOWERS)
SETTINGS = "flight_settings"


class FlightSettings(TypedDict):
    # These four count from the missed time. No published trigger gives a timer for the last two.
    notify_minutes: int
    uncertainty_minutes: int
    alert_minutes: int | None
    distress_minutes: int | None
    # From the estimated time of landing, once it is cleared to land.
    landing_minutes: int
    report_days: int
    station: str
    originator: str


STANDARD: FlightSettings = {
    "notify_minutes": 60,
    "uncertainty_minutes": 30,
    "alert_minutes": None,
    "distress_minutes": None,
    "landing_minutes": 5,
    "report_days": 5,
    "station": "",
    "originator": "",
}


def fold_settings(subject: Subject) -> Iterator[Record]:
    if subject.events:
        changes = {name: value for event in subject.events for name, value in event.data.items()}
        yield Record(SETTINGS, SETTINGS, {**STANDARD, **changes}, READERS)


def settings_of(subject: Subject) -> FlightSettings:
    record = subject.get(SETTINGS, SETTINGS)
    return cast(FlightSettings, record.data) if record else STANDARD
