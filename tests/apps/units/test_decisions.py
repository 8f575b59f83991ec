import pytest

ORDERS = ["unit.requested", "unit.tasked"]


def described(smc, kind):
    smc.send("unit.described", unit="Example", kind=kind)
    return {"unit": "Example", "task": "Proceed to the scene"}


def unit(smc):
    return smc.records("unit")["example"]


@pytest.mark.parametrize("kind", ["national_helicopter", "national_aeroplane", "industry_helicopter"])
def test_rescue_aircraft_come_through_the_aeronautical_centre(smc, kind):
    order = described(smc, kind)
    refusal = smc.refused("unit.tasked", **order)
    assert (refusal["reason"], "3.2.2" in refusal["message"]) == ("aeronautical_centre_only", True)
    smc.send("unit.requested", **order, through="aeronautical_centre")
    assert unit(smc)["state"] == "requested"
    smc.send("unit.tasked", **order, through="aeronautical_centre")
    smc.guest("aco").send("unit.tasked", unit="Example", task="Hold to the west")
    assert unit(smc)["task"]["text"] == "Hold to the west"


@pytest.mark.parametrize("type", ORDERS)
def test_a_commercial_helicopter_needs_its_flight_operations_and_its_limits(smc, type):
    order = described(smc, "commercial_helicopter")
    smc.send("unit.reported", unit="Example", state="on_scene")
    assert smc.refused(type, **order, within_limits=True)["reason"] == "flight_operations_only"
    order["through"] = "flight_operations"
    assert smc.refused(type, **order, within_limits=False)["reason"] == "beyond_commercial_limits"
    smc.send(type, **order, within_limits=True)


def test_a_remotely_operated_vehicle_is_for_distress_only(smc):
    order = described(smc, "remotely_operated_vehicle")
    smc.send("unit.tasked", **order)
    smc.send("phase.declared", phase="alert")
    assert [smc.refused(type, **order)["reason"] for type in ORDERS] == ["distress_only"] * 2


def test_divers_are_never_used(smc):
    order = described(smc, "divers")
    for type in ["unit.readied", "unit.alerted", *ORDERS]:
        assert smc.refused(type, **order)["reason"] == "no_divers"


def test_in_uncertainty_readiness_is_free_and_tasking_records_the_precaution(smc):
    order = described(smc, "national_helicopter") | {"through": "aeronautical_centre"}
    smc.send("phase.declared", phase="uncertainty")
    smc.send("unit.readied", unit="Example")
    assert unit(smc)["state"] == "readied"
    assert smc.refused("unit.requested", **order)["reason"] == "precaution_needed"
    request = smc.send("unit.requested", **order, precaution="Fog is closing in")
    assert "precaution: Fog is closing in" in smc.records("log")[request]["text"]
    smc.send("unit.tasked", **order)
    assert (unit(smc)["state"], unit(smc)["task"]["precautionary"]) == ("tasked", True)


def test_nothing_waits_for_a_phase_to_be_declared(smc):
    fresh = smc.open()
    fresh.send("unit.tasked", **described(fresh, "lifeboat"))
    assert not unit(fresh)["task"]["precautionary"]


def test_only_the_rescue_centre_brings_a_unit_in_or_lets_it_go(smc):
    osc = smc.guest("osc")
    assert smc.refused("unit.tasked", unit="Example", task="Go")["reason"] == "unknown_unit"
    order = described(smc, "other_vessel")
    assert osc.refused("unit.tasked", **order)["reason"] == "not_engaged"
    osc.send("unit.reported", unit="Example", state="on_scene")
    osc.send("unit.tasked", **order)
    assert osc.refused("unit.released", unit="Example")["reason"] == "forbidden"


@pytest.mark.parametrize("item", [{"speed_knots": "nan"}, {"speed_knots": 0}, {"mmsi": "12345"}])
def test_an_impossible_figure_is_named(smc, item):
    assert next(iter(item)) in smc.refused("unit.described", unit="Example", **item)["message"]
