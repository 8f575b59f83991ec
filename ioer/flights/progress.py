"""Where a flight has got to, and what it must report next. After the Alaska procedures, 90.12 A."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any, Literal, TypedDict

from ioer.log.model import Event
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.positions import Located, located

PLANNED, AMENDED, MANIFEST = "flight.planned", "flight.amended", "flight.manifest_listed"
TOOK_OFF, CHECKED_IN = "flight.took_off", "flight.checked_in"
LANDED, CANCELLED = "flight.landed", "flight.cancelled"
ENQUIRED, NOTIFIED, DECLARED = "flight.enquiry_made", "flight.notified", "flight.phase_declared"
TROUBLE, MAYDAY = "flight.trouble_reported", "flight.mayday_received"
MISHAP, REPORT_SENT = "flight.mishap_recorded", "flight.report_sent"
ALR_AMENDED, ALR_SENT = "flight.alr_amended", "flight.alr_sent"
RANGE_SET, TRANSFERRED = "flight.range_set", "flight.transferred"

# For an aircraft with no plan here, known only by its Mayday.
DEFAULT_CHECK_MINUTES = 15

State = Literal["planned", "airborne", "down", "landed", "cancelled"]
Report = Literal["take_off", "check_in", "arrival"]


class FlightFix(TypedDict):
    at: str
    # As it was given, and as it was read if it could be.
    text: str
    where: Located | None
    place: str
    estimated: bool


@dataclass
class Progress:
    plan: dict[str, Any]
    callsign: str
    state: State = "planned"
    took_off: datetime | None = None
    contact: Event | None = None
    eta: datetime | None = None
    fuel_until: datetime | None = None
    persons: int | None = None
    track: list[FlightFix] = field(default_factory=list)
    # Those since it was last heard of, or last given a new take-off time.
    enquiries: list[Event] = field(default_factory=list)
    notifications: list[Event] = field(default_factory=list)
    # The Maydays and reports of trouble that still stand.
    troubles: list[Event] = field(default_factory=list)

    @property
    def followed(self) -> bool:
        return self.state in ("planned", "airborne")

    @property
    def check_minutes(self) -> int:
        return int(self.plan.get("check_minutes", DEFAULT_CHECK_MINUTES))

    @property
    def departure_time(self) -> datetime | None:
        return self.took_off or moment(self.plan.get("departs_at"))

    def expected(self) -> tuple[Report, datetime] | None:
        """It is overdue from this time. Only word of the aircraft moves it: a failed call never does."""
        if self.state == "planned" and self.departure_time:
            return "take_off", self.departure_time
        if self.state != "airborne" or self.contact is None:
            return None
        agreed = moment(self.contact.data.get("next_at"))
        check_in = agreed or self.contact.at + timedelta(minutes=self.check_minutes)
        if self.eta and self.contact.at < self.eta <= check_in:
            return "arrival", self.eta
        return "check_in", check_in


def moment(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None


def _after(start: datetime | None, minutes: int | None) -> datetime | None:
    return start + timedelta(minutes=minutes) if start and minutes is not None else None


def _note_position(progress: Progress, event: Event) -> None:
    text, place = event.data.get("position", ""), event.data.get("place", "")
    if text or place:
        estimated = event.data.get("estimated", False)
        fix = FlightFix(at=stamp(event.at), text=text, where=located(text), place=place, estimated=estimated)
        progress.track.append(fix)


def _take_in(progress: Progress, event: Event) -> None:
    data = event.data
    progress.persons = data.get("persons", progress.persons)
    _note_position(progress, event)
    if event.type in (TOOK_OFF, CHECKED_IN, MAYDAY, LANDED):
        progress.contact, progress.state = event, "landed" if event.type == LANDED else "airborne"
        progress.enquiries, progress.notifications = [], []
        progress.eta = moment(data.get("eta")) or progress.eta
        progress.fuel_until = _after(event.at, data.get("fuel_minutes")) or progress.fuel_until
    if event.type == TOOK_OFF:
        # A take-off from a stop adds neither time nor fuel, unless it reports them.
        progress.took_off = progress.took_off or event.at
    elif event.type == LANDED or (event.type == TROUBLE and data["trouble"] == "over"):
        progress.troubles = []
        progress.state = "airborne" if progress.state == "down" else progress.state
    elif event.type in (MAYDAY, TROUBLE):
        progress.troubles.append(event)
        progress.state = "down" if data.get("trouble") == "down" else progress.state
    elif event.type == CANCELLED and progress.state == "planned":
        progress.state = "cancelled"
    elif event.type == ENQUIRED:
        progress.enquiries.append(event)
    elif event.type == NOTIFIED:
        progress.notifications.append(event)
    elif event.type == AMENDED and "departs_at" in data and progress.state == "planned":
        progress.enquiries, progress.notifications = [], []
    if progress.state == "airborne" and progress.contact is None:
        progress.state = "planned"


def progress_of(subject: Subject) -> Progress | None:
    """None until its plan or a Mayday has arrived."""
    maydays = subject.of(MAYDAY)
    if not (subject.of(PLANNED) or maydays):
        return None
    told = [item for event in (*subject.of(PLANNED), *subject.of(AMENDED)) for item in event.data.items()]
    plan = {name: value for name, value in dict(told).items() if name != "flight" and value not in (None, "")}
    heard = {name: value for event in maydays for name, value in event.data.items() if value}
    if "aircraft_type" in heard:
        plan.setdefault("aircraft_type", heard["aircraft_type"])
    progress = Progress(plan, plan.get("callsign") or heard.get("callsign") or "Unknown aircraft")
    for event in subject.events:
        _take_in(progress, event)
    start = progress.departure_time
    progress.eta = progress.eta or _after(start, plan.get("flight_minutes"))
    progress.fuel_until = progress.fuel_until or _after(start, plan.get("endurance_minutes"))
    return progress
