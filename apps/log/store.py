"""One log's events and records in the database. Every lookup here uses an index."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from operator import itemgetter
from typing import Any, cast

from django.db import connection

from apps.log import rows, sql
from apps.log.models import Log, Reading, StoredEvent, StoredRecord
from ioer.log.chain import ERASED
from ioer.log.model import Event, Key, Record
from ioer.roles import NOBODY, Audience

Change = tuple[Record | None, Record | None]


def _records(found: Iterable[Sequence[Any]]) -> list[Record]:
    return [record for row in found if (record := rows.read_record(row))]


def _outward(record: Record | None) -> object:
    return (record.data, record.audience, record.restricted) if record and record.audience else None


def key_of(change: Change) -> Key:
    return cast(Record, change[0] or change[1]).key


def _upsert(records: list[sql.Row], kept: Sequence[str] = ()) -> None:
    """In the order of their index, so that each of its pages is visited once."""
    sql.insert(StoredRecord, sorted(records, key=itemgetter("key")), unique=("log_id", "key"), kept=kept)


class Store:
    def __init__(self, log: Log) -> None:
        self.log = log

    def _events_by(self, column: str, values: Iterable[str]) -> list[Event]:
        return list(
            map(rows.read_event, sql.select(StoredEvent, rows.EVENT_COLUMNS, self.log.id, column, values))
        )

    def _records_by(self, column: str | Sequence[str], values: Iterable[str]) -> list[Record]:
        return _records(sql.select(StoredRecord, rows.RECORD_COLUMNS, self.log.id, column, values))

    def events(self, subjects: Collection[str]) -> list[Event]:
        return self._events_by("subject", subjects)

    def events_with(self, ids: Iterable[str]) -> dict[str, Event]:
        return {event.id: event for event in self._events_by("event_id", ids)}

    def is_erased(self, event_id: str) -> bool:
        return StoredEvent.objects.filter(log=self.log, event_id=event_id, salt__startswith=ERASED).exists()

    def parts_of(self, event_id: str) -> list[Event]:
        return self._events_by("part_of", [event_id])

    def all_events(self) -> list[Event]:
        stored = StoredEvent.objects.filter(log=self.log).order_by("seq")
        return list(map(rows.read_event, stored.values_list(*rows.EVENT_COLUMNS)))

    def records(self, subjects: Collection[str]) -> list[Record]:
        return self._records_by(("subject", "to"), subjects)

    def record(self, key: Key) -> Record | None:
        return next(iter(self._records_by("key", [rows.key_text(key)])), None)

    def records_of(self, kind: str) -> list[Record]:
        """Grows with the incident: for reports and uploads, never for a check-in."""
        stored = StoredRecord.objects.filter(log=self.log, key__startswith=f"{kind}:")
        if connection.vendor == "sqlite":
            # Its LIKE uses no index. PostgreSQL's order of text may pass over punctuation.
            stored = stored.filter(key__gte=f"{kind}:", key__lt=f"{kind};")
        return _records(stored.values_list(*rows.RECORD_COLUMNS))

    def all_records(self) -> dict[Key, Record]:
        stored = StoredRecord.objects.filter(log=self.log).values_list(*rows.RECORD_COLUMNS)
        return {record.key: record for record in _records(stored)}

    def readers(self, keys: Collection[Key]) -> list[str]:
        return [
            row[0] for row in sql.select(Reading, ["subject"], self.log.id, "key", map(rows.key_text, keys))
        ]

    def save_readings(self, readings: Mapping[Key, set[str]]) -> None:
        read = [
            {"log_id": self.log.id, "key": rows.key_text(key), "subject": subject}
            for key, subjects in readings.items()
            for subject in subjects
        ]
        sql.insert(Reading, read, unique=("log_id", "key", "subject"))

    def save(self, changes: Collection[Change], *, resend: bool = False) -> None:
        """Gives a new cursor to each record that a reader would see change."""
        changed, unseen = {}, {}
        for change in changes:
            before, after = change
            key = rows.key_text(key_of(change))
            if resend or (before and before.audience) or (after and after.audience):
                changed[key] = change
            else:
                unseen[key] = self._row(key, after, NOBODY, 0)
        # Most of a list's records are only messages between folds, whose history need not be read.
        _upsert(list(unseen.values()), kept=("reached", "cursor"))
        known = sql.select(StoredRecord, ("key", "reached", "cursor"), self.log.id, "key", changed)
        history = {key: (rows.read_audience(reached), cursor) for key, reached, cursor in known}
        stored = []
        for key, (before, after) in changed.items():
            reached, cursor = history.get(key, (NOBODY, 0))
            if resend or _outward(before) != _outward(after):
                cursor = self.log.cursor = self.log.cursor + 1
            if after and reached != after.audience:
                reached = reached | after.audience if reached else after.audience
            stored.append(self._row(key, after, reached, cursor))
        _upsert(stored)

    def _row(self, key: str, record: Record | None, reached: Audience, cursor: int) -> sql.Row:
        readers, columns = rows.audience_text(reached), rows.record_columns(record)
        return {"log_id": self.log.id, "key": key, "reached": readers, "cursor": cursor, **columns}
