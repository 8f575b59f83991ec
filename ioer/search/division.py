"""Shares an area among units, each by what it can search."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ioer.search import patterns
from ioer.search.area import Box, Datum
from ioer.search.detection import coverage_for, detection
from ioer.search.model import Pattern, Platform
from ioer.search.patterns import MIN_SPACING, Route
from ioer.search.sweep import Sweep, flies

# The rest of the time on scene goes on turns and on looking at sightings.
SEARCHING_SHARE = 0.85
ROUND_THE_DATUM = ("expanding_square", "sector")


@dataclass(frozen=True)
class Searcher:
    name: str
    platform: Platform
    pattern: Pattern
    knots: float
    miles: float
    sweep: Sweep
    # Of its first leg, in a pattern that starts at the datum.
    bearing: float

    def spacing(self, aim: float) -> float:
        return max(MIN_SPACING, self.sweep.width / coverage_for(aim, self.sweep.ideal))

    def reach(self, aim: float) -> float:
        """The square miles that it can search to the aim."""
        return self.miles * self.spacing(aim)


class Share(NamedTuple):
    unit: Searcher
    route: Route
    # Whether it is part of the cover of the whole area, and not just of its middle.
    spans: bool

    @property
    def coverage(self) -> float:
        return self.route.coverage(self.unit.sweep.width)

    @property
    def pod(self) -> float:
        # A sector's cover is uneven, which the ideal curve does not allow for.
        return detection(self.coverage, self.unit.sweep.ideal and self.route.pattern != "sector")


class Layout(NamedTuple):
    shares: list[Share]
    whole: bool
    # Everything that is searched gets the aim, and whether the whole area does.
    thorough: bool
    reached: bool


def _side_by_side(box: Box, units: Sequence[Searcher], aim: float, flat_out: bool) -> list[Share]:
    if all(unit.pattern == "creeping_line" for unit in units):
        box = box.turned()
    total, edge, shares = sum(unit.reach(aim) for unit in units), -box.width / 2, []
    for unit in units:
        width = box.width * unit.reach(aim) / total
        strip = Box(*box.at(0, edge + width / 2), box.bearing, box.length, width)
        spacing = MIN_SPACING if flat_out else unit.spacing(aim)
        shares.append(Share(unit, patterns.tracks(unit.pattern, strip, spacing, unit.miles), True))
        edge += width
    return shares


def _strips(box: Box, units: Sequence[Searcher], aim: float, flat_out: bool) -> list[Share]:
    """Units too slow to run the length of the area share its middle instead."""
    able = [unit for unit in units if unit.miles >= box.length]
    shares = _side_by_side(box, able, aim, flat_out) if able else []
    if slow := [unit for unit in units if unit.miles < box.length]:
        side = min(math.sqrt(sum(unit.reach(aim) for unit in slow)), *(unit.miles for unit in slow))
        middle = box._replace(length=side, width=min(side, box.width))
        shares += [share._replace(spans=False) for share in _side_by_side(middle, slow, aim, flat_out)]
    return shares


def _round_the_datum(box: Box, unit: Searcher, aim: float, flat_out: bool, alone: bool) -> Share:
    if unit.pattern == "sector":
        radius = min(box.length / 2, 20 if flies(unit.platform) else 5)
        route = patterns.sector(box.at(0, 0), unit.bearing, radius, unit.miles)
    else:
        side = box.length if alone else min(box.length, math.sqrt(unit.reach(aim)))
        spacing = MIN_SPACING if flat_out else unit.spacing(aim)
        route = patterns.expanding_square(box.at(0, 0), unit.bearing, side, spacing, unit.miles)
    return Share(unit, route, alone and route.box.length >= box.length - 1e-9)


def _teams(datum: Datum, units: Sequence[Searcher], aim: float) -> list[list[Searcher]]:
    if not datum.divided:
        return [list(units)]
    if len(units) == 1:
        # It takes both areas in turn. One that could not even cross between them takes the left.
        miles = (units[0].miles - datum.separation) / 2
        return [[replace(units[0], miles=miles)]] * 2 if miles >= 1 else [list(units), []]
    teams: list[list[Searcher]] = [[], []]
    for unit in sorted(units, key=lambda unit: -unit.reach(aim)):
        min(teams, key=lambda team: sum(each.reach(aim) for each in team)).append(unit)
    return teams


def lay_out(
    datum: Datum, factor: float, units: Sequence[Searcher], aim: int, *, flat_out: bool = False
) -> Layout:
    """At the spacing that gives `aim` per cent where they can, or `flat_out` for all their hours."""

    def good(share: Share) -> bool:
        return 100 * share.pod >= aim - 0.5

    pod, shares, whole, reached = aim / 100, [], True, True
    for box, team in zip(datum.boxes(factor), _teams(datum, units, pod), strict=True):
        strips = _strips(box, [unit for unit in team if unit.pattern not in ROUND_THE_DATUM], pod, flat_out)
        cover = [share for share in strips if share.spans]
        central = [
            _round_the_datum(box, unit, pod, flat_out, not cover)
            for unit in team
            if unit.pattern in ROUND_THE_DATUM
        ]
        whole &= any(share.spans for share in (*strips, *central))
        reached &= all(map(good, cover)) if cover else any(each.spans and good(each) for each in central)
        shares += [*strips, *central]
    return Layout(shares, whole, reached or all(map(good, shares)), reached)
