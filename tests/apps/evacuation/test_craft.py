import random

import pytest

from tests.callers import ago, event, new_id

COUNTS = ("evacuated", "trips_under_way", "heads_under_way", "discrepancies")


@pytest.fixture
def quay(smc):
    return smc.place("North Quay")


def departs(caller, craft, count, at=None, from_=None, to=None, **more):
    return caller.send("craft.departed", at, craft=craft, count=count, from_=from_, to=to, **more)


def trips(caller, craft):
    found = [trip for trip in caller.records("trip").values() if trip["craft"] == craft]
    return sorted(found, key=lambda trip: trip["steps"][0]["at"])


def conflicts(caller):
    return sorted(each["text"] for each in caller.records("discrepancy").values())


def test_a_transfer_ends_the_emptied_trip_and_adds_no_heads(smc, quay):
    departs(smc, "Lifeboat 1", 20)
    smc.send("craft.transferred", craft="lifeboat-1", into="Guardian", count=20)
    assert smc.tally(*COUNTS) == (20, 1, 20, 0)
    assert trips(smc, "Lifeboat 1")[0]["arrival"]["place"] is None
    smc.send("craft.directed", craft="Guardian", to=quay)
    assert trips(smc, "Guardian")[0]["to"] == quay
    smc.send("craft.arrived", craft="Guardian", place=quay, count=20)
    assert smc.tally(*COUNTS) == (20, 0, 0, 0)


def test_a_partial_transfer_leaves_the_rest_to_be_landed(smc, quay):
    departs(smc, "Lifeboat 1", 20)
    smc.send("craft.transferred", craft="Lifeboat 1", into="Rescue 9", count=3)
    assert smc.tally(*COUNTS) == (20, 2, 20, 0)
    assert trips(smc, "Lifeboat 1")[0]["aboard"] == 17
    smc.send("craft.arrived", craft="Lifeboat 1", place=quay, count=16)
    assert smc.tally(*COUNTS) == (19, 1, 3, 1)
    assert conflicts(smc) == [
        "Lifeboat 1 left with 20, transferred 3 to Rescue 9 and arrived at North Quay with 16."
    ]


def test_one_landing_covers_everyone_picked_up_on_the_way(smc, quay):
    departs(smc, "Guardian", 4)
    smc.send("craft.picked_up", craft="Guardian", count=3)
    departs(smc, "Lifeboat 1", 20)
    smc.send("craft.transferred", craft="Lifeboat 1", into="Guardian", count=20)
    smc.send("craft.arrived", craft="Guardian", place=quay, count=27)
    assert smc.tally(*COUNTS) == (27, 0, 0, 0)


def test_a_transfer_between_buses_evacuates_nobody(smc, quay):
    departs(smc, "Bus 1", 40, from_=quay)
    smc.send("craft.transferred", craft="Bus 1", into="Bus 2", count=40)
    smc.send("craft.arrived", craft="Bus 2", place=smc.place("Hall", "reception_centre"), count=38)
    assert smc.tally(*COUNTS) == (0, 0, 0, 1)


@pytest.mark.parametrize(
    ("type", "data", "evacuated"),
    [("craft.transferred", {"into": "Guardian", "count": 18, "emptied": True}, 18), ("craft.emptied", {}, 0)],
)
def test_a_craft_emptied_of_fewer_than_it_held_is_a_discrepancy(smc, type, data, evacuated):
    departs(smc, "Lifeboat 1", 20)
    smc.send(type, craft="Lifeboat 1", **data)
    assert smc.tally("evacuated", "discrepancies") == (evacuated, 1)
    assert trips(smc, "Lifeboat 1")[0]["disputed"]


def test_a_report_logged_at_both_ends_of_the_radio_counts_once(smc, quay):
    crew = smc.guest("unit")
    departs(smc, "Lifeboat 1", 20)
    echo = departs(crew, "Lifeboat 1", 20)
    for caller in (smc, crew):
        caller.send("craft.transferred", craft="Lifeboat 1", into="Guardian", count=6)
    assert smc.tally(*COUNTS) == (20, 2, 20, 0)
    # The same person reporting six again means six more.
    crew.send("craft.transferred", craft="Lifeboat 1", into="Guardian", count=6)
    smc.send("craft.arrived", craft="Lifeboat 1", place=quay, count=8, trip=echo)
    assert smc.tally(*COUNTS) == (20, 1, 12, 0)


def test_a_stale_phone_does_not_land_a_trip_that_ended_long_ago(smc, quay):
    first = departs(smc, "Rescue 9", 12, ago(minutes=90))
    smc.send("craft.arrived", ago(minutes=70), craft="Rescue 9", place=quay, count=12)
    departs(smc, "Rescue 9", 9, ago(minutes=30))
    smc.send("craft.arrived", craft="Rescue 9", place=quay, count=9, trip=first)
    assert smc.tally(*COUNTS) == (21, 0, 0, 0)


def test_true_times_put_a_late_departure_before_its_arrival(smc, quay):
    smc.send("craft.arrived", ago(minutes=10), craft="Rescue 9", place=quay, count=12)
    late = departs(smc, "Rescue 9", 12)
    assert smc.tally(*COUNTS) == (12, 1, 12, 1)
    smc.send("craft.retimed", craft="Rescue 9", event=late, happened_at=ago(minutes=30))
    assert smc.tally(*COUNTS) == (12, 0, 0, 0)
    departs(smc, "Rescue 10", 5, happened_at=ago(minutes=30))
    smc.send("craft.arrived", ago(minutes=10), craft="Rescue 10", place=quay, count=5)
    assert smc.tally(*COUNTS) == (17, 0, 0, 0)


def test_a_raft_stands_in_the_way_of_an_all_clear_until_it_is_known_to_be_empty(smc, quay):
    smc.send("pob.reported", count=1, source="Master")
    smc.send("person.registered", person=new_id(), name="Ada Larsen", place=quay)
    smc.send("craft.described", craft="Raft 2", kind="liferaft")
    assert conflicts(smc) == ["Raft 2 is not known to be empty."]
    assert smc.refused("incident.closed", outcome="all_accounted", reason="Done")
    check = smc.send("craft.emptied", craft="raft 2", marked=True, marking="Canopy cut")
    assert smc.tally("all_accounted") == (True,)
    assert smc.records("craft")["raft2"]["marked"]
    smc.strike(check)
    assert smc.tally("all_accounted") == (False,)


def test_matching_figures_do_not_show_that_a_lifeboat_is_empty(smc):
    smc.send("craft.described", craft="Lifeboat 1", kind="lifeboat")
    smc.send("craft.emptied", craft="Lifeboat 1", marked=True)
    departs(smc, "Lifeboat 1", 20)
    assert smc.records("craft")["lifeboat1"]["marked"] is None
    smc.send("craft.transferred", craft="Lifeboat 1", into="Guardian", count=20)
    assert conflicts(smc) == ["Lifeboat 1 is not known to be empty."]


def test_people_from_a_raft_that_nobody_saw_leave_count_once(smc):
    smc.send("craft.described", craft="Raft 2", kind="liferaft")
    smc.send("craft.transferred", craft="Raft 2", into="Guardian", count=5, emptied=True)
    assert smc.tally(*COUNTS) == (5, 1, 5, 0)
    departs(smc, "Raft 2", 5, ago(minutes=40))
    assert smc.tally(*COUNTS) == (5, 1, 5, 0)


def test_a_transfer_from_a_lifeboat_that_has_landed_is_not_a_second_rescue(smc, quay):
    smc.send("craft.described", craft="Lifeboat 1", kind="lifeboat")
    departs(smc, "Lifeboat 1", 20)
    smc.send("craft.arrived", craft="Lifeboat 1", place=quay, count=20)
    smc.send("craft.transferred", craft="Lifeboat 1", into="Guardian", count=5, emptied=True)
    assert smc.tally("evacuated", "discrepancies") == (20, 1)


def test_a_craft_cannot_transfer_to_itself(smc):
    refusal = smc.refused("craft.transferred", craft="Rescue 9", into="rescue-9", count=1)
    assert "two different craft" in refusal["message"]


def test_contact_details_do_not_reach_an_observer(smc):
    smc.send("craft.described", craft="Guardian", kind="vessel", contact="Skipper Ola, channel 67")
    smc.send("craft.emptied", craft="Raft 2", marked=True, marking="Ola cut the canopy")
    assert smc.guest("landing").records("craft")["guardian"]["contact"] == "Skipper Ola, channel 67"
    assert "Ola" not in str(smc.guest("observer").state())


@pytest.mark.parametrize("seed", range(4))
def test_any_upload_order_gives_the_same_trips(smc, seed):
    chance, place, names = random.Random(seed), new_id(), ["Raft 2", "Guardian", "Rescue 9"]
    story = [("craft.described", ago(minutes=200), {"craft": "Raft 2", "kind": "liferaft"})]
    for minutes in range(150, 0, -6):
        craft, other = chance.sample(names, 2)
        count = chance.choice([4, 8])
        type, data = chance.choice(
            [
                ("craft.departed", {"count": count, "from": None, "to": place}),
                ("craft.picked_up", {"count": count}),
                ("craft.transferred", {"count": count, "into": other}),
                ("craft.arrived", {"count": count, "place": place}),
                ("craft.emptied", {}),
            ]
        )
        story.append((type, ago(minutes=minutes), {"craft": craft, **data}))
    events = [event(type, at, **data) for type, at, data in story]
    shuffled = smc.open()
    smc.send_all(events)
    for each in chance.sample(events, len(events)):
        shuffled.send_all([each])
    for kind in ("trip", "craft", "discrepancy", "tally"):
        assert shuffled.records(kind) == smc.records(kind)
    rescued = sum(data["count"] for type, _, data in story if "count" in data and type != "craft.arrived")
    assert 0 <= smc.tally("evacuated")[0] <= rescued
