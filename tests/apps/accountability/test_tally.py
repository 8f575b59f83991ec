"""Counts that went wrong in real rescues, each with its right outcome."""

import pytest

from tests.callers import ago, crowd, event, new_id


@pytest.fixture
def quay(smc):
    return smc.place("North quay")


@pytest.fixture
def hall(smc):
    return smc.place("Sports hall", "reception_centre")


def see(caller, people, place, **more):
    caller.send_all([event("person.seen", person=person, place=place, **more) for person in people])


def register(caller, names, place, **more):
    events = [event("person.registered", person=new_id(), name=name, place=place, **more) for name in names]
    caller.send_all(events)
    return [each["data"]["person"] for each in events]


def only_discrepancy(caller):
    ((key, discrepancy),) = caller.records("discrepancy").items()
    return key, discrepancy


def test_with_no_figure_nothing_is_known(smc):
    assert smc.tally("listed", "expected", "outstanding", "all_accounted") == (0, None, None, False)


def test_heads_and_names_are_never_added(smc, quay):
    people = smc.listed(crowd(10))
    smc.send("craft.departed", craft="Boat", from_=None, to=quay, count=6)
    see(smc.guest("landing"), people[:6], quay)
    see(smc.guest("landing"), people[:1], quay)
    assert smc.tally("accounted", "evacuated", "outstanding") == (6, 6, 4)


def test_people_on_no_list_do_not_stand_in_for_listed_ones(smc, quay):
    see(smc, smc.listed(crowd(10))[:8], quay)
    register(smc, ["Wim Stowaway", "Xenia Visitor"], quay)
    assert smc.tally("accounted", "unlisted", "outstanding", "all_accounted") == (10, 2, 2, False)


def test_hearsay_is_shown_and_does_not_count(smc, hall):
    people = smc.listed([*crowd(100), "Zara Last"])
    see(smc, people[:99], hall)
    see(smc, people[99:], hall, hearsay=True)
    assert smc.tally("outstanding", "all_accounted") == (2, False)
    records = smc.records("person")
    for person in people[99:]:
        assert (records[person]["place"], records[person]["hearsay"]["place"]) == (None, hall)


def test_the_higher_figure_for_persons_on_board_is_expected(smc, quay):
    smc.send("pob.reported", count=19, source="Master")
    smc.send("pob.reported", count=7, source="Operator")
    register(smc, crowd(6), quay)
    assert smc.tally("expected", "outstanding", "discrepancies") == (19, 13, 1)
    text = only_discrepancy(smc)[1]["text"]
    assert "Master says 19" in text
    assert "Operator says 7" in text


def test_an_onward_trip_that_loses_two_is_a_discrepancy(smc, quay, hall):
    smc.send("craft.departed", craft="Tender", from_=None, to=quay, count=40)
    smc.send("craft.arrived", craft="Tender", place=quay, count=40)
    smc.send("craft.departed", craft="Bus 1", from_=quay, to=hall, count=40)
    smc.send("craft.arrived", craft=" bus1", place=hall, count=38)
    assert smc.tally("evacuated", "discrepancies") == (40, 1)
    assert only_discrepancy(smc)[1]["text"] == "Bus 1 left with 40 and arrived at Sports hall with 38."


def test_a_trip_counts_at_its_lower_figure_until_settled(smc, quay):
    smc.send("craft.departed", craft="Boat", from_=None, to=quay, count=12)
    smc.send("craft.arrived", craft="Boat", place=quay, count=11)
    assert smc.tally("evacuated", "discrepancies") == (11, 1)
    key, _ = only_discrepancy(smc)
    settled = smc.send("discrepancy.settled", discrepancy=key, count=12, reason="One went to the ambulance")
    assert smc.tally("evacuated", "discrepancies") == (12, 0)
    smc.strike(settled)
    assert smc.tally("evacuated", "discrepancies") == (11, 1)


def test_a_person_is_in_one_place(smc, quay, hall):
    (person,) = smc.listed(crowd(1))
    see(smc, [person], quay)
    see(smc, [person], hall)
    assert smc.tally("places", "accounted") == ({hall: 1}, 1)


def test_an_arrival_may_upload_before_its_departure(smc, quay):
    smc.send("craft.arrived", ago(minutes=1), craft="Boat", place=quay, count=6)
    assert only_discrepancy(smc)[1]["about"] == "no_departure"
    smc.send("craft.departed", ago(minutes=20), craft="Boat", from_=None, to=quay, count=6)
    assert smc.tally("evacuated", "discrepancies", "trips_under_way") == (6, 0, 0)


def test_a_sighting_waits_for_its_person(smc, quay, hall):
    person = new_id()
    see(smc, [person], hall)
    assert smc.tally("accounted") == (0,)
    smc.send("person.registered", ago(minutes=9), person=person, name="Ada Larsen", place=quay)
    assert smc.tally("places") == ({hall: 1},)


@pytest.mark.parametrize("again", ["Jan van der Berg", "BERG, Jan van der", "Jan Berg", "vanderberg jan"])
def test_one_survivor_at_two_desks_is_no_all_clear(smc, quay, again):
    smc.send("pob.reported", count=2, source="Master")
    first, second = register(smc, ["Jan van der Berg", again], quay)
    assert smc.tally("outstanding", "discrepancies", "all_accounted") == (0, 1, False)
    merge = smc.send("person.merged", person=second, into=first, reason="He came to both desks")
    assert smc.tally("accounted", "outstanding", "discrepancies") == (1, 1, 0)
    smc.strike(merge)
    smc.send("discrepancy.settled", discrepancy=only_discrepancy(smc)[0], reason="Father and son")
    assert smc.tally("accounted", "all_accounted") == (2, True)


def test_a_walk_in_merged_into_a_listed_person_accounts_for_them(smc, hall):
    (listed,) = smc.listed(["Ada Larsen"])
    (walk_in,) = register(smc, ["Ada Larson"], hall)
    assert smc.tally("outstanding", "unlisted", "discrepancies") == (1, 1, 1)
    smc.send("person.merged", person=walk_in, into=listed, reason="Spelling")
    assert smc.tally("outstanding", "unlisted", "all_accounted") == (0, 0, True)
    assert smc.refused("person.merged", person=listed, into=walk_in, reason="x")["reason"] == "already_merged"


@pytest.mark.parametrize("confirmed_by", ["pob.reported", "pob.settled"])
def test_a_figure_goes_down_only_when_the_coordinator_confirms(smc, quay, confirmed_by):
    liaison = smc.guest("oim_liaison")
    reports = [liaison.send("pob.reported", count=count, source="Installation") for count in (19, 1)]
    register(smc, crowd(1), quay)
    assert smc.tally("expected", "outstanding", "all_accounted") == (19, 18, False)
    smc.send(confirmed_by, count=1, source="installation", reason="A typing slip", reports=reports, listed=0)
    assert smc.tally("expected", "all_accounted") == (1, True)


def test_a_report_that_the_coordinator_never_saw_outlives_their_settlement(smc):
    liaison = smc.guest("oim_liaison")
    seen = liaison.send("pob.reported", ago(minutes=9), count=7, source="Installation")
    smc.send("pob.settled", count=6, reason="Recounted", reports=[seen], listed=0)
    liaison.send("pob.reported", ago(minutes=5), count=9, source="Installation")
    assert smc.tally("expected") == (9,)


def test_one_id_in_two_lists_is_two_people(smc):
    smc.listed(["Ada Larsen"], list="Crew")
    smc.listed(["Bruno Moreau"], list="Passengers")
    assert smc.tally("listed") == (2,)


def test_more_heads_than_expected_is_a_discrepancy_again_when_it_grows(smc, quay):
    smc.send("pob.reported", count=5, source="Master")
    smc.send("craft.departed", craft="Boat", from_=None, to=quay, count=6)
    smc.send("discrepancy.settled", discrepancy=only_discrepancy(smc)[0], reason="The pilot was counted")
    assert smc.tally("discrepancies") == (0,)
    smc.send("craft.departed", craft="Raft", from_=None, to=quay, count=1)
    assert smc.tally("discrepancies") == (1,)


def test_there_is_no_all_clear_while_a_trip_is_under_way(smc, quay):
    see(smc, smc.listed(crowd(2)), quay)
    smc.send("craft.departed", craft="Boat", from_=None, to=quay, count=2)
    assert smc.tally("outstanding", "discrepancies", "all_accounted") == (0, 0, False)
    smc.send("craft.arrived", craft="Boat", place=quay, count=2)
    assert smc.tally("all_accounted") == (True,)


def test_a_sighting_on_board_stops_counting_when_a_craft_leaves(smc, quay):
    people = smc.listed(crowd(3))
    see(smc, people, None)
    assert smc.tally("all_accounted", "dispersed") == (True, False)
    smc.send("craft.departed", craft="Boat", from_=None, to=quay, count=1)
    smc.send("craft.arrived", craft="Boat", place=quay, count=1)
    see(smc, people[:1], quay)
    assert smc.tally("outstanding", "muster_agrees") == (2, False)
    smc.send("muster.reported", mustered=2)
    assert smc.tally("muster_agrees") == (True,)
    see(smc, people[1:], None)
    assert smc.tally("all_accounted", "statuses") == (True, {"ashore": 1, "on_board": 2})


def test_someone_missing_at_muster_is_no_all_clear(smc):
    see(smc, smc.listed(crowd(2)), None)
    smc.send("muster.reported", mustered=1, missing=1)
    assert smc.tally("all_accounted", "dispersed") == (False, True)


@pytest.mark.parametrize("outcome", ["all_accounted", "resolved", "false_alarm"])
def test_closing_is_refused_while_anyone_who_left_is_outstanding(smc, quay, outcome):
    people = smc.listed(crowd(2))
    see(smc, people[:1], quay)
    assert "1 person outstanding" in smc.refused("incident.closed", outcome=outcome, reason="Done")["message"]
    see(smc, people[1:], quay)
    smc.send("incident.closed", outcome=outcome, reason="Done")
    assert smc.records("incident")["incident"]["outcome"] == outcome


def test_closing_sees_the_facts_before_it_in_the_same_request(smc, quay):
    results = smc.post(
        event("craft.departed", craft="Boat", from_=None, to=quay, count=1),
        event("incident.closed", outcome="false_alarm", reason="Nothing happened"),
    )
    assert [each["status"] for each in results] == ["accepted", "rejected"]


def test_a_fact_is_stored_after_closing(smc, quay):
    people = smc.listed(crowd(2))
    smc.send("incident.closed", outcome="no_further_hope", reason="Searched for three days")
    see(smc, people, quay)
    assert smc.tally("accounted") == (2,)


def test_hearsay_that_someone_is_ashore_stops_a_false_alarm_until_they_are_seen_on_board(smc, quay):
    people = smc.listed(crowd(2))
    see(smc, people[:1], quay, hearsay=True)
    assert smc.refused("incident.closed", outcome="false_alarm", reason="x")["reason"] == "not_all_accounted"
    see(smc, people[:1], None)
    smc.send("incident.closed", outcome="false_alarm", reason="She never left")


def test_a_craft_may_arrive_and_leave_again_at_one_time(smc, quay, hall):
    turnaround = ago(minutes=30)
    smc.send("craft.departed", ago(hours=1), craft="Boat", from_=None, to=quay, count=6)
    smc.send("craft.arrived", turnaround, craft="Boat", place=quay, count=6)
    smc.send("craft.departed", turnaround, craft="Boat", from_=quay, to=hall, count=4)
    assert smc.tally("evacuated", "discrepancies", "heads_under_way") == (6, 0, 4)
    smc.send("craft.arrived", craft="Boat", place=hall, count=4)
    assert smc.tally("evacuated", "discrepancies", "trips_under_way") == (6, 0, 0)


def test_another_members_count_is_struck_by_the_desk_and_not_from_the_scene(smc, quay):
    departure = smc.guest("unit").send("craft.departed", craft="Boat", from_=None, to=quay, count=6)
    assert smc.guest("osc").refused("event.struck", event=departure, reason="x")["reason"] == "forbidden"
    smc.guest("accountability").strike(departure)
    assert smc.tally("evacuated") == (0,)
