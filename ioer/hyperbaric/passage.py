"""Whether a boat can get there in time: Integrated Offshore Emergency Response, 13.3.4, 13.5.7 and 13.5.8."""

from datetime import datetime, timedelta
from typing import Literal, TypedDict

from ioer.log.model import Data
from ioer.log.times import stamp
from ioer.positions import Located, Point, located, range_and_bearing

STANDARD, LIFE_SUPPORT = timedelta(hours=54), timedelta(hours=72)
# Under its own power or under tow, in a kind sea.
PLANNING_KNOTS, BEST_KNOTS = 5.0, 6.0
# Any slower, and it is drifting.
_LEAST_KNOTS = 0.1


class LatestStart(TypedDict):
    """When it must leave its last known position. The first two are null while it is stopped."""

    for_54_hours: str | None
    for_72_hours: str | None
    at_best_speed: str


class HyperbaricFacility(TypedDict):
    name: str
    kind: Literal["facility", "haven"]
    position: str
    located: Located | None
    # In a straight line. These three are null unless both positions are known.
    miles: float | None
    hours: float | None
    latest_start: LatestStart | None


def planning_speed(reported: float | None) -> float:
    """Nobody should plan on more than such a boat can keep up."""
    return PLANNING_KNOTS if reported is None else min(reported, BEST_KNOTS)


def passage(nominated: Data, start: Located | None, knots: float, launched: datetime) -> HyperbaricFacility:
    typed = nominated.get("position", "")
    end = located(typed) if typed else None
    facility: HyperbaricFacility = {
        "name": nominated["name"],
        "kind": nominated["kind"],
        "position": typed,
        "located": end,
        "miles": None,
        "hours": None,
        "latest_start": None,
    }
    if not (start and end):
        return facility
    miles, _ = range_and_bearing(Point(start["lat"], start["lon"]), Point(end["lat"], end["lon"]))

    def leaving(limit: timedelta, speed: float) -> str:
        return stamp(launched + limit - timedelta(hours=miles / speed))

    moving = knots >= _LEAST_KNOTS
    facility["miles"], facility["hours"] = round(miles, 1), round(miles / knots, 2) if moving else None
    facility["latest_start"] = {
        "for_54_hours": leaving(STANDARD, knots) if moving else None,
        "for_72_hours": leaving(LIFE_SUPPORT, knots) if moving else None,
        "at_best_speed": leaving(LIFE_SUPPORT, BEST_KNOTS),
    }
    return facility


def none_in_time(facilities: list[HyperbaricFacility], moment: datetime) -> bool:
    starts = [each["latest_start"] for each in facilities if each["latest_start"]]
    return bool(starts) and all((start["for_54_hours"] or "") < stamp(moment) for start in starts)
