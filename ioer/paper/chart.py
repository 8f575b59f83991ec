"""A chart of counts that step up and down over time."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import count

from ioer.paper.pages import Paper

_HEIGHT, _AXIS = 52, 14
_GRID, _LABEL = (215, 221, 227), (74, 90, 105)
_MINUTES = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440)


@dataclass(frozen=True)
class Series:
    label: str
    # Each count holds until the next.
    points: Sequence[tuple[datetime, int]]
    colour: tuple[int, int, int]
    # Millimetres of dash, so that the lines can be told apart on a fax. 0 for a solid line.
    dash: float = 0


def _count_step(highest: int) -> int:
    steps = (int(n * 10**power) for power in count() for n in (1, 2, 5))
    return next(step for step in steps if step * 5 >= highest)


def _time_step(seconds: float) -> float:
    days = (seconds / 6 // 86400 + 1) * 86400
    return next((minutes * 60 for minutes in _MINUTES if minutes * 60 * 7 >= seconds), days)


def _line(paper: Paper, series: Series, points: Sequence[tuple[float, float]]) -> None:
    with paper.local_context(draw_color=series.colour, line_width=0.55):
        paper.set_dash_pattern(series.dash, series.dash * 0.7)
        paper.polyline(list(points))
        paper.set_dash_pattern()


def step_chart(paper: Paper, lines: Sequence[Series], start: datetime, end: datetime) -> None:
    if paper.y + _HEIGHT + 16 > paper.h - paper.b_margin:
        paper.add_page()
    left, width, bottom = paper.l_margin + _AXIS, paper.epw - _AXIS - 6, paper.y + 2 + _HEIGHT
    first, span = start.timestamp(), max(60, (end - start).total_seconds())
    highest = max([1, *(value for series in lines for _, value in series.points)])
    rise, run = _count_step(highest), _time_step(span)
    top = -(-highest // rise) * rise

    def x(moment: float) -> float:
        return left + width * min(1, max(0, (moment - first) / span))

    def y(value: int) -> float:
        return bottom - _HEIGHT * value / top

    paper.set_font("text", "", 8)
    paper.set_text_color(*_LABEL)
    paper.set_draw_color(*_GRID)
    for value in range(0, top + 1, rise):
        paper.line(left, y(value), left + width, y(value))
        paper.text(left - 2 - paper.get_string_width(f"{value:,}"), y(value) + 1, f"{value:,}")
    for tick in range(int(-(-first // run)), int((first + span) // run) + 1):
        label = f"{datetime.fromtimestamp(tick * run, UTC):{'%d/%m %H:%M' if span > 86400 else '%H:%M'}}"
        paper.line(x(tick * run), bottom, x(tick * run), bottom + 1.5)
        paper.text(x(tick * run) - paper.get_string_width(label) / 2, bottom + 5, label)

    key = left
    for series in (each for each in lines if each.points):
        ends = [*(x(at.timestamp()) for at, _ in series.points[1:]), left + width]
        steps = zip(series.points, ends, strict=True)
        _line(
            paper,
            series,
            [(at, y(value)) for (moment, value), to in steps for at in (x(moment.timestamp()), to)],
        )
        _line(paper, series, [(key, bottom + 10), (key + 9, bottom + 10)])
        paper.text(key + 11, bottom + 11, series.label)
        key += 18 + paper.get_string_width(series.label)
    paper.y = bottom + 15
