"""The only way to write to a log: append, refold what was touched, and announce after commit."""

import json
import secrets
import threading
from collections.abc import Collection, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from datetime import datetime
from uuid import UUID, uuid4

from django.db import connection, transaction

from apps.accounts.models import Account
from apps.log import locks, news, rows, sql
from apps.log.models import Log, StoredEvent, first_cursor
from apps.log.registry import REACTIONS, RULES, TYPES
from apps.log.store import Change, Store, key_of
from apps.log.version import rules_version
from ioer.log import chain, strikes
from ioer.log.model import Data, Event, Record
from ioer.log.refold import Refold
from ioer.log.times import TICK

# SQLite's own wait for its one writer sleeps and retries. Queueing here is fair and much quicker.
_ONE_WRITER = threading.RLock()
_LOG_FIELDS = [field.name for field in Log._meta.concrete_fields if not field.primary_key]


class Batch:
    def __init__(self, log: Log) -> None:
        self.log = log
        self.store = Store(log)
        self.arrived = log.now()
        self._unsaved: list[sql.Row] = []
        self._touched: set[str] = set()
        self._struck: set[str] = set()

    def now(self) -> datetime:
        """Later than any time given before, so that events without a time keep their order."""
        latest = self.log.latest
        self.log.latest = max(self.arrived, latest + TICK) if latest else self.arrived
        return self.log.latest

    def append(self, event: Event, device_at: datetime | None = None) -> None:
        log, salt = self.log, secrets.token_hex(16)
        digest = chain.content_digest(event, salt)
        log.seq += 1
        log.head = chain.link(log.head, log.seq, event, digest, device_at, self.arrived)
        times = {"device_at": device_at, "arrived_at": self.arrived}
        link = {"seq": log.seq, "salt": salt, "digest": digest, "hash": log.head}
        self._unsaved.append({"log_id": log.id, **rows.event_columns(event), **times, **link})
        self._touched.add(event.subject)
        if event.type == strikes.STRUCK:
            self._struck.add(event.data["event"])

    def write(
        self,
        event_type: str,
        data: Data,
        author: Account | None,
        role: str,
        *,
        part_of: str | None = None,
        at: datetime | None = None,
    ) -> Event:
        """Appends an event that the server composed, for someone or, with no author, on its own."""
        event_id = str(uuid4())
        subject = TYPES[event_type].subject_of(event_id, data)
        signature = (str(author.id), author.name) if author else ("", "IOER")
        event = Event(event_id, event_type, subject, data, at or self.now(), *signature, role, part_of)
        self.append(event)
        return event

    def get(self, kind: str, record_id: str) -> Record | None:
        """A record as it stands with everything appended so far."""
        self.settle()
        return self.store.record((kind, record_id))

    def event(self, event_id: str) -> Event | None:
        self._insert()
        return self.store.events_with([event_id]).get(event_id)

    def _insert(self) -> None:
        unsaved, self._unsaved = self._unsaved, []
        sql.insert(StoredEvent, unsaved)

    def settle(self) -> None:
        # A reaction may append more.
        while self._touched:
            self._insert()
            touched, struck, self._touched, self._struck = self._touched, self._struck, set(), set()
            for target in self.store.events_with(struck).values():
                touched.update(event.subject for event in (target, *self.store.parts_of(target.id)))
            refold = Refold(RULES, self.store, json.loads(self.log.totals))
            self.keep(refold.run(touched), refold)

    def keep(self, changes: Collection[Change], refold: Refold) -> None:
        self.store.save(changes)
        self.store.save_readings(refold.readings)
        self.log.totals = rows.dump(nonzero(refold.totals))
        for change in changes:
            for reaction in REACTIONS.get(key_of(change)[0], ()):
                reaction(*change, self)


def nonzero(totals: Mapping[str, int]) -> dict[str, int]:
    return {name: count for name, count in totals.items() if count}


@contextmanager
def exclusively() -> Iterator[None]:
    """A transaction that writes."""
    lock: AbstractContextManager[object] = _ONE_WRITER if connection.vendor == "sqlite" else nullcontext()
    with lock, transaction.atomic():
        yield


@contextmanager
def writing(log_id: UUID | str, beside: Collection[UUID] = ()) -> Iterator[Batch]:
    """Holds the log's lock. Never nest two for one log: pass the batch along.

    `beside` names the other incidents that this transaction may write to. See `locks` for the order.
    """
    with exclusively():
        if beside:
            locks.hold_incidents([log_id, *beside])
        log = locks.hold(log_id)
        before = log.seq, log.cursor, log.roster, log.rules
        batch = Batch(log)
        yield batch
        batch.settle()
        if before != (log.seq, log.cursor, log.roster, log.rules):
            sql.update(log, _LOG_FIELDS)
            transaction.on_commit(lambda: news.announce(log.id, log.cursor))


def start_log(log_id: UUID, kind: Log.Kind) -> tuple[Log, bool]:
    """The log, and whether this call made it."""
    if kind == Log.Kind.ORGANISATION and not Log.objects.filter(pk=log_id).exists():
        # Whoever else is making it would wait for this row.
        locks.hold_desks()
    empty = {"kind": kind, "head": chain.genesis(str(log_id)), "rules": rules_version()}
    # An incident that a restore lost is opened again under its id, and must not repeat its cursors.
    cursors = {"first_cursor": first_cursor, "cursor": first_cursor}
    return Log.objects.get_or_create(pk=log_id, defaults={**empty, **cursors})
