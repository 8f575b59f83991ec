"""A tag's sightings go to whoever wears it."""

from itertools import permutations

import pytest

from ioer.tags import codes
from tests.callers import ago, crowd, event, new_id

# As the app makes them.
TAG, OTHER_TAG = "7HQFJYK2", "8N02FSW3"


@pytest.fixture
def quay(smc):
    return smc.place("North Quay")


@pytest.fixture
def hall(smc):
    return smc.place("Town Hall", "reception_centre")


def places(caller, *people):
    records = caller.records("person")
    return [records[person]["place"] for person in people]


def test_a_code_is_read_however_it_is_typed():
    assert codes.read("8no2-fsw3") == codes.read(" 8N02 FSW3") == OTHER_TAG


def test_any_one_slip_is_caught():
    wrong = {TAG[:n] + character + TAG[n + 1 :] for n in range(8) for character in codes.ALPHABET} - {TAG}
    swapped = {TAG[:n] + TAG[n + 1] + TAG[n] + TAG[n + 2 :] for n in range(7)}
    assert [slip for slip in wrong | swapped if codes.read(slip)] == []


@pytest.mark.parametrize("code", ["7HQFJYK3", "7HQF", "", 7, None, "王伟王伟王伟王伟"])
def test_a_bad_code_is_rejected_by_name(smc, code):
    assert smc.refused("tag.seen", tag=code, place=None)["message"].startswith("tag:")


def test_a_scan_counts_once_the_tie_arrives(smc, quay, hall):
    ada, _ = smc.listed(crowd(2))
    smc.guest("reception").send("tag.seen", tag="7hqf-jyk2", place=hall)
    assert smc.tally("accounted", "outstanding") == (0, 2)
    assert smc.records("tag")[TAG]["people"] == []

    smc.guest("landing").send("tag.tied", ago(minutes=30), tag=TAG, person=ada, place=quay)
    assert smc.tally("accounted", "outstanding", "discrepancies") == (1, 1, 0)
    assert places(smc, ada) == [hall]
    assert "Tag 7HQF-JYK2 (Ada Larsen) seen at Town Hall" in [e["text"] for e in smc.records("log").values()]


def test_a_corrected_tie_moves_every_sighting_and_can_be_reversed(smc, quay, hall):
    ada, bruno = smc.listed(crowd(2))
    smc.guest("landing").send("tag.tied", tag=TAG, person=ada, place=quay)
    desk = smc.guest("reception")
    desk.send("tag.seen", tag=TAG, place=hall)
    moves = [
        desk.send("tag.untied", tag=TAG, person=ada, reason="Wrong person"),
        desk.send("tag.tied", tag=TAG, person=bruno),
    ]

    people = smc.records("person")
    assert (people[ada]["status"], "seen" in people[ada]) == ("outstanding", False)
    assert [seen["place"] for seen in (*people[bruno]["earlier"], people[bruno]["seen"])] == [quay, hall]
    assert smc.tally("accounted", "outstanding", "discrepancies") == (1, 1, 0)

    for move in moves:
        desk.strike(move)
    assert places(smc, ada, bruno) == [hall, None]


@pytest.mark.parametrize("by_name", ["person.seen", "person.released", "person.died"])
def test_what_was_recorded_by_name_for_the_wrong_person_blocks_an_all_clear(smc, hall, by_name):
    ada, bruno = smc.listed(crowd(2))
    smc.send("tag.tied", tag=TAG, person=ada, place=hall)
    mistake = smc.send(by_name, person=ada, place=hall)
    smc.send("tag.untied", tag=TAG, person=ada, reason="Wrong person")
    smc.send("tag.tied", tag=TAG, person=bruno)
    assert smc.tally("outstanding", "discrepancies", "all_accounted") == (0, 1, False)
    assert bool(smc.guest("reception").records("discrepancy")) == (by_name != "person.died")

    smc.strike(mistake)
    assert smc.tally("outstanding", "discrepancies") == (1, 0)


def test_a_later_scan_does_not_hide_the_doubt_about_a_check_in_by_name(smc, quay, hall):
    ada, _ = smc.listed(crowd(2))
    smc.send("person.seen", person=ada, place=quay)
    smc.send("tag.tied", tag=TAG, person=ada)
    smc.send("tag.seen", tag=TAG, place=hall)
    smc.send("tag.untied", tag=TAG, person=ada, reason="Wrong person")
    ((key, doubt),) = smc.records("discrepancy").items()
    assert "Ada Larsen" in doubt["text"]
    assert "North Quay" in doubt["text"]

    smc.send("discrepancy.settled", discrepancy=key, reason="She showed her passport at the quay")
    assert smc.tally("accounted", "discrepancies") == (1, 0)


def test_one_tag_on_two_people_is_a_discrepancy_and_its_scans_count_for_neither(smc, quay, hall):
    ada, bruno = smc.listed(crowd(2))
    smc.send("tag.tied", tag=TAG, person=ada, place=quay)
    smc.send("tag.tied", tag=TAG, person=bruno)
    smc.send("tag.seen", tag=TAG, place=hall)
    (doubt,) = smc.records("discrepancy").values()
    assert (doubt["about"], doubt["people"]) == ("tag", [ada, bruno])
    assert places(smc, ada, bruno) == [quay, None]

    smc.send("tag.untied", tag=TAG, person=bruno, reason="Wrong tag")
    assert places(smc, ada, bruno) == [hall, None]
    assert smc.tally("discrepancies") == (0,)


def test_a_tag_follows_an_unnamed_person_through_a_merge(smc, quay, hall):
    (ada,), child = smc.listed(crowd(1)), new_id()
    smc.send("person.registered", person=child, name="Girl, red coat", unnamed=True, place=quay)
    smc.send("tag.tied", tag=TAG, person=child, place=quay)
    smc.send("tag.tied", tag=TAG, person=ada)
    smc.send("person.merged", person=child, into=ada, reason="Her father came")
    smc.send("tag.seen", tag=TAG, place=hall)
    assert smc.records("tag")[TAG]["people"] == [ada]
    assert places(smc, ada) == [hall]
    assert smc.tally("all_accounted") == (True,)


def test_upload_order_does_not_matter(smc):
    ada, bruno, quay = new_id(), new_id(), new_id()
    registered = [
        event("person.registered", ago(minutes=9), person=person, name=name, place=None)
        for person, name in zip((ada, bruno), crowd(2), strict=True)
    ]
    history = [
        event("tag.tied", ago(minutes=8), tag=TAG, person=ada),
        event("tag.seen", ago(minutes=7), tag=TAG, place=quay),
        event("tag.untied", ago(minutes=6), tag=TAG, person=ada, reason="Wrong person"),
        event("tag.tied", ago(minutes=5), tag=TAG, person=bruno),
    ]
    pictures = []
    for order in list(permutations([registered, *([each] for each in history)]))[::17]:
        other = smc.open()
        for events in order:
            other.send_all(events)
        pictures.append({k: v for k, v in other.state().items() if k[0] in ("tag", "person", "discrepancy")})
    assert all(picture == pictures[0] for picture in pictures)
    assert pictures[0]["person", bruno]["place"] == quay


def test_a_tag_does_not_tell_the_field_where_the_dead_are(smc):
    (ada,), mortuary = smc.listed(crowd(1)), smc.place("Mortuary", "mortuary")
    smc.send("tag.tied", tag=TAG, person=ada)
    scan = smc.send("tag.seen", tag=TAG, place=mortuary)
    smc.send("person.died", person=ada)
    field, police = smc.guest("landing").state(), smc.guest("police").state()
    assert (field["tag", TAG]["scans"], ("log", scan) in field) == ([], False)
    assert (len(police["tag", TAG]["scans"]), ("log", scan) in police) == (1, True)


@pytest.mark.parametrize("role", ["observer", "relatives", "aco"])
def test_roles_without_names_have_no_part_in_tags(smc, role):
    (ada,) = smc.listed(crowd(1))
    tie = smc.send("tag.tied", tag=TAG, person=ada)
    guest = smc.guest(role)
    assert {("tag", TAG), ("log", tie)}.isdisjoint(guest.state())
    assert guest.refused("tag.untied", tag=TAG, person=ada, reason="No")["reason"] == "forbidden"
