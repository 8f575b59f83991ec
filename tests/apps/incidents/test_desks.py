"""The first call reaches the rescue centre, and two calls about one emergency become one incident."""

import pytest

from apps.log.batch import writing
from tests.callers import Caller, event, new_id


def desk(caller):
    return caller.at_desk().records("listing")


@pytest.fixture
def liaison(smc, account):
    return account("Alex", roles=["oim_liaison"], org="Example Energy").open("Gas leak", "oim_liaison")


def test_the_rescue_centre_sees_a_first_call_and_gives_its_number(smc, liaison):
    assert (desk(smc)[liaison.incident]["title"], desk(smc)[liaison.incident]["number"]) == ("Gas leak", None)
    assert liaison.refused("incident.acknowledged", number="1")["reason"] == "forbidden"
    smc.attend(liaison.incident, "watch").send("incident.acknowledged", number="0421")
    assert liaison.records("incident")["incident"]["acknowledged"]["by"] == "Casey Coordinator"
    assert desk(liaison)[liaison.incident]["number"] == "0421"


def test_another_company_sees_nothing_of_it(smc, liaison, account):
    rival = account("Blake", roles=["oim_liaison"], org="Sample Oil")
    assert desk(rival) == {}
    rival.incident = liaison.incident
    assert rival.request("POST", "members/", json={"role": "oim_liaison"}).status_code == 404
    theirs = liaison.ok("GET", "/me/")["organisation"]["id"]
    assert rival.request("GET", f"/organisations/{theirs}/changes/").status_code == 404
    assert rival.request("POST", f"/organisations/{theirs}/events/", json={"events": []}).status_code == 404


def test_an_incidents_event_is_refused_in_an_organisations_log(smc):
    assert smc.at_desk().refused("phase.declared", phase="alert")["reason"] == "wrong_log"


def test_joining_loses_nothing_even_from_a_phone_that_has_not_heard(smc, liaison):
    watch = smc.attend(liaison.incident, "watch")
    invite = watch.invite("reception")
    smc.send("phase.declared", phase="distress")
    liaison.send("phase.declared", phase="alert")
    liaison.send("call.updated", position="58N 1E")
    early = liaison.send("pob.reported", count=48, source="Installation")
    lines = liaison.records("log").keys()
    watch.send("incident.joined", into=smc.incident)

    late = liaison.send("person.registered", person=new_id(), name="Ada Larsen", place=None)
    assert {*lines, late} <= smc.records("log").keys()
    incident = smc.records("incident")["incident"]
    assert (incident["title"], incident["phase"]) == ("Fire on Example Alpha", "distress")
    assert incident["call"] == {"position": "58N 1E"}
    assert smc.tally("expected", "accounted") == (48, 1)

    assert liaison.records("incident")["incident"]["joined_into"] == smc.incident
    assert desk(liaison).keys() == {liaison.incident, smc.incident}
    assert (
        smc.http.post("/api/v1/join/", json={"code": invite["code"], "name": "Robin"}).json()["incident"]
        == smc.incident
    )
    Caller(smc.http, liaison.token, smc.incident).strike(early)
    assert smc.tally("expected") == (None,)


def test_the_incident_that_ended_never_gives_an_all_clear(smc):
    other = smc.open()
    other.send("pob.reported", count=1, source="Master")
    other.send("person.registered", person=new_id(), name="Ada Larsen", place=None)
    smc.send("pob.reported", count=2, source="Operator")
    assert other.tally("all_accounted") == (True,)
    other.send("incident.joined", into=smc.incident)
    assert other.tally("all_accounted") == smc.tally("all_accounted") == (False,)


def test_what_cannot_be_joined(smc):
    exercise, ended = smc.open(exercise=True), smc.open()
    ended.send("incident.joined", into=smc.incident)
    reasons = {
        smc.incident: "invalid",
        exercise.incident: "exercise",
        ended.incident: "not_open",
        new_id(): "forbidden",
    }
    assert {into: smc.refused("incident.joined", into=into)["reason"] for into in reasons} == reasons


@pytest.mark.parametrize("ids", [sorted, lambda ids: sorted(ids, reverse=True)])
def test_a_join_and_what_is_forwarded_keep_the_order_of_locks(smc, lock_order, ids):
    ending, going_on = (Caller(smc.http, smc.token, each) for each in ids([new_id(), new_id()]))
    for each in (ending, going_on):
        each.send("incident.opened", title="Fire", role="smc")
    # The join's check settles the phase, which locks the desks.
    ending.send_all(
        [event("phase.declared", phase="alert"), event("incident.joined", into=going_on.incident)]
    )
    ending.send("note.added", text="Late")
    offline = Caller(smc.http, smc.token)
    offline.send_all(
        [event("incident.opened", title="Fire", role="smc"), event("incident.joined", into=going_on.incident)]
    )
    assert lock_order.faults == []

    with writing(smc.at_desk().incident), writing(going_on.incident):
        assert "after an organisation" in lock_order.faults.pop()
