"""An exercise's clock, which can be paused and put forward. Each turn is kept, for late entries."""

from collections.abc import Sequence
from datetime import datetime
from typing import TypedDict

# A paused clock creeps by a millisecond each second, so that entries made in a pause keep their order.
CREEP = 1000


class Turn(TypedDict):
    # At this true time, the clock was set to read `to`.
    at: str
    to: str
    paused: bool


def reading(turns: Sequence[Turn], moment: datetime) -> datetime:
    """What the clock read at a true time."""
    for turn in reversed(turns):
        if (since := moment - datetime.fromisoformat(turn["at"])).days >= 0:
            return datetime.fromisoformat(turn["to"]) + (since / CREEP if turn["paused"] else since)
    return moment
