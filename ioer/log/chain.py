"""The hash chain. Its layout is a stored format: changing it breaks every existing log."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from ioer.log.model import Event
from ioer.log.rules import Rule
from ioer.log.times import stamp

# The event that records an erasure. Its `seals` hold, by event, the digest of what was left in its place.
ERASURE = "content.erased"
# An erased event's own salt is gone for good. It has a new one, marked so, for the digest in its seal.
ERASED = "erased:"


@dataclass(frozen=True, slots=True)
class Link:
    """An event as it is stored, with all that is needed to check it."""

    seq: int
    event: Event
    device_at: datetime | None
    arrived_at: datetime
    salt: str
    digest: str
    hash: str

    @property
    def erased(self) -> bool:
        return self.salt.startswith(ERASED)


_canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":")).encode


def _hash(*parts: object) -> str:
    return hashlib.sha256(_canonical(parts).encode()).hexdigest()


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


def _seals(links: Sequence[Link]) -> dict[str, tuple[int, str]]:
    """By event: the latest erasure that covers it, and its seal. No erasure can be erased or copied in."""
    seals: dict[str, tuple[int, str]] = {}
    for each in links:
        event = each.event
        own = event.type == ERASURE and not (each.erased or event.origin)
        if own and content_digest(event, each.salt) == each.digest:
            seals |= {erased: (each.seq, seal) for erased, seal in event.data["seals"].items()}
    return seals


def _content_intact(each: Link, seals: Mapping[str, tuple[int, str]]) -> bool:
    digest, (sealed_by, seal) = content_digest(each.event, each.salt), seals.get(each.event.id, (0, ""))
    if each.erased or seal:
        return each.erased and each.event.type != ERASURE and sealed_by > each.seq and digest == seal
    return digest == each.digest


def faults(
    log: str, links: Sequence[Link], length: int, head: str, types: Mapping[str, Rule] | None = None
) -> Iterator[str]:
    """What is wrong with a whole log that should end at `length` and `head`. It needs no database.

    A subject is not hashed, since it follows from the data. With `types`, that is checked too.
    """
    last, seals = genesis(log), _seals(links)
    for seq, each in enumerate(links, start=1):
        event = each.event
        if each.seq != seq:
            yield f"event {seq} is missing"
            return
        intact = (
            _content_intact(each, seals)
            and link(last, seq, event, each.digest, each.device_at, each.arrived_at) == each.hash
        )
        if intact and types is not None and event.type not in types:
            yield f"event {seq} is a {event.type}, which this version does not know"
        elif not intact or (types and types[event.type].subject_of(event.id, event.data) != event.subject):
            yield f"event {seq} ({event.id}) has been changed"
        last = each.hash
    if (len(links), last) != (length, head):
        yield f"the chain should end at event {length}, and does not"
