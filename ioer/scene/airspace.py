"""The restricted area, entry to it, and its frequency (Integrated Offshore Emergency Response, 9.2)."""

import math
from collections.abc import Iterator
from datetime import datetime
from typing import Literal, NotRequired, TypedDict

from ioer.deadlines.duties import alarm
from ioer.log.model import Event, Record
from ioer.log.rules import Lookup, Refusal, Subject
from ioer.log.times import stamp
from ioer.map import marks
from ioer.map.casualty import casualty_position
from ioer.map.places import place_position
from ioer.positions import Located, Point, UnreadablePosition, located, range_and_bearing, read_position
from ioer.prompts.circumstances import circumstance, those_that_hold
from ioer.roles import EVERYONE, FREE_TEXT
from ioer.units.model import AIRCRAFT, roll, unit_id

ON_SCENE_FREQUENCY = "123.100"
# The procedure asks for a margin round receptors and gives no figure. These only fill in the form.
MARGIN_MILES, LEAST_MILES = 5, 10

EntryState = Literal["requested", "approved", "held", "left"]


class RestrictedArea(TypedDict):
    centre: Located
    radius_miles: float
    ceiling_feet: int
    # Until then it is only asked for.
    established: bool
    at: str


class Receiving(TypedDict):
    """A receptor. The aircraft coordinator is given no number to take to it (9.2.12)."""

    place: str
    name: str
    # From the area's centre or, with no area, the casualty. Null if either position is unknown.
    miles: float | None
    bearing: int | None
    outside: bool


class AreaEntry(TypedDict):
    name: str
    state: EntryState
    at: str


class Airspace(TypedDict):
    area: RestrictedArea | None
    receptors: list[Receiving]
    # A radius that takes in every receptor, with a margin.
    suggested_miles: int
    # MHz.
    frequency: str
    fallback: str | None
    # By unit.
    entries: dict[str, AreaEntry]
    # The aircraft that are on scene without approval.
    unapproved: list[str]
    reference: NotRequired[str]


def _area(event: Event | None) -> RestrictedArea | None:
    if not (event and (centre := located(event.data.get("centre")))):
        return None
    return {
        "centre": centre,
        "radius_miles": event.data["radius_miles"],
        "ceiling_feet": event.data["ceiling_feet"],
        "established": event.data.get("established", False),
        "at": stamp(event.at),
    }


def _receptors(subject: Subject, area: RestrictedArea | None) -> Iterator[Receiving]:
    centre = Point(area["centre"]["lat"], area["centre"]["lon"]) if area else casualty_position(subject)
    for each in sorted(subject.received("receptor_place"), key=lambda each: each["name"]):
        where = place_position(subject, each["place"])
        miles, bearing = range_and_bearing(centre, where) if centre and where else (None, None)
        yield {
            "place": each["place"],
            "name": each["name"],
            "miles": None if miles is None else round(miles, 1),
            "bearing": None if bearing is None else round(bearing) % 360,
            "outside": bool(area and miles and miles > area["radius_miles"]),
        }


def _entry_state(event: Event) -> EntryState:
    if event.type == "airspace.entry_decided":
        return "approved" if event.data["approved"] else "held"
    return "left" if event.type == "airspace.left" else "requested"


def _entries(subject: Subject) -> dict[str, AreaEntry]:
    """An approval lasts until the aircraft leaves or is released, or the area is lifted."""
    lifted = subject.latest("airspace.lifted")
    events = subject.of("airspace.entry_requested", "airspace.entry_decided", "airspace.left")
    stood_down = {unit["id"]: unit["stood_down"] for unit in roll(subject)} if events else {}
    entries: dict[str, AreaEntry] = {}
    for event in events:
        key, at = unit_id(event.data["unit"]), stamp(event.at)
        if at > (stood_down.get(key) or "") and not (lifted and event.order < lifted.order):
            entries[key] = {"name": event.data["unit"], "state": _entry_state(event), "at": at}
    return entries


def _alarm(key: str, text: str, name: str, at: str) -> Record:
    when = datetime.fromisoformat(at)
    purpose = key.partition(":")[0]
    return alarm(key, purpose=purpose, text=text, detail=name, roles=("aco",), at=when, screen="air")


def _policed(subject: Subject, area: RestrictedArea, airspace: Airspace) -> Iterator[Record]:
    for key, asked in airspace["entries"].items():
        if asked["state"] == "requested":
            text = "An aircraft asks to enter the restricted area"
            yield _alarm(f"entry_request:{key}", text, asked["name"], asked["at"])
    for unit in (unit for unit in roll(subject) if unit["kind"] in AIRCRAFT):
        key, entry = unit["id"], airspace["entries"].get(unit["id"])
        gone = entry and entry["state"] == "left" and entry["at"] > unit["since"]
        approved = entry and entry["state"] == "approved"
        if area["established"] and unit["state"] == "on_scene" and not (approved or gone):
            airspace["unapproved"].append(key)
            # One that was there before the area was has broken no rule.
            if unit["since"] > area["at"]:
                text = "An aircraft is on scene without approval"
                yield _alarm(f"entry_unapproved:{key}", text, unit["name"], unit["since"])


def _mark(area: RestrictedArea) -> Record:
    label = "Restricted area" if area["established"] else "Restricted area, asked for"
    return marks.circle(
        "restricted",
        area["centre"],
        area["radius_miles"],
        label,
        EVERYONE,
        detail=f"{area['radius_miles']:g} NM, up to {area['ceiling_feet']:,} ft",
        layer="Airspace",
        tone="warning",
        dashed=not area["established"],
    )


def fold_airspace(subject: Subject) -> Iterator[Record]:
    if not (subject.events or subject.inbox):
        return
    drawn = subject.latest("airspace.restricted", "airspace.lifted")
    area = _area(drawn)
    receptors = list(_receptors(subject, area))
    farthest = max((each["miles"] or 0 for each in receptors), default=0)
    radio = {
        item: value for event in subject.of("airspace.frequency_set") for item, value in event.data.items()
    }
    fallen_back = radio.get("use_fallback") and radio.get("fallback")
    airspace: Airspace = {
        "area": area,
        "receptors": receptors,
        "suggested_miles": max(LEAST_MILES, math.ceil(farthest) + MARGIN_MILES),
        "frequency": fallen_back or ON_SCENE_FREQUENCY,
        "fallback": radio.get("fallback"),
        "entries": _entries(subject),
        "unapproved": [],
    }
    if area:
        yield _mark(area)
        yield from _policed(subject, area, airspace)
    reference = {"reference": drawn.data["reference"]} if drawn and drawn.data.get("reference") else {}
    yield Record("airspace", "airspace", airspace, EVERYONE, [(FREE_TEXT, reference)])
    yield from those_that_hold("airspace", restricted_area=area, fallback_known=airspace["fallback"])
    for each in receptors:
        if each["outside"]:
            place = each["place"]
            yield circumstance("receptor_outside_area", f"airspace:{place}", place, about=each["name"])


def check_area(event: Event) -> None:
    try:
        read_position(event.data["centre"])
    except UnreadablePosition as error:
        raise Refusal("unreadable_centre", f"The area's centre cannot be drawn. {error}") from None


def check_frequency(event: Event, get: Lookup) -> None:
    known = get("airspace", "airspace")
    if event.data.get("use_fallback") and not (
        event.data.get("fallback") or (known and known.data["fallback"])
    ):
        raise Refusal("no_fallback", "Give the fall-back: normally the local traffic frequency (9.2.9).")


def restricted_line(event: Event, _: Subject) -> str:
    data, centre = event.data, located(event.data["centre"])
    return (
        f"Restricted area {'established' if data.get('established') else 'asked for'}: "
        f"{data['radius_miles']:g} NM round {centre['text'] if centre else 'its centre'}, "
        f"up to {data['ceiling_feet']:,} ft"
    )


def entry_line(event: Event, _: Subject) -> str:
    words = {
        "requested": "asks to enter",
        "approved": "may enter",
        "held": "must stay outside",
        "left": "has left",
    }
    return f"{event.data['unit']} {words[_entry_state(event)]} the restricted area"


def frequency_line(event: Event, _: Subject) -> str:
    data = event.data
    lines = [f"The fall-back frequency is {data['fallback']} MHz"] if "fallback" in data else []
    if "use_fallback" in data:
        lines.append(
            f"Aircraft now use {'the fall-back' if data['use_fallback'] else f'{ON_SCENE_FREQUENCY} MHz'}"
        )
    return "\n".join(lines)
