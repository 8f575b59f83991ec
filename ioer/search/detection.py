"""The probabilities of containment (POC), detection (POD) and success (POS)."""

import math
from statistics import NormalDist

from ioer.search.area import SIGMAS

DEFAULT_AIM = 79


def detection(coverage: float, ideal: bool) -> float:
    return math.erf(math.sqrt(math.pi) * coverage / 2) if ideal else 1 - math.exp(-coverage)


def coverage_for(pod: float, ideal: bool) -> float:
    return NormalDist().inv_cdf((1 + pod) / 2) * math.sqrt(2 / math.pi) if ideal else -math.log(1 - pod)


def containment(safety_factor: float) -> float:
    """Of a square about one datum, whose half side is this many probable errors."""
    return math.erf(SIGMAS * safety_factor / math.sqrt(2)) ** 2


def best_factor(effort: float, ideal: bool) -> float:
    """The safety factor most likely to succeed at a first search. `effort` is in squares of the error."""

    def success(factor: float) -> float:
        return containment(factor) * detection(effort / (4 * factor**2), ideal)

    low, high = 0.01, 4.0
    while high - low > 1e-5:
        third = (high - low) / 3
        low, high = (
            (low + third, high) if success(low + third) < success(high - third) else (low, high - third)
        )
    return low


def percent(probability: float) -> str:
    """Nothing in a search is certain, so this never says 100%."""
    if 0 < probability < 0.005:
        return "under 1%"
    return f"{min(99, math.floor(100 * probability + 0.5))}%"
