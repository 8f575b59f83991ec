"""`packed=1` gives the same records as the plain route, in fewer bytes and pages."""

import gzip
import json
from base64 import b64decode
from uuid import UUID

import pytest

from apps.log import changes, packing
from tests.callers import crowd, event, new_id


@pytest.fixture
def small_pages(monkeypatch):
    monkeypatch.setattr(changes, "PAGE", 60)
    monkeypatch.setattr(packing, "PAGE", 60)


def records_in(page):
    found = {(each["kind"], each["id"]): each["data"] for each in page["records"]}
    for table in page.get("packed", []):
        ids, columns = table["ids"], {name: iter(values) for name, values in table["columns"].items()}
        if isinstance(ids, str):
            raw = b64decode(ids)
            ids = [str(UUID(bytes=raw[at : at + 16])) for at in range(0, len(raw), 16)]
        for id, shape in zip(ids, table["shape"], strict=True):
            found[table["kind"], id] = {name: next(columns[name]) for name in table["shapes"][shape]}
    return found


def pages(caller, after=0, **more):
    found = [caller.ok("GET", "changes/", params={"after": after, "packed": 1, **more})]
    return found + (pages(caller, found[0]["cursor"]) if found[0]["more"] else [])


def test_every_role_gets_what_the_plain_route_gives_it(smc, small_pages):
    people = smc.listed(crowd(100))
    smc.send_all([event("person.seen", person=person, place=None) for person in people[::9]])
    smc.send("person.died", person=people[1])
    for caller in (smc, smc.guest("reception"), smc.guest("observer"), smc.guest("relatives")):
        got = {key: data for page in pages(caller, ahead="person") for key, data in records_in(page).items()}
        assert {key: data for key, data in got.items() if data is not None} == caller.state()


def test_a_record_that_is_gone_stays_in_the_records(smc):
    walk_in = event("person.registered", person=new_id(), name="Ada Walkin", place=None)
    smc.send_all([walk_in])
    cursor = pages(smc)[-1]["cursor"]
    smc.strike(walk_in["id"])
    smc.listed(crowd(50))
    (page,) = pages(smc, cursor)
    assert [table["kind"] for table in page["packed"]] == ["person"]
    assert {"kind": "person", "id": walk_in["data"]["person"], "data": None} in page["records"]


def test_a_volunteer_knows_their_post_from_the_first_page_and_waits_for_no_empty_one(smc, small_pages):
    smc.listed(crowd(100))
    hall = smc.place("Hall", "reception_centre")
    volunteer = smc.guest("reception", hall)
    first, *rest = pages(volunteer, ahead=f"member:{volunteer.member},place")
    assert records_in(first)["member", volunteer.member]["place"] == hall
    assert ("place", hall) in records_in(first)
    assert ("tally", "tally") not in records_in(first)
    assert (first["pages_left"], len(rest)) == (3, 2)


def test_a_list_costs_under_four_fifths_of_its_plain_bytes(smc):
    smc.listed(crowd(100) * 3)
    volunteer = smc.guest("reception")
    answers = (volunteer.ok("GET", "changes/", params={"packed": packed}) for packed in (0, 1))
    plain, packed = (len(gzip.compress(json.dumps(each, separators=",:").encode())) for each in answers)
    assert packed < 0.8 * plain, (packed, plain)


@pytest.mark.parametrize("ids", [["tally"], ["0D6F1C52-7B0E-4C1A-9E55-7EC3E9710A01"], ["0" * 32]])
def test_ids_that_bytes_would_change_stay_text(ids):
    assert packing._ids(ids) == ids


@pytest.mark.parametrize("ahead", ["a,b,c,d,e,f", "place\0"])
def test_a_bad_ahead_is_refused(smc, ahead):
    answer = smc.request("GET", "changes/", params={"packed": 1, "ahead": ahead})
    assert (answer.status_code, answer.json()["message"][:6]) == (400, "ahead:")
