"""Checking a log against its chain, and its records against a rebuild."""

import json
from collections.abc import Iterator

from apps.log.batch import nonzero, writing
from apps.log.models import Log, StoredEvent
from apps.log.registry import RULES, TYPES
from apps.log.store import Change, Store, key_of
from apps.log.version import rules_version
from ioer.log import chain
from ioer.log.model import Event, Key, Record
from ioer.log.refold import rebuild

_Links = list[tuple[Event, StoredEvent]]


def _differences(stored: dict[Key, Record], rebuilt: dict[Key, Record]) -> list[Change]:
    pairs = ((stored.get(key), rebuilt.get(key)) for key in sorted(stored.keys() | rebuilt.keys()))
    return [(before, after) for before, after in pairs if before != after]


def _chain_faults(log: Log, links: _Links) -> Iterator[str]:
    head = chain.genesis(str(log.id))
    for seq, (event, row) in enumerate(links, start=1):
        if row.seq != seq:
            yield f"event {seq} is missing"
            return
        intact = (
            chain.content_digest(event, row.salt) == row.digest
            and chain.link(head, seq, event, row.digest, row.device_at, row.arrived_at) == row.hash
        )
        if intact and event.type not in TYPES:
            yield f"event {seq} is a {event.type}, which this version does not know"
        elif not intact or TYPES[event.type].subject_of(event.id, event.data) != event.subject:
            yield f"event {seq} ({event.id}) has been changed"
        head = row.hash
    if (len(links), head) != (log.seq, log.head):
        yield f"the chain should end at event {log.seq}, and does not"


def faults(log: Log) -> list[str]:
    try:
        # The lock is held only to take a consistent copy, so a live incident is hardly delayed.
        with writing(log.id) as batch:
            log, events, stored = batch.log, batch.store.all_events(), batch.store.all_records()
        rows = StoredEvent.objects.filter(log=log, seq__lte=log.seq).order_by("seq").defer("data")
        if found := list(_chain_faults(log, list(zip(events, rows, strict=False)))):
            return found
    except json.JSONDecodeError as error:
        return [f"a stored row is not JSON: {error}"]
    if len(events) != log.seq:
        return [f"there are events after the chain's end at {log.seq}"]
    rebuilt, refold = rebuild(RULES, events)
    found = [
        f"record {':'.join(key_of(change))} differs from a rebuild"
        for change in _differences(stored, rebuilt)
    ]
    if nonzero(refold.totals) != json.loads(log.totals):
        found.append("the running totals differ from a rebuild")
    return found


def upgrade_records() -> None:
    """Rebuilds each log whose records an earlier release's folds made. Devices get only what differs."""
    for log_id in list(Log.objects.exclude(rules=rules_version()).values_list("id", flat=True)):
        with writing(log_id) as batch:
            store: Store = batch.store
            rebuilt, refold = rebuild(RULES, store.all_events())
            batch.log.rules = rules_version()
            batch.keep(_differences(store.all_records(), rebuilt), refold)
