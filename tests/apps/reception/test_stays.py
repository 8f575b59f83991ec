"""Needs, the centre's steps, parties and release."""

import json
from random import Random

import pytest

from tests.callers import ago, crowd, event, new_id


@pytest.fixture
def hall(smc):
    return smc.place("Town Hall", "reception_centre")


@pytest.fixture
def desk(smc, hall):
    return smc.guest("reception", hall, name="Robin")


@pytest.fixture
def ada(smc, desk, hall):
    (person,) = smc.listed(crowd(1))
    desk.send("person.seen", person=person, place=hall)
    return person


def test_two_desks_that_add_one_step_have_added_one(smc, desk, hall):
    desk.send("step.added", place=hall, step="Police interview")
    smc.send("step.added", place=hall, step="police  INTERVIEW")
    smc.send("step.added", place=hall, step="Immigration")
    assert desk.records("centre") == {hall: {"steps": ["Police interview", "Immigration"]}}
    desk.send("step.removed", place=hall, step="police interview")
    assert desk.records("centre") == {hall: {"steps": ["Immigration"]}}


def test_needs_are_met_and_steps_reopened_by_anyone_at_the_centre(smc, desk, ada):
    desk.send("need.noted", person=ada, need="language", note="Polish")
    desk.send("need.noted", person=ada, need="documents")
    desk.send("step.done", person=ada, step="Immigration")
    desk.send("step.done", person=ada, step="Police interview")
    police = smc.guest("police")
    police.send("need.met", person=ada, need="documents")
    police.send("step.reopened", person=ada, step="police interview")
    stay = desk.records("stay")[ada]
    assert [(need["need"], need["note"], need["by"]) for need in stay["needs"]] == [
        ("language", "Polish", "Robin")
    ]
    assert [done["step"] for done in stay["steps"]] == ["Immigration"]


def test_a_release_with_a_step_open_is_stored_and_says_so(smc, desk, hall, ada):
    desk.send("step.added", place=hall, step="Immigration")
    onward = {"travel": "Collected", "destination": "Home", "contact": "07700 900123"}
    release = desk.send("person.released", person=ada, place=hall, open_steps=["Immigration"], **onward)
    state = smc.state()
    assert (state["person", ada]["status"], state["person", ada]["place"]) == ("released", None)
    assert state["stay", ada]["release"].items() >= onward.items()
    assert state["log", release]["text"] == (
        "Ada Larsen released. Travel: Collected. Going to: Home. Not done: Immigration"
    )
    assert smc.tally("all_accounted") == (True,)

    desk.strike(release)
    assert smc.records("person")[ada]["place"] == hall
    assert smc.records("stay") == {}


def test_someone_who_comes_back_is_at_the_centre_again(smc, desk, hall, ada):
    desk.send("person.released", person=ada, place=hall)
    desk.send("person.seen", person=ada, place=hall)
    assert smc.records("person")[ada]["status"] == "ashore"


def test_each_of_a_party_knows_the_others(smc, desk):
    people = smc.listed(crowd(3))
    desk.send("party.formed", people=people[:2])
    parties = {person: stay["party"]["people"] for person, stay in desk.records("stay").items()}
    assert parties == dict.fromkeys(people[:2], people[:2])
    assert smc.tally("accounted") == (0,)


@pytest.fixture
def matched(smc, desk, hall):
    (listed,), child = smc.listed(crowd(1)), new_id()
    desk.send("person.registered", person=child, name="Girl, red coat", unnamed=True, place=hall)
    desk.send("need.noted", person=child, need="medical")
    desk.send("person.matched", person=child, same_as=listed, place=hall)
    assert smc.tally("accounted", "outstanding", "all_accounted") == (1, 0, False)
    ((key, doubt),) = [each for each in smc.records("discrepancy").items() if each[1]["about"] == "duplicate"]
    assert doubt["people"] == [child, listed]
    return child, listed, key


def test_a_match_waits_for_the_desk_and_the_stay_follows_the_merge(smc, matched):
    child, listed, _ = matched
    merge = smc.send("person.merged", person=child, into=listed, reason="Her father came")
    assert smc.tally("accounted", "all_accounted") == (1, True)
    assert {person: len(stay["needs"]) for person, stay in smc.records("stay").items()} == {listed: 1}

    smc.strike(merge)
    assert list(smc.records("stay")) == [child]


def test_a_match_that_the_desk_turns_down_leaves_the_listed_person_outstanding(smc, matched):
    child, listed, key = matched
    smc.send("discrepancy.settled", discrepancy=key, reason="The listed one is an adult")
    assert smc.records("person")[listed]["status"] == "outstanding"
    assert "match" not in smc.records("stay")[child]


@pytest.mark.parametrize("role", ["observer", "relatives", "unit", "landing", "mico", "err"])
def test_a_stay_reaches_only_those_who_run_the_centre(smc, desk, ada, role):
    desk.send("need.noted", person=ada, need="medical", note="Wheelchair")
    desk.send("person.released", person=ada, destination="12 Example Street", contact="07700 900123")
    guest = smc.guest(role)
    seen = json.dumps(list(guest.state().values()))
    assert [word for word in ("Wheelchair", "Example Street", "900123") if word in seen] == []
    assert guest.refused("person.released", person=ada)["reason"] == "forbidden"


def test_reception_loses_sight_of_someone_referred_to_the_desk(smc, desk, ada):
    desk.send("need.noted", person=ada, need="medical")
    smc.send("person.died", person=ada)
    assert (list(desk.records("stay")), list(smc.records("stay"))) == ([], [ada])


@pytest.mark.parametrize(
    ("kind", "data", "cause"),
    [
        ("need.noted", {"need": "tea"}, "need"),
        ("step.done", {"step": " "}, "step"),
        ("person.released", {"contact": "0" * 301}, "contact"),
        ("party.formed", {"people": []}, "people"),
    ],
)
def test_malformed_data_is_rejected_by_name(smc, kind, data, cause):
    assert smc.refused(kind, person=new_id(), **data)["message"].startswith(cause)


def test_nobody_is_matched_to_themselves(smc):
    person = new_id()
    assert smc.refused("person.matched", person=person, same_as=person)["message"].startswith("same_as")


def test_upload_order_does_not_matter(smc):
    ada, bruno, hall = new_id(), new_id(), new_id()
    script = [
        ("person.registered", {"person": ada, "name": "Ada Larsen", "place": hall}),
        ("person.registered", {"person": bruno, "name": "Boy", "unnamed": True, "place": hall}),
        ("party.formed", {"people": [ada, bruno]}),
        ("need.noted", {"person": ada, "need": "language"}),
        ("step.done", {"person": ada, "step": "Immigration"}),
        ("need.met", {"person": ada, "need": "language"}),
        ("person.matched", {"person": bruno, "same_as": ada, "place": hall}),
        ("person.released", {"person": ada, "place": hall}),
    ]
    history = [event(kind, ago(minutes=20 - n), **data) for n, (kind, data) in enumerate(script)]
    pictures = []
    for seed in range(5):
        other = smc.open()
        for each in Random(seed).sample(history, len(history)):
            other.send_all([each])
        pictures.append({k: v for k, v in other.state().items() if k[0] in ("stay", "person", "discrepancy")})
    assert all(picture == pictures[0] for picture in pictures)
    assert pictures[0]["person", ada]["status"] == "released"
