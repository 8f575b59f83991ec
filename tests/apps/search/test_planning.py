import subprocess
import sys

import pytest

from apps.log.audit import faults
from apps.log.models import Log
from ioer.positions import Point, range_and_bearing
from ioer.search import cloud, planning
from tests.callers import ago
from tests.servers import CHECKOUT


def words(lines):
    return {line["label"]: line["text"] for line in lines}


def test_a_worked_datum_and_area(search, smc):
    plan = search.plan(
        wind={"from": 270, "knots": 20},
        leeway={"multiplier": 0.03, "modifier": 0.02, "divergence": 13},
        leeway_error=0.25,
    )
    for side, expected in (("left", (57.2639, 1.8616)), ("right", (57.2361, 1.8616))):
        assert range_and_bearing(Point(plan[side]["lat"], plan[side]["lon"]), Point(*expected))[0] < 0.02
    figures = [plan[name] for name in ("separation", "error", "safety_factor", "radius", "square_miles")]
    assert figures == [1.67, 2.96, 1.1, 3.25, 53.2]
    assert words(plan["workings"])["Drift error (De)"].startswith("2.95 NM, at 0.492 knots")
    assert words(plan["workings"])["Between the datums"].endswith("0.57 E")
    assert words(plan["inputs"])["Wind"] == "From 270°, 20 knots"
    assert plan["assumptions"][0] == "Land is not modelled. Tides count only as entered."
    labels = {mark["label"] for mark in smc.records("mark").values()}
    assert labels == {"", "Last known", "Left datum", "Right datum", "Search area"}


def test_it_says_when_there_is_no_tide_and_when_the_table_runs_out(search):
    assert "no current was entered" in search.plan(current=None)["assumptions"][0]
    plan = search.plan(wind=None, current=None, table="05:00 W 20\n07:00 S 10 090 1.5")
    assert words(plan["inputs"])["Wind"].splitlines() == [
        "1 Mar 06:00 UTC: From 270°, 20 knots",
        "1 Mar 07:00 UTC: From 180°, 10 knots",
    ]
    assert plan["warnings"] == [
        "The table ends 5 hours before the datum time.",
        "No current was entered for the first 1.0 hours.",
    ]


def test_datums_far_apart_get_an_area_each(search):
    plan = search.plan(object="LIFE-RAFT-SB-7", wind={"from": 0, "knots": 90})
    assert plan["separation"] > 4 * plan["error"]
    assert len(plan["areas"]) == 2
    first, second = search.divide({"hours": 8})["whole"]["orders"]
    assert first["name"] == second["name"]
    assert first["start"]["lon"] > 1.75 > second["start"]["lon"]


def test_the_area_and_the_map_cross_the_date_line(search):
    plan = search.plan(position="40 00 S 179 58 E")
    assert {lon > 0 for _, lon in plan["areas"][0]} == {True, False}
    (_, west), (_, east) = search.chances["points"]
    assert 179.5 < west < 180
    assert -180 < east < -179.5
    whole = search.divide()["whole"]
    assert 0.6 < whole["poc"] < 0.75
    assert max(leg["miles"] for leg in whole["orders"][0]["legs"]) < 10


def test_no_time_adrift_and_a_long_reckoning(search):
    plan = search.plan(hours=0, position_error=1, reckoning={"miles": 40, "craft": "aircraft"})
    assert (plan["error"], plan["separation"], plan["left"]) == (5, 0, plan["start"])
    assert search.divide()["whole"]["poc"] == pytest.approx(0.648, abs=0.015)


def test_nonsense_gets_a_message_and_no_area(search, smc):
    cases = [
        ({"wind": None}, "no_wind"),
        ({"wind": None, "table": "08:00 270 20"}, "no_wind"),
        ({"table": "08:00 20 270"}, "bad_table"),
        ({"hours": -1}, "datum_too_early"),
        ({"hours": 9000}, "too_long"),
        ({"hours": 330, "forecast": True}, "too_uncertain"),
        ({"start_at": ago(hours=-2), "datum_at": ago(hours=-3)}, "future"),
        ({"position": "86 00 N 000 00 E"}, "polar"),
        ({"position_error": 0}, "invalid"),
    ]
    for changed, reason in cases:
        assert search.plan(refused=True, **changed)["reason"] == reason
        assert smc.records("search") == smc.records("mark") == {}


def test_a_position_that_cannot_be_read_is_named(search):
    assert "minutes" in search.plan(refused=True, position="57 72.0 N 001 45.0 E")["message"].lower()


def test_a_rebuild_works_nothing_out_again(search, monkeypatch):
    search.plan()
    (assignment,) = search.assign()
    monkeypatch.delattr(cloud, "simulate")
    monkeypatch.delattr(planning, "situation_of")
    search.finish(assignment)
    assert search.record["searched"] > 0
    assert [fault for log in Log.objects.all() for fault in faults(log)] == []


def test_two_planners_do_not_overwrite_each_other(search, smc, monkeypatch):
    other, plan = search.by(smc.guest("watch")), planning.plan

    def slowly(*asked):
        monkeypatch.undo()
        other.plan(object="PIW-4")
        return plan(*asked)

    monkeypatch.setattr(planning, "plan", slowly)
    assert search.plan(refused=True)["reason"] == "changed"
    assert search.record["name"] == "Person in survival suit"


def test_striking_a_plan_brings_back_the_one_before(search, smc):
    first = search.plan()
    smc.strike(search.plan(hours=9)["plan"])
    assert search.record == first


def test_starting_up_loads_no_numpy(tmp_path):
    script = "import django, sys; django.setup(); import config.urls; sys.exit('numpy' in sys.modules)"
    environment = {"DJANGO_SETTINGS_MODULE": "config.settings", "IOER_DATA": str(tmp_path)}
    assert subprocess.run([sys.executable, "-c", script], cwd=CHECKOUT, env=environment).returncode == 0
