"""Folds the subjects that changed, then whatever depends on them, until nothing changes."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import Protocol

from ioer.log import strikes
from ioer.log.lines import log_line
from ioer.log.model import Event, Key, Record
from ioer.log.rules import Rules, Subject

TOTALS: Key = ("totals", "")
# Far above the longest honest chain of folds. Reaching it means that two folds feed each other.
MAX_ROUNDS = 100


class Store(Protocol):
    """A log's state before this refold."""

    def events(self, subjects: Collection[str]) -> Iterable[Event]: ...

    def records(self, subjects: Collection[str]) -> Iterable[Record]:
        """Those that the subjects made, and those addressed to them."""

    def record(self, key: Key) -> Record | None: ...

    def readers(self, keys: Collection[Key]) -> Iterable[str]:
        """The subjects whose folds have read any of these."""


def _differ(one: Record | None, other: Record | None) -> bool:
    return one is not other and (one is None or other is None or one != other)


class Refold:
    def __init__(self, rules: Rules, store: Store, totals: Mapping[str, int]) -> None:
        self.rules = rules
        self.store = store
        self.totals = Counter(totals)
        self.readings: dict[Key, set[str]] = defaultdict(set)
        self._before: dict[Key, Record | None] = {}
        self._now: dict[Key, Record | None] = {}
        self._events: dict[str, list[Event]] = {}
        self._strikes: dict[str, list[Event]] = defaultdict(list)
        self._made: dict[str, set[Key]] = defaultdict(set)
        self._inbox: dict[str, set[Key]] = defaultdict(set)

    def run(self, subjects: Iterable[str]) -> list[tuple[Record | None, Record | None]]:
        """Returns each record that changed, as it was and as it is."""
        stale = set(subjects)
        for _ in range(MAX_ROUNDS):
            if not stale:
                pairs = ((self._before.get(key), record) for key, record in self._now.items())
                return [(before, after) for before, after in pairs if _differ(before, after)]
            self._load(stale - self._events.keys())
            stale = self._apply({subject: self._fold(subject) for subject in sorted(stale)})
        raise RuntimeError("The folds do not settle.")

    def _load(self, subjects: set[str]) -> None:
        if not subjects:
            return
        self._events.update({subject: [] for subject in subjects})
        targets: set[str] = set()
        for event in sorted(self.store.events(subjects), key=lambda event: event.order):
            self._events[event.subject].append(event)
            targets.add(event.part_of or event.id)
        for strike in self.store.events([strikes.subject_for(target) for target in targets]):
            self._strikes[strike.data["event"]].append(strike)
        for record in self.store.records(subjects):
            self._remember(record.key, record)

    def _remember(self, key: Key, stored: Record | None) -> None:
        if key not in self._now:
            self._before[key] = stored
            self._put(key, stored)

    def _put(self, key: Key, record: Record | None) -> None:
        if old := self._now.get(key):
            self._made[old.subject].discard(key)
            self._inbox[old.to].discard(key)
        self._now[key] = record
        if record:
            self._made[record.subject].add(key)
            if record.to:
                self._inbox[record.to].add(key)

    def _fold(self, name: str) -> dict[Key, Record]:
        made: dict[Key, Record] = {}

        def get(kind: str, record_id: str) -> Record | None:
            key = (kind, record_id)
            if key in made:
                return made[key]
            self.readings[key].add(name)
            if key not in self._now:
                self._remember(key, self.store.record(key))
            return self._now[key]

        def totals() -> Mapping[str, int]:
            self.readings[TOTALS].add(name)
            return self.totals

        entries = [
            (event, strikes.effective(self.rules, event, self._strikes.get(event.part_of or event.id, ())))
            if self._strikes
            else (event, None)
            for event in self._events[name]
        ]
        kind, _, subject_id = name.partition(":")
        inbox = [record for key in sorted(self._inbox.get(name, ())) if (record := self._now[key])]
        subject = Subject(subject_id, [event for event, strike in entries if not strike], inbox, get, totals)
        if fold := self.rules.folds.get(kind):
            made.update({(record.kind, record.id): record for record in fold(subject)})
        for event, strike in entries:
            if line := log_line(self.rules.types[event.type], event, strike, subject):
                made[line.key] = line
        for record in made.values():
            record.subject = name
        return made

    def _apply(self, results: dict[str, dict[Key, Record]]) -> set[str]:
        """Takes in one round's records, and returns the subjects that they make stale."""
        stale: set[str] = set()
        changed: set[Key] = set()
        totals = self.totals.copy()
        for name, made in results.items():
            earlier = self._made.get(name)
            for key in [*made, *sorted(earlier - made.keys())] if earlier else made:
                old, new = self._now.get(key), made.get(key)
                if not _differ(old, new):
                    continue
                self._put(key, new)
                changed.add(key)
                for record, sign in ((old, -1), (new, 1)):
                    if record is None:
                        continue
                    for total, count in record.counts.items():
                        self.totals[total] += sign * count
                    if record.to:
                        stale.add(record.to)
        if self.totals != totals:
            changed.add(TOTALS)
        stale.update(self.store.readers(changed))
        stale.update(name for key in changed & self.readings.keys() for name in self.readings[key])
        return stale


class _EventsOnly:
    def __init__(self, events: Iterable[Event]) -> None:
        self.by_subject: dict[str, list[Event]] = defaultdict(list)
        for event in events:
            self.by_subject[event.subject].append(event)

    def events(self, subjects: Collection[str]) -> Iterable[Event]:
        return [event for subject in subjects for event in self.by_subject.get(subject, ())]

    def records(self, subjects: Collection[str]) -> Iterable[Record]:
        return ()

    def record(self, key: Key) -> Record | None:
        return None

    def readers(self, keys: Collection[Key]) -> Iterable[str]:
        return ()


def rebuild(rules: Rules, events: Iterable[Event]) -> tuple[dict[Key, Record], Refold]:
    """Every record, from the events alone."""
    store = _EventsOnly(events)
    refold = Refold(rules, store, {})
    return {record.key: record for _, record in refold.run(store.by_subject) if record}, refold
