from datetime import UTC, datetime, timedelta

import pytest

from apps.log.audit import faults
from apps.log.models import Log

START = datetime(2026, 3, 1, 10, 0, tzinfo=UTC)


class Clock:
    """The server's time, in minutes from ten o'clock."""

    def __init__(self):
        self.now = START

    def at(self, minutes):
        return (START + timedelta(minutes=minutes)).isoformat(timespec="microseconds").replace("+00:00", "Z")

    def to(self, minutes):
        self.now = START + timedelta(minutes=minutes)


@pytest.fixture
def clock(monkeypatch):
    made = Clock()
    monkeypatch.setattr("django.utils.timezone.now", lambda: made.now)
    return made


@pytest.fixture
def admin(clock, account):
    yield account("Casey Coordinator", admin=True)
    assert [fault for log in Log.objects.all() for fault in faults(log)] == []


@pytest.fixture
def fire(clock, admin):
    """Three people. The quay is out of touch from 10:20 to 11:00, and one check-in is a mistake."""
    liaison = admin.open("Example Alpha: fire in the galley", role="oim_liaison")
    clock.to(2)
    liaison.send("note.added", text="Called the coastguard.")
    clock.to(4)
    smc = admin.attend(liaison.incident, "smc")
    smc.send("incident.acknowledged", number="17")
    smc.send("phase.declared", phase="distress", reason="Fire spreading")
    smc.send("callback.agreed", minutes=15)
    smc.quay = quay = smc.place("North Quay")
    smc.people = ada, bruno, clara = smc.listed(["Ada Larsen", "Bruno Moreau", "Clara Novak"])
    smc.landing = smc.guest("landing", quay)
    smc.send("unit.described", unit="Example Guardian", kind="standby_vessel")
    clock.to(9)
    smc.send("unit.tasked", unit="Example Guardian", task="Stand by the platform")
    clock.to(15)
    smc.mistake = smc.send("person.seen", person=clara, place=quay)
    clock.to(25)
    smc.send("callback.made", clock.at(18))
    smc.send("unit.reported", unit="Example Guardian", state="on_scene")
    clock.to(40)
    smc.send("callback.made")
    smc.strike(smc.mistake, "The wrong Novak")
    clock.to(50)
    smc.send("callback.agreed", minutes=60)
    clock.to(60)
    for person, minutes in ((ada, 20), (bruno, 30), (clara, 45)):
        smc.landing.send("person.seen", clock.at(minutes), person=person, place=quay)
    clock.to(70)
    smc.send("incident.closed", outcome="all_accounted", reason="All ashore")
    clock.to(200)
    return smc
