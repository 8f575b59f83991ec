"""Figures across incidents, after Finland's Maritime Search and Rescue Manual 2010, 3.6."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, datetime
from math import ceil
from statistics import median
from typing import Any, Literal, TypedDict, get_args

from ioer.afterwards import milestones
from ioer.afterwards.milestones import KINDS, Kind
from ioer.incident.state import OUTCOMES
from ioer.log.model import Data, Event
from ioer.log.times import stamp
from ioer.reports.tables import Cell

Timing = Literal["first_call", "first_tasking", "on_scene", "closed"]
TIMINGS: dict[Timing, str] = dict(
    zip(get_args(Timing), ("First call", "First tasking", "A unit on scene", "Closing"), strict=True)
)
ENDINGS = {
    **{outcome: words.capitalize() for outcome, words in OUTCOMES.items()},
    "advice": "Medical advice only",
    "open": "Still open",
}


class Summarised(TypedDict):
    opened_at: str
    number: str | None
    exercise: bool
    type: Kind
    outcome: str
    expected: int | None
    accounted: int
    evacuated: int
    # From the opening, for each `Timing` that was reached.
    seconds: dict[str, int]


class Spread(TypedDict):
    timing: Timing
    title: str
    # Only those that reached it.
    incidents: int
    # In seconds. Nine in ten took no longer than `ninth_decile`.
    median: float | None
    ninth_decile: int | None
    longest: int | None


class Share(TypedDict):
    id: str
    title: str
    incidents: int
    median_to_tasking: float | None


class Statistics(TypedDict):
    start: str
    end: str
    incidents: int
    # Neither of these is in any other figure.
    exercises: int
    joined: int
    by_type: list[Share]
    by_outcome: list[Share]
    times: list[Spread]


def summarise(incident: Data, tally: Data, events: Sequence[Event]) -> Summarised:
    reached = milestones.reached(events)
    opened, advice = reached["opened"], incident.get("consultation") == "over"
    seconds = {timing: milestones.seconds_to(reached.get(timing), opened) for timing in TIMINGS}
    return {
        "opened_at": stamp(opened),
        "number": incident["number"],
        "exercise": incident["exercise"],
        "type": milestones.kind_of(events),
        "outcome": incident["outcome"] or ("advice" if advice else "open"),
        "expected": tally["expected"],
        "accounted": tally["accounted"],
        "evacuated": tally["evacuated"],
        "seconds": {timing: taken for timing, taken in seconds.items() if taken is not None},
    }


def _spread(timing: Timing, incidents: Sequence[Summarised]) -> Spread:
    taken = sorted(each["seconds"][timing] for each in incidents if timing in each["seconds"])
    return {
        "timing": timing,
        "title": TIMINGS[timing],
        "incidents": len(taken),
        "median": median(taken) if taken else None,
        "ninth_decile": taken[ceil(len(taken) * 9 / 10) - 1] if taken else None,
        "longest": max(taken, default=None),
    }


def _shares(
    incidents: Sequence[Summarised], titles: Mapping[Any, str], of: Callable[[Summarised], str]
) -> list[Share]:
    groups = {key: [each for each in incidents if of(each) == key] for key in titles}
    shares = [
        Share(
            id=key,
            title=titles[key],
            incidents=len(group),
            median_to_tasking=_spread("first_tasking", group)["median"],
        )
        for key, group in groups.items()
        if group
    ]
    return sorted(shares, key=lambda share: -share["incidents"])


def statistics(
    real: Sequence[Summarised], start: date, end: date, *, exercises: int, joined: int
) -> Statistics:
    return {
        "start": start.isoformat(),
        "end": end.isoformat(),
        "incidents": len(real),
        "exercises": exercises,
        "joined": joined,
        "by_type": _shares(real, KINDS, lambda each: each["type"]),
        "by_outcome": _shares(real, ENDINGS, lambda each: each["outcome"]),
        "times": [_spread(timing, real) for timing in TIMINGS],
    }


def table(real: Sequence[Summarised]) -> Iterator[list[Cell]]:
    """One row for each incident, and nothing else, so that a spreadsheet can pivot it."""
    timings = [f"Seconds to {title.lower()}" for title in TIMINGS.values()]
    yield ["Began", "Number", "Type", "Outcome", "Expected", "Accounted for", "Evacuated", *timings]
    for each in real:
        yield [
            datetime.fromisoformat(each["opened_at"]),
            each["number"],
            KINDS[each["type"]],
            ENDINGS[each["outcome"]],
            each["expected"],
            each["accounted"],
            each["evacuated"],
            *map(each["seconds"].get, TIMINGS),
        ]
