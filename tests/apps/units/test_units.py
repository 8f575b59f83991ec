from datetime import UTC, datetime, timedelta
from itertools import permutations

from apps.log.registry import RULES
from ioer.log.model import Event
from ioer.log.refold import rebuild
from ioer.log.rules import Rules
from ioer.positions import Point
from ioer.units.model import position_fix
from tests.apps.units.watching import alerts
from tests.callers import event

START = datetime.now(UTC).replace(microsecond=0) - timedelta(hours=3)
# One degree of latitude from the casualty, and half of one.
BASE, HALF_WAY = "57°00.0'N 001°00.0'E", "57°30.0'N 001°00.0'E"
HELICOPTER = {"kind": "national_helicopter", "position": BASE, "speed_knots": 120}
HELICOPTER |= {"readiness_minutes": 15, "endurance_hours": 4}
NAME, KEY = "Rescue 901", "rescue901"


def at(minute):
    return (START + timedelta(minutes=minute)).isoformat()


def minute_of(stamp):
    return (datetime.fromisoformat(stamp) - START) / timedelta(minutes=1)


def unit(caller):
    return caller.records("unit")[KEY]


def due(caller):
    deadlines = caller.records("deadline").values()
    return {each["purpose"]: minute_of(each["due"]) for each in deadlines if each["purpose"][:5] == "unit_"}


def task(smc, minute=0, **more):
    smc.send("unit.described", at(-1), unit=NAME, **HELICOPTER)
    order = {"task": "Evacuate", "through": "aeronautical_centre", **more}
    return smc.send("unit.tasked", at(minute), unit=NAME, **order)


def test_the_time_of_arrival_follows_what_is_known(smc):
    task(smc)
    assert (unit(smc)["miles"], minute_of(unit(smc)["eta"])) == (60.1, 15 + 30)
    smc.send("unit.reported", at(10), unit="RESCUE-901", state="under_way")
    assert minute_of(unit(smc)["eta"]) == 10 + 30
    smc.send("unit.reported", at(30), unit=NAME, position=HALF_WAY)
    assert minute_of(unit(smc)["eta"]) == 30 + 15
    assert smc.records("mark")[f"unit:{KEY}"]["points"] == [[57.5, 1]]
    smc.send("unit.reported", at(31), unit=NAME, eta_minutes=20)
    assert (minute_of(unit(smc)["eta"]), unit(smc)["eta_reported"]) == (51, True)
    smc.send("unit.reported", at(50), unit=NAME, state="on_scene")
    assert (unit(smc)["name"], unit(smc)["state"], unit(smc)["eta"]) == (NAME, "on_scene", None)


def test_position_and_endurance_each_have_a_deadline(smc):
    task(smc)
    assert due(smc) == {"unit_position": 30}
    smc.send("unit.reported", at(10), unit=NAME, state="under_way")
    # Four hours, less half an hour home and a quarter's notice.
    assert due(smc) == {"unit_position": 40, "unit_endurance": 10 + 240 - 30 - 15}
    smc.send("unit.reported", at(20), unit=NAME, endurance_minutes=90)
    assert due(smc) == {"unit_position": 40, "unit_endurance": 95}
    smc.send("unit.reported", at(35), unit=NAME, position=HALF_WAY)
    assert due(smc)["unit_position"] == 65
    smc.send("unit.reported", at(90), unit=NAME, state="refuelling")
    assert due(smc) == {"unit_position": 120}
    smc.send("unit.released", at(100), unit=NAME)
    assert due(smc) == {}
    assert f"unit:{KEY}" not in smc.records("mark")


def test_no_position_is_due_before_a_unit_could_have_set_out(smc):
    task(smc)
    smc.send("unit.described", unit=NAME, readiness_minutes=45)
    assert due(smc) == {"unit_position": 45}


def test_a_position_that_cannot_be_read_is_kept_and_meets_no_deadline(smc):
    task(smc, report_minutes=20)
    smc.send("unit.reported", at(10), unit=NAME, position="abeam the light")
    assert (unit(smc)["unread_position"], due(smc)) == ("abeam the light", {"unit_position": 20})


def test_a_new_task_waits_for_its_own_acknowledgement(smc):
    crew, other = smc.guest("unit"), smc.guest("unit")
    crew.send("unit.crewed", at(-2), unit=NAME)
    first = task(smc)
    assert unit(smc)["members"] == [crew.member]
    assert (len(alerts(crew, "unit_task")), alerts(other, "unit_task")) == (1, [])
    crew.send("unit.reported", at(5), unit=NAME, state="under_way", task=first)
    assert unit(smc)["task"]["acknowledged"]
    smc.send("unit.tasked", at(6), unit=NAME, task="Search to the north")
    crew.send("unit.reported", at(7), unit=NAME, state="on_scene", task=first)
    assert (unit(smc)["state"], unit(smc)["task"]["acknowledged"]) == ("on_scene", False)
    crew.send("unit.crewed", unit="Rescue 902")
    assert unit(smc)["members"] == []


def test_a_fact_from_a_unit_is_never_refused(smc):
    crew = smc.guest("unit")
    smc.send("phase.declared", phase="uncertainty")
    crew.send("unit.reported", unit=NAME, state="on_scene")
    assert (unit(smc)["kind"], unit(smc)["state"]) == ("other", "on_scene")
    crew.send("unit.reported", unit=NAME, state="unable", remark="Hoist failed")
    assert (unit(smc)["remark"], len(alerts(smc, "unit_unable"))) == ("Hoist failed", 1)


def test_a_late_alert_does_not_call_a_unit_back(smc):
    task(smc)
    smc.send("unit.alerted", at(1), unit=NAME)
    assert unit(smc)["state"] == "tasked"
    smc.send("unit.released", at(2), unit=NAME)
    smc.send("unit.readied", at(3), unit=NAME, readiness_minutes=5)
    assert (unit(smc)["state"], unit(smc)["task"], unit(smc)["readiness_minutes"]) == ("readied", None, 5)


def test_reports_give_the_same_unit_in_any_upload_order(smc):
    reports = [{"state": "under_way"}, {"state": "on_scene"}, {"position": HALF_WAY, "endurance_minutes": 60}]
    for n, order in enumerate(permutations(enumerate(reports))):
        smc.send_all([event("unit.reported", at(minute), unit=f"Boat {n}", **data) for minute, data in order])
    units = [{**each, "name": ""} for each in smc.records("unit").values()]
    assert units == [units[0]] * 6
    assert units[0]["state"] == "on_scene"


def test_what_was_typed_does_not_reach_an_observer(smc):
    task(smc, task="Lift Ada Larsen")
    smc.send("unit.described", unit=NAME, contact="Captain Larsen")
    smc.send("unit.reported", unit=NAME, position="with Larsen", remark="Larsen is aboard")
    for role in ("observer", "relatives"):
        reader = smc.guest(role)
        assert unit(reader)["state"] == "tasked"
        assert "Larsen" not in str(reader.state())
    assert unit(smc.guest("aco"))["task"]["text"] == "Lift Ada Larsen"


def test_another_fold_can_hand_a_unit_its_position():
    def tracker(subject):
        yield position_fix(
            "ais:1", KEY, Point(57.5, 1), subject.events[0].at, "ais", course=5, speed_knots=90
        )

    def sent(n, type, subject, **data):
        return Event(str(n), type, subject, data, START + timedelta(minutes=n), "", "", "smc")

    events = [
        sent(1, "unit.reported", f"unit:{KEY}", unit=NAME, state="under_way", position=BASE),
        sent(2, "note.added", "tracker", text="Heard"),
    ]
    records, _ = rebuild(Rules(RULES.types, {**RULES.folds, "tracker": tracker}), events)
    moved = records["unit", KEY].data
    assert (moved["position"]["source"], moved["position"]["lat"], moved["speed_knots"]) == ("ais", 57.5, 90)
    assert records["mark", f"unit:{KEY}"].data["heading"] == 5
