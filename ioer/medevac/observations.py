"""A set of readings, and its National Early Warning Score 2 (Royal College of Physicians, 2017)."""

from bisect import bisect_left
from typing import Literal, NotRequired, TypedDict, cast, get_args

from ioer.log.model import Data, Event
from ioer.log.times import stamp

Consciousness = Literal["alert", "confused", "voice", "pain", "unresponsive"]
CONSCIOUSNESS: tuple[Consciousness, ...] = get_args(Consciousness)
Band = Literal["low", "low_medium", "medium", "high"]

# Label, unit, and the least and most that a body can give. Zero is possible: a heart can stop.
READINGS: dict[str, tuple[str, str, float, float]] = {
    "pulse": ("Pulse", "/min", 0, 300),
    "systolic": ("Systolic", " mmHg", 0, 300),
    "diastolic": ("Diastolic", " mmHg", 0, 200),
    "breaths": ("Breaths", "/min", 0, 100),
    "spo2": ("Oxygen saturation", "%", 0, 100),
    "temperature": ("Temperature", " °C", 10, 47),
    "gcs": ("GCS", "", 3, 15),
}

# The top of each band but the last, and each band's points.
_CHART: dict[str, tuple[tuple[float, ...], tuple[int, ...]]] = {
    "breaths": ((8, 11, 20, 24), (3, 1, 0, 2, 3)),
    "spo2": ((91, 93, 95), (3, 2, 1, 0)),
    "systolic": ((90, 100, 110, 219), (3, 2, 1, 0, 3)),
    "pulse": ((40, 50, 90, 110, 130), (3, 1, 0, 1, 2, 3)),
    "temperature": ((35.0, 36.0, 38.0, 39.0), (3, 1, 0, 1, 2)),
}
_SCALE_2_ON_AIR = ((83, 85, 87), (3, 2, 1, 0))
_SCALE_2_ON_OXYGEN = ((83, 85, 87, 92, 94, 96), (3, 2, 1, 0, 1, 2, 3))


class News2(TypedDict):
    score: int
    band: Band
    # Since the last set that had a score.
    change: NotRequired[int]


class Observation(TypedDict):
    event: str
    at: str
    by: str
    pulse: NotRequired[float]
    systolic: NotRequired[float]
    diastolic: NotRequired[float]
    breaths: NotRequired[float]
    spo2: NotRequired[float]
    temperature: NotRequired[float]
    gcs: NotRequired[float]
    consciousness: NotRequired[Consciousness]
    on_oxygen: NotRequired[bool]
    scale_2: NotRequired[bool]
    # Readings that cannot be true. They are kept as sent, and never scored.
    queried: list[str]
    news2: NotRequired[News2]


def queried(readings: Data) -> list[str]:
    wrong = {name for name, (*_, low, high) in READINGS.items() if not low <= readings.get(name, low) <= high}
    pressures = {"systolic", "diastolic"}
    if pressures <= readings.keys() - wrong and readings["diastolic"] > readings["systolic"]:
        wrong |= pressures
    return [name for name in READINGS if name in wrong]


def news2(readings: Data) -> News2 | None:
    """None unless all seven are there and can be believed: a missing reading is not a zero."""
    if not {*_CHART, "consciousness", "on_oxygen"} <= readings.keys() - set(queried(readings)):
        return None
    chart = _CHART
    if readings.get("scale_2"):
        chart = chart | {"spo2": _SCALE_2_ON_OXYGEN if readings["on_oxygen"] else _SCALE_2_ON_AIR}
    parts = [
        points[bisect_left(tops, round(readings[name], 1 if name == "temperature" else 0))]
        for name, (tops, points) in chart.items()
    ]
    parts += [2 if readings["on_oxygen"] else 0, 0 if readings["consciousness"] == "alert" else 3]
    score = sum(parts)
    band: Band = "high" if score >= 7 else "medium" if score >= 5 else "low_medium" if 3 in parts else "low"
    return {"score": score, "band": band}


def happened(event: Event) -> str:
    """Readings and treatment are often written down some minutes afterwards."""
    return min(stamp(event.at), str(event.data.get("done_at", "9")))


def chart_of(events: list[Event], *, scored: bool) -> list[Observation]:
    sets: list[Observation] = []
    before: News2 | None = None
    for event in sorted(events, key=lambda event: (happened(event), event.order)):
        readings = {name: value for name, value in event.data.items() if name not in ("medevac", "done_at")}
        signed = {"event": event.id, "at": happened(event), "by": event.author_name}
        sets.append(cast(Observation, {**readings, **signed, "queried": queried(readings)}))
        if scored and (score := news2(readings)):
            if before:
                score["change"] = score["score"] - before["score"]
            sets[-1]["news2"] = before = score
    return sets


def in_words(readings: Data) -> str:
    doubted = queried(readings)
    parts = [
        f"{label} {readings[name]:g}{unit}{' (queried)' if name in doubted else ''}"
        for name, (label, unit, *_) in READINGS.items()
        if name in readings
    ]
    if "on_oxygen" in readings:
        parts.append("On oxygen" if readings["on_oxygen"] else "On air")
    if "consciousness" in readings:
        parts.append(f"Conscious level: {readings['consciousness']}")
    return ", ".join(parts)
