"""Where wind and current take an object: one datum to the left of downwind, and one to the right."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ioer.log.rules import Refusal
from ioer.positions import Point
from ioer.search.leeway import Fit, Leeway
from ioer.search.plane import Vector, shifted, towards

MAX_HOURS = 336
MAX_WIND = 120
MAX_CURRENT = 15
WIND_CURRENT_SHARE = 0.036


class Flow(NamedTuple):
    """A wind is named for where it comes from, and a current for where it goes."""

    degrees: float
    knots: float


class Change(NamedTuple):
    """From this many hours after the start, until the next. What is None stays as it was."""

    hour: float
    wind: Flow | None
    current: Flow | None


class Spell(NamedTuple):
    start: float
    end: float
    wind: Flow
    current: Flow


@dataclass(frozen=True)
class Drift:
    leeway: Leeway
    start: Point
    hours: float
    changes: list[Change]
    wind_current: bool = False

    def spells(self, stops: Iterable[float] = ()) -> Iterator[Spell]:
        """Steady stretches of an hour at most. One ends at each of `stops`."""
        waiting = sorted(self.changes, key=lambda change: change.hour)
        cuts = {*range(math.ceil(self.hours)), *stops, *(change.hour for change in waiting)}
        wind, current = None, Flow(0, 0)
        for start, end in pairwise([0, *sorted(cut for cut in cuts if 0 < cut < self.hours), self.hours]):
            while waiting and waiting[0].hour <= start:
                change = waiting.pop(0)
                wind, current = change.wind or wind, change.current or current
            if wind is None:
                raise Refusal(
                    "no_wind", "Enter the wind at the start of the drift. For a calm, enter 0 knots."
                )
            yield Spell(start, end, wind, current)

    def water(self, spell: Spell, latitude: float) -> Vector:
        """The total water current, in knots."""
        current = towards(*spell.current)
        if not self.wind_current:
            return current
        turn = 0 if abs(latitude) <= 10 else math.copysign(30, latitude)
        return current.plus(towards(spell.wind.degrees + 180 + turn, WIND_CURRENT_SHARE * spell.wind.knots))

    def track(self, side: Fit) -> list[Point]:
        """Of an object that keeps to one side of downwind. It ends at that side's datum."""
        points = [self.start]
        for spell in self.spells():
            leeway = towards(spell.wind.degrees + 180, *self.leeway.knots(spell.wind.knots, side))
            east, north = self.water(spell, points[-1].lat).plus(leeway)
            hours = spell.end - spell.start
            points.append(shifted(points[-1], Vector(east * hours, north * hours)))
        return points

    def datums(self) -> tuple[Point, Point]:
        return self.track(self.leeway.left)[-1], self.track(self.leeway.right)[-1]
