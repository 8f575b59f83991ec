"""Sweep widths for a visual search by day, in nautical miles, and their corrections."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ioer.search.model import Platform

TARGETS = {
    "person": "Person in water",
    "raft_4": "Raft for 4",
    "raft_6": "Raft for 6",
    "raft_10": "Raft for 10",
    "raft_15": "Raft for 15",
    "raft_25": "Raft for 25",
    "boat": "Boat of 10 m",
}
PLATFORM_NAMES: dict[Platform, str] = {
    "small_boat": "Small boat",
    "vessel": "Vessel",
    "merchant_ship": "Merchant ship",
    "helicopter_500": "Helicopter at 500 ft",
    "helicopter_1000": "Helicopter at 1,000 ft",
    "aeroplane_500": "Aeroplane at 500 ft",
    "aeroplane_1000": "Aeroplane at 1,000 ft",
}
_VISIBILITIES = (0, 1, 3, 5, 10, 15, 20)
# A line for each target, and a column for each visibility from 1 NM. The US Coast Guard's figures.
_WIDTHS: dict[Platform, str] = {
    "small_boat": """
        0.2 0.2 0.3 0.3 0.3 0.3
        0.7 1.7 2.2 3.1 3.5 3.9
        0.8 1.9 2.6 3.6 4.3 4.7
        0.8 2.0 2.8 4.0 4.8 5.3
        0.9 2.2 3.0 4.3 5.1 5.7
        0.9 2.4 3.5 5.2 6.3 7.0
        0.8 1.9 2.9 4.7 5.9 6.8""",
    "vessel": """
        0.3 0.4 0.5 0.5 0.5 0.5
        1.0 2.2 3.0 4.0 4.6 5.0
        1.1 2.5 3.4 4.7 5.5 6.0
        1.1 2.6 3.6 5.1 6.1 6.7
        1.1 2.8 3.8 5.5 6.5 7.2
        1.2 3.1 4.3 6.4 7.8 8.7
        1.1 2.5 3.8 6.1 7.7 8.8""",
    # IAMSAR's. It starts at 3 NM, so 1 NM is a vessel's. The raft for 10 is its 6, and the boat its 7 m.
    "merchant_ship": """
        0.3 0.4 0.5 0.6 0.7 0.7
        1.0 2.3 3.2 4.2 4.9 5.5
        1.1 2.5 3.6 5.0 6.2 6.9
        1.1 2.5 3.6 5.0 6.2 6.9
        1.1 2.6 4.0 5.1 6.4 7.3
        1.2 2.7 4.2 5.2 6.5 7.5
        1.1 2.0 2.9 4.3 5.2 5.8""",
    "helicopter_500": """
        0.0 0.1 0.1 0.1 0.1 0.1
        0.5 1.2 1.6 2.2 2.6 2.8
        0.5 1.4 1.9 2.7 3.2 3.5
        0.6 1.6 2.2 3.1 3.6 4.0
        0.6 1.7 2.3 3.3 4.0 4.4
        0.6 1.9 2.7 4.1 5.0 5.6
        0.8 2.5 3.9 6.2 7.8 9.0""",
    "helicopter_1000": """
        0.0 0.1 0.1 0.1 0.1 0.1
        0.5 1.2 1.7 2.3 2.6 2.9
        0.5 1.4 2.0 2.8 3.2 3.5
        0.5 1.6 2.2 3.2 3.7 4.1
        0.6 1.7 2.4 3.5 4.1 4.5
        0.6 1.9 2.8 4.2 5.1 5.7
        0.7 2.6 3.9 6.3 7.9 9.1""",
    "aeroplane_500": """
        0.0 0.1 0.1 0.1 0.1 0.1
        0.4 1.0 1.3 1.8 2.0 2.2
        0.4 1.1 1.5 2.2 2.5 2.8
        0.4 1.2 1.7 2.5 2.9 3.2
        0.5 1.3 1.9 2.7 3.3 3.6
        0.5 1.6 2.3 3.4 4.1 4.6
        0.6 2.1 3.3 5.3 6.7 7.7""",
    "aeroplane_1000": """
        0.0 0.1 0.1 0.1 0.1 0.1
        0.3 1.0 1.3 1.8 2.1 2.3
        0.4 1.1 1.6 2.2 2.6 2.8
        0.4 1.3 1.8 2.6 3.0 3.3
        0.4 1.4 2.0 2.8 3.4 3.7
        0.4 1.6 2.3 3.5 4.2 4.7
        0.5 2.2 3.4 5.4 6.8 7.8""",
}


@dataclass(frozen=True)
class Conditions:
    target: str
    visibility: float
    wind_knots: float
    sea_metres: float
    night: bool = False
    flotation: bool = False

    @property
    def weather_factor(self) -> float:
        rough = self.wind_knots > 25 or self.sea_metres > 1.5
        if not rough and self.wind_knots <= 15 and self.sea_metres <= 1:
            return 1
        return 0.9 if self.target == "boat" else 0.25 if rough else 0.5


class Sweep(NamedTuple):
    width: float
    # Which curve of detection applies.
    ideal: bool
    working: str


def flies(platform: Platform) -> bool:
    return platform.startswith(("helicopter", "aeroplane"))


def _read(at: float, steps: Sequence[float], values: Sequence[float]) -> float:
    """Straight between a table's entries, and level beyond its ends."""
    for (low, first), (high, second) in pairwise(zip(steps, values, strict=True)):
        if at <= high:
            return first + (second - first) * max(0, at - low) / (high - low)
    return values[-1]


def _speed_factor(platform: Platform, target: str, knots: float) -> float:
    if platform.startswith("aeroplane"):
        return _read(knots, (150, 180, 210), ({"person": 1.2, "boat": 1}.get(target, 1.1), 1, 0.9))
    if platform.startswith("helicopter"):
        slow = {"person": 1.5, "raft_4": 1.3, "boat": 1}.get(target, 1.2)
        return _read(
            knots, (60, 90, 120, 140), (slow, 1, *((0.8, 0.7) if target == "person" else (0.9, 0.8)))
        )
    return 1


def sweep(
    platform: Platform, knots: float, tired: bool, conditions: Conditions, typed: float | None = None
) -> Sweep:
    target = conditions.target
    factors = {"fatigue": 0.9 if tired else 1.0}
    if typed is None:
        row = _WIDTHS[platform].strip().splitlines()[list(TARGETS).index(target)]
        width = _read(conditions.visibility, _VISIBILITIES, [0, *map(float, row.split())])
        afloat = conditions.flotation and target == "person" and platform.endswith("_500")
        speed = _speed_factor(platform, target, knots)
        factors = {
            "weather": conditions.weather_factor,
            "speed": speed,
            "flotation": 4 if afloat else 1,
            **factors,
        }
    else:
        width = typed
    working = f"{width:.2f} NM {'from the table' if typed is None else 'as typed'}"
    for name, factor in factors.items():
        width *= factor
        working += "" if factor == 1 else f" × {factor:.3g} for {name}"
    return Sweep(width, conditions.weather_factor == 1 and not tired and not conditions.night, working)
