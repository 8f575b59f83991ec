"""A result's inputs, workings and assumptions in words. They are stored with it."""

from datetime import datetime, timedelta
from itertools import groupby

from ioer.positions import written
from ioer.search.area import Datum, Errors
from ioer.search.detection import percent
from ioer.search.drift import WIND_CURRENT_SHARE, Change, Drift, Flow
from ioer.search.model import Asked, Line

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


def when(moment: datetime | str) -> str:
    at = datetime.fromisoformat(moment) if isinstance(moment, str) else moment
    return f"{at.day} {_MONTHS[at.month - 1]} {at:%H:%M} UTC"


def lines(*pairs: tuple[str, str]) -> list[Line]:
    return [{"label": label, "text": text} for label, text in pairs if text]


def _has_current(drift: Drift) -> bool:
    return any(change.current and change.hour <= drift.hours for change in drift.changes)


def _flows(flows: list[tuple[float, Flow]], word: str, start: datetime) -> str:
    changes = [next(same) for _, same in groupby(flows, key=lambda each: each[1])]
    return "\n".join(
        (f"{when(start + timedelta(seconds=round(hour * 3600)))}: " if len(changes) > 1 else "")
        + f"{word} {flow.degrees:03.0f}°, {round(flow.knots, 2):g} knots"
        for hour, flow in changes
    )


def inputs(asked: Asked, drift: Drift, start: datetime) -> list[Line]:
    spells, own = list(drift.spells()), asked.get("leeway")
    currents = _flows([(spell.start, spell.current) for spell in spells], "Towards", start)
    leeway = (
        own and f"{own['multiplier']:g} × wind {own['modifier']:+g} knots, {own['divergence']:g}° each side"
    )
    return lines(
        ("Object", drift.leeway.name),
        ("Leeway, as typed", leeway or ""),
        ("Last known", f"{written(drift.start, 2)} at {when(start)}"),
        ("Datum time", f"{when(asked['datum_at'])}, after {drift.hours:.1f} hours adrift"),
        ("Wind", _flows([(spell.start, spell.wind) for spell in spells], "From", start)),
        ("Current and tide", currents if _has_current(drift) else "None entered"),
        (
            "Wind current",
            f"Added, at {WIND_CURRENT_SHARE:.1%} of the wind" if drift.wind_current else "Not added",
        ),
    )


def workings(errors: Errors, datum: Datum, factor: float, number: int, contained: float) -> list[Line]:
    boxes = datum.boxes(factor)
    size = f"{boxes[0].length:.1f} by {boxes[0].width:.1f} NM"
    return lines(
        ("Error of the last known position (X)", f"{errors.start:.2f} NM"),
        ("Error of the searchers' navigation (Y)", f"{errors.craft:.2f} NM"),
        (
            "Drift error (De)",
            f"{errors.velocity * errors.hours:.2f} NM, at {errors.velocity:.3f} knots: "
            f"wind {errors.wind:.2f}, current {errors.current:.2f} and leeway {errors.leeway:.2f}",
        ),
        ("Total probable error (E)", f"{errors.total:.2f} NM, the root of X² + De² + Y²"),
        ("Between the datums", f"{datum.separation:.2f} NM, which is {datum.separation / datum.error:.2f} E"),
        (
            "Search radius",
            f"{factor * datum.error:.2f} NM: a safety factor of {factor:g}, for search {number}",
        ),
        ("Area", f"Two, each {size}" if datum.divided else size),
        ("Chance that it is inside (POC), when planned", percent(contained)),
    )


def assumptions(drift: Drift) -> list[str]:
    tides = (
        "Tides count only as entered." if _has_current(drift) else "Nor are tides: no current was entered."
    )
    return [
        f"Land is not modelled. {tides}",
        "Wind and current are the same everywhere, and each holds until the next one entered.",
        "The object has drifted freely since the last known time.",
        "The area is for the datum time, and does not move with the drift during the search.",
    ]


def warnings(drift: Drift, table: list[Change], datum: Datum) -> list[str]:
    found = []
    if datum.divided:
        found.append("The datums are far apart, so each has its own area.")
    if table and table[0].hour >= drift.hours > 0:
        found.append("The table starts after the datum time, so none of it is used.")
    elif table and (held := drift.hours - table[-1].hour) > 3:
        found.append(f"The table ends {held:.0f} hours before the datum time.")
    flowing = [change.hour for change in drift.changes if change.current]
    if flowing and 0 < flowing[0] < drift.hours:
        found.append(f"No current was entered for the first {flowing[0]:.1f} hours.")
    return found
