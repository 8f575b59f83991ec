"""Requests that share a transaction are each answered as if they had come alone."""

import asyncio
from datetime import datetime, timedelta
from uuid import UUID

from django.db import OperationalError
from django.utils import timezone

from apps.accounts.authentication import Credentials
from apps.accounts.models import Token
from apps.incidents import writer
from apps.incidents.together import Parcel, may_share, take_together
from apps.log.intake import Upload
from tests.callers import ago, crowd, event, new_id


def parcel(caller, *events, waited=0, purpose=Token.Purpose.API, **body):
    upload = Upload.read({"events": list(events), **body})
    return Parcel(Credentials(caller.token, purpose), upload, timezone.now() - timedelta(seconds=waited))


def statuses(receipts):
    return [receipt and [each["status"] for each in receipt["results"]] for receipt in receipts]


def test_each_keeps_its_own_sender_clock_and_results(smc):
    quay, people = smc.place("Quay"), smc.listed(crowd(3))
    slow, queued, observer = smc.guest("reception", name="Slow"), smc.guest("landing"), smc.guest("observer")
    one = event("person.seen", ago(minutes=70), person=people[0], place=quay)
    other = event("person.seen", ago(minutes=10), person=people[1], place=quay)
    receipts = take_together(
        UUID(smc.incident),
        [
            parcel(slow, one, event("person.seen"), sent_at=ago(minutes=60)),
            parcel(observer, event("person.seen", person=people[2], place=quay)),
            parcel(queued, one, other, sent_at=ago(minutes=2), waited=120),
        ],
    )
    assert statuses(receipts) == [["accepted", "rejected"], ["rejected"], ["duplicate", "accepted"]]
    lines = [smc.records("log")[each["id"]] for each in (one, other)]
    assert [(line["by"], line["role"]) for line in lines] == [
        ("Slow", "reception"),
        ("Sam landing", "landing"),
    ]
    ages = [timezone.now() - datetime.fromisoformat(line["at"]) for line in lines]
    assert [age // timedelta(minutes=1) for age in ages] == [10, 10]
    assert smc.tally("accounted") == (2,)
    assert smc.ok("GET", "changes/", params={"after": receipts[0]["cursor"]})["records"] == []


def test_whoever_is_not_let_in_is_left_to_the_view(smc, account):
    colleague = account("Taylor", admin=True).attend(smc.incident, "watch")
    guest, stranger, lapsed = smc.guest("unit"), account("Stranger"), smc.guest("unit")
    for leaving in (colleague, guest):
        smc.request("DELETE", f"members/{leaving.member}/")
    Token.objects.filter(account=lapsed.member).update(expires=timezone.now())
    notes = [event("note.added", text="Here") for _ in range(6)]
    parcels = [parcel(*each) for each in zip((smc, colleague, guest, stranger, lapsed), notes, strict=False)]
    parcels.append(parcel(smc, notes[5], purpose=Token.Purpose.SESSION))
    assert statuses(take_together(UUID(smc.incident), parcels)) == [["accepted"], *[None] * 5]
    assert {note["id"] for note in notes} & smc.records("log").keys() == {notes[0]["id"]}
    assert take_together(UUID(new_id()), parcels[:1]) == [None]


def test_an_incident_that_was_joined_is_left_to_the_view(smc):
    smc.send("incident.joined", into=smc.open().incident)
    note = event("note.added", text="Late")
    assert take_together(UUID(smc.incident), [parcel(smc, note)]) == [None]
    assert note["id"] not in smc.records("log")


def test_a_decision_shares_no_transaction():
    def shares(*names):
        return may_share(Upload([{"type": name} for name in names]))

    assert shares("person.seen", "note.added", "no.such", ["odd"])
    for name in ("incident.opened", "incident.closed", "incident.joined", "event.struck", "receptor.chosen"):
        assert not shares("person.seen", name)


def test_the_writer_groups_what_waits_and_outlives_a_failure(monkeypatch):
    groups = []

    def commit(incident, parcels):
        groups.append([len(each.upload.envelopes) for each in parcels])
        if 7 in groups[-1]:
            raise RuntimeError
        if 9 in groups[-1]:
            raise OperationalError
        return groups[-1]

    async def send(*sizes):
        one, incident = writer.Writer(), UUID(new_id())
        parcels = [Parcel(None, Upload([{}] * size), None) for size in sizes]
        return await asyncio.gather(*(one.take(incident, each) for each in parcels))

    monkeypatch.setattr(writer, "take_together", commit)
    assert asyncio.run(send(1, 9, 1000, 3, 4, 7, 5)) == [None, None, 1000, 3, 4, None, 5]
    assert groups == [[1, 9], [1000], [3, 4, 7, 5], [3, 4], [7, 5], [7], [5]]
