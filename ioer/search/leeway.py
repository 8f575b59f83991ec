"""How the wind pushes each kind of object through the water."""

import math
from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple

CM_S_IN_A_KNOT = 185_200 / 3600


class Fit(NamedTuple):
    """A speed: `slope` per cent of the wind, plus `offset` cm/s. Objects scatter by `deviation` cm/s."""

    slope: float
    offset: float
    deviation: float

    def knots(self, wind: float) -> float:
        return self.slope / 100 * wind + self.offset / CM_S_IN_A_KNOT


def scatter(wind: float) -> float:
    """Knots for each cm/s of deviation. The fits are less sure in a stronger wind."""
    return (wind * CM_S_IN_A_KNOT / 2000 + 0.5) / CM_S_IN_A_KNOT


@dataclass(frozen=True)
class Leeway:
    name: str
    # The row of the sweep widths that is suggested for it.
    target: str
    downwind: Fit
    # Across the wind, positive to the right of downwind.
    right: Fit
    left: Fit

    @property
    def least_error(self) -> float:
        """An object that erred by more than this would sail upwind."""
        return -20 * self.downwind.slope

    @property
    def mean_error(self) -> float:
        """What leaving those out adds to the mean, in cm/s."""
        normal, limit = NormalDist(), self.least_error / self.downwind.deviation
        return self.downwind.deviation * normal.pdf(limit) / (1 - normal.cdf(limit))

    def knots(self, wind: float, across: Fit) -> tuple[float, float]:
        """Downwind and to the right. A calm has no direction, and so gives no leeway."""
        if wind == 0:
            return 0, 0
        return max(0, self.downwind.knots(wind) + self.mean_error * scatter(wind)), across.knots(wind)


class Diverging(Leeway):
    """Given as a speed and an angle, which are already means."""

    @property
    def least_error(self) -> float:
        return -math.inf

    def knots(self, wind: float, across: Fit) -> tuple[float, float]:
        downwind = self.downwind.knots(wind)
        return (downwind, across.knots(wind)) if wind > 0 and downwind > 0 else (0, 0)


def by_angle(name: str, target: str, multiplier: float, modifier: float, divergence: float) -> Leeway:
    """`multiplier` × wind + `modifier` knots, `divergence` degrees to either side of downwind."""

    def part(share: float, deviation: float) -> Fit:
        return Fit(100 * multiplier * share, modifier * CM_S_IN_A_KNOT * share, deviation)

    along, across = math.cos(math.radians(divergence)), math.sin(math.radians(divergence))
    # No scatter is published in this form, so it takes the widest of the others.
    return Diverging(name, target, part(along, 12), part(across, 9.4), part(-across, 9.4))


Figures = tuple[float, float, float]


def _fitted(name: str, target: str, down: Figures, right: Figures, left: Figures | None = None) -> Leeway:
    return Leeway(name, target, Fit(*down), Fit(*right), Fit(*(left or (-right[0], -right[1], right[2]))))


# The US Coast Guard's field trials, under the keys that OpenDrift gives them.
OBJECTS: dict[str, Leeway] = {
    "PIW-1": _fitted("Person in water, state unknown", "person", (0.96, 0, 12), (0.54, 0, 9.4)),
    "PIW-2": _fitted("Person upright, buoyancy aid", "person", (0.48, 0, 8.3), (0.15, 0, 6.7)),
    "PIW-3": _fitted("Person sitting, lifejacket", "person", (1.6, -3.98, 2.42), (0.13, 0.33, 2.11)),
    "PIW-4": _fitted(
        "Person in survival suit", "person", (1.71, 1.12, 3.93), (1.36, -3.3, 1.71), (-0.13, -2.65, 1.62)
    ),
    "PIW-6": _fitted("Person in water, deceased", "person", (1.117, 10.2, 3.04), (0.04, 3.9, 4.05)),
    "LIFE-RAFT-DB-10": _fitted(
        "Raft, deep ballast, general", "raft_6", (3.52, -2.5, 6.1), (0.62, -3, 3.5), (-0.45, -0.2, 3.6)
    ),
    "LIFE-RAFT-DB-14": _fitted(
        "Raft for 4-14, deep ballast, no drogue, heavy", "raft_4", (3.59, -1.92, 2.56), (0.48, -0.16, 2.17)
    ),
    "LIFE-RAFT-DB-16": _fitted(
        "Raft for 4-14, deep ballast, drogue, light", "raft_4", (1.95, -0.53, 3.59), (0.21, 1.29, 2.15)
    ),
    "LIFE-RAFT-DB-19": _fitted(
        "Raft for 15-50, deep ballast, no drogue, light",
        "raft_15",
        (3.93, -3.3, 3.01),
        (0.38, -3.33, 2.16),
        (-0.59, 1.59, 2.28),
    ),
    "LIFE-RAFT-DB-20": _fitted(
        "Raft for 15-50, deep ballast, drogue, heavy",
        "raft_15",
        (3.15, -4.49, 3.35),
        (0.39, -1.8, 2.5),
        (-0.38, 2.98, 1.64),
    ),
    "LIFE-RAFT-SB-7": _fitted("Raft, shallow ballast, no drogue", "raft_6", (2.96, 0, 1.5), (1.21, 0, 1.7)),
    "LIFE-RAFT-SB-8": _fitted("Raft, shallow ballast, drogue", "raft_6", (2.31, 0, 4), (0.95, 0, 3.5)),
    "LIFE-RAFT-NB-2": _fitted(
        "Raft, no ballast, no canopy, no drogue", "raft_4", (5.34, 9.91, 9.82), (2.26, 1.04, 9.08)
    ),
    "LIFE-RAFT-NB-4": _fitted(
        "Raft, no ballast, canopy, no drogue", "raft_4", (3.39, 0, 2.4), (1.49, 0, 2.4)
    ),
    "LIFE-RAFT-NB-5": _fitted("Raft, no ballast, canopy, drogue", "raft_4", (1.21, 0, 12), (0.92, 0, 9.4)),
    "LIFE-CAPSULE": _fitted(
        "Rigid capsule (nearest to an enclosed lifeboat)", "raft_25", (3.52, 0, 1.9), (1.44, 0, 2)
    ),
    "FISHING-VESSEL-1": _fitted("Fishing vessel", "boat", (2.47, 0, 12), (2.76, 0, 9.4)),
    # Published only as a speed and an angle.
    "SLIDE-RAFT": by_angle("Aircraft slide-raft for 46", "raft_25", 0.028, -0.01, 15),
    "CAPSIZED-RAFT": by_angle("Raft, shallow ballast, capsized", "raft_4", 0.017, -0.1, 8),
    "DEBRIS": by_angle("Debris", "person", 0.02, 0, 10),
}
