"""The loop of `ioer listen`: read for a moment, store, and go on whatever was heard."""

import logging
import time
from collections import Counter, defaultdict
from contextlib import suppress
from datetime import datetime
from queue import Empty

from django.db import DatabaseError, InterfaceError, connection
from django.utils import timezone

from apps.accounts.models import Organisation
from apps.beacons.feeds import STANDARD_INPUT, Lines
from apps.beacons.models import Receiver
from apps.beacons.receiving import receive
from apps.beacons.tracking import pass_on
from apps.log.batch import exclusively
from ioer.beacons.nmea import Reader, Traffic
from ioer.log.rules import Refusal

_GATHER_SECONDS, _PASS_ON_SECONDS, _REPORT_SECONDS = 0.5, 10, 600
_COUNTED = {
    "alerts": "Alerts raised",
    "distress": "Distress signals",
    "ships": "Ship reports",
    "tests": "Tests",
    "other": "Other traffic",
    "bad_checksums": "Bad checksums",
    "unreadable": "Unreadable",
}


def rescue_centre(name: str | None) -> Organisation:
    centres = list(Organisation.objects.filter(kind=Organisation.Kind.RESCUE_CENTRE))
    if not centres:
        raise Refusal("no_centre", "Nobody would hear an alert. First run `ioer adduser NAME --role watch`.")
    chosen = [each for each in centres if name is None or each.name.casefold() == name.casefold()]
    if len(chosen) != 1:
        names = ", ".join(sorted(each.name for each in centres))
        raise Refusal("which_centre", f"Name the rescue centre with --org. It is one of: {names}.")
    return chosen[0]


logger = logging.getLogger(__name__)


class Listener:
    def __init__(self, centre: Organisation, lines: Lines) -> None:
        self.centre, self.lines = centre, lines
        self.readers: dict[str, Reader] = defaultdict(Reader)
        self.counts: Counter[str] = Counter()
        self.unstored = Traffic()
        self.ended = False
        self.heard: datetime | None = None
        self.passed_on = float("-inf")

    def _keep(self, traffic: Traffic) -> None:
        self.unstored.calls += traffic.calls
        self.unstored.sightings += traffic.sightings
        self.counts.update(traffic.counts)
        if any(traffic.counts[name] for name in ("distress", "ships", "tests", "other")):
            self.heard = timezone.now()

    def _gather(self) -> None:
        until = time.monotonic() + _GATHER_SECONDS
        with suppress(Empty):
            while not self.ended and (left := until - time.monotonic()) > 0:
                source, text = self.lines.get(timeout=left)
                if text is None:
                    self._keep(self.readers.pop(source, Reader()).take(last=True))
                    self.ended = source == STANDARD_INPUT
                else:
                    self.readers[source].feed(text)
        for reader in self.readers.values():
            self._keep(reader.take())

    def _store(self) -> None:
        urgent = bool(self.unstored.calls)
        self.counts["alerts"] += receive(self.centre.id, self.unstored)
        self.unstored = Traffic()
        if urgent or self.ended or time.monotonic() - self.passed_on >= _PASS_ON_SECONDS:
            pass_on(self.centre.id)
            pulse = {"running_at": timezone.now(), **({"heard_at": self.heard} if self.heard else {})}
            with exclusively():
                Receiver.objects.update_or_create(pulse, organisation=self.centre)
            self.passed_on = time.monotonic()

    def report(self) -> None:
        print(" ".join(f"{label}: {self.counts[name]}." for name, label in _COUNTED.items()), flush=True)

    def run(self) -> None:
        reported = time.monotonic()
        while not self.ended:
            self._gather()
            try:
                self._store()
            except (DatabaseError, InterfaceError) as error:
                if self.ended:
                    raise
                # Ships will say again where they are. A distress call may not.
                self.unstored.sightings.clear()
                logger.warning("The database did not answer, and will be tried again: %s", error)
                connection.close()
            if time.monotonic() - reported >= _REPORT_SECONDS:
                self.report()
                reported = time.monotonic()
