"""The total probable error of a datum, and the area that follows from it."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ioer.positions import Point
from ioer.search.drift import Drift
from ioer.search.leeway import scatter
from ioer.search.model import Asked
from ioer.search.plane import Vector, bearing_of, between, shifted, towards

# A probable error is the radius that holds half of a circular normal distribution.
SIGMAS = 1.1774
SAFETY_FACTORS = (1.1, 1.6, 2.0, 2.3, 2.5)
# Datums further apart than this many errors get an area each.
MAX_SEPARATION = 4
RECKONING_SHARES = {"ship": 0.05, "aircraft": 0.10, "small_craft": 0.15}


class Box(NamedTuple):
    """A rectangle about a point east and north of an origin. Its length lies along `bearing`."""

    east: float
    north: float
    bearing: float
    length: float
    width: float

    @property
    def area(self) -> float:
        return self.length * self.width

    def at(self, ahead: float, right: float) -> Vector:
        return Vector(self.east, self.north).plus(towards(self.bearing, ahead, right))

    def turned(self) -> "Box":
        return Box(self.east, self.north, (self.bearing + 90) % 360, self.width, self.length)

    def corners(self) -> list[Vector]:
        signs = ((1, -1), (1, 1), (-1, 1), (-1, -1))
        return [self.at(ahead * self.length / 2, right * self.width / 2) for ahead, right in signs]


@dataclass(frozen=True)
class Errors:
    # Miles.
    start: float
    craft: float
    # Knots.
    wind: float
    current: float
    leeway: float
    hours: float

    @property
    def velocity(self) -> float:
        return math.hypot(self.wind, self.current, self.leeway)

    @property
    def total(self) -> float:
        return math.hypot(self.start, self.velocity * self.hours, self.craft)


def errors_of(asked: Asked, drift: Drift) -> Errors:
    winds = {spell.wind for spell in drift.spells()}
    reckoning = asked.get("reckoning")
    run = reckoning["miles"] * RECKONING_SHARES[reckoning["craft"]] if reckoning else 0
    deviation = max(
        drift.leeway.downwind.deviation, drift.leeway.left.deviation, drift.leeway.right.deviation
    )
    leeway = max(0.1, SIGMAS * deviation * scatter(max(wind.knots for wind in winds)))
    return Errors(
        start=asked["position_error"] + run,
        craft=asked.get("craft_error") or 0.1,
        wind=0.5 if asked.get("forecast") or len(winds) > 1 else 0.3,
        current=math.hypot(0.3, 0.3 if drift.wind_current else 0),
        leeway=asked.get("leeway_error") or round(leeway, 2),
        hours=drift.hours,
    )


@dataclass(frozen=True)
class Datum:
    origin: Point
    # From the left datum to the right.
    bearing: float
    separation: float
    error: float

    @classmethod
    def of(cls, left: Point, right: Point, error: float) -> "Datum":
        origin = shifted(left, Vector(0, 0).plus(between(left, right), 0.5))
        apart = between(origin, right).plus(between(origin, left), -1)
        return cls(origin, bearing_of(apart), math.hypot(*apart), error)

    @property
    def divided(self) -> bool:
        return self.separation > MAX_SEPARATION * self.error

    def boxes(self, safety_factor: float) -> list[Box]:
        side = 2 * safety_factor * self.error
        if not self.divided:
            return [Box(0, 0, self.bearing, side + self.separation, side)]
        centres = (towards(self.bearing, sign * self.separation / 2) for sign in (-1, 1))
        return [Box(*centre, self.bearing, side, side) for centre in centres]
