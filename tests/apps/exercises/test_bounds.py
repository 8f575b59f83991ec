"""An exercise touches nothing real, but for the date in its owner's register."""

from apps.delivery import channels
from apps.log.models import Log, StoredEvent
from tests.apps.deadlines.test_delivery import deliver as deliver
from tests.apps.deadlines.test_delivery import mail as mail
from tests.apps.deadlines.test_delivery import subscribe as subscribe
from tests.apps.deadlines.test_delivery import web as web
from tests.callers import ago, new_id


def test_a_companys_exercise_reaches_the_rescue_centre_only_when_it_is_joint(drill, trainer, account, wait):
    company, centre = account("Ola", org="Example Energy"), trainer.at_desk()
    scripted = drill(by=company, own=["smc"])
    by_hand = company.open(role="oim_liaison", exercise=True, joint=False)
    by_hand.send("task.set", text="Ring", due=ago())
    for _ in range(4):
        wait(minutes=2)
    assert centre.state() == {}
    assert company.at_desk().records("listing").keys() == {scripted.incident, by_hand.incident}

    joint = company.open(role="oim_liaison", exercise=True, joint=True)
    wait(seconds=1)
    assert (list(centre.records("listing")), len(centre.records("alert"))) == ([joint.incident], 1)


def test_an_exercise_that_does_not_say_can_be_joined_by_the_centre_but_rings_nothing(trainer, account, wait):
    opened = account("Ola", org="Example Energy").open(role="oim_liaison", exercise=True)
    wait(minutes=5)
    assert trainer.at_desk().records("alert") == {}
    assert trainer.attend(opened.incident, "smc").records("incident")["incident"]["exercise"]


def test_an_unanswered_alert_is_pushed_only_to_players_and_goes_by_no_email_or_webhook(
    drill, trainer, account, web, mail, subscribe, deliver
):
    subscribe(trainer, "/player")
    subscribe(account("Wyn", roles=["watch", "smc"]), "/on-watch")
    channels.add("webhook", f"{web.url}/hook")
    channels.add("email", "desk@example.org")

    def reached(caller):
        caller.send("task.set", text="Ring", due=ago(), role="smc")
        for _ in range(4):
            deliver(minutes=2)
        assert any(alert["desk"] for alert in caller.records("alert").values())
        at_desk = trainer.at_desk().records("alert")
        return {each.path for each in web.received}, bool(mail.received), bool(at_desk)

    assert reached(drill(own=["smc"])) == ({"/player"}, False, False)
    assert reached(trainer.open()) == ({"/player", "/on-watch", "/hook"}, True, True)


def test_it_changes_no_real_unit_or_flight(drill, trainer):
    desk, real = trainer.at_desk(), trainer.open()
    desk.send("register_entry.saved", entry=new_id(), kind="unit", name="Rescue 901", readiness_minutes=15)
    real.send("unit.described", unit="Rescue 901", kind="national_helicopter")
    real.send("unit.readied", unit="Rescue 901", readiness_minutes=30)
    before, in_earnest = desk.state(), real.state()
    alone = drill(scenario="overdue-helicopter", own=["smc"])
    alone.send("unit.readied", unit="Rescue 901", readiness_minutes=0)
    alone.send(
        "unit.tasked", unit="Rescue 901", task="Search", through="aeronautical_centre", precaution="Down"
    )
    alone.skip(30)
    assert (len(alone.records("flight")), real.state()) == (1, in_earnest)
    changed = {key[0] for key, data in desk.state().items() if before.get(key) != data}
    assert changed == {"listing", "incident_summary"}
    written = StoredEvent.objects.filter(log__kind=Log.Kind.ORGANISATION).values_list("type", flat=True)
    assert set(written) == {"register_entry.saved", "incident.listed", "incident.summarised"}


def test_it_enters_no_real_statistic(drill, trainer):
    desk, real = trainer.at_desk(), trainer.open()
    real.send("incident.closed", outcome="false_alarm", reason="A flare at a wedding")
    before = desk.ok("GET", "statistics/")
    drill().skip(100)
    assert (before["incidents"], desk.ok("GET", "statistics/")) == (1, {**before, "exercises": 1})


def test_it_takes_no_real_signal_doctor_centre_or_incident(drill, trainer, account):
    doctor, other = (
        account("Dr Lee", roles=["doctor"], org="Topside"),
        account("Pat", admin=True, org="North"),
    )
    desk, centre = trainer.at_desk(), other.ok("GET", "/me/")["organisation"]
    alone, real, by_hand = drill(own=["smc"]), trainer.open(), trainer.open(exercise=True)
    assert [each["name"] for each in real.ok("GET", "doctors/")["doctors"]].count("Dr Lee") == 1
    offer = {"centre": "North", "organisation": centre["id"], "briefing": "All told", "reason": "Nearer"}
    for exercise in (alone, by_hand):
        assert exercise.request("POST", "doctors/", json={"doctor": doctor.member}).status_code in (400, 404)
        refusals = [
            exercise.refused("transfer.offered", **offer),
            desk.refused("signal.taken", signal=new_id(), incident=exercise.incident),
            desk.refused("beacon_report.closed", report=new_id(), reason="Taken", incident=exercise.incident),
            exercise.refused("incident.joined", into=real.incident),
        ]
        assert [each["reason"] for each in refusals] == ["exercise"] * 4
    assert by_hand.refused("incident.joined", into=alone.incident)["reason"] == "exercise"
    assert other.at_desk().state() == {}


def test_the_register_dates_an_exercise_that_its_owner_played_and_a_year_without_one(drill, trainer, account):
    company, entry = account("Ola", org="Example Energy"), new_id()
    desk = company.at_desk()
    desk.send("register_entry.saved", ago(days=400), entry=entry, kind="installation", name="Real Kilo")

    def entries():
        (own,), (copy,) = (each.records("register_entry").values() for each in (desk, trainer.at_desk()))
        assert {**own, "owner": "Example Energy"} == copy
        return "exercised_at" in own, own["exercise_due"] < ago()

    def play(by, *, acts):
        alone = drill(by=by, own=["landing"], installation="real kilo")
        if acts:
            alone.place("Quay")
        alone.skip(100)
        return entries()

    assert play(trainer, acts=True) == play(company, acts=False) == (False, True)
    assert play(company, acts=True) == (True, False)


def test_an_exercise_held_on_paper_can_be_entered(trainer):
    desk, entry = trainer.at_desk(), new_id()
    desk.send("register_entry.saved", ago(days=900), entry=entry, kind="ship", name="Sample Islander")
    for days, overdue in ((366, True), (364, False)):
        desk.send("register_entry.exercised", ago(days=days), entry=entry)
        assert (desk.records("register_entry")[entry]["exercise_due"] < ago()) == overdue
