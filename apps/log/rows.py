"""Events and records, to and from their rows."""

import json
from collections.abc import Sequence
from datetime import UTC
from functools import lru_cache
from typing import Any

from ioer.log.model import Event, Key, Record
from ioer.roles import Audience

RECORD_COLUMNS = ("key", "data", "audience", "restricted", "counts", "to", "subject")
EVENT_COLUMNS = (
    "event_id",
    "type",
    "subject",
    "data",
    "at",
    "author",
    "author_name",
    "role",
    "part_of",
    "origin",
)


dump = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def key_text(key: Key) -> str:
    return ":".join(key)


def split_key(text: str) -> Key:
    kind, _, record_id = text.partition(":")
    return kind, record_id


@lru_cache(maxsize=1024)
def audience_text(audience: Audience) -> str:
    return " ".join(sorted(audience))


@lru_cache(maxsize=1024)
def read_audience(text: str) -> Audience:
    return frozenset(text.split())


def read_event(row: Sequence[Any]) -> Event:
    event_id, event_type, subject, data, at, *rest = row
    # SQLite keeps no zone.
    return Event(
        event_id, event_type, subject, json.loads(data), at if at.tzinfo else at.replace(tzinfo=UTC), *rest
    )


def event_columns(event: Event) -> dict[str, Any]:
    same = ("type", "subject", "at", "author", "author_name", "role", "part_of", "origin")
    return {"event_id": event.id, "data": dump(event.data), **{name: getattr(event, name) for name in same}}


def read_record(row: Sequence[Any]) -> Record | None:
    key, data, audience, restricted, counts, to, subject = row
    if data is None:
        return None
    layers = [(read_audience(readers), fields) for readers, fields in json.loads(restricted)]
    return Record(
        *split_key(key), json.loads(data), read_audience(audience), layers, json.loads(counts), to, subject
    )


def record_columns(record: Record | None) -> dict[str, str | None]:
    if record is None:
        return {"data": None, "audience": "", "restricted": "", "counts": "", "to": "", "subject": ""}
    return {
        "data": dump(record.data),
        "audience": audience_text(record.audience),
        "restricted": dump([(audience_text(readers), fields) for readers, fields in record.restricted]),
        "counts": dump(record.counts),
        "to": record.to,
        "subject": record.subject,
    }
