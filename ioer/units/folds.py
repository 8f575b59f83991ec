"""A unit's record, who its crew are, and the roll of all units."""

from collections.abc import Iterator
from datetime import datetime
from typing import cast

from ioer.log.model import Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.map import marks
from ioer.map.casualty import casualty_position
from ioer.positions import Point, located, range_and_bearing
from ioer.prompts.circumstances import those_that_hold
from ioer.roles import EVERYONE, FREE_TEXT
from ioer.units.duties import duties
from ioer.units.lines import STATES
from ioer.units.model import AIRCRAFT, ENGAGED, RESPONDING, Fix, Listed, Unit, UnitTask, unit_subject
from ioer.units.progress import (
    Progress,
    arrival,
    base_of,
    latest_fix,
    must_leave,
    passage,
    progress_of,
    speed_of,
)

_FIGURES = ("mmsi", "base", "capacity", "endurance_hours", "readiness_minutes")


def _stamp(moment: datetime | None) -> str | None:
    return stamp(moment) if moment else None


def _miles(fix: Fix | None, scene: Point | None) -> float | None:
    return round(range_and_bearing(Point(fix["lat"], fix["lon"]), scene)[0], 1) if fix and scene else None


def _task(subject: Subject, progress: Progress) -> UnitTask | None:
    if not (order := progress.order):
        return None
    return {
        "id": order.id,
        "at": stamp(order.at),
        "by": order.author_name,
        "acknowledged": any(event.data.get("task") == order.id for event in subject.of("unit.reported")),
        "precautionary": progress.precautionary,
    }


def _typed(subject: Subject, progress: Progress, unit: Unit) -> dict[str, object]:
    positions = [event for event in subject.events if event.data.get("position")]
    last = positions[-1] if positions else None
    superseded = last and unit["position"] and unit["position"]["at"] > stamp(last.at)
    unread = last.data["position"] if last and not superseded and not located(last.data["position"]) else ""
    task = progress.order and unit["task"] and {**unit["task"], "text": progress.order.data["task"]}
    texts = {"contact": progress.told.get("contact"), "remark": progress.remark, "unread_position": unread}
    return {field: value for field, value in {**texts, "task": task}.items() if value}


def _mark(key: str, unit: Unit, fix: Fix) -> Record:
    kind, at_base = unit["kind"], fix["source"] == "base"
    symbol: marks.Symbol = "helicopter" if kind in AIRCRAFT else "vessel"
    look: marks.Look = {
        "layer": "Units",
        "detail": STATES[unit["state"]].capitalize() + (", shown where it started" if at_base else ""),
        "tone": "info" if unit["state"] in ENGAGED else "neutral",
    }
    if not at_base:
        look["at"] = fix["at"]
    if "course" in fix:
        look["heading"] = fix["course"]
    symbol = "aeroplane" if kind == "national_aeroplane" else symbol
    return marks.point(f"unit:{key}", fix, symbol, unit["name"], EVERYONE, **look)


def fold_unit(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    progress, fix, scene = progress_of(subject.events), latest_fix(subject), casualty_position(subject)
    told, miles, speed = progress.told, _miles(fix, scene), speed_of(progress, fix)
    way_home = passage(_miles(base_of(subject), scene), told.get("speed_knots"))
    unit: Unit = {
        "name": told.get("unit") or subject.events[0].data["unit"],
        "kind": told.get("kind", "other"),
        "state": progress.state,
        "since": stamp(progress.since),
        "task": _task(subject, progress),
        "position": fix,
        "speed_knots": speed,
        "miles": miles,
        "eta": _stamp(arrival(progress, fix, passage(miles, speed))),
        "eta_reported": progress.eta is not None,
        "endurance_until": _stamp(must_leave(progress, way_home)),
        "endurance_reported": progress.endurance is not None,
        "members": [each["member"] for each in subject.received("crewing")],
    }
    unit = cast(Unit, unit | {item: told[item] for item in _FIGURES if told.get(item) not in (None, "")})
    yield Record("unit", subject.id, unit, EVERYONE, [(FREE_TEXT, _typed(subject, progress, unit))])
    listed: Listed = {
        "id": subject.id,
        "name": unit["name"],
        "kind": unit["kind"],
        "state": unit["state"],
        "since": unit["since"],
        "stood_down": _stamp(progress.stood_down),
        "precautionary": progress.precautionary,
        "mmsi": unit.get("mmsi"),
        "members": unit["members"],
    }
    yield Record("unit_listed", subject.id, listed, to="unit_roll")
    if fix and progress.state != "released":
        yield _mark(subject.id, unit, fix)
    yield from duties(subject, unit, progress)


def fold_crews(subject: Subject) -> Iterator[Record]:
    """A member is one unit at a time: the last that they named."""
    for member, event in {event.author: event for event in subject.events}.items():
        crewing = {"member": member, "at": stamp(event.at)}
        yield Record("crewing", member, crewing, to=unit_subject(event.data))


def fold_roll(subject: Subject) -> Iterator[Record]:
    if not (units := subject.received("unit_listed")):
        return
    yield Record("unit_roll", "unit_roll", {"units": units})
    responding = [unit for unit in units if unit["state"] in RESPONDING]
    kinds = [unit["kind"] for unit in responding]
    aircraft = sum(kind in AIRCRAFT for kind in kinds)
    yield from those_that_hold(
        "units",
        unit_readied=any(unit["state"] == "readied" for unit in units),
        unit_responding=responding,
        aircraft_responding=aircraft,
        two_aircraft=aircraft >= 2,
        two_units=len(responding) >= 2,
        precautionary_tasking=any(unit["precautionary"] for unit in responding),
        commercial_helicopter="commercial_helicopter" in kinds,
        remotely_operated_vehicle="remotely_operated_vehicle" in kinds,
    )
