"""One log's events and records in the database. Every lookup here uses an index."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import TypeVar

from django.db.models import Model, QuerySet

from apps.log import bulk, rows
from apps.log.models import Log, Reading, StoredEvent, StoredRecord
from ioer.log.model import Event, Key, Record
from ioer.roles import NOBODY

Change = tuple[Record | None, Record | None]
M = TypeVar("M", bound=Model)

# Under the oldest limit that SQLite has on a query's variables.
_CHUNK = 900


def _where(query: QuerySet[M], column: str, values: Iterable[str]) -> Iterator[QuerySet[M]]:
    wanted = list(values)
    for start in range(0, len(wanted), _CHUNK):
        yield query.filter(**{f"{column}__in": wanted[start : start + _CHUNK]})


def _records(query: QuerySet[StoredRecord]) -> Iterator[Record]:
    return filter(None, map(rows.read_record, query.values_list(*rows.RECORD_COLUMNS)))


def _outward(record: Record | None) -> object:
    return (record.data, record.audience, record.restricted) if record and record.audience else None


def key_of(change: Change) -> Key:
    return next(record.key for record in change if record)


class Store:
    def __init__(self, log: Log) -> None:
        self.log = log
        self._events = StoredEvent.objects.filter(log=log)
        self._records = StoredRecord.objects.filter(log=log)

    def _events_by(self, column: str, values: Iterable[str]) -> list[Event]:
        return [event for chunk in _where(self._events, column, values) for event in rows.read_events(chunk)]

    def events(self, subjects: Collection[str]) -> list[Event]:
        return self._events_by("subject", subjects)

    def events_with(self, ids: Iterable[str]) -> dict[str, Event]:
        return {event.id: event for event in self._events_by("event_id", ids)}

    def parts_of(self, event_id: str) -> list[Event]:
        return list(rows.read_events(self._events.filter(part_of=event_id)))

    def all_events(self) -> list[Event]:
        return list(rows.read_events(self._events.order_by("seq")))

    def records(self, subjects: Collection[str]) -> Iterator[Record]:
        for column in ("subject", "to"):
            for chunk in _where(self._records, column, subjects):
                yield from _records(chunk)

    def record(self, key: Key) -> Record | None:
        return next(_records(self._records.filter(key=rows.key_text(key))), None)

    def records_of(self, kind: str) -> list[Record]:
        """Grows with the incident: for reports and uploads, never for a check-in."""
        return list(_records(self._records.filter(key__startswith=f"{kind}:")))

    def all_records(self) -> dict[Key, Record]:
        return {record.key: record for record in _records(self._records)}

    def readers(self, keys: Collection[Key]) -> Iterator[str]:
        for chunk in _where(Reading.objects.filter(log=self.log), "key", map(rows.key_text, keys)):
            yield from chunk.values_list("subject", flat=True)

    def save_readings(self, readings: Mapping[Key, set[str]]) -> None:
        Reading.objects.bulk_create(
            [
                Reading(log_id=self.log.id, key=rows.key_text(key), subject=subject)
                for key, subjects in readings.items()
                for subject in subjects
            ],
            ignore_conflicts=True,
        )

    def save(self, changes: Collection[Change], *, resend: bool = False) -> None:
        """Gives a new cursor to each record that a reader would see change."""
        changed = {rows.key_text(key_of(change)): change for change in changes}
        history = {
            key: (rows.read_audience(reached), cursor)
            for chunk in _where(self._records, "key", changed)
            for key, reached, cursor in chunk.values_list("key", "reached", "cursor")
        }
        stored = []
        for key, (before, after) in changed.items():
            reached, cursor = history.get(key, (NOBODY, 0))
            if resend or _outward(before) != _outward(after):
                cursor = self.log.cursor = self.log.cursor + 1
            readers = rows.audience_text(reached | after.audience if after else reached)
            columns = rows.record_columns(after)
            stored.append(
                {"log_id": self.log.id, "key": key, "reached": readers, "cursor": cursor, **columns}
            )
        bulk.insert(StoredRecord, stored, replacing=("log_id", "key"))
