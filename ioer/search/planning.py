"""From what a planner enters to a datum, its area and its cloud. Slow, so never run under a log's lock."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from ioer.log.rules import Refusal
from ioer.positions import Located, Point, read_position, written
from ioer.search import explaining
from ioer.search.area import SAFETY_FACTORS, Datum, Errors, errors_of
from ioer.search.asking import drift_of
from ioer.search.cloud import Cloud
from ioer.search.drift import MAX_HOURS, Change, Drift
from ioer.search.model import Asked, Basis, Chances, Plan
from ioer.search.plane import shifted
from ioer.search.weather import read_table

# Beyond this a flat plane is too poor a model of the sea, and one wind and current of its weather.
MAX_ERROR = 150


@dataclass(frozen=True)
class Situation:
    start_at: datetime
    table: list[Change]
    drift: Drift
    errors: Errors
    datum: Datum

    def cloud(self, basis: Basis | None) -> Cloud:
        earlier = [
            ((datetime.fromisoformat(each["at"]) - self.start_at) / timedelta(hours=1), each)
            for each in (basis["footprints"] if basis else ())
        ]
        return Cloud(self.drift, self.errors, earlier, basis["in_vain"] if basis else {})


def situation_of(asked: Asked) -> Situation:
    start_at = datetime.fromisoformat(asked["start_at"])
    hours = (datetime.fromisoformat(asked["datum_at"]) - start_at) / timedelta(hours=1)
    if hours < 0:
        raise Refusal(
            "datum_too_early", "The datum time is before the last known time. Check both, and their days."
        )
    if hours > MAX_HOURS:
        raise Refusal("too_long", f"That is more than {MAX_HOURS // 24} days of drift. Check the dates.")
    table = read_table(asked.get("table", ""), start_at)
    drift = drift_of(asked, read_position(asked["position"]), hours, table)
    errors = errors_of(asked, drift)
    if errors.total > MAX_ERROR:
        message = (
            f"The probable error is {errors.total:.0f} NM, and over {MAX_ERROR} NM no area can be trusted."
        )
        raise Refusal("too_uncertain", f"{message} Check the times and the errors.")
    return Situation(start_at, table, drift, errors, Datum.of(*drift.datums(), errors.total))


def pair(point: Point) -> list[float]:
    return [round(point.lat, 6), round(point.lon, 6)]


def place(point: Point) -> Located:
    return {"lat": round(point.lat, 6), "lon": round(point.lon, 6), "text": written(point, 2)}


def plan(asked: Asked, basis: Basis | None, now: datetime) -> tuple[Plan, Chances]:
    situation = situation_of(asked)
    if situation.start_at > now + timedelta(minutes=5):
        raise Refusal("future", "The last known time is in the future. Times are UTC.")
    drift, datum = situation.drift, situation.datum
    number = basis["searches"] + 1 if basis else 1
    factor = asked.get("safety_factor") or SAFETY_FACTORS[min(number, len(SAFETY_FACTORS)) - 1]
    boxes, tracks = (
        datum.boxes(factor),
        [drift.track(side) for side in (drift.leeway.left, drift.leeway.right)],
    )
    cloud, wind = situation.cloud(basis), list(drift.spells())[-1].wind
    contained, _ = cloud.odds(datum.origin, [(box, "parallel_track", 0) for box in boxes])
    made: Plan = {
        "name": drift.leeway.name,
        "asked": asked,
        "target": drift.leeway.target,
        "start": place(drift.start),
        "left": place(tracks[0][-1]),
        "right": place(tracks[1][-1]),
        "tracks": [[pair(point) for point in track] for track in tracks],
        "areas": [[pair(shifted(datum.origin, corner)) for corner in box.corners()] for box in boxes],
        "separation": round(datum.separation, 2),
        "error": round(datum.error, 2),
        "safety_factor": factor,
        "radius": round(factor * datum.error, 2),
        "square_miles": round(sum(box.area for box in boxes), 1),
        "wind": {"from": wind.degrees, "knots": round(wind.knots, 1)},
        "inputs": explaining.inputs(asked, drift, situation.start_at),
        "workings": explaining.workings(situation.errors, datum, factor, number, contained),
        "assumptions": explaining.assumptions(drift),
        "warnings": explaining.warnings(drift, situation.table, datum),
    }
    return made, cloud.chances()
