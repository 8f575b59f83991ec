import pytest

from apps.deadlines import clock
from apps.deadlines.models import Wake
from tests.callers import ago, new_id


def only_alert(caller):
    ((name, alert),) = caller.records("alert").items()
    return {"id": name, **alert}


def desk_alerts(caller):
    centre = caller.ok("GET", "/me/")["organisation"]["id"]
    records = caller.ok("GET", f"/organisations/{centre}/changes/")["records"]
    return [each["data"] for each in records if each["kind"] == "alert" and each["data"]["open"]]


@pytest.fixture
def liaison(smc, wait):
    """With a callback that has just fallen due."""
    liaison = smc.guest("oim_liaison", name="Ola Offshore")
    liaison.send("callback.agreed", ago(minutes=10), minutes=10)
    wait()
    return liaison


def test_it_goes_up_until_someone_acknowledges_by_name(smc, liaison, wait):
    assert only_alert(smc)["to"] == ["oim_liaison", "watch"]
    wait(minutes=2)
    assert (only_alert(smc)["to"], desk_alerts(smc)) == (["oim_liaison", "smc", "watch"], [])
    wait(minutes=2)
    assert [each["incident"] for each in desk_alerts(smc)] == [smc.incident]
    entries = len(smc.records("log"))
    wait(minutes=2)
    assert len(smc.records("log")) == entries

    heard = liaison.send("alert.acknowledged", alert=only_alert(liaison)["id"])
    alert = only_alert(smc)
    assert (alert["acknowledged"], alert["open"], alert["acknowledgement"]["by"]) == (
        True,
        False,
        "Ola Offshore",
    )
    assert (desk_alerts(smc), Wake.objects.count()) == ([], 0)
    assert smc.records("deadline")["callback"]["state"] == "due"
    liaison.strike(heard)
    assert (only_alert(smc)["open"], len(desk_alerts(smc))) == (True, 1)


def test_others_neither_see_nor_silence_it(smc, liaison):
    for role in ("reception", "observer"):
        other = smc.guest(role)
        assert other.records("alert") == other.records("deadline") == {}
        assert not [line for line in other.records("log").values() if line["type"].startswith("alert.")]
        assert other.refused("alert.acknowledged", alert=only_alert(smc)["id"])["reason"] == "forbidden"
    assert liaison.refused("alert.acknowledged", alert="nothing")["reason"] == "no_such_alert"
    assert liaison.refused("alert.raised", alert=only_alert(smc)["id"])["reason"] == "unknown_type"
    assert only_alert(smc)["open"]


@pytest.mark.parametrize(("early", "counts"), [(20, True), (300, False)])
def test_a_phone_may_answer_just_before_the_server_raises_it(smc, wait, early, counts):
    smc.send("callback.agreed", ago(seconds=600 - early), minutes=10)
    smc.send("alert.acknowledged", alert=f"callback@{smc.records('deadline')['callback']['due']}")
    wait(seconds=early)
    assert only_alert(smc)["acknowledged"] is counts


def test_with_nobody_in_the_role_the_coordinator_hears_at_once(smc, wait):
    smc.send("callback.agreed", ago(minutes=10), minutes=10)
    wait()
    assert "smc" in only_alert(smc)["to"]


def test_with_no_coordinator_the_desk_hears(smc, account, wait):
    liaison = account("Ola", roles=["oim_liaison"]).open(role="oim_liaison")
    liaison.send("callback.agreed", ago(minutes=10), minutes=10)
    wait()
    assert [each["purpose"] for each in desk_alerts(smc)] == ["new_incident"]
    wait(minutes=2)
    assert sorted(each["purpose"] for each in desk_alerts(smc)) == ["callback", "new_incident"]


def test_a_new_incident_alerts_the_desk_until_it_is_acknowledged(smc, account, wait):
    liaison = account("Ola", roles=["oim_liaison"]).open("Ada Larsen has fallen", role="oim_liaison")
    wait()
    (alert,) = desk_alerts(smc)
    assert "Ada" not in str(alert)
    assert desk_alerts(liaison) == [] == desk_alerts(account("Pat", roles=["police"], org="Rescue centre"))
    watch = account("Wen", roles=["watch"])
    watch.incident = alert["incident"]
    watch.ok("POST", "members/", json={"role": "watch"})
    assert only_alert(watch)["open"]
    watch.send("incident.acknowledged", number="0042")
    assert (only_alert(watch)["open"], desk_alerts(smc)) == (False, [])


def test_closing_ends_the_rescues_deadlines_and_not_a_task(smc, liaison, wait):
    task = smc.send("task.set", text="Write the report", due=ago(minutes=-30))
    closing = smc.send("incident.closed", outcome="false_alarm", reason="A faulty detector")
    states = {name: each["state"] for name, each in smc.records("deadline").items()}
    assert states == {"callback": "done", f"task:{task}": "pending"}
    wait(hours=1)
    assert [each["purpose"] for each in smc.records("alert").values() if each["open"]] == ["task"]
    smc.strike(closing)
    assert smc.records("deadline")["callback"]["state"] == "due"


def test_a_fact_that_changes_the_tally_after_closing_alerts_the_coordinator(smc):
    quay = smc.place("Quay")
    smc.send("pob.reported", count=1, source="Master")
    smc.send("person.registered", person=new_id(), name="Ada Larsen", place=quay)
    smc.send("incident.closed", outcome="all_accounted", reason="Ashore")
    smc.send("note.added", text="Debrief tomorrow")
    assert smc.records("alert") == {}

    smc.send("pob.reported", ago(hours=1), count=3, source="Operator")
    smc.send("pob.reported", ago(hours=1), count=4, source="Agent")
    alert = only_alert(smc)
    assert (alert["purpose"], alert["to"], alert["open"]) == ("after_closing", ["smc"], True)
    smc.send("alert.acknowledged", alert=alert["id"])
    smc.send("pob.reported", count=5, source="Owner")
    (again,) = [name for name, each in smc.records("alert").items() if each["open"]]
    assert again != alert["id"]


def test_a_joined_incidents_deadlines_go_on_only_in_the_other(smc, liaison, wait):
    smc.send("task.set", text="Ring the harbour", due=ago(minutes=-1))
    other = smc.open()
    smc.send("incident.joined", into=other.incident)
    wait(minutes=1)
    assert {each["state"] for each in smc.records("deadline").values()} == {"done"}
    assert not only_alert(smc)["open"]
    assert sorted(each["purpose"] for each in other.records("alert").values() if each["open"]) == [
        "callback",
        "task",
    ]
    liaison.send("alert.acknowledged", alert=only_alert(smc)["id"])
    assert other.records("alert")[only_alert(smc)["id"]]["acknowledged"]


def warnings(caller):
    return caller.ok("GET", "changes/").get("warnings", [])


def test_readers_are_told_while_the_clock_is_stopped(smc, wait, monkeypatch):
    assert warnings(smc) == ["clock_stopped"]
    wait()
    assert warnings(smc) == []
    monkeypatch.setattr(clock.pulse, "beat", lambda stuck: None)
    wait(seconds=11)
    assert warnings(smc) == ["clock_stopped"]


def test_a_log_that_fails_says_so_and_holds_up_no_other(smc, wait, monkeypatch):
    other, send = smc.open(), clock.send

    def failing(alert, batch):
        assert str(batch.log.id) != smc.incident
        send(alert, batch)

    monkeypatch.setattr(clock, "send", failing)
    for each in (smc, other):
        each.send("callback.agreed", ago(minutes=10), minutes=10)
    wait(seconds=11)
    assert (smc.records("alert"), warnings(smc)) == ({}, ["clock_stopped"])
    assert (only_alert(other)["open"], warnings(other)) == (True, [])
    monkeypatch.setattr(clock, "send", send)
    wait()
    assert (only_alert(smc)["late"], warnings(smc)) == (True, [])


def test_a_change_in_the_unlisted_alone_alerts_after_closing(smc):
    (listed,), walk_in = smc.listed(["Ada Larsen"]), new_id()
    smc.send("pob.reported", count=3, source="Master")
    smc.send("person.registered", person=walk_in, name="Bruno Moreau", place=smc.place("Quay"))
    smc.send("incident.closed", outcome="no_further_hope", reason="Searched for three days")
    smc.send("person.merged", person=walk_in, into=listed, reason="Gave another name")
    assert only_alert(smc)["purpose"] == "after_closing"
