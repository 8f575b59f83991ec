import pytest

from apps.log.audit import faults, upgrade_records
from apps.log.models import Log, StoredEvent, StoredRecord


@pytest.fixture
def caller(account):
    caller = account("Casey", admin=True).open()
    for count in (17, 18, 19):
        caller.send("pob.reported", count=count, source="Master")
    return caller


def found(caller):
    return " ".join(faults(Log.objects.get(pk=caller.incident)))


@pytest.mark.parametrize(
    "change",
    [
        {"data": '{"count":1,"source":"Master"}'},
        {"author_name": "Someone else"},
        {"role": "watch"},
        {"at": "2020-01-01T00:00:00Z"},
        {"subject": "muster"},
    ],
    ids=lambda change: next(iter(change)),
)
def test_a_changed_event_is_found(caller, change):
    StoredEvent.objects.filter(log=caller.incident, seq=4).update(**change)
    assert "event 4" in found(caller)


@pytest.mark.parametrize(("seq", "fault"), [(4, "event 4 is missing"), (5, "should end at event 5")])
def test_a_removed_event_is_found(caller, seq, fault):
    StoredEvent.objects.filter(log=caller.incident, seq=seq).delete()
    assert fault in found(caller)


def test_the_last_event_cannot_be_changed_or_taken_back(caller):
    before, last = StoredEvent.objects.filter(log=caller.incident, seq__gte=4).order_by("seq")
    StoredEvent.objects.filter(pk=last.pk).update(data=before.data)
    assert f"event 5 ({last.event_id}) has been changed" in found(caller)
    last.delete()
    Log.objects.filter(pk=caller.incident).update(seq=before.seq, head=before.hash)
    assert "differs from a rebuild" in found(caller)


def test_records_made_by_an_earlier_release_are_rebuilt_and_sent(caller):
    cursor = caller.ok("GET", "changes/")["cursor"]
    StoredRecord.objects.filter(log=caller.incident, key="tally:tally").update(data='{"expected":0}')
    assert found(caller) == "record tally:tally differs from a rebuild"
    Log.objects.update(rules="earlier")
    upgrade_records()
    assert found(caller) == ""
    (record,) = caller.ok("GET", "changes/", params={"after": cursor})["records"]
    assert record["data"]["expected"] == 19
