OWN = {"prompt": "own:1", "text": "Wake the duty officer.", "roles": ["watch"], "when": "distress"}


def texts(caller):
    return {each["prompt"]: each["text"] for each in caller.records("prompt").values()}


def test_a_new_incident_follows_the_centres_changes_and_a_running_one_does_not(smc):
    desk = smc.at_desk()
    desk.send("procedure.changed", prompt="agree_phase", text="Ask for the phase.")
    desk.send("procedure.changed", prompt="notify_flag_state", off=True)
    desk.send("procedure.changed", **OWN)
    later = smc.open()
    desk.send("procedure.changed", prompt="agree_phase")
    for incident in (smc, later):
        incident.guest("watch")
        incident.send("phase.declared", phase="distress")

    assert (texts(later)["agree_phase"], texts(later)["own:1"]) == ("Ask for the phase.", OWN["text"])
    assert "notify_flag_state" in texts(smc).keys() - texts(later).keys()
    assert "own:1" not in texts(smc)
    assert texts(smc.open())["agree_phase"] == texts(smc)["agree_phase"] != "Ask for the phase."


def test_a_companys_incident_takes_the_procedure_of_the_centre_that_attends(smc, account):
    smc.at_desk().send("procedure.changed", prompt="agree_phase", text="Ask for the phase.")
    liaison = account("Alex", roles=["oim_liaison"], org="Example Energy").open("Gas leak", "oim_liaison")
    assert texts(smc.attend(liaison.incident, "watch"))["agree_phase"] == "Ask for the phase."
    assert liaison.at_desk().refused("procedure.changed", **OWN)["reason"] == "forbidden"


def test_a_change_that_could_never_show_is_refused(smc):
    desk = smc.at_desk()
    for data, cause in [
        ({"prompt": "own:1", "text": "Alone"}, "needs text, roles and when"),
        (OWN | {"roles": []}, "roles"),
        (OWN | {"when": "never"}, "when"),
        ({"prompt": "agree_phase", "when": "distress"}, "keeps its moment"),
    ]:
        assert cause in desk.refused("procedure.changed", **data)["message"]
    assert smc.refused("procedure.changed", **OWN)["reason"] == "wrong_log"
    assert "agree_phase" in [step["id"] for step in smc.ok("GET", "/procedure/")["steps"]]
