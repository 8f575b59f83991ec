"""Striking: a mistake stops counting and stays readable."""

from collections.abc import Iterable

from ioer.log.model import Event
from ioer.log.rules import Rules, Subject
from ioer.roles import NO_FREE_TEXT, RESCUE_CENTRE, Audience

STRUCK = "event.struck"


def subject_for(event_id: str) -> str:
    return f"strike:{event_id}"


def may_strike(rules: Rules, strike: Event, target: Event) -> bool:
    rule = rules.types[target.type]
    if rule.permanent:
        return False
    return strike.author == target.author or strike.role in (*RESCUE_CENTRE, *rule.strikers)


def effective(rules: Rules, target: Event, strikes: Iterable[Event]) -> Event | None:
    """Judged at every fold, since a strike may arrive before the event that it strikes."""
    allowed = (strike for strike in strikes if may_strike(rules, strike, target))
    return min(allowed, key=lambda strike: strike.order, default=None)


def line(strike: Event, _: Subject) -> str:
    return f"Struck an entry: {strike.data['reason']}"


def audience(strike: Event, subject: Subject) -> Audience:
    """A reason can repeat what it corrects, so it goes no further than the struck line does."""
    struck = subject.get("log", strike.data["event"])
    if struck is None:
        return frozenset({"smc"})
    return (struck.restricted[0][0] if struck.restricted else struck.audience) - NO_FREE_TEXT
