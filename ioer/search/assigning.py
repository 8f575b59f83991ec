"""The ways to divide a plan's area among some units, with each unit's legs and the odds."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ioer.log.model import Data
from ioer.log.rules import Refusal
from ioer.positions import range_and_bearing
from ioer.search.area import Datum
from ioer.search.cloud import Cloud
from ioer.search.detection import DEFAULT_AIM, best_factor
from ioer.search.division import ROUND_THE_DATUM, SEARCHING_SHARE, Layout, Searcher, Share, lay_out
from ioer.search.explaining import lines
from ioer.search.model import Basis, Division, Extent, Footprint, Leg, Orders
from ioer.search.patterns import MIN_SPACING
from ioer.search.plane import bearing_of, between, shifted, towards
from ioer.search.planning import Situation, pair, place, situation_of
from ioer.search.sweep import TARGETS, Conditions, flies, sweep
from ioer.units.model import unit_id

ASSUMPTIONS = [
    f"Each unit searches for {SEARCHING_SHARE:.0%} of its time on scene, "
    f"on tracks at least {MIN_SPACING} NM apart.",
    "The tables are for lookouts by day. Radar, beacons, lights and flares are not counted.",
    "Legs may cross land or installations. Each crew checks its own against the chart.",
]
_MAX_VESSEL_KNOTS, _MIN_AIRCRAFT_KNOTS = 60, 30


class Proposal(NamedTuple):
    division: Division
    footprints: list[Footprint]


def _searcher(told: Data, conditions: Conditions, situation: Situation, basis: Basis) -> Searcher:
    name, platform, knots, pattern = told["name"], told["platform"], told["speed_knots"], told["pattern"]
    if knots < _MIN_AIRCRAFT_KNOTS if flies(platform) else knots > _MAX_VESSEL_KNOTS:
        raise Refusal("absurd_speed", f"{name}: {knots:g} knots is no search speed for that kind of craft.")
    if conditions.night and told.get("sweep_width") is None:
        raise Refusal("night", f"{name}: the tables are for daylight. Enter its sweep width for tonight.")
    swept = sweep(platform, knots, told.get("tired", False), conditions, told.get("sweep_width"))
    if swept.width < 0.005:
        message = f"{name}: the sweep width is zero, so it would see nothing."
        raise Refusal("zero_sweep_width", f"{message} Leave it out, or enter a width for its sensors.")
    repeats = sum(
        each["pattern"] == pattern and each["id"] in basis["in_vain"] for each in basis["footprints"]
    )
    if pattern == "sector":
        # Down the drift of the moment, which after a turn of the tide is not the drift since the start.
        drift = situation.drift
        spell = list(drift.spells())[-1]
        leeway = towards(spell.wind.degrees + 180, drift.leeway.knots(spell.wind.knots, drift.leeway.left)[0])
        bearing = bearing_of(drift.water(spell, situation.datum.origin.lat).plus(leeway)) + 30 * (repeats % 2)
    else:
        bearing = basis["plan"]["wind"]["from"] + 45 * (repeats % 2)
    return Searcher(
        name, platform, pattern, knots, knots * told["hours"] * SEARCHING_SHARE, swept, bearing % 360
    )


def _warnings(shares: Sequence[Share], conditions: Conditions) -> Iterator[str]:
    units = list({share.unit.name: share.unit for share in shares}.values())
    for height in ("500", "1000"):
        if len(level := [unit.name for unit in units if unit.platform.endswith(f"_{height}")]) > 1:
            yield f"{' and '.join(level)} are at the same height. Arrange their separation."
    afloat = [share for share in shares if not flies(share.unit.platform)]
    central = Counter(share.route.points[0] for share in afloat if share.route.pattern in ROUND_THE_DATUM)
    if max(central.values(), default=0) > 1:
        yield "An expanding square or a sector takes one vessel at a time."
    for share in shares:
        name, route = share.unit.name, share.route
        if not share.spans and any(other.spans for other in shares):
            yield f"{name} searches round the datum, where other units also pass."
        aeroplane = share.unit.platform.startswith("aeroplane")
        if aeroplane and route.pattern == "expanding_square" and (route.spacing or 0) < 2:
            yield f"{name}: an expanding square with tracks under 2 NM apart is hard for an aeroplane."
    if conditions.target == "person" and not conditions.flotation and any(flies(u.platform) for u in units):
        yield "Aircraft at 500 ft see a person in a lifejacket from four times as far. Say so if it is known."


def _odds(cloud: Cloud, datum: Datum, shares: Sequence[Share]) -> tuple[float, float]:
    return cloud.odds(datum.origin, [(each.route.box, each.route.pattern, each.pod) for each in shares])


def _orders(share: Share, datum: Datum, cloud: Cloud) -> Orders:
    unit, route = share.unit, share.route
    points, legs = [shifted(datum.origin, point) for point in route.points], list[Leg]()
    for start, end in pairwise(points):
        miles, course = range_and_bearing(start, end)[0], round(bearing_of(between(start, end))) % 360
        legs.append(
            {
                **place(end),
                "course": course,
                "miles": round(miles, 2),
                "seconds": round(3600 * miles / unit.knots),
            }
        )
    poc, pos = _odds(cloud, datum, [share])
    return {
        "unit": unit_id(unit.name),
        "name": unit.name,
        "platform": unit.platform,
        "pattern": route.pattern,
        "speed_knots": unit.knots,
        "sweep_width": round(unit.sweep.width, 3),
        "sweep_working": unit.sweep.working
        + ("" if unit.sweep.ideal else ". Poor conditions: the lower curve of detection"),
        "spacing": route.spacing and round(route.spacing, 2),
        "coverage": round(share.coverage, 2),
        "poc": round(poc, 3),
        "pod": min(0.99, round(share.pod, 3)),
        "pos": round(pos, 3),
        "square_miles": round(route.area, 1),
        "miles": round(route.miles, 1),
        "minutes": round(60 * route.miles / unit.knots),
        "corners": [place(shifted(datum.origin, corner)) for corner in route.outline()],
        "start": place(points[0]),
        "legs": legs,
    }


def _layouts(
    datum: Datum, factor: float, units: list[Searcher], aim: int, cloud: Cloud
) -> dict[Extent, Layout]:
    layouts: dict[Extent, Layout] = {}
    if (whole := lay_out(datum, factor, units, aim)).whole:
        layouts["whole"] = whole
    if not whole.reached:
        smaller = (lay_out(datum, factor * 0.97**step, units, aim) for step in range(100))
        if thorough := next((each for each in smaller if each.thorough), None):
            layouts["aim"] = thorough
    effort = sum(unit.sweep.width * unit.miles for unit in units) / (2 if datum.divided else 1)
    guess = best_factor(effort / datum.error**2, all(unit.sweep.ideal for unit in units))
    # The formula is for one datum and a first search, so the cloud judges the sizes near its answer.
    sizes = [guess * 1.06**step for step in range(-8, 9)]
    sizes = [min(size, datum.separation / datum.error / 2) for size in sizes] if datum.divided else sizes
    near = [lay_out(datum, size, units, aim, flat_out=True) for size in sizes]
    best = max([*layouts.values(), *near], key=lambda layout: _odds(cloud, datum, layout.shares)[1])
    return layouts if best in layouts.values() else {**layouts, "best": best}


def propose(asked: Data, basis: Basis) -> tuple[list[Proposal], Cloud]:
    """The whole area first, if the units can span it at all. A footprint's id is left for the caller."""
    plan, aim = basis["plan"], asked.get("aim", DEFAULT_AIM)
    if twice := [
        key for key, n in Counter(unit_id(each["name"]) for each in asked["units"]).items() if n > 1
    ]:
        name = next(each["name"] for each in asked["units"] if unit_id(each["name"]) == twice[0])
        raise Refusal("unit_twice", f"{name} is listed twice.")
    situation = situation_of(plan["asked"])
    datum, cloud = situation.datum, situation.cloud(basis)
    conditions = Conditions(
        asked.get("target", plan["target"]),
        asked["visibility"],
        plan["wind"]["knots"] if asked.get("wind_knots") is None else asked["wind_knots"],
        asked["sea_metres"],
        asked.get("night", False),
        asked.get("flotation", False),
    )
    units = [_searcher(told, conditions, situation, basis) for told in asked["units"]]
    weather = (
        f"Visibility {conditions.visibility:g} NM, wind {conditions.wind_knots:g} knots, "
        f"sea {conditions.sea_metres:g} m"
    )
    inputs = lines(
        (
            "Sweep width for",
            TARGETS[conditions.target] + (", with flotation" if conditions.flotation else ""),
        ),
        ("On scene", weather + (", at night" if conditions.night else "")),
        ("Time on scene", "\n".join(f"{each['name']}: {each['hours']:g} h" for each in asked["units"])),
        ("Aim", f"{aim}% detection"),
    )
    proposals, layouts = [], _layouts(datum, plan["safety_factor"], units, aim, cloud)
    for extent, layout in layouts.items():
        poc, pos = _odds(cloud, datum, layout.shares)
        cover = [share for share in layout.shares if share.spans] or layout.shares
        division: Division = {
            "extent": extent,
            "aim": aim,
            "reached": extent == "whole" and layout.reached,
            "short": not ("whole" in layouts and layouts["whole"].reached),
            "square_miles": round(sum({each.route.box[:2]: each.route.area for each in cover}.values()), 1),
            "poc": round(poc, 3),
            "pod": round(pos / poc if poc else min(share.pod for share in layout.shares), 3),
            "pos": round(pos, 3),
            "inputs": inputs,
            "assumptions": ASSUMPTIONS,
            "warnings": list(dict.fromkeys(_warnings(layout.shares, conditions))),
            "orders": [_orders(share, datum, cloud) for share in layout.shares],
        }
        footprints: list[Footprint] = [
            {
                "id": "",
                "at": plan["asked"]["datum_at"],
                "origin": pair(datum.origin),
                "box": list(share.route.box),
                "pattern": share.route.pattern,
                "pod": orders["pod"],
            }
            for share, orders in zip(layout.shares, division["orders"], strict=True)
        ]
        proposals.append(Proposal(division, footprints))
    return proposals, cloud
