"""What a unit is, and what other folds may ask of one or tell it."""

from datetime import datetime
from typing import Literal, NotRequired, TypedDict, cast, get_args

from ioer.log.model import Data, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.positions import Located, Point, written
from ioer.register.kinds import UnitKind as RegisteredKind
from ioer.words import squash

# Divers are in no register, but an offer of them is recorded so that it can be refused.
UnitKind = Literal[RegisteredKind, "divers"]
KINDS: tuple[UnitKind, ...] = get_args(UnitKind)
# Only the aeronautical centre sends these, or asks for them (Integrated Offshore Emergency Response, 3.2.2).
SAR_AIRCRAFT = ("national_helicopter", "national_aeroplane", "industry_helicopter")
AIRCRAFT = (*SAR_AIRCRAFT, "commercial_helicopter")

Reported = Literal["under_way", "on_scene", "refuelling", "unable"]
REPORTED: tuple[Reported, ...] = get_args(Reported)
State = Literal["available", "readied", "alerted", "requested", "tasked", Reported, "released"]
ENGAGED = ("tasked", "under_way", "on_scene", "refuelling")
# Working, or likely to be.
RESPONDING = ("alerted", "requested", *ENGAGED)

Through = Literal["aeronautical_centre", "flight_operations"]
THROUGH: tuple[Through, ...] = get_args(Through)


class UnitTask(TypedDict):
    # The event that gave it, which the unit's acknowledgement names.
    id: str
    at: str
    by: str
    acknowledged: bool
    precautionary: bool
    text: NotRequired[str]


class Fix(Located):
    at: str
    # "base", "report", or what handed it over, such as "ais".
    source: str
    course: NotRequired[float]
    speed_knots: NotRequired[float]


class Unit(TypedDict):
    name: str
    kind: UnitKind
    state: State
    since: str
    task: UnitTask | None
    position: Fix | None
    speed_knots: float | None
    # Nautical miles to the casualty.
    miles: float | None
    # When it reaches the scene, while it is on its way. Worked out, unless `eta_reported`.
    eta: str | None
    eta_reported: bool
    # When it must leave the scene. Worked out, unless `endurance_reported`.
    endurance_until: str | None
    endurance_reported: bool
    # The members who are this unit.
    members: list[str]
    mmsi: NotRequired[str]
    base: NotRequired[str]
    capacity: NotRequired[int]
    endurance_hours: NotRequired[float]
    readiness_minutes: NotRequired[int]
    contact: NotRequired[str]
    remark: NotRequired[str]
    # Its latest position as typed, if that cannot be read.
    unread_position: NotRequired[str]


class Listed(TypedDict):
    """A unit without what changes by the minute."""

    id: str
    name: str
    kind: UnitKind
    state: State
    since: str
    # When it was last released, or dropped out.
    stood_down: str | None
    precautionary: bool
    mmsi: str | None
    members: list[str]


def unit_id(name: str) -> str:
    """Also the id of the craft of that name: to its crew they are one thing."""
    return squash(name)


def unit_subject(data: Data) -> str:
    return f"unit:{unit_id(data['unit'])}"


def roll(subject: Subject) -> list[Listed]:
    """Every unit, for any fold. It does not run again when one merely moves."""
    known = subject.get("unit_roll", "unit_roll")
    return cast(list[Listed], known.data["units"]) if known else []


def position_fix(
    key: str,
    unit: str,
    where: Point,
    at: datetime,
    source: str,
    *,
    course: float | None = None,
    speed_knots: float | None = None,
) -> Record:
    """Yield this to hand a position to the unit with that id. The latest from any source counts.

    `key` must be unique in the log, such as f"ais:{mmsi}".
    """
    fix: Fix = {"lat": where.lat, "lon": where.lon, "text": written(where), "at": stamp(at), "source": source}
    if course is not None:
        fix["course"] = course
    if speed_knots is not None:
        fix["speed_knots"] = speed_knots
    return Record("unit_fix", key, fix, to=f"unit:{unit}")
