import pytest

from tests.callers import new_id


def prompts(caller, state="open"):
    return {each["prompt"] for each in caller.records("prompt").values() if each["state"] == state}


def sounding(caller):
    return {each["purpose"] for each in caller.records("alert").values() if each["open"]}


def test_a_room_is_mobilised_sends_a_liaison_officer_and_stands_down(smc, err):
    def company():
        (only,) = smc.records("company").values()
        return only["room"], only["mico"]

    assert "company_calls_coastguard" in prompts(err)
    err.send("company.mobilised", company="Example Energy")
    err.send("company.described", company="example  energy", media_number="01632 960001")
    assert "company_numbers" in prompts(err)
    smc.send("company.described", company="Example Energy", relatives_number="01632 960002")
    assert {"company_calls_coastguard", "company_numbers"} <= prompts(err, "done")

    assert err.refused("mico.requested", company="Example Energy")["reason"] == "forbidden"
    smc.send("mico.requested", company="Example Energy", centre="Exampleton")
    assert (company(), sounding(err)) == (("mobilised", "requested"), {"mico_requested"})
    err.send("mico.arrived", company="Example Energy", name="Sam")
    assert (company(), sounding(err)) == (("mobilised", "arrived"), set())

    mistake = err.send("company.stood_down", company="Example Energy")
    assert (company(), sounding(smc)) == (("stood_down", "arrived"), {"company_stood_down"})
    err.strike(mistake)
    assert (company(), sounding(smc)) == (("mobilised", "arrived"), set())


def test_a_question_counts_down_until_it_is_answered_even_after_closing(smc, err):
    question = smc.send("question.asked", "2026-03-01T10:00:00Z", text="Any hazardous cargo?", to="company")
    smc.send("incident.closed", outcome="resolved", reason="Fire out")
    deadline = err.records("deadline")[f"question:{question}"]
    assert (deadline["due"][11:16], deadline["state"], deadline["to"]) == (
        "10:15",
        "pending",
        ["err", "mico"],
    )
    assert "cargo" not in deadline["text"]
    answer = err.send("question.answered", question=question, text="None")
    assert [each["text"] for each in smc.records("question")[question]["answers"]] == ["None"]
    assert smc.records("deadline")[f"question:{question}"]["state"] == "done"
    err.strike(answer)
    assert smc.records("deadline")[f"question:{question}"]["state"] == "pending"


@pytest.mark.parametrize(
    ("where", "lead", "prompt"),
    [
        ("installation", "duty_holder", "ditching_contact_duty_holder"),
        ("en_route", "helicopter_operator", "passengers_represented"),
    ],
)
def test_who_leads_for_a_ditched_helicopter(smc, err, where, lead, prompt):
    smc.send("ditching.reported", where=where)
    assert err.records("ditching")["ditching"]["lead"] == lead
    smc.send("company.described", company="Example Air", kind="helicopter_operator")
    smc.send("mico.requested", company="Example Air")
    assert {prompt, "ditching_mico_duty_holder"} <= prompts(smc)
    assert "ditching_mico_operator" in prompts(smc, "done")


def test_questions_and_drafts_reach_nobody_else(smc, err):
    err.send("question.asked", text="Secret question", to="coastguard")
    err.send("statement.drafted", statement=new_id(), text="Secret draft", parties=[])
    assert "Secret question" in str(smc.state())
    for role in ("observer", "relatives", "unit", "oim_liaison"):
        assert "Secret" not in str(smc.guest(role).state())
    assert smc.guest("unit").request("GET", "confirmed-figures/").status_code == 403
