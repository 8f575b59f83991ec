"""What became of one person, and who may know it."""

import json

from tests.callers import ago, crowd, new_id


def test_a_second_check_in_keeps_where_and_when_the_first_was(smc):
    person, quay, hall = new_id(), smc.place("Quay"), smc.place("Hall", "reception_centre")
    first = smc.send("person.registered", ago(minutes=9), person=person, name="Ada Larsen", place=quay)
    second = smc.send("person.seen", ago(minutes=6), person=person, place=hall)
    smc.send("person.seen", ago(minutes=3), person=person, place=hall)
    last = smc.send("person.seen", person=person, place=hall)
    record = smc.records("person")[person]
    assert [each["event"] for each in (*record["earlier"], record["seen"])] == [first, second, last]


def test_someone_without_a_name_is_not_accounted_for_until_named(smc):
    child, hall = new_id(), smc.place("Hall", "reception_centre")
    smc.send("pob.reported", count=1, source="Master")
    smc.send("person.registered", person=child, name="Boy, about 4, red coat", place=hall, unnamed=True)
    assert smc.tally("accounted", "unidentified", "outstanding", "dispersed") == (0, 1, 1, True)
    smc.send("person.registered", ago(minutes=1), person=child, name="Bruno Moreau", place=hall)
    assert smc.records("person")[child]["name"] == "Bruno Moreau"
    assert smc.tally("accounted", "unidentified", "all_accounted") == (1, 0, True)


def test_someone_never_identified_stands_in_the_way_of_an_all_clear(smc):
    hall = smc.place("Hall", "reception_centre")
    smc.send("pob.reported", count=1, source="Master")
    smc.send("person.registered", person=new_id(), name="Ada Larsen", place=hall)
    smc.send("person.registered", person=new_id(), name="Man, grey beard", place=hall, unnamed=True)
    assert smc.tally("outstanding", "discrepancies", "all_accounted") == (0, 1, False)


def test_a_death_reaches_only_the_desk_the_police_and_its_author(smc):
    person, mortuary = new_id(), smc.place("Cold room", "mortuary")
    finder = smc.guest("landing")
    smc.send("person.registered", person=person, name="Ada Larsen", place=mortuary)
    death = finder.send("person.died", person=person)
    for knows in (smc, finder, smc.guest("police"), smc.guest("accountability")):
        assert knows.records("person")[person]["status"] == "deceased"
        assert death in knows.records("log")
    assert smc.tally("accounted", "statuses") == (1, {"deceased": 1})
    for role in ("watch", "landing", "reception", "err", "relatives", "observer"):
        other = smc.guest(role)
        everything = json.dumps([data for key, data in other.state().items() if key[0] != "place"])
        assert not [
            word for word in ("dead", "deceased", "died", mortuary, "at Cold room") if word in everything
        ]
        assert other.tally("statuses") == ({} if role == "relatives" else {"referred": 1},)


def test_a_referral_looks_the_same_as_a_death_from_the_field(smc):
    hall, desk = smc.place("Hall", "reception_centre"), smc.guest("reception")
    dead, witness = new_id(), new_id()
    for person, name in zip((dead, witness), crowd(2), strict=True):
        smc.send("person.registered", person=person, name=name, place=hall)
    smc.send("person.died", person=dead)
    referral = smc.send("person.referred", person=witness, reason="The police want a word")
    seen = desk.records("person")
    assert seen[dead] | {"name": ""} == seen[witness] | {"name": ""}
    smc.strike(referral)
    assert desk.records("person")[witness]["status"] == "ashore"


def test_someone_checked_in_after_their_death_raises_a_discrepancy(smc):
    person, quay, hall = new_id(), smc.place("Quay"), smc.place("Hall", "reception_centre")
    smc.send("pob.reported", count=1, source="Master")
    smc.send("person.registered", person=person, name="Ada Larsen", place=quay)
    smc.send("person.died", person=person)
    assert smc.tally()["all_accounted"]
    smc.send("person.seen", person=person, place=hall)
    assert [each["about"] for each in smc.records("discrepancy").values()] == ["seen_alive"]
    assert not smc.tally()["all_accounted"]


def test_someone_on_another_installation_is_not_ashore(smc):
    smc.send("person.registered", person=new_id(), name="Ada Larsen", place=smc.place("Bravo", "receptor"))
    assert smc.tally("accounted", "statuses") == (1, {"on_receptor": 1})


def test_settling_for_one_unidentified_person_does_not_cover_the_next(smc):
    hall = smc.place("Hall", "reception_centre")
    smc.send("person.seen", person=smc.listed(["Ada Larsen"])[0], place=hall)
    man = smc.send("person.registered", person=new_id(), name="Man, grey beard", place=hall, unnamed=True)
    (key,) = smc.records("discrepancy")
    smc.send("discrepancy.settled", discrepancy=key, reason="The caretaker")
    assert smc.tally("all_accounted") == (True,)
    smc.strike(man)
    smc.send("person.registered", person=new_id(), name="Girl, red coat", place=hall, unnamed=True)
    assert smc.tally("discrepancies", "all_accounted") == (1, False)


def test_entries_merged_opposite_ways_in_two_joined_incidents_leave_one_to_find(smc):
    other, names = smc.open(), ["Ada Larsen", "Ada Larson", "Bruno Moreau"]
    one, same, bruno = smc.listed(names)
    other.listed(names)
    smc.send("person.merged", person=one, into=same, reason="Listed twice")
    other.send("person.merged", person=same, into=one, reason="Listed twice")
    smc.send("person.seen", person=bruno, place=(quay := smc.place("Quay")))
    other.send("incident.joined", into=smc.incident)
    assert smc.tally("listed", "outstanding", "all_accounted") == (2, 1, False)
    smc.send("person.seen", person=one, place=quay)
    assert smc.tally("accounted", "all_accounted") == (2, True)
