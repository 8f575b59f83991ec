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
