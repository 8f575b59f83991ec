def test_a_prompt_ticks_itself_and_opens_again_when_that_is_struck(smc):
    assert smc.records("prompt")["agree_phase@"]["state"] == "open"
    declared = smc.send("phase.declared", phase="alert")
    assert smc.records("prompt")["agree_phase@"]["state"] == "done"
    smc.strike(declared)
    assert smc.records("prompt")["agree_phase@"]["state"] == "open"


def test_setting_aside_needs_a_reason_and_is_undone_by_striking(smc):
    assert smc.refused("prompt.set_aside", prompt="agree_phase")["reason"] == "invalid"
    aside = smc.send("prompt.set_aside", prompt="agree_phase", reason="Radio is down")
    prompt = smc.records("prompt")["agree_phase@"]
    assert (prompt["state"], prompt["reason"], prompt["answer"]["event"]) == (
        "set_aside",
        "Radio is down",
        aside,
    )
    smc.strike(aside)
    assert smc.records("prompt")["agree_phase@"]["state"] == "open"


def test_another_role_neither_sees_nor_answers_it(smc):
    escort = smc.guest("escort")
    assert escort.refused("prompt.ticked", prompt="agree_phase")["reason"] == "forbidden"
    ticked = smc.send("prompt.ticked", prompt="agree_phase")
    assert "agree_phase@" not in escort.records("prompt")
    assert ticked not in escort.records("log")


def test_a_prompt_comes_again_on_a_new_occasion_and_the_old_answer_is_kept(smc):
    def states():
        return {
            p["occasion"]: p["state"]
            for p in smc.records("prompt").values()
            if p["prompt"] == "announce_phase"
        }

    smc.send("phase.declared", phase="uncertainty")
    alert = smc.send("phase.declared", phase="alert")
    smc.send("prompt.ticked", prompt="announce_phase", occasion=alert)
    distress = smc.send("phase.declared", phase="distress")
    assert states() == {alert: "done", distress: "open"}


def test_closing_ends_all_but_those_that_outlive_it(smc):
    smc.send("phase.declared", phase="distress")
    assert "notify_air_traffic@" in smc.records("prompt")
    smc.send("incident.closed", outcome="false_alarm", reason="A faulty detector")
    assert "notify_air_traffic@" not in smc.records("prompt")
    assert smc.records("prompt")["announce_closing@"]["state"] == "open"
