"""Who sees what, where one feature's words meet another's secret."""

import json

import pytest

from tests.callers import new_id

TAG = "00000000"


def told(caller):
    """All that reaches this member's device, ids included."""
    return json.dumps([[*key, data] for key, data in caller.state().items()])


@pytest.mark.parametrize("role", ["observer", "relatives"])
def test_the_reason_for_a_phase_is_free_text(smc, role):
    outsider = smc.guest(role)
    declared = smc.send("phase.declared", phase="distress", reason="Ada Larsen fell from the crane")

    assert "Larsen" not in told(outsider)
    assert outsider.records("log")[declared]["text"] == "Declared the distress phase"
    assert "Larsen" in smc.guest("osc").records("log")[declared]["text"]


@pytest.mark.parametrize("role", ["observer", "relatives"])
def test_the_reason_for_striking_a_figure_is_free_text(smc, role):
    outsider, landing = smc.guest(role), smc.guest("landing")
    muster = smc.send("muster.reported", mustered=40, missing=1)
    strike = smc.strike(muster, "Ada Larsen was in the galley")

    assert "Larsen" not in told(outsider)
    assert outsider.records("log")[muster]["struck"]
    lines = landing.records("log")
    assert lines[muster]["struck_for"] == "Ada Larsen was in the galley"
    assert "Larsen" in lines[strike]["text"]


def test_identifying_the_dead_does_not_uncover_their_lines(smc):
    (ada,), body = smc.listed(["Ada Larsen"]), new_id()
    reception, police = smc.guest("reception"), smc.guest("police")
    hidden = {
        smc.send("person.registered", person=body, name="Woman", unnamed=True, place=smc.place("Mortuary")),
        smc.send("need.noted", person=body, need="other", note="An undertaker"),
        smc.send("person.died", person=body),
        smc.send("person.merged", person=body, into=ada, reason="Body identified by her brother"),
        smc.send("person.struck_off", person=ada, reason="Dead"),
    }

    assert hidden & reception.records("log").keys() == set()
    assert hidden <= police.records("log").keys()


def test_merging_the_living_is_read_in_the_field(smc):
    (ada,), walk_in = smc.listed(["Ada Larsen"]), new_id()
    lines = {
        smc.send("person.registered", person=walk_in, name="A Larsen", place=smc.place("Quay")),
        smc.send("person.merged", person=walk_in, into=ada, reason="Asked her"),
    }

    assert lines <= smc.guest("landing").records("log").keys()


@pytest.mark.parametrize("about", ["seen_alive", "tag", "enquiry"])
def test_settling_a_question_of_death_or_kin_stays_with_the_desk(smc, about):
    (ada,) = smc.listed(["Ada Larsen"])
    smc.send("person.died", person=ada)
    smc.send("person.seen", person=ada, place=smc.place("School", "reception_centre"))
    smc.send("tag.tied", tag=TAG, person=ada)
    smc.send("tag.untied", tag=TAG, person=ada, reason="Wrong wrist")
    smc.send("enquiry.taken", enquiry=new_id(), name="Bruno Moreau")
    (key,) = (key for key, each in smc.records("discrepancy").items() if each["about"] == about)
    smc.send("discrepancy.settled", discrepancy=key, reason="Her husband saw the body")

    assert "husband" not in told(smc.guest("watch"))
    assert "husband" in told(smc.guest("police"))


def test_an_alert_for_the_police_does_not_say_whose_family(smc):
    """Unanswered, it goes on to the watch and out by webhook, with its id."""
    (ada,) = smc.listed(["Ada Larsen"])
    smc.send("kin.told", person=ada, kin="Her husband", said="Still looking", status="outstanding")
    smc.send("person.died", person=ada)
    alerts = [key for key, each in smc.records("alert").items() if each["purpose"] == "next_of_kin"]

    assert len(alerts) == 2
    assert [key for key in alerts if ada in key] == []
