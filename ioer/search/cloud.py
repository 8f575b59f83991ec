"""A seeded cloud of particles, each one way that the object may have drifted. The only user of NumPy."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from ioer.positions import Point
from ioer.search.area import SIGMAS, Box, Errors
from ioer.search.drift import Drift
from ioer.search.leeway import scatter
from ioer.search.model import Chances, Footprint, Pattern
from ioer.search.plane import MAX_LATITUDE, scales, towards, wrapped

PARTICLES = 10_000
SEED = 406
# The share that changes side in an hour.
GYBING = 0.04
SIDE = 28

Floats = NDArray[np.float64]
Whole = NDArray[np.int64]
# Latitudes, and longitudes that run on past 180° without a jump.
Swarm = tuple[Floats, Floats]


def simulate(drift: Drift, errors: Errors, stops: Iterable[float] = ()) -> dict[float, Swarm]:
    """Where the particles are at the end, and at each of `stops` on the way, by hours since the start."""
    random, leeway, wanted = np.random.default_rng(SEED), drift.leeway, {*stops, drift.hours}
    downwind = random.normal(0, leeway.downwind.deviation, PARTICLES)
    while (upwind := downwind < leeway.least_error).any():
        downwind[upwind] = random.normal(0, leeway.downwind.deviation, int(upwind.sum()))
    downwind -= leeway.mean_error
    across, right = random.normal(size=PARTICLES), np.arange(PARTICLES) % 2 == 0
    # An error in the wind or the current is taken to last, as it does in the total probable error.
    astray = random.normal(0, math.hypot(errors.wind, errors.current) / SIGMAS, (2, PARTICLES))
    misplaced = random.normal(0, math.hypot(errors.start, errors.craft) / SIGMAS, (2, PARTICLES))

    def moved(swarm: Swarm, east: Floats, north: Floats) -> Swarm:
        up, along = scales(float(swarm[0].mean()))
        lat = np.clip(swarm[0] + north / up, -MAX_LATITUDE, MAX_LATITUDE)
        return lat, swarm[1] + east / along / np.cos(np.radians((swarm[0] + lat) / 2))

    swarm = moved((np.full(PARTICLES, drift.start.lat), np.full(PARTICLES, drift.start.lon)), *misplaced)
    seen = {0.0: swarm}
    for spell in drift.spells(wanted):
        hours, wind = spell.end - spell.start, spell.wind.knots
        (ahead, to_right), (_, to_left) = leeway.knots(wind, leeway.right), leeway.knots(wind, leeway.left)
        down = ahead + downwind * scatter(wind)
        deviation = np.where(right, leeway.right.deviation, leeway.left.deviation)
        aside = np.where(right, to_right, to_left) + across * deviation * scatter(wind)
        water, (sin, cos) = drift.water(spell, float(swarm[0].mean())), towards(spell.wind.degrees + 180, 1)
        east = water.east + astray[0] + down * sin + aside * cos
        north = water.north + astray[1] + down * cos - aside * sin
        swarm = moved(swarm, east * hours, north * hours)
        right ^= random.random(PARTICLES) < 1 - (1 - GYBING) ** hours
        if spell.end in wanted:
            seen[spell.end] = swarm
    return seen


def _about(origin: Point, swarm: Swarm) -> tuple[Floats, Floats]:
    up, along = scales(origin.lat)
    east = (swarm[1] - origin.lon + 180) % 360 - 180
    return east * along * np.cos(np.radians((origin.lat + swarm[0]) / 2)), (swarm[0] - origin.lat) * up


def _quarters(east: Floats, north: Floats, box: Box, pattern: Pattern) -> Whole:
    """By which quarter of its legs a pattern has passed each particle: 1 to 4, or 0 if it never does."""
    sin, cos = towards(box.bearing, 1)
    ahead = ((east - box.east) * sin + (north - box.north) * cos) / (box.length / 2)
    right = ((east - box.east) * cos - (north - box.north) * sin) / (box.width / 2)
    if pattern == "sector":
        # No part of a sector is covered until the whole is.
        return np.where(np.hypot(ahead, right) <= 1, 4, 0)
    out = np.maximum(np.abs(ahead), np.abs(right))
    done = out**2 if pattern == "expanding_square" else (right + 1) / 2
    return np.where(out <= 1, np.clip(np.ceil(4 * done), 1, 4), 0).astype(np.int64)


class Cloud:
    """The particles at the datum time, weighed by the searches that found nothing."""

    def __init__(
        self,
        drift: Drift,
        errors: Errors,
        earlier: Sequence[tuple[float, Footprint]],
        in_vain: Mapping[str, int],
    ) -> None:
        """`earlier` pairs each assignment with its hours since the start."""
        earlier = [(hour, footprint) for hour, footprint in earlier if 0 <= hour <= drift.hours]
        swarms = simulate(drift, errors, (hour for hour, _ in earlier))
        self.swarm, self.weights = swarms[drift.hours], np.ones(PARTICLES)
        self._passes: dict[str, Whole] = {}
        self._planes: dict[Point, tuple[Floats, Floats]] = {}
        for hour, footprint in earlier:
            passed = self.add(footprint, swarms[hour])
            searched = (passed > 0) & (25 * passed <= in_vain.get(footprint["id"], 0))
            self.weights[searched] *= 1 - footprint["pod"]
        self.weights /= self.weights.sum()

    def add(self, footprint: Footprint, swarm: Swarm | None = None) -> Whole:
        plane = _about(Point(*footprint["origin"]), swarm or self.swarm)
        self._passes[footprint["id"]] = _quarters(*plane, Box(*footprint["box"]), footprint["pattern"])
        return self._passes[footprint["id"]]

    def odds(self, origin: Point, looks: Iterable[tuple[Box, Pattern, float]]) -> tuple[float, float]:
        """The containment and the success of some searches together. Each has its detection."""
        if origin not in self._planes:
            self._planes[origin] = _about(origin, self.swarm)
        covered, missed = np.zeros(PARTICLES, dtype=bool), np.ones(PARTICLES)
        for box, pattern, pod in looks:
            inside = _quarters(*self._planes[origin], box, pattern) > 0
            covered |= inside
            missed[inside] *= 1 - pod
        return float(self.weights[covered].sum()), float((self.weights * (1 - missed)).sum())

    def chances(self) -> Chances:
        lat, lon = self.swarm
        south, west, north, east = (float(edge) for edge in (lat.min(), lon.min(), lat.max(), lon.max()))
        rows = np.minimum(SIDE - 1, ((lat - south) / (north - south) * SIDE).astype(np.int64))
        columns = np.minimum(SIDE - 1, ((lon - west) / (east - west) * SIDE).astype(np.int64))
        alike = Counter(
            zip(
                (rows * SIDE + columns).tolist(),
                *(each.tolist() for each in self._passes.values()),
                strict=True,
            )
        )
        return {
            "south_west": [round(south, 5), round(wrapped(west), 5)],
            "north_east": [round(north, 5), round(wrapped(east), 5)],
            "side": SIDE,
            "assignments": list(self._passes),
            "groups": [
                [cell, count, *(4 * n + quarter - 1 for n, quarter in enumerate(passes) if quarter)]
                for (cell, *passes), count in sorted(alike.items())
            ],
        }
