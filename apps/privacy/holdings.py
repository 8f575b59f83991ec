"""What is reviewed, held and erased as one.

An incident's holding is its log, those of the incidents joined to it, and what organisations' logs hold of
it. A desk's is the rest of its organisation's log: flights, signals and the register.
"""

import json
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from uuid import UUID

from rest_framework.exceptions import NotFound

from apps.accounts.models import Organisation
from apps.incidents.models import Incident
from apps.log import rows
from apps.log.models import Log, StoredEvent, StoredRecord
from apps.log.store import Store
from ioer.log.chain import ERASURE
from ioer.log.model import Data, Event
from ioer.privacy import desks
from ioer.privacy.people import Roll

OPEN = "It is still open."
HELD = "It is under a legal hold."
DESK_HELD = "A desk that lists it is under a legal hold."
FOLLOWED = "A flight that names them is still being followed."


@dataclass
class Holding:
    id: UUID
    title: str
    # Why it may not be erased. Empty if it may.
    blocked: str
    # Those that are wholly its own, the one where the work goes on first. A desk's holding has none.
    incidents: list[UUID]
    # By log, in the order that they were stored.
    events: dict[UUID, list[Event]]

    @cached_property
    def roll(self) -> Roll:
        return Roll([event for events in self.events.values() for event in events])


def singles(kind: str, logs: Collection[UUID] | None = None) -> dict[UUID, Data]:
    """By log, its one record of this kind."""
    stored = StoredRecord.objects.filter(key=rows.key_text((kind, kind)), data__isnull=False)
    stored = stored.filter(log__in=Log.objects.all() if logs is None else logs)
    return {log: json.loads(data or "") for log, data in stored.values_list("log", "data")}


def title_of(incident: Data) -> str:
    return " ".join(filter(None, (incident["number"], incident["title"])))


def has_ended(incident: Data) -> bool:
    return bool(incident["outcome"]) or incident.get("consultation") == "over"


def is_held(logs: Collection[UUID]) -> bool:
    return any(state["holds"] for state in singles("retention", logs).values())


def heirs() -> dict[str, UUID]:
    """By incident, the one in which its work goes on."""
    return {str(own): into or own for own, into in Incident.objects.values_list("pk", "joined_into")}


def family(incident: UUID) -> list[UUID]:
    return [incident, *Incident.objects.filter(joined_into=incident).values_list("pk", flat=True)]


def holding_id(log: UUID) -> UUID:
    if not Log.objects.filter(pk=log).exists():
        raise NotFound("There is no such incident or desk.")
    return Incident.objects.filter(pk=log).values_list("joined_into", flat=True).first() or log


class Shelf:
    """Reads each organisation's log once, however many holdings are taken from it."""

    @cached_property
    def _desks(self) -> dict[UUID, list[tuple[Event, set[UUID]]]]:
        """Each event, with the incidents that it belongs to."""
        known, found = heirs(), {}
        for log in Log.objects.filter(kind=Log.Kind.ORGANISATION).order_by("id"):
            events, homes = Store(log).all_events(), {}
            for matter, own in desks.by_matter(events).items():
                home = {known[each] for each in desks.incidents_of(matter, own) if each in known}
                homes.update(dict.fromkeys((event.id for event in own), home))
            found[log.id] = [(event, homes[event.id]) for event in events if event.id in homes]
        return found

    def incidents_at(self, desk: UUID, events: Collection[str]) -> set[UUID]:
        return {home for event, homes in self._desks[desk] if event.id in events for home in homes}

    def take(self, holding: UUID) -> Holding:
        if organisation := Organisation.objects.filter(pk=holding).first():
            own = [event for event, homes in self._desks[holding] if not homes]
            return Holding(
                holding, desk_title(organisation), HELD if is_held([holding]) else "", [], {holding: own}
            )
        logs, state = family(holding), singles("incident", [holding])[holding]
        events = {log: _erasable(log) for log in logs}
        for desk, placed in self._desks.items():
            if own := [event for event, homes in placed if holding in homes]:
                events[desk] = own
        blocked = HELD if is_held([holding]) else DESK_HELD if is_held(events.keys() - set(logs)) else ""
        return Holding(holding, title_of(state), blocked if has_ended(state) else OPEN, logs, events)


def desk_title(organisation: Organisation) -> str:
    return f"Desk of {organisation.name}"


def _erasable(log: UUID) -> list[Event]:
    stored = StoredEvent.objects.filter(log=log).exclude(type=ERASURE).order_by("seq")
    return list(map(rows.read_event, stored.values_list(*rows.EVENT_COLUMNS)))
