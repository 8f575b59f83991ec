"""Who hears an alert: its own roles, then the coordinator, then the rescue centre's desk."""

from collections.abc import Collection, Iterable
from datetime import timedelta

from ioer.roles import RESCUE_CENTRE, Audience

OWN_ROLES, COORDINATOR, DESK = range(3)
_ADDED: tuple[Audience, ...] = (frozenset(), frozenset({"smc"}), frozenset(RESCUE_CENTRE))

PATIENCE = timedelta(minutes=2)
# An alert never stops, but one that the whole desk has let ring for this long rings less often.
_QUICK_REPEATS = 10
_SLOW_REPEAT = timedelta(minutes=15)


def hearers(roles: Iterable[str], level: int) -> Audience:
    return _ADDED[level].union(roles)


def next_level(roles: Collection[str], level: int | None, present: Collection[Audience]) -> int:
    """The first level above this one that reaches somebody new. `present` holds each member's roles."""

    def reached(step: int | None) -> int:
        return 0 if step is None else sum(not each.isdisjoint(hearers(roles, step)) for each in present)

    above = range(OWN_ROLES if level is None else level + 1, DESK)
    return next((step for step in above if reached(step) > reached(level)), DESK)


def pause_after(repeats: int) -> timedelta:
    return PATIENCE if repeats < _QUICK_REPEATS else _SLOW_REPEAT


def described(level: int) -> str:
    return "the rescue centre's desk" if level == DESK else "the coordinator"
