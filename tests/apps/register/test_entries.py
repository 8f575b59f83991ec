from datetime import UTC, datetime
from itertools import permutations

import pytest

from apps.log.models import StoredEvent
from tests.callers import ago, event, new_id

SAVED = "register_entry.saved"


def save(desk, name="Example Alpha", kind="installation", entry=None, at=None, **items):
    entry = entry or new_id()
    desk.send(SAVED, at, entry=entry, kind=kind, name=name, **items)
    return entry


def by_name(desk):
    return {data["name"]: {**data, "id": key} for key, data in desk.records("register_entry").items()}


def test_a_rescue_centre_sees_every_owner_and_no_owner_sees_another(account, centre, owner):
    rival = account("Rae Example", roles=["err"], org="Mock Drilling").at_desk()
    other_centre = account("Wyn Example", roles=["watch"], org="North Centre").at_desk()
    save(owner, position="58 00 N 001 30 E")
    save(rival, "Mock Rig")
    save(centre, "Rescue 901", "unit", unit_kind="national_helicopter", speed_knots=145)

    owners = {name: entry["owner"] for name, entry in by_name(centre).items()}
    assert owners == {"Example Alpha": "Example Energy", "Mock Rig": "Mock Drilling", "Rescue 901": None}
    assert by_name(other_centre).keys() == owners.keys()
    assert by_name(centre)["Example Alpha"]["located"] == {
        "lat": 58,
        "lon": 1.5,
        "text": "58°00.000'N 001°30.000'E",
    }
    assert (list(by_name(owner)), list(by_name(rival))) == (["Example Alpha"], ["Mock Rig"])
    for method, route in [("GET", "changes/"), ("GET", "register.xlsx"), ("POST", "register/preview/")]:
        assert rival.request(method, f"/organisations/{owner.incident}/{route}").status_code == 404


def test_a_rescue_centre_made_later_gets_the_entries_made_before(account, owner):
    save(owner)
    late = account("Wyn Example", roles=["watch"], org="North Centre").at_desk()
    assert by_name(late)["Example Alpha"]["owner"] == "Example Energy"


def test_a_rescue_centre_cannot_change_an_owners_entry(centre, owner):
    save(owner)
    copy = by_name(centre)["Example Alpha"]["id"]
    for refused in [
        centre.refused(SAVED, entry=copy, kind="installation", name="Renamed"),
        centre.refused("register_entry.confirmed", entry=copy),
        centre.refused("register_entry.removed", entry=copy),
    ]:
        assert refused["message"] == "Only Example Energy may change this entry. Tell them."
    assert centre.refused("register_entry.shared", entry=copy, copy=None)["reason"] == "unknown_type"


def test_two_owners_who_use_one_id_keep_an_entry_each(account, centre, owner):
    entry = save(owner)
    save(account("Rae Example", roles=["err"], org="Mock Drilling").at_desk(), "Mock Rig", entry=entry)
    save(centre, "Centre's own", entry=entry)
    assert by_name(centre).keys() == {"Example Alpha", "Mock Rig", "Centre's own"}


def test_an_observer_neither_sees_nor_keeps_the_register(account, owner):
    save(owner)
    observer = account("Val Example", roles=["observer"], org="Example Energy").at_desk()
    assert by_name(observer) == {}
    assert observer.refused(SAVED, entry=new_id(), kind="contact", name="Val")["reason"] == "forbidden"
    assert observer.request("GET", "register.xlsx").status_code == 403


@pytest.mark.parametrize("order", list(permutations(range(3)))[::2])
def test_edits_of_different_items_all_count_in_any_order(owner, order):
    about = {"entry": new_id(), "kind": "installation", "name": "Example Alpha"}
    edits = [
        event(SAVED, ago(hours=3), **about, fuel="None", capacity=90, helideck="Closed"),
        event(SAVED, ago(hours=2), **about, fuel="Jet A-1"),
        event(SAVED, ago(hours=1), **about, capacity=None, helideck=""),
    ]
    for index in order:
        owner.send_all([edits[index]])
    entry = by_name(owner)["Example Alpha"]
    assert (entry["fuel"], "capacity" in entry, "helideck" in entry) == ("Jet A-1", False, False)


def test_confirming_freshens_an_entry_for_the_rescue_centre_too(centre, owner):
    def stale():
        return datetime.fromisoformat(by_name(centre)["Example Alpha"]["stale_at"]) < datetime.now(UTC)

    entry = save(owner, at=ago(days=366))
    assert stale()
    confirmed = owner.send("register_entry.confirmed", entry=entry)
    assert not stale()
    owner.strike(confirmed)
    assert stale()


def test_a_removal_and_its_undoing_reach_the_rescue_centre(centre, owner):
    removal = owner.send("register_entry.removed", entry=save(owner, fuel="Jet A-1"))
    assert by_name(centre) == by_name(owner) == {}
    owner.strike(removal)
    assert by_name(centre)["Example Alpha"]["fuel"] == "Jet A-1"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"kind": "contact", "fuel": "Jet A-1"}, "fuel: An entry of the kind contact"),
        ({"kind": "unit", "speed_knots": "NaN"}, "speed_knots: A valid number"),
        ({"kind": "unit", "speed_knots": -1}, "speed_knots"),
        ({"kind": "unit", "unit_kind": "diver"}, "unit_kind: Must be one of"),
        ({"kind": "castle"}, "kind: Must be one of"),
    ],
)
def test_a_malformed_entry_is_refused_with_its_cause(owner, data, cause):
    assert cause in owner.refused(SAVED, entry=new_id(), name="Example", **data)["message"]


def test_many_entries_are_shared_in_one_pass_and_only_when_changed(
    centre, owner, django_assert_max_num_queries
):
    with django_assert_max_num_queries(600):
        owner.send_all([event(SAVED, entry=new_id(), kind="contact", name=f"Desk {n}") for n in range(100)])
    save(owner)
    assert StoredEvent.objects.filter(log=centre.incident, type="register_entry.shared").count() == 101
