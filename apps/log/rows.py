"""Events and records, to and from their rows."""

import json
from collections.abc import Sequence
from datetime import UTC
from functools import lru_cache
from typing import Any

import msgspec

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

_dump_plainly = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
_encode, _decode = msgspec.json.Encoder().encode, msgspec.json.Decoder().decode


def dump(value: object) -> str:
    try:
        return _encode(value).decode()
    except (TypeError, UnicodeError):
        # The standard library also takes a subclass of float, such as NumPy's.
        return _dump_plainly(value)


def load(text: str) -> Any:
    try:
        return _decode(text)
    except msgspec.DecodeError:
        # The standard library also reads all that it has ever written, such as Infinity.
        return json.loads(text)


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
        event_id, event_type, subject, load(data), at if at.tzinfo else at.replace(tzinfo=UTC), *rest
    )


def event_columns(event: Event) -> dict[str, Any]:
    return {
        "event_id": event.id,
        "type": event.type,
        "subject": event.subject,
        # By the library that the chain hashes with, so that whatever was hashed is what is read back.
        "data": _dump_plainly(event.data),
        "at": event.at,
        "author": event.author,
        "author_name": event.author_name,
        "role": event.role,
        "part_of": event.part_of,
        "origin": event.origin,
    }


def read_record(row: Sequence[Any]) -> Record | None:
    key, data, audience, restricted, counts, to, subject = row
    if data is None:
        return None
    kind, _, record_id = key.partition(":")
    layers = [] if restricted == "[]" else [(read_audience(who), fields) for who, fields in load(restricted)]
    totals = {} if counts == "{}" else load(counts)
    return Record(kind, record_id, load(data), read_audience(audience), layers, totals, to, subject)


def record_columns(record: Record | None) -> dict[str, str | None]:
    if record is None:
        return {"data": None, "audience": "", "restricted": "", "counts": "", "to": "", "subject": ""}
    layers = record.restricted
    return {
        "data": dump(record.data),
        "audience": audience_text(record.audience),
        "restricted": dump([(audience_text(who), fields) for who, fields in layers]) if layers else "[]",
        "counts": dump(record.counts) if record.counts else "{}",
        "to": record.to,
        "subject": record.subject,
    }
