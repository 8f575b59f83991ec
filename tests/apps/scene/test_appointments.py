from datetime import datetime, timedelta

import pytest

from tests.apps.units.watching import alerts, open_prompts


def osc(caller):
    return caller.records("appointment")["osc"]


def test_the_role_is_assumed_then_confirmed_then_announced(smc):
    liaison = smc.guest("oim_liaison")
    liaison.send("osc.assumed", name="Example Alpha")
    assert (osc(smc)["assumed"]["name"], osc(smc)["confirmed"]) == ("Example Alpha", None)
    assert (len(alerts(smc, "osc_assumed")), "confirm_osc" in open_prompts(smc)) == (1, True)
    assert liaison.refused("osc.confirmed", name="Example Alpha")["reason"] == "forbidden"
    confirmed = smc.send("osc.confirmed", name="Example Alpha")
    assert open_prompts(smc) & {"confirm_osc", "announce_osc"} == {"announce_osc"}
    smc.send("osc.announced", appointment=confirmed)
    assert (osc(liaison)["announced"], "announce_osc" in open_prompts(smc)) == (True, False)


def test_the_role_does_not_move_without_the_coordinator_and_a_change_is_announced_again(smc):
    smc.send("osc.announced", appointment=smc.send("osc.confirmed", name="Example Alpha"))
    smc.guest("unit").send("osc.assumed", name="Example Supplier")
    assert [osc(smc)[each]["name"] for each in ("confirmed", "assumed")] == [
        "Example Alpha",
        "Example Supplier",
    ]
    smc.send("osc.confirmed", name="Example Supplier")
    assert (osc(smc)["assumed"], osc(smc)["announced"]) == (None, False)
    assert "announce_osc" in open_prompts(smc)


@pytest.mark.parametrize(
    ("type", "data"),
    [
        ("unit.described", {"unit": "EXAMPLE GUARDIAN", "kind": "standby_vessel"}),
        ("call.updated", {"errv": "Example Guardian (from the register)"}),
        ("osc.confirmed", {"name": "Example Guardian", "standby_vessel": True}),
    ],
)
def test_the_standby_vessel_may_coordinate_with_a_caution(smc, type, data):
    smc.send("osc.confirmed", name="Example Guardian")
    assert not osc(smc)["confirmed"]["standby_vessel"]
    smc.send(type, **data)
    assert osc(smc)["confirmed"]["standby_vessel"]
    assert "relieve_standby_vessel" in open_prompts(smc)


def test_reports_from_the_scene_are_numbered_and_fall_due(smc):
    def wait():
        return datetime.fromisoformat(smc.records("deadline")["osc_report"]["due"])

    smc.send("osc.confirmed", name="Example Bravo")
    assert wait() - datetime.fromisoformat(osc(smc)["confirmed"]["at"]) == timedelta(minutes=30)
    sent = smc.guest("osc").send("osc.reported", text="Ada Larsen is hurt", next_minutes=10)
    report = smc.records("scene_report")[sent]
    assert (report["number"], wait() - datetime.fromisoformat(report["at"])) == (1, timedelta(minutes=10))
    assert "Larsen" not in str(smc.guest("observer").state())


def test_two_aircraft_bring_the_prompt_for_their_coordinator(smc):
    for name, kind in (("A", "national_helicopter"), ("B", "lifeboat"), ("C", "commercial_helicopter")):
        assert "appoint_aco" not in open_prompts(smc)
        smc.send("unit.described", unit=name, kind=kind)
        smc.send("unit.alerted", unit=name)
    assert {"appoint_aco", "restrict_airspace"} <= open_prompts(smc)
    smc.send("aco.appointed", name="Hatchet 1", platform="aircraft")
    assert open_prompts(smc) & {"appoint_aco", "announce_aco"} == {"announce_aco"}


def test_the_air_traffic_unit_is_never_the_aircraft_coordinator(smc):
    for data in ({"name": "Radar", "platform": "air_traffic_unit"}, {"name": "Exampleton ATSU"}):
        refusal = smc.refused("aco.appointed", **data)
        assert (refusal["reason"], "5.1.4" in refusal["message"]) == ("air_traffic_unit", True)
