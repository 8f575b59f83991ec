def prompts(caller):
    records = caller.records("prompt").items()
    return {key.split("@")[0]: each["state"] for key, each in records if key.startswith("radio_")}


def test_reading_is_logged_word_for_word_for_those_who_may_see_free_text(smc):
    liaison, observer = smc.guest("oim_liaison"), smc.guest("observer")
    read = liaison.send("radio.read", script="mayday", text="MAYDAY\nADA LARSEN IS HURT")
    assert smc.records("log")[read]["text"] == "Read out a MAYDAY:\nMAYDAY\nADA LARSEN IS HURT"
    assert observer.records("log")[read]["text"] == "Read out a MAYDAY"
    assert "LARSEN" not in str(observer.state())
    assert smc.guest("reception").refused("radio.read", script="relay", text="x")["reason"] == "forbidden"
    assert "nine digits" in smc.refused("radio.identified", mmsi="123")["message"]


def test_a_relay_follows_the_acknowledgement_and_silence_is_ended_after_closing(smc):
    assert prompts(smc) == {}
    smc.send("radio.read", script="acknowledgement", text="RECEIVED MAYDAY")
    assert prompts(smc) == {"radio_relay": "open"}
    smc.send("radio.read", script="relay", text="MAYDAY RELAY")
    assert prompts(smc) == {"radio_relay": "done"}
    smc.send("incident.closed", outcome="false_alarm", reason="Pressed by mistake")
    assert prompts(smc)["radio_end_traffic"] == "open"
    smc.send("radio.read", script="silence_ended", text="SEELONCE FEENEE")
    assert prompts(smc)["radio_end_traffic"] == "done"


def test_a_ship_answers_and_gives_its_details_later(smc):
    smc.send("call.updated", position="57 00 N 001 00 E")
    smc.send("radio.answered", ship="Sample Trader")
    told = {"position": "57 10 N 001 00 E", "speed_knots": 12, "eta": "2026-03-01T08:30:00Z"}
    line = smc.guest("osc").send("radio.answered", ship="sample trader", **told)
    ((key, answer),) = smc.records("radio_answer").items()
    assert (answer["miles"], answer["eta"][11:16]) == (10.0, "08:30")
    assert smc.records("log")[line]["text"].endswith("12 knots, arriving 08:30 UTC")
    assert f"answer:{key}" in smc.records("mark")
    smc.send("unit.described", unit="Sample Trader")
    assert f"answer:{key}" not in smc.records("mark")
