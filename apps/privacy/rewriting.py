"""The one place where a stored event is changed. The erasure's own event vouches for what is left."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import replace
from uuid import UUID, uuid4

from django.db import connection

from apps.accounts.models import Account
from apps.log import rows
from apps.log.audit import links_of
from apps.log.batch import Batch, nonzero, writing
from apps.log.models import Reading, StoredEvent, StoredRecord
from apps.log.registry import REACTIONS, RULES, TYPES
from ioer.log import chain
from ioer.log.model import Event, Key, Record
from ioer.log.refold import Refold, rebuild
from ioer.log.rules import Refusal
from ioer.privacy import erasure
from ioer.privacy.erasure import Scope


def _intact_events(batch: Batch) -> list[Event]:
    """Or an erasure would put its seal on someone's forgery."""
    log, links = batch.log, links_of(batch.log)
    if fault := next(chain.faults(str(log.id), links, log.seq, log.head, TYPES), None):
        raise Refusal("damaged", f"Nothing was erased, because the log {log.id} is damaged: {fault}.")
    return [link.event for link in links]


def _overwrite(log: UUID, events: Sequence[Event]) -> dict[str, str]:
    """Gives their seals. The old salts go, so the old digests can no longer be tested against a guess."""
    salts = {event.id: chain.ERASED + secrets.token_hex(12) for event in events}
    own = log if connection.features.has_native_uuid_field else log.hex
    with connection.cursor() as cursor:
        cursor.executemany(
            f"UPDATE {StoredEvent._meta.db_table} SET subject = %s, data = %s, author_name = %s, salt = %s "
            "WHERE log_id = %s AND event_id = %s",
            [(e.subject, rows.dump(e.data), e.author_name, salts[e.id], own, e.id) for e in events],
        )
    return {event.id: chain.content_digest(event, salts[event.id]) for event in events}


def _replace_records(
    batch: Batch, before: Mapping[Key, Record], after: Mapping[Key, Record], refold: Refold
) -> None:
    """All of them, since a key may hold a name, and even the row of a record that is gone keeps its key."""
    log = batch.log
    StoredRecord.objects.filter(log=log).delete()
    Reading.objects.filter(log=log).delete()
    log.erased_cursor = log.cursor = log.cursor + 1
    batch.store.save([(None, record) for record in after.values()])
    batch.store.save_readings(refold.readings)
    log.totals = rows.dump(nonzero(refold.totals))
    # The other reactions pass things on to other logs, whose copies are erased there.
    for key in sorted(key for key in before.keys() | after.keys() if key[0] == "timer"):
        if before.get(key) != after.get(key):
            for reaction in REACTIONS["timer"]:
                reaction(before.get(key), after.get(key), batch)


def rewrite(log: UUID, erased: Sequence[Event], scope: Scope, by: Account | None) -> None:
    """Puts these events in the place of those with their ids."""
    erased = [replace(each, subject=TYPES[each.type].subject_of(each.id, each.data)) for each in erased]
    with writing(log) as batch:
        replacing, before = {event.id: event for event in erased}, batch.store.all_records()
        events = [replacing.get(event.id, event) for event in _intact_events(batch)]
        after, refold = rebuild(RULES, events)
        doubts = erasure.lost_doubts(before, after)
        data = {"scope": scope, "doubts": doubts, "seals": _overwrite(log, erased)}
        # It can never be erased itself, so it holds no name.
        signature = (str(by.id), "Administrator") if by else ("", "IOER")
        record = Event(
            str(uuid4()), chain.ERASURE, f"erasure:{scope}", data, batch.now(), *signature, "watch"
        )
        if doubts:
            after, refold = rebuild(RULES, [*events, record])
        if erasure.statistics(after) != erasure.statistics(before):
            raise Refusal(
                "statistics", f"Nothing was erased, because that would change the figures of {log}."
            )
        _replace_records(batch, before, after, refold)
        batch.append(record)
