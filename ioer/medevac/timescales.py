"""The five timescales (12.4.9), each counted to arrival in hospital."""

import re
from datetime import datetime, timedelta
from typing import Literal, get_args

Timescale = Literal["immediate", "6h", "12h", "24h", "if_worse"]
# The most urgent first.
TIMESCALES: tuple[Timescale, ...] = get_args(Timescale)

WORDS: dict[str, str] = {
    "immediate": "immediate",
    "6h": "as soon as practicable (within 6 hours)",
    "12h": "within 12 hours",
    "24h": "within 24 hours",
    "if_worse": "if symptoms worsen",
}
URGENT = ("immediate", "6h")
REVIEWED = ("12h", "24h")
REVIEW_EVERY = timedelta(hours=6)

_ALLOWED = {"6h": timedelta(hours=6), "12h": timedelta(hours=12), "24h": timedelta(hours=24)}
_PRIORITY = re.compile(r"\s*(p|pri|prio|priority|cat|category|t|triage)?[\s._-]*[0-4]\s*", re.IGNORECASE)
CHOOSE = f"Choose one of: {', '.join(TIMESCALES)}."


def objection(sent: object) -> str:
    """Why something that is not one of the five cannot stand in for one."""
    if _PRIORITY.fullmatch(str(sent)):
        return f"The rescue centre does not use priority numbers, which differ between companies. {CHOOSE}"
    return f"A timescale may not be refined, so that the flight can be fitted to light and weather. {CHOOSE}"


def hospital_by(new: Timescale, at: datetime, old: Timescale | None, due: datetime | None) -> datetime | None:
    """Saying the same again restarts nothing, and a more urgent timescale never gives more time."""
    if new == old:
        return due
    if new not in _ALLOWED:
        return None
    if old and due and TIMESCALES.index(new) < TIMESCALES.index(old):
        return min(due, at + _ALLOWED[new])
    return at + _ALLOWED[new]
