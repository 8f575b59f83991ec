"""Reads wind and current from a table, typed or pasted from a spreadsheet."""

import re
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from ioer.log.rules import Refusal
from ioer.search.drift import MAX_CURRENT, MAX_HOURS, MAX_WIND, Change, Flow

MAX_ROWS = 500
_POINTS = ["N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"]
_CLOCK = re.compile(r"([01]?[0-9]|2[0-3]):?([0-5][0-9])(?::00)?Z?")
_USUAL = ("time", "wind direction", "wind speed", "current direction", "current speed")
_ADVICE = "The columns are time (UTC), wind from, wind knots, current towards, current knots."
_OTHER_THINGS = "gusts?|waves?|swell|height|level|temp|temperature|visibility|pressure|rain|remarks?|notes?"
_DAY_AND_MONTH = re.compile(r"([0-9]{1,2})[/.]([0-9]{1,2})[/.]([0-9]{4})[ T]+([0-9]{1,2}):([0-9]{2})(?::00)?")
_HOUR, _DAY = timedelta(hours=1), timedelta(days=1)


class _Column(NamedTuple):
    name: str
    # Knots in one of its units.
    unit: float = 1


def _cells(line: str) -> list[str]:
    if mark := next((mark for mark in "\t;," if mark in line), None):
        return [cell.strip().strip('"') for cell in line.split(mark)]
    return re.sub(r"^(\d+[-/.]\d+[-/.]\d+) +", r"\1T", line.strip()).split()


def _column(heading: str) -> _Column:
    def has(words: str) -> bool:
        return bool(re.search(rf"(?<![a-z])({words})(?![a-z])", heading.lower()))

    if has(_OTHER_THINGS):
        return _Column("")
    if has("time|utc|date|datetime|hour"):
        if has("local|lt"):
            raise ValueError("Times must be UTC.")
        return _Column("time")
    water = has("current|tide|tidal|stream|set|rate")
    if water == has("wind"):
        raise ValueError(f"The heading “{heading[:40]}” is not understood. {_ADVICE}")
    if has("from" if water else "to|towards"):
        raise ValueError("Give a wind by where it comes from, and a current by where it goes.")
    what = "current" if water else "wind"
    if has("from|to|towards|dir|direction|set|deg|degrees"):
        return _Column(f"{what} direction")
    if has("mph|bft|beaufort|force|cm/s"):
        raise ValueError(f"Give “{heading[:40]}” in knots, m/s or km/h.")
    return _Column(
        f"{what} speed", 3600 / 1852 if has("m/s|mps|ms") else 1 / 1.852 if has("km/h|kmh|kph") else 1
    )


def _hour(cell: str, start: datetime, before: float | None) -> float:
    """A time of day is the one nearest the start, and in later rows the next after the row above."""
    if re.fullmatch(r"\+[0-9]{1,3}(\.[0-9]+)?", cell):
        return float(cell)
    if clock := _CLOCK.fullmatch(cell.upper()):
        offset = start.replace(hour=int(clock[1]), minute=int(clock[2]), second=0, microsecond=0) - start
        if before is None:
            return ((offset + _DAY / 2) % _DAY - _DAY / 2) / _HOUR
        gap = (offset - timedelta(minutes=1) * round(before * 60, 4) + _HOUR / 120) % _DAY - _HOUR / 120
        # So long a gap is more likely two rows out of order.
        return before + gap / _HOUR - (24 if gap > 18 * _HOUR else 0)
    if dated := _DAY_AND_MONTH.fullmatch(cell):
        # The two ways to read it are a month or more apart, and only one can be near the drift.
        one, other, year, hour, minute = map(int, dated.groups())
        orders = [(month, day) for month, day in ((one, other), (other, one)) if month <= 12]
        readings = (datetime(year, *order, hour, minute, tzinfo=UTC) for order in orders or [(one, other)])
        return min(((reading - start) / _HOUR for reading in readings), key=abs)
    try:
        moment = datetime.fromisoformat(cell)
    except ValueError:
        raise ValueError(
            f"“{cell[:40]}” is not a time. Write 14:00, 2026-03-01 14:00, or +2 for hours."
        ) from None
    return (moment.replace(tzinfo=moment.tzinfo or UTC) - start) / _HOUR


def _number(cell: str, column: _Column, most: float) -> float:
    if column.name.endswith("direction") and cell.upper() in _POINTS:
        return 22.5 * _POINTS.index(cell.upper())
    if not re.fullmatch(r"[0-9]+([.,][0-9]+)?°?", cell):
        raise ValueError(f"The {column.name} “{cell[:40]}” is not a number.")
    if (value := float(cell.rstrip("°").replace(",", ".")) * column.unit) > most:
        raise ValueError(f"The {column.name} {cell[:40]} is more than {most:g}. {_ADVICE}")
    return value


def _flow(row: dict[str, tuple[str, _Column]], what: str, most: float) -> Flow | None:
    direction, speed = row.get(f"{what} direction"), row.get(f"{what} speed")
    if not direction and not speed:
        return None
    if not direction or not speed:
        raise ValueError(f"The {what} needs both a direction and a speed.")
    return Flow(_number(*direction, 360), _number(*speed, most))


def _change(cells: list[str], columns: list[_Column], start: datetime, before: float | None) -> Change:
    if any(cells[len(columns) :]):
        raise ValueError(f"It has too many columns. {_ADVICE}")
    row = {
        column.name: (cell, column)
        for cell, column in zip(cells, columns, strict=False)
        if cell not in ("", "-")
    }
    if "time" not in row:
        raise ValueError("It has no time.")
    hour = round(_hour(row["time"][0], start, before), 6)
    if before is not None and hour < before + 0.001:
        raise ValueError("Its time is not later than the row above. After a long gap, give the date too.")
    if abs(hour) > 2 * MAX_HOURS:
        raise ValueError("Its date is weeks from the start of the drift.")
    change = Change(hour, _flow(row, "wind", MAX_WIND), _flow(row, "current", MAX_CURRENT))
    if not change.wind and not change.current:
        raise ValueError(f"It has neither wind nor current. {_ADVICE}")
    return change


def read_table(text: str, start: datetime) -> list[Change]:
    lines = [(n, _cells(line)) for n, line in enumerate(text.lstrip("\ufeff").splitlines(), start=1)]
    lines = [(n, cells) for n, cells in lines if any(cells)]
    if len(lines) > MAX_ROWS:
        raise Refusal("bad_table", f"The table may have at most {MAX_ROWS} rows.")
    columns, changes = [_Column(name) for name in _USUAL], list[Change]()
    for number, cells in lines:
        try:
            if number == lines[0][0] and cells[0][:1].isalpha():
                while not cells[-1]:
                    cells.pop()
                columns = [_column(cell) for cell in cells]
                names = [column.name for column in columns if column.name]
                if len(set(names)) < len(names):
                    raise ValueError(f"Two headings mean the same. {_ADVICE}")
            else:
                changes.append(_change(cells, columns, start, changes[-1].hour if changes else None))
        except ValueError as error:
            raise Refusal("bad_table", f"Table, line {number}: {error}") from None
    if lines and not changes:
        raise Refusal("bad_table", "The table has headings and no rows.")
    return changes
