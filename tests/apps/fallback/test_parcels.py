"""Entries that another device carries. The browser tests seal them with the app itself."""

import json
from datetime import UTC, datetime, timedelta

import pytest

from apps.accounts.models import Token
from tests.callers import Caller, ago, event, new_id
from tests.parcels import carry, key_of, sealed


def lines(caller, type):
    return [line for line in caller.records("log").values() if line["type"] == type]


def test_entries_keep_their_author_and_are_stored_once(smc):
    author, carrier = smc.guest("reception", name="Rae"), smc.guest("observer", name="Obi")
    notes = [event("note.added", ago(minutes=9), text=text) for text in ("One", "Two")]
    parcel = sealed(author, *notes)
    assert carry(carrier, parcel) == {"accepted": 2, "duplicate": 0, "rejected": 0}
    assert carry(carrier, parcel) == {"accepted": 0, "duplicate": 2, "rejected": 0}
    assert [each["status"] for each in author.post(*notes)] == ["duplicate"] * 2
    signed = [(each["by"], each["author"], each["role"]) for each in lines(smc, "note.added")]
    assert signed == [("Rae", author.member, "reception")] * 2
    assert [each["text"] for each in lines(smc, "entries.carried")] == ["Obi carried 2 entries for Rae"]
    assert "Two" not in json.dumps(list(carrier.state().values()))


def test_the_role_is_the_authors_and_never_the_carriers(smc):
    closing = event("incident.closed", outcome="false_alarm", reason="None")
    parcel = sealed(smc.guest("reception", name="Rae"), closing, event("note.added", text="One"))
    assert carry(smc, parcel) == {"accepted": 1, "duplicate": 0, "rejected": 1}
    assert smc.records("incident")["incident"]["outcome"] is None
    assert lines(smc, "entries.carried")[0]["text"].endswith("1 entry for Rae. Rejected: 1")


def test_a_parcel_that_is_changed_or_sealed_by_another_stores_nothing(smc):
    author, carrier, note = smc.guest("reception"), smc.guest("unit"), event("note.added", text="One")
    parcel = sealed(author, note)
    changed = [parcel[:at] + bytes([parcel[at] ^ 1]) + parcel[at + 1 :] for at in (1, 17, 34, 40, 50)]
    others = [parcel[:-1], sealed(author, note, key=key_of(carrier.token))]
    assert {carry(carrier, each)["reason"] for each in (*changed, *others)} == {"not_sealed"}
    assert carry(carrier, parcel[:20])["reason"] == "damaged"
    assert carry(carrier, b"\2" + parcel[1:])["reason"] == "unknown_format"
    assert carrier.request("POST", "/parcels/", json={"parcel": "é?"}).json()["reason"] == "damaged"
    assert lines(smc, "note.added") == []


def test_sealed_nonsense_is_refused_with_its_cause(smc):
    texts = [b"[]", b"{", b'{"events": 1, "behind_ms": 0}', b'{"events": [], "behind_ms": 1e14}', b"[" * 9999]
    assert {carry(smc, sealed(smc, text=text))["reason"] for text in texts} == {"damaged"}
    assert carry(smc, sealed(smc, text=b" " * 9_000_000))["reason"] == "too_large"


@pytest.mark.parametrize("guest", [True, False])
def test_a_removed_members_entries_are_refused_as_their_own_upload_is(smc, account, guest):
    author = smc.guest("reception") if guest else account("Wyn", admin=True).attend(smc.incident, "watch")
    note = event("note.added", text="One")
    assert smc.request("DELETE", f"members/{author.member}/").status_code == 204
    assert author.request("POST", "events/", json={"events": [note]}).json()["reason"] == "removed"
    assert carry(smc, sealed(author, note))["reason"] == "author_removed"
    assert lines(smc, "note.added") == []


def test_an_expired_pass_seals_nothing(smc):
    author = smc.guest("reception")
    Token.objects.filter(account=author.member).update(expires=datetime.now(UTC))
    assert carry(smc, sealed(author, event("note.added", text="One")))["reason"] == "author_expired"


def test_the_key_is_the_callers_own_and_opens_no_route(smc):
    key = smc.ok("GET", "/me/parcel-key/")["key"]
    assert key == key_of(smc.token).hex()
    assert Caller(smc.http, key).request("GET", "/me/").status_code == 401


def test_times_are_corrected_by_what_the_author_knew_of_its_clock(smc):
    true = datetime.now(UTC) - timedelta(minutes=20)
    note = event("note.added", (true - timedelta(hours=3)).isoformat(), text="One")
    carry(smc.guest("unit"), sealed(smc, note, behind_ms=3 * 3_600_000))
    assert datetime.fromisoformat(lines(smc, "note.added")[0]["at"]) == true


def test_a_parcel_opens_an_incident_that_its_carrier_is_not_in(smc):
    author, carrier = Caller(smc.http, smc.token, member=smc.member), smc.guest("unit", name="Uma")
    opening = event("incident.opened", title="Gas on Example Bravo", role="smc")
    assert carry(carrier, sealed(author, opening, event("note.added", text="One")))["accepted"] == 2
    assert lines(author, "entries.carried")[0]["text"] == "Uma carried 2 entries for Casey Coordinator"
    assert carrier.request("GET", f"/incidents/{author.incident}/changes/").status_code == 404


def test_a_parcel_for_a_joined_incident_goes_where_the_work_does(smc):
    ended = smc.open()
    author = ended.guest("reception")
    ended.send("incident.joined", into=smc.incident)
    place = event("place.added", place=new_id(), name="Town Hall", kind="reception_centre")
    assert carry(smc, sealed(author, place))["accepted"] == 1
    assert [each["name"] for each in smc.records("place").values()] == ["Town Hall"]
