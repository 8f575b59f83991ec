"""Events come in late, twice, malformed and from wrong clocks."""

from datetime import UTC, datetime, timedelta

import pytest

from apps.log.models import StoredEvent
from apps.log.registry import EventType
from tests.callers import ago, event, new_id


def test_an_event_sent_nine_times_is_stored_once(smc):
    note = event("note.added", text="Helideck clear")
    statuses = [result["status"] for _ in range(3) for result in smc.post(note, note, note)]
    assert statuses == ["accepted"] + ["duplicate"] * 8
    assert StoredEvent.objects.filter(event_id=note["id"]).count() == 1


def test_an_id_used_for_something_else_is_pointed_out(smc):
    first = smc.send("note.added", text="First")
    (result,) = smc.post(event("note.added", text="Second") | {"id": first})
    assert (result["status"], result["reason"]) == ("duplicate", "id_reused")
    assert smc.records("log")[first]["text"] == "First"


@pytest.mark.parametrize("error", [timedelta(days=1), timedelta(days=-1)], ids=["fast", "slow"])
def test_a_phone_with_a_wrong_clock_is_put_in_order(smc, error):
    person, quay, hospital = new_id(), smc.place("Quay"), smc.place("General", "hospital")
    smc.send("person.registered", ago(minutes=30), person=person, name="Ada Larsen", place=None)
    its_time = datetime.now(UTC) + error
    seen = event("person.seen", (its_time - timedelta(minutes=10)).isoformat(), person=person, place=quay)
    smc.post(seen, sent_at=its_time.isoformat())
    assert smc.records("person")[person]["place"] == quay
    smc.send("person.seen", ago(minutes=5), person=person, place=hospital)
    assert smc.records("person")[person]["place"] == hospital


def test_missing_and_future_times_mean_now_in_the_order_sent(smc):
    notes = [event("note.added", ago(days=-n) if n % 2 else None, text=str(n)) for n in range(20, 0, -1)]
    smc.send_all(notes)
    lines = smc.records("log")
    times = [datetime.fromisoformat(lines[note["id"]]["at"]) for note in notes]
    assert times == sorted(set(times))
    assert times[-1] < datetime.now(UTC) + timedelta(seconds=1)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (event("pob.reported", count=-1, source="Master"), "count"),
        (event("pob.reported", count=1.5, source="Master"), "count"),
        (event("pob.reported", count=True, source="Master"), "count"),
        (event("pob.reported", count=10**30, source="Master"), "count"),
        (event("pob.reported", count=3), "source"),
        (event("phase.declared", phase="panic"), "uncertainty, alert, distress"),
        (event("note.added", text="  "), "text"),
        (event("note.added", text="a\0b"), "text"),
        (event("note.added", text="x" * 10_001), "10000"),
        (event("note.added", "yesterday", text="Late"), "ISO 8601"),
        (event("person.seen", person="Ada", place=None), "person"),
        (event("person.seen", person=new_id()), "place"),
        (event("muster.reported"), "at least one"),
        (event("tea.made"), "tea.made"),
        (event("member.joined", member=new_id(), name="Me", roles=["smc"], place=None), "member.joined"),
        (event("note.added", text="Hello") | {"id": 7}, "id"),
        (event("note.added") | {"data": ["Hello"]}, "data"),
        ("note", "id"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_malformed_event_is_rejected_with_its_cause_and_stops_no_other(smc, bad, cause):
    before = StoredEvent.objects.count()
    results = smc.post(event("note.added", text="Before"), bad, event("note.added", text="After"))
    assert [each["status"] for each in results] == ["accepted", "rejected", "accepted"]
    assert cause in results[1]["message"]
    assert StoredEvent.objects.count() == before + 2


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b'{"events": [', "JSON"),
        (b"\xff\xfe", "JSON"),
        (b"[" * 100_000, "JSON"),
        (b'{"events": [{"data": {"count": NaN}}]}', "JSON"),
        (b"", "events"),
        (b"[]", "events"),
        (b'{"events": {}}', "events"),
        (b'{"events": [], "sent_at": "noon"}', "sent_at"),
        (b'{"events": [%s{}]}' % (b"{}," * 1000), "1,000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_body_is_refused_with_its_cause(smc, body, cause):
    response = smc.request("POST", "events/", content=body, headers={"Content-Type": "application/json"})
    assert response.status_code == 400
    assert cause in response.json()["message"]


def test_half_a_character_is_rejected_and_stops_no_other(smc):
    body = b'{"events": [{"id": "%s", "type": "note.added", "data": {"text": "\\ud83d"}}, {"id": "\\ud83d"}]}'
    headers = {"Content-Type": "application/json"}
    answer = smc.ok("POST", "events/", content=body % new_id().encode(), headers=headers)
    assert [each["status"] for each in answer["results"]] == ["rejected", "rejected"]


def test_null_for_an_optional_field_leaves_it_out(smc):
    declared = smc.send("phase.declared", phase="alert", reason=None)
    assert smc.records("log")[declared]["text"] == "Declared the alert phase"


def test_an_event_type_must_name_its_roles():
    with pytest.raises(ValueError, match="must name the roles"):
        EventType(name="tea.made", data={}, roles=(), subject="tea", line=None)
