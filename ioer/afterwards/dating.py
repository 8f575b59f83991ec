"""When things happened. An entry made afterwards, as from paper, may give an earlier time in its data."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from ioer.log.model import Event

RETIMED = "craft.retimed"
# By the start of an event's type. Elsewhere these fields date something else, such as what a relative heard.
_FIELDS = {
    "seen_at": ("person.seen", "person.registered", "person.died", "tag.seen", "object.found"),
    "happened_at": ("craft.", "overboard.", "hyperbaric_lifeboat."),
    "done_at": ("medevac.",),
    "told_at": ("kin.told",),
}


def _told(event: Event) -> datetime:
    for field, types in _FIELDS.items():
        if event.data.get(field) and event.type.startswith(types):
            return min(event.at, datetime.fromisoformat(event.data[field]))
    return event.at


def redated(standing: Sequence[Event]) -> list[Event]:
    """Unstruck events, each at its true time and in that order. For timing only: folds take the originals."""
    entered = sorted(standing, key=lambda event: event.order)
    retimed = {event.data["event"]: _told(event) for event in entered if event.type == RETIMED}
    times = ((event, retimed.get(event.id) or _told(event)) for event in entered)
    dated = (event if at == event.at else replace(event, at=at) for event, at in times)
    return sorted(dated, key=lambda event: event.at)
