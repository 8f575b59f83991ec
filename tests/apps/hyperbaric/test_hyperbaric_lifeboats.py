from itertools import permutations

import pytest

from tests.callers import ago, event

LAUNCH = "2026-03-01T10:00:00Z"


def launch(caller, boat="Port SPHL", at=LAUNCH, **data):
    return caller.send("hyperbaric_lifeboat.launched", at, boat=boat, **data)


def arrive(caller, reached, boat="Port SPHL", at=None):
    return caller.send("hyperbaric_lifeboat.arrived", at, boat=boat, reached=reached)


def port(caller):
    return caller.records("hyperbaric_lifeboat")["portsphl"]


def clocks(caller):
    return sorted((each["due"][:16], each["state"]) for each in caller.records("deadline").values())


def alarms(caller):
    return [each["text"] for each in caller.records("alert").values() if each["open"]]


def test_both_clocks_run_from_the_earliest_report_of_the_launch(smc):
    launch(smc, at="2026-03-01T12:00:00Z", happened_at="2026-03-02T09:00:00Z")
    launch(smc.guest("unit"), "port sphl", "2026-03-01T13:00:00Z", happened_at=LAUNCH)
    assert clocks(smc) == [("2026-03-03T16:00", "pending"), ("2026-03-04T10:00", "pending")]
    arrive(smc, "haven_without_life_support")
    assert {state for _, state in clocks(smc)} == {"pending"}
    arrive(smc, "haven")
    assert {state for _, state in clocks(smc)} == {"done"}


def test_a_boat_launched_again_has_new_clocks_in_any_upload_order(smc):
    steps = [
        ("hyperbaric_lifeboat.launched", LAUNCH, {}),
        ("hyperbaric_lifeboat.arrived", "2026-03-01T11:00:00Z", {"reached": "vessel"}),
        ("hyperbaric_lifeboat.launched", "2026-03-01T12:00:00Z", {}),
    ]
    for order in permutations(steps):
        incident = smc.open()
        incident.send_all([event(name, at, boat="Port SPHL", **data) for name, at, data in order])
        assert (port(incident)["launched"][11:16], port(incident)["safe"]) == ("12:00", False)


def test_which_facilities_it_can_reach(smc):
    def nominate(name, position):
        smc.send(
            "hyperbaric_facility.nominated",
            LAUNCH,
            boat="Port SPHL",
            name=name,
            kind="facility",
            position=position,
        )

    def speed(knots):
        smc.send(
            "hyperbaric_lifeboat.reported",
            "2026-03-01T10:01:00Z" if knots else None,
            boat="Port SPHL",
            speed_knots=knots,
        )
        return port(smc)["facilities"][0]

    def short_of_time():
        return "hyperbaric_life_support@portsphl" in smc.records("prompt")

    launch(smc, position="55 00 N 001 00 E")
    nominate("Unknown", "somewhere")
    # Five degrees of latitude are 300.7 miles here: 60 hours at 5 knots, and 50 at 6.
    nominate("Far", "60 00 N 001 00 E")
    far, unknown = port(smc)["facilities"]
    assert (far["miles"], far["hours"], unknown["latest_start"]) == (300.7, 60.13, None)
    assert far["latest_start"]["for_54_hours"][:15] == "2026-03-01T03:5"
    assert far["latest_start"]["for_72_hours"][:15] == "2026-03-01T21:5"
    assert short_of_time()
    assert (speed(12)["hours"], short_of_time()) == (50.11, False)
    assert (speed(0)["latest_start"]["for_72_hours"], short_of_time()) == (None, True)

    smc.send("hyperbaric_lifeboat.directed", boat="Port SPHL", name="far")
    assert port(smc)["making_for"] == "Far"
    assert smc.records("mark")["hyperbaric_track:portsphl"]["points"] == [[55, 1], [60, 1]]
    smc.send("hyperbaric_facility.dropped", boat="Port SPHL", name="Far")
    assert (port(smc)["making_for"], list(smc.records("mark"))) == (None, ["hyperbaric:portsphl"])


@pytest.mark.parametrize("reached", ["facility", "haven", "vessel"])
def test_the_phase_stays_distress_until_every_boat_is_safe(smc, reached):
    declared = smc.send("phase.declared", phase="distress")
    launch(smc)
    launch(smc, "Starboard SPHL")
    arrive(smc, reached, "Starboard SPHL")
    arrive(smc, "haven_without_life_support")
    for refusal in (
        smc.refused("phase.declared", phase="alert", reason="The fire is out"),
        smc.refused("event.struck", event=declared, reason="A mistake"),
    ):
        assert refusal["reason"] == "divers_at_risk"
    assert (
        "until Port SPHL has reached" in smc.refused("phase.declared", phase="alert", reason="Out")["message"]
    )
    # A declaration from before the distress, uploaded late, lowers nothing.
    smc.send("phase.declared", ago(hours=1), phase="alert")
    arrive(smc, reached)
    smc.send("phase.declared", phase="alert", reason="The divers are safe")


@pytest.mark.parametrize("outcome", ["all_accounted", "resolved", "false_alarm"])
def test_closing_is_refused_even_with_everyone_accounted_for(smc, outcome):
    (diver,) = smc.listed(["Ada Larsen"])
    smc.send("person.seen", person=diver, place=smc.place("North Quay"))
    launch(smc)
    refusal = smc.refused("incident.closed", outcome=outcome, reason="Over")
    assert (refusal["reason"], "Port SPHL" in refusal["message"]) == ("divers_at_risk", True)
    arrive(smc, "facility")
    smc.send("incident.closed", outcome=outcome, reason="Over")


def test_a_launch_is_never_refused_and_summons_the_coordinator(smc):
    smc.send("incident.closed", outcome="resolved", reason="Fire out")
    mistake = launch(smc.guest("err"), at=None)
    assert "A hyperbaric lifeboat is launched: reopen the incident" in alarms(smc)
    assert {state for _, state in clocks(smc)} == {"pending"}
    smc.strike(mistake)

    other = smc.open()
    launch(other, at=None)
    assert alarms(other) == ["A hyperbaric lifeboat is launched: declare distress"]
    other.send("phase.declared", phase="distress")
    assert alarms(other) == []
    assert port(other.guest("unit"))["safe"] is False
    assert other.guest("observer").records("hyperbaric_lifeboat") == {}
    other.send("incident.closed", outcome="no_further_hope", reason="Lost")
    assert {state for _, state in clocks(other)} == {"done"}


def test_a_sighting_on_board_stops_counting_when_a_boat_is_launched(smc):
    (diver,) = smc.listed(["Ada Larsen"])
    smc.send("person.seen", ago(minutes=9), person=diver, place=None)
    launch(smc, at=ago(minutes=5))
    assert smc.tally("outstanding", "all_accounted") == (1, False)
    arrive(smc, "vessel")
    assert smc.tally("outstanding", "all_accounted") == (0, True)
