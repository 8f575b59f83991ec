"""The on-scene and aircraft coordinators, after Integrated Offshore Emergency Response, 8.4 and 8.5."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Literal, NotRequired, TypedDict, get_args

from ioer.deadlines.duties import alarm, deadline
from ioer.incident.state import Signed, because, signed
from ioer.log.model import Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.prompts.circumstances import circumstance
from ioer.roles import EVERYONE, FREE_TEXT, RESCUE_CENTRE
from ioer.units.model import roll, unit_id
from ioer.words import squash

Platform = Literal["aircraft", "vessel", "installation", "rescue_centre", "air_traffic_unit"]
PLATFORMS: tuple[Platform, ...] = get_args(Platform)
REPORT_MINUTES = 30
_AIR_TRAFFIC = re.compile(r"\b(atsu|atc|air[\s-]*traffic)\b", re.IGNORECASE)


class Holder(Signed):
    name: str
    standby_vessel: bool


class Appointment(TypedDict):
    # Who the mission coordinator has appointed or confirmed.
    confirmed: Holder | None
    # Who has taken the role on since, and waits to be confirmed.
    assumed: Holder | None
    # The event that confirmed it, which its announcement names.
    event: str | None
    announced: bool
    contact: NotRequired[str]


class SceneReport(Signed):
    number: int
    text: str


def _is_standby_vessel(subject: Subject, event: Event) -> bool:
    name, incident = event.data["name"], subject.get("incident", "incident")
    in_first_call = incident.data["call"].get("errv", "") if incident else ""
    units = [unit["id"] for unit in roll(subject) if unit["kind"] == "standby_vessel"]
    return (
        bool(event.data.get("standby_vessel"))
        or unit_id(name) in units
        or squash(name) in squash(in_first_call)
    )


def _holder(subject: Subject, event: Event | None) -> Holder | None:
    if event is None:
        return None
    standby_vessel = subject.id == "osc" and _is_standby_vessel(subject, event)
    return {**signed(event), "name": event.data["name"], "standby_vessel": standby_vessel}


def fold_appointment(subject: Subject) -> Iterator[Record]:
    role = subject.id
    confirmed, assumed = subject.latest("osc.confirmed", "aco.appointed"), subject.latest("osc.assumed")
    # The role never moves without the mission coordinator (8.4.4), so a later claim only waits beside it.
    if assumed and confirmed:
        same = squash(assumed.data["name"]) == squash(confirmed.data["name"])
        assumed = None if same or assumed.order < confirmed.order else assumed
    if not (acting := confirmed or assumed):
        return
    announced = {event.data["appointment"] for event in subject.of(f"{role}.announced")}
    appointment: Appointment = {
        "confirmed": _holder(subject, confirmed),
        "assumed": _holder(subject, assumed),
        "event": confirmed.id if confirmed else None,
        "announced": bool(confirmed and confirmed.id in announced),
    }
    contact = {"contact": acting.data["contact"]} if acting.data.get("contact") else {}
    yield Record("appointment", role, appointment, EVERYONE, [(FREE_TEXT, contact)])
    if confirmed:
        yield circumstance(f"{role}_appointed", "scene", confirmed.id)
        if appointment["announced"]:
            yield circumstance(f"{role}_announced", "scene", confirmed.id)
    if confirmed and role == "osc":
        yield Record("reporting", role, signed(confirmed), to="scene_reports")
    if any(each and each["standby_vessel"] for each in (appointment["confirmed"], appointment["assumed"])):
        yield circumstance("standby_vessel_is_osc", "scene")
    if assumed:
        yield circumstance("osc_assumed", "scene", assumed.id)
    if assumed and assumed.role not in RESCUE_CENTRE:
        yield alarm(
            "osc_assumed",
            purpose="osc_assumed",
            text="An on-scene coordinator is waiting to be confirmed",
            detail=assumed.data["name"],
            roles=RESCUE_CENTRE,
            at=assumed.at,
            screen="units",
        )


def fold_reports(subject: Subject) -> Iterator[Record]:
    """Numbered by time, and due at intervals from the moment that the role is confirmed (8.4.2)."""
    for number, event in enumerate(subject.events, start=1):
        report: SceneReport = {**signed(event), "number": number, "text": event.data["text"]}
        yield Record("scene_report", event.id, report, FREE_TEXT)
    for confirmed in subject.received("reporting"):
        last = subject.events[-1] if subject.events else None
        minutes = last.data.get("next_minutes", REPORT_MINUTES) if last else REPORT_MINUTES
        start = datetime.fromisoformat(confirmed["at"])
        yield deadline(
            "osc_report",
            purpose="osc_report",
            due=max(start, last.at if last else start) + timedelta(minutes=minutes),
            text="Scene report",
            roles=("osc",),
            watchers=RESCUE_CENTRE,
            screen="scene",
        )


def check_aircraft_coordinator(event: Event) -> None:
    if event.data.get("platform") == "air_traffic_unit" or _AIR_TRAFFIC.search(event.data["name"]):
        raise Refusal(
            "air_traffic_unit",
            "An air traffic unit must not be asked to be aircraft coordinator (5.1.4). Choose another.",
        )


def assumed_line(event: Event, _: Subject) -> str:
    return f"{event.data['name']} has assumed the role of on-scene coordinator"


def confirmed_outline(event: Event, _: Subject) -> str:
    return f"Confirmed {event.data['name']} as on-scene coordinator"


def confirmed_line(event: Event, subject: Subject) -> str:
    return confirmed_outline(event, subject) + because(event)
