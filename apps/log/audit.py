"""Checking a log against its chain, and its records against a rebuild."""

import json

from apps.log import rows
from apps.log.batch import nonzero, writing
from apps.log.models import Log, StoredEvent
from apps.log.registry import RULES, TYPES
from apps.log.store import Change, Store, key_of
from apps.log.version import rules_version
from ioer.log import chain
from ioer.log.model import Key, Record
from ioer.log.refold import rebuild


def _differences(stored: dict[Key, Record], rebuilt: dict[Key, Record]) -> list[Change]:
    pairs = ((stored.get(key), rebuilt.get(key)) for key in sorted(stored.keys() | rebuilt.keys()))
    return [(before, after) for before, after in pairs if before != after]


def links_of(log: Log) -> list[chain.Link]:
    """Every stored event, in order. Hold the log's lock, so that they agree with its head."""
    stored = StoredEvent.objects.filter(log=log).order_by("seq")
    found = stored.values_list(
        "seq", "device_at", "arrived_at", "salt", "digest", "hash", *rows.EVENT_COLUMNS
    )
    return [chain.Link(row[0], rows.read_event(row[6:]), *row[1:6]) for row in found]


def faults(log: Log) -> list[str]:
    try:
        # The lock is held only to take a consistent copy, so a live incident is hardly delayed.
        with writing(log.id) as batch:
            log, links, stored = batch.log, links_of(batch.log), batch.store.all_records()
    except json.JSONDecodeError as error:
        return [f"a stored row is not JSON: {error}"]
    chained = [each for each in links if each.seq <= log.seq]
    if found := list(chain.faults(str(log.id), chained, log.seq, log.head, TYPES)):
        return found
    if len(links) != log.seq:
        return [f"there are events after the chain's end at {log.seq}"]
    rebuilt, refold = rebuild(RULES, [each.event for each in links])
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
