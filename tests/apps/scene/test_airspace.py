from tests.apps.units.watching import alerts, open_prompts

AREA = {"centre": "58°00.0'N 001°00.0'E", "radius_miles": 10, "ceiling_feet": 3000, "established": True}


def airspace(caller):
    return caller.records("airspace")["airspace"]


def test_a_receptor_outside_the_area_is_pointed_out(smc):
    bravo = smc.place("Bravo", "receptor")
    smc.place("Charlie", "receptor")
    smc.place("Quay")
    smc.send("place.located", place=bravo, position="58°15.0'N 001°00.0'E")
    assert airspace(smc)["suggested_miles"] == 20
    smc.send("airspace.restricted", **AREA)
    placed, unplaced = airspace(smc.guest("aco"))["receptors"]
    assert placed == {"place": bravo, "name": "Bravo", "miles": 15, "bearing": 0, "outside": True}
    assert (unplaced["name"], unplaced["miles"]) == ("Charlie", None)
    assert "widen_area" in open_prompts(smc)
    smc.send("airspace.restricted", **AREA | {"radius_miles": 20})
    assert (smc.records("mark")["restricted"]["radius"], "widen_area" in open_prompts(smc)) == (20, False)
    smc.send("airspace.lifted")
    assert (airspace(smc)["area"], "restricted" in smc.records("mark")) == (None, False)


def test_an_area_needs_a_centre_that_can_be_drawn(smc):
    assert smc.refused("airspace.restricted", **AREA | {"centre": "Alpha"})["reason"] == "unreadable_centre"


def test_entry_is_the_aircraft_coordinators_to_approve(smc):
    aco, crew, unit = smc.guest("aco"), smc.guest("unit"), {"unit": "Rescue 901"}
    smc.send("unit.described", **unit, kind="national_helicopter")
    smc.send("airspace.restricted", **AREA)
    crew.send("airspace.entry_requested", **unit)
    assert len(alerts(aco, "entry_request")) == 1
    assert crew.refused("airspace.entry_decided", **unit, approved=True)["reason"] == "forbidden"
    aco.send("airspace.entry_decided", **unit, approved=False)
    crew.send("unit.reported", **unit, state="on_scene")
    assert (airspace(aco)["unapproved"], len(alerts(aco, "entry_unapproved"))) == (["rescue901"], 1)
    aco.send("airspace.entry_decided", **unit, approved=True)
    assert (airspace(crew)["entries"]["rescue901"]["state"], airspace(aco)["unapproved"]) == ("approved", [])
    smc.send("unit.released", **unit)
    assert airspace(aco)["entries"] == {}


def test_the_frequency_falls_back_and_returns(smc):
    assert smc.refused("airspace.frequency_set", use_fallback=True)["reason"] == "no_fallback"
    assert "air band" in smc.refused("airspace.frequency_set", fallback="156.8")["message"]
    in_use = []
    for change in ({"fallback": "122.800"}, {"use_fallback": True}, {"use_fallback": False}):
        smc.send("airspace.frequency_set", **change)
        in_use.append(airspace(smc)["frequency"])
    assert in_use == ["123.100", "122.800", "123.100"]
