"""From a checked request to the drift that it asks about."""

from collections.abc import Iterable

from ioer.log.model import Data
from ioer.positions import Point
from ioer.search.drift import Change, Drift, Flow
from ioer.search.leeway import OBJECTS, by_angle


def change_of(hour: float, told: Data) -> Change:
    wind, current = told.get("wind"), told.get("current")
    return Change(
        hour,
        Flow(wind["from"], wind["knots"]) if wind else None,
        Flow(current["set"], current["knots"]) if current else None,
    )


def drift_of(asked: Data, start: Point, hours: float, changes: Iterable[Change]) -> Drift:
    leeway = OBJECTS[asked["object"]]
    if own := asked.get("leeway"):
        leeway = by_angle(leeway.name, leeway.target, **own)
    # A row from before the start may be out of date by then, so what was typed for the start outranks it.
    earlier_first = sorted([change_of(0, asked), *changes], key=lambda change: change.hour)
    return Drift(leeway, start, hours, earlier_first, asked.get("wind_current", False))
