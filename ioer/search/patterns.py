"""The four patterns, each fitted to a box and to the miles that a unit can run."""

import math
from dataclasses import dataclass
from itertools import pairwise

from ioer.search.area import Box
from ioer.search.model import Pattern
from ioer.search.plane import Vector, towards

NAMES: dict[Pattern, str] = {
    "parallel_track": "Parallel track",
    "creeping_line": "Creeping line",
    "expanding_square": "Expanding square",
    "sector": "Sector",
}
# No craft steers closer tracks than this, and no crew follows more of them.
MIN_SPACING = 0.1
MAX_TRACKS = 149


@dataclass(frozen=True)
class Route:
    pattern: Pattern
    # Tracks run along its length, and advance from its left side to its right.
    box: Box
    points: list[Vector]
    spacing: float | None

    @property
    def miles(self) -> float:
        return sum(math.dist(*leg) for leg in pairwise(self.points))

    @property
    def area(self) -> float:
        return self.box.area * (math.pi / 4 if self.pattern == "sector" else 1)

    def coverage(self, sweep_width: float) -> float:
        if self.spacing is None:
            return sweep_width * self.miles / self.area
        # Tracks that are far apart for their length cover less than their spacing suggests.
        ends = min(self.spacing, self.box.length / 2)
        return sweep_width * min(1 / self.spacing, (self.miles + ends) / self.area)

    def outline(self) -> list[Vector]:
        if self.pattern != "sector":
            return self.box.corners()
        return [self.box.at(0, 0).plus(towards(15 * step, self.box.length / 2)) for step in range(24)]


def _wanted(across: float, spacing: float) -> int:
    return max(
        1, min(math.ceil(across / spacing - 1e-9), math.floor(across / MIN_SPACING + 1e-9), MAX_TRACKS)
    )


def tracks(pattern: Pattern, box: Box, spacing: float, miles: float) -> Route:
    """No further apart than `spacing`, if `miles` allows. It starts half a spacing inside a corner."""
    if (box.length < box.width) == (pattern == "parallel_track"):
        box = box.turned()
    for count in range(_wanted(box.width, spacing), 0, -1):
        apart = box.width / count
        leg = box.length - min(apart, box.length / 2)
        if count * leg + (count - 1) * apart <= miles + 1e-9:
            break
    ends = [(-leg / 2, leg / 2), (leg / 2, -leg / 2)]
    points = [box.at(end, (n + 0.5) * apart - box.width / 2) for n in range(count) for end in ends[n % 2]]
    return Route(pattern, box, points, apart)


def expanding_square(centre: Vector, bearing: float, side: float, spacing: float, miles: float) -> Route:
    """Turning right. An odd number of tracks keeps the square about its start."""
    count = max(3, _wanted(side, spacing) | 1)
    while count > 3 and (side / count < MIN_SPACING or (count**2 - 1) * side / count > miles + 1e-9):
        count -= 2
    apart = min(side / count, miles / (count**2 - 1))
    points = [centre]
    for leg in range(2 * count - 1):
        points.append(points[-1].plus(towards(bearing + 90 * leg, apart * min(leg // 2 + 1, count - 1))))
    return Route("expanding_square", Box(*centre, bearing, count * apart, count * apart), points, apart)


def sector(centre: Vector, bearing: float, radius: float, miles: float) -> Route:
    """Three triangles, turning 120° to starboard, through the datum and back to it."""
    radius = min(radius, miles / 9)
    points = [centre]
    for leg, radii in enumerate((1, 1, 2, 1, 2, 1, 1)):
        points.append(points[-1].plus(towards(bearing + 120 * leg, radii * radius)))
    return Route("sector", Box(*centre, bearing, 2 * radius, 2 * radius), points, None)
