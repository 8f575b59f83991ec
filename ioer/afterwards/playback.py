"""Runs a log through the folds again, a moment at a time, in memory."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from time import sleep

from ioer.log.model import Event, Key, Record
from ioer.log.refold import Refold
from ioer.log.rules import Rules

# Entries this many seconds apart are taken together, if taking them singly would pass MAX_STEPS.
GRAINS = (0, 1, 2, 5, 10, 15, 30, 60)
MAX_STEPS = 2000

Timed = tuple[datetime, Event]


class _Memory:
    """A `Store` that keeps what each refold made."""

    def __init__(self) -> None:
        self.totals: Mapping[str, int] = {}
        self._events: dict[str, list[Event]] = defaultdict(list)
        self._subjects: dict[str, set[str]] = defaultdict(set)
        self._records: dict[Key, Record] = {}
        self._concerning: dict[str, set[Key]] = defaultdict(set)
        self._readers: dict[Key, set[str]] = defaultdict(set)

    def events(self, subjects: Collection[str]) -> list[Event]:
        return [event for subject in subjects for event in self._events.get(subject, ())]

    def records(self, subjects: Collection[str]) -> list[Record]:
        return [self._records[key] for subject in subjects for key in self._concerning.get(subject, ())]

    def record(self, key: Key) -> Record | None:
        return self._records.get(key)

    def readers(self, keys: Collection[Key]) -> list[str]:
        return [subject for key in keys for subject in self._readers.get(key, ())]

    def take(self, rules: Rules, events: Iterable[Event]) -> dict[Key, Record | None]:
        touched = set()
        for event in events:
            self._events[event.subject].append(event)
            self._subjects[event.part_of or event.id].add(event.subject)
            touched.add(event.subject)
            if event.subject.startswith("strike:"):
                touched.update(self._subjects.get(event.subject.removeprefix("strike:"), ()))
        refold = Refold(rules, self, self.totals)
        changed: dict[Key, Record | None] = {}
        for before, after in refold.run(touched):
            if before:
                changed[before.key] = None
                del self._records[before.key]
                for subject in (before.subject, before.to):
                    self._concerning[subject].discard(before.key)
            if after:
                changed[after.key] = self._records[after.key] = after
                for subject in filter(None, (after.subject, after.to)):
                    self._concerning[subject].add(after.key)
        for key, subjects in refold.readings.items():
            self._readers[key] |= subjects
        self.totals = refold.totals
        return changed


@dataclass(frozen=True, slots=True)
class Step:
    # When the last of its events counted.
    moment: datetime
    events: Sequence[Event]
    # Null for a record that is gone.
    changed: Mapping[Key, Record | None]


def _slot(moment: datetime, grain: int) -> float:
    return moment.timestamp() // grain if grain else moment.timestamp()


def grain_for(*orders: Sequence[Timed]) -> int:
    def fits(grain: int) -> bool:
        return all(len({_slot(moment, grain) for moment, _ in order}) <= MAX_STEPS for order in orders)

    return next(filter(fits, GRAINS), GRAINS[-1])


def play(rules: Rules, order: Iterable[Timed], grain: int) -> Iterator[Step]:
    """Each event counts from the moment given with it. Those of one moment count together."""
    memory = _Memory()
    for _, group in groupby(sorted(order, key=lambda each: each[0]), lambda each: _slot(each[0], grain)):
        timed = list(group)
        events = [event for _, event in timed]
        yield Step(timed[-1][0], events, memory.take(rules, events))
        # Lets a thread that is waiting with a check-in go first.
        sleep(0)
