"""Marked words in every text of every type of event are gone from every table after an erasure."""

import json
from datetime import UTC, datetime

import pytest

from apps.deadlines.models import Wake
from apps.log.models import StoredEvent
from apps.log.registry import TYPES
from apps.privacy.vocabulary import vocabulary
from ioer.log.chain import ERASURE
from ioer.log.model import Event
from ioer.privacy.erasure import Everyone
from ioer.privacy.scrubbing import Scrubber
from tests.apps.privacy.planting import all_faults, holding, plant, plant_at_desk
from tests.callers import new_id

NAME = "Zeb Quillf"
# A key holds a name without its spaces, by its sound, or with its letters sorted.
MARKS = ("quillf", "klf.z", "klf.s", "befillquz")


def picture(smc):
    incident, lines = smc.records("incident")["incident"], smc.records("log").items()
    return {
        "tally": smc.tally(),
        "incident": [incident["outcome"], incident["opened"]["at"], incident["closed"]["at"]],
        "lines": {
            key: (line["type"], line["at"], line["struck"]) for key, line in lines if line["type"] != ERASURE
        },
        "doubts": smc.records("discrepancy").keys(),
        "alerts": sorted((each["purpose"], each["open"]) for each in smc.records("alert").values()),
        "wakes": sorted(Wake.objects.values_list("at", flat=True)),
    }


@pytest.fixture
def planted(smc):
    incident = plant(smc, NAME)
    plant_at_desk(smc, NAME)
    stored = set(StoredEvent.objects.values_list("type", flat=True))
    assert [name for name, each in TYPES.items() if each.data is not None and name not in stored] == []
    tables = {row.partition(":")[0] for row in holding(*MARKS)}
    assert tables >= {"log_storedevent", "log_storedrecord", "log_reading", "attachments_piece"}
    assert tables >= {"accounts_account", "delivery_delivery"}
    return incident


def test_an_incident_and_then_an_old_desk(planted, office, settings):
    before = picture(planted)
    assert office.erase(planted.incident).status_code == 200
    assert holding("Bruno Moreau", "Ada Novak", "1980-01-02") == []
    assert not StoredEvent.objects.filter(log__kind="incident", data__icontains="quillf").exists()
    settings.ERASE_YEARS = "0.001"
    office.ok("retention/overdue", confirmed=True)
    # What is kept for readiness has no period, and nor has the answer to an alert that never was.
    standing = ("register_entry", "procedure", "flight_settings", "alert:zeb", '{"alert":"zeb')
    assert [row for row in holding(*MARKS) if not any(word in row for word in standing)] == []
    assert holding("casey coordinator")
    assert picture(planted) == before
    assert all_faults() == []


def test_a_person(planted, office):
    before = picture(planted)
    assert {part["kept"] for part in office.erase_person(NAME, also=["quillf"])} == {""}
    assert holding(*MARKS) == []
    assert {"Ada Novak", "Bruno Moreau"} <= {each["name"] for each in planted.records("person").values()}
    assert picture(planted) == before
    assert all_faults() == []


@pytest.mark.parametrize("composed", [False, True])
def test_a_type_that_nobody_has_thought_of(composed):
    """Under every name that a field has today, since some of those are treated specially."""
    known = vocabulary()
    mark, kept = (
        "Zeb Quillf",
        {"id": new_id(), "count": 3, "kind": "hospital", "at": "2026-03-01T14:05:00.000000Z"},
    )
    data = {name: [mark, {mark: mark, "deeper": {name: f"{mark}:{mark}@quillf"}}] for name in known.choices}
    name = next(iter(known.composed & {"incident.listed"})) if composed else "future.logged"
    event = Event(new_id(), name, "future", {**data, "kept": kept}, datetime.now(UTC), new_id(), mark, "smc")
    erased = Everyone().erased(event, Scrubber(known, 0))
    assert "quillf" not in json.dumps([erased.data, erased.author_name]).lower()
    assert sorted(map(str, list(erased.data.values())[-1].values())) == sorted(map(str, kept.values()))
