"""The hash chain. Its layout is a stored format: changing it breaks every existing log."""

import hashlib
import json
from datetime import datetime

from ioer.log.model import Event
from ioer.log.times import stamp


def _hash(*parts: object) -> str:
    text = json.dumps(parts, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()


def genesis(log: str) -> str:
    return _hash("ioer-log-1", log)


def content_digest(event: Event, salt: str) -> str:
    """Covers all that is personal. Without the salt it reveals nothing, so content can be erased."""
    return _hash(salt, event.author_name, event.data)


def link(
    previous: str, seq: int, event: Event, digest: str, device_at: datetime | None, arrived_at: datetime
) -> str:
    times = [stamp(moment) if moment else None for moment in (event.at, device_at, arrived_at)]
    header = [event.id, event.type, event.author, event.role, event.part_of, event.origin]
    return _hash(previous, seq, header, times, digest)
