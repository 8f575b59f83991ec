"""What a review reads from the database. None of it takes a lock."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from uuid import UUID

from apps.api.fields import canonical_id
from apps.incidents.access import current_id
from apps.log import rows, sql
from apps.log.models import Log, StoredEvent, StoredRecord
from apps.log.store import Store
from ioer.afterwards.dating import redated
from ioer.afterwards.milestones import TELLING
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal
from ioer.roles import Audience


@dataclass
class Seen:
    """A log's records as they stand, through the role filter."""

    log: Log
    viewer: Audience

    def _filtered(self, records: Iterable[Record | None]) -> dict[str, Data]:
        seen = ((record.id, record.seen_by(self.viewer)) for record in records if record)
        return {key: data for key, data in seen if data is not None}

    def all(self, kind: str) -> dict[str, Data]:
        return self._filtered(Store(self.log).records_of(kind))

    def some(self, kind: str, ids: Iterable[str]) -> dict[str, Data]:
        keys = (rows.key_text((kind, each)) for each in ids)
        found = sql.select(StoredRecord, rows.RECORD_COLUMNS, self.log.id, "key", keys)
        return self._filtered(map(rows.read_record, found))


def telling_events(log: Log) -> list[Event]:
    """The unstruck events that date and type an incident, in order of time."""
    stored = StoredEvent.objects.filter(log=log, type__in=TELLING).values_list(*rows.EVENT_COLUMNS)
    events = list(map(rows.read_event, stored))
    keys = (rows.key_text(("log", event.id)) for event in events)
    lines = map(rows.read_record, sql.select(StoredRecord, rows.RECORD_COLUMNS, log.id, "key", keys))
    struck = {line.id for line in lines if line and line.data["struck"]}
    return redated([event for event in events if event.id not in struck])


def last_of_substance(log: UUID) -> int:
    """The number of the last event that a review did not itself add."""
    stored = StoredEvent.objects.filter(log=log)
    for own in ("lesson.", "archive.", "incident.classified"):
        stored = stored.exclude(type__startswith=own)
    return stored.order_by("-seq").values_list("seq", flat=True)[0]


def incident_named(name: str) -> Log:
    """By its id or its number. One that was joined to another is part of that one."""
    states = StoredRecord.objects.filter(key="incident:incident", log__kind=Log.Kind.INCIDENT)
    found = {
        current_id(log)
        for log, state in states.values_list("log", "data")
        if str(log) == canonical_id(name) or json.loads(state or "{}").get("number") == name
    }
    if len(found) != 1:
        several = f"Several incidents have that number. Give one's id: {', '.join(sorted(map(str, found)))}."
        raise Refusal("no_incident", several if found else f"No incident has {name!r} as its number or id.")
    return Log.objects.get(pk=found.pop())
