import pytest

from tests.callers import ago


@pytest.mark.parametrize("role", ["err", "mico"])
def test_the_onshore_room_is_refused_the_phase_with_the_reason(smc, one, role):
    refusal = smc.guest(role).refused("phase.declared", phase="distress")
    assert refusal["reason"] == "forbidden"
    assert "must come from offshore" in refusal["message"]
    assert "8.7.10" in refusal["message"]
    assert one(smc, "incident")["phase"] is None


def test_the_coordinator_sees_who_has_acknowledged_this_change(smc, one):
    unit, escort = smc.guest("unit"), smc.guest("escort")
    alert = smc.send("phase.declared", phase="alert")
    distress = smc.send("phase.declared", phase="distress")
    smc.send("phase.declared", phase="distress", reason="The fire has spread")
    change = one(unit, "phase_change")
    assert (change["declaration"], change["previous"], change["reason"]) == (
        distress,
        "alert",
        "The fire has spread",
    )

    unit.send("phase.acknowledged", declaration=alert)
    assert (
        unit.refused("phase.acknowledged", declaration=distress, member=escort.member)["reason"]
        == "forbidden"
    )
    smc.send("phase.acknowledged", declaration=distress, member=escort.member)
    heard = {key: each["by_voice"] for key, each in smc.records("phase_heard").items()}
    assert heard == {f"{alert}:{unit.member}": False, f"{distress}:{escort.member}": True}
    assert list(unit.records("phase_heard")) == [f"{alert}:{unit.member}"]


def test_only_a_raise_from_offshore_sounds_at_the_centre(smc):
    def sounding():
        return [each["text"] for each in smc.records("alert").values() if each["open"]]

    liaison = smc.guest("oim_liaison")
    smc.send("incident.acknowledged", number="1")
    smc.send("phase.declared", phase="alert")
    assert sounding() == []
    liaison.send("phase.declared", phase="distress")
    assert sounding() == ["The phase has been raised to distress"]
    liaison.send("phase.declared", phase="alert")
    assert sounding() == []


def test_distress_is_proposed_when_help_cannot_finish_in_time(smc, one, prompted):
    liaison = smc.guest("oim_liaison")
    liaison.send("danger.estimated", minutes_to_danger=180, minutes_to_arrive=120, minutes_to_evacuate=61)
    assert one(smc, "danger")["proposes_distress"]
    assert "propose_distress" in prompted(smc) & prompted(liaison)
    assert one(smc, "incident")["phase"] is None
    liaison.send("phase.declared", phase="distress")
    assert not one(smc, "danger")["proposes_distress"]
    assert "propose_distress" not in prompted(smc)


def test_a_margin_runs_out_with_the_clock(smc, one, prompted, wait):
    times = {"minutes_to_danger": 180, "minutes_to_arrive": 120, "minutes_to_evacuate": 40}
    smc.send("danger.estimated", **times)
    wait(minutes=19)
    assert "propose_distress" not in prompted(smc)
    wait(minutes=2)
    assert "propose_distress" in prompted(smc)
    smc.send("danger.estimated", **times)
    assert not one(smc, "danger")["proposes_distress"]
    smc.send("danger.passed")
    assert one(smc, "danger") is None
    assert "last_moment" not in smc.records("deadline")


def test_a_downmanning_is_no_emergency_until_a_reason_makes_it_one(smc, one, prompted):
    room = smc.guest("err")
    room.send("downmanning.started", reason="No power")
    assert not one(smc, "downmanning")["emergency"]
    assert "welfare_own_means" in prompted(room)

    smc.send("phase.declared", phase="alert")
    assert one(smc, "incident")["phase"] == "alert"
    assert "welfare_justify" in prompted(smc)
    smc.send("phase.declared", phase="alert", reason="A storm is coming")
    assert one(smc, "downmanning")["emergency_because"] == "A storm is coming"
    assert "welfare_justify" not in prompted(smc)


def test_an_evacuation_cannot_be_called_a_downmanning(smc):
    smc.send("phase.declared", ago(minutes=1), phase="distress")
    refusal = smc.refused("downmanning.started", reason="No power")
    assert refusal["reason"] == "emergency"
    assert "an evacuation and not a down-manning" in refusal["message"]
