from datetime import datetime, timedelta
from itertools import count

import pytest
from django.utils import timezone

from apps.deadlines import clock
from apps.exercises import running
from apps.log.audit import faults
from apps.log.models import Log
from tests.apps.deadlines.conftest import wait as wait
from tests.callers import Caller

SHORT = """
title: Lifeboat drill
installation: Example Alpha
people: 3
steps:
  - {at: 0, role: watch, log: call.updated, data: {installation: $installation}}
  - {at: 0, role: oim_liaison, log: list.uploaded}
  - {at: 1, to: landing, say: Find a quay.}
  - {at: 2, role: landing, expect: Add the quay, by: 5, log: place.added, data: {place: $quay, name: North, kind: landing_site}}
  - {at: 3, role: unit, expect: Leave, by: 8, log: craft.departed, data: {craft: Boat, from: null, to: $quay, count: 3}}
  - {at: 15, to: unit, say: You are alongside.}
  - {at: 20, to: landing, say: Here are $names1-3.}
  - {at: 20, role: unit, log: craft.arrived, data: {craft: Boat, place: $quay, count: 3}}
  - {at: 22, role: landing, expect: Name them, by: 25, each: 1-3, log: person.seen, data: {person: $person, place: $quay}}
  - {at: 40, role: smc, expect: Close, by: 45, log: incident.closed, data: {outcome: all_accounted, reason: Ashore}}
"""  # noqa: E501


class Drill(Caller):
    """The controller of an exercise."""

    def order(self, order, **more):
        """Gives the minutes from the start."""
        return self.minute(self.ok("POST", "exercise/clock/", json={"order": order, **more})["now"])

    def skip(self, minutes=None):
        return self.order("skip", **({"minutes": minutes} if minutes else {}))

    @property
    def exercise(self):
        return self.records("exercise")["exercise"]

    def minute(self, moment):
        self.started = getattr(self, "started", None) or datetime.fromisoformat(self.exercise["started_at"])
        return moment and round((datetime.fromisoformat(moment) - self.started).total_seconds() / 60)

    def done(self):
        """By text, the minute at which each expected action was done."""
        return {each["text"]: self.minute(each["done_at"]) for each in self.records("expectation").values()}

    def lines(self, type):
        lines = [line for line in self.records("log").values() if line["type"] == type]
        return sorted(lines, key=lambda line: line["at"])


@pytest.fixture(autouse=True)
def still(monkeypatch):
    """True time all but stands still, so that a slow machine gives the same minutes."""
    start, readings = timezone.now(), count()
    monkeypatch.setattr(timezone, "now", lambda: start + timedelta(milliseconds=next(readings)))


@pytest.fixture
def trainer(account):
    yield account("Terry Trainer", admin=True)
    assert [fault for log in Log.objects.all() for fault in faults(log)] == []


@pytest.fixture
def drill(trainer):
    def start(by=trainer, **plan):
        source = {} if {"scenario", "text"} & plan.keys() else {"text": SHORT}
        incident = by.ok("POST", "/exercises/", json={**source, **plan})["incident"]
        return Drill(by.http, by.token, incident, by.member)

    return start


@pytest.fixture
def tick(wait):
    """Lets true time pass, and then the server's clock tick until the scripts have caught up."""

    def let_pass(**duration):
        wait(**duration)
        for _ in range(3):
            running.tick()

    assert running.tick in clock.CHORES
    return let_pass
