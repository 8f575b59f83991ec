"""Which of the events in an organisation's log belong to an incident, and which stand alone."""

from collections.abc import Sequence
from datetime import datetime

from ioer.log import strikes
from ioer.log.chain import ERASURE
from ioer.log.model import Event
from ioer.privacy.scrubbing import ID

# Kept for readiness, which the periods do not cover, or still in force.
_STANDING = ("register_entry", "procedure_change", "flight_settings", "retention", "erasure")


def _matter(event: Event, by_id: dict[str, Event]) -> str:
    """The incident, flight or signal that an event is about, as are its alerts and strikes."""
    if event.type == strikes.STRUCK:
        event = by_id.get(event.data["event"], event)
    found = ID.search(event.subject)
    return found[0] if found and event.subject.partition(":")[0] not in _STANDING else ""


def by_matter(events: Sequence[Event]) -> dict[str, list[Event]]:
    """Under "" is what the organisation keeps for readiness."""
    by_id = {event.id: event for event in events}
    matters: dict[str, list[Event]] = {}
    for event in events:
        if event.type != ERASURE:
            matters.setdefault(_matter(event, by_id), []).append(event)
    return matters


def incidents_of(matter: str, events: Sequence[Event]) -> set[str]:
    """The ids that may be of incidents which it lists, or became."""
    named = {incident for event in events if isinstance(incident := event.data.get("incident"), str)}
    return named | {matter} if matter else set()


def ended_before(events: Sequence[Event], moment: datetime) -> bool:
    return all(event.at < moment for event in events)
