from datetime import datetime, timedelta

import pytest

from ioer.company.figures import head_count_in
from tests.callers import new_id

STATEMENT = new_id()


def draft(caller, text="A fire broke out on Example Alpha.", parties=("duty_holder",), **figures):
    version = caller.send(
        "statement.drafted", statement=STATEMENT, text=text, parties=parties, figures=figures
    )
    return {"statement": STATEMENT, "version": version}


def first(caller):
    return caller.records("deadline").get("first_statement")


def test_every_party_approves_and_an_edit_voids_their_approval(smc, err):
    police, parties = smc.guest("police"), ["duty_holder", "police"]
    old = draft(err, parties=parties)
    err.send("statement.approved", **old, party="duty_holder")
    police.send("statement.approved", **old, party="police")
    refusal = err.refused("statement.released", **old)
    assert (refusal["reason"], "of the coastguard." in refusal["message"]) == ("not_approved", True)
    assert err.refused("statement.approved", **old, party="coastguard")["reason"] == "not_your_party"
    assert err.refused("statement.approved", **old, party="shipowner")["reason"] == "not_a_party"

    new = draft(smc, "The fire is out.", parties)
    assert [each["given"] for each in err.records("statement")[STATEMENT]["approvals"]] == [None] * 3
    assert smc.refused("statement.approved", **old, party="coastguard")["reason"] == "edited"
    smc.send("statement.approved", **new, party="coastguard")
    err.send("statement.approved", **new, party="duty_holder")
    assert smc.refused("statement.approved", **new, party="police")["reason"] == "approver_unnamed"
    smc.send("statement.approved", **new, party="police", given_by="Sergeant Pat")
    released = smc.send("statement.released", **new)

    assert smc.guest("relatives").records("log")[released]["text"].endswith("The fire is out.")
    edit = err.refused("statement.drafted", statement=STATEMENT, text="Other words", parties=[])
    assert edit["reason"] == "already_released"
    assert smc.refused("event.struck", event=new["version"], reason="Undo")["reason"] == "already_released"


def test_a_withdrawn_draft_cannot_go_out(smc):
    version = draft(smc, parties=[])
    smc.send("statement.approved", **version, party="coastguard")
    smc.send("statement.withdrawn", statement=STATEMENT)
    assert smc.refused("statement.released", **version)["reason"] == "no_statement"


def test_only_confirmed_figures_go_out(smc):
    def refusal(type, version, **more):
        result = smc.refused(type, **version, **more)
        assert result["reason"] == "unconfirmed_figure"
        return result["message"]

    quay = smc.place("North Quay")
    smc.send("pob.reported", count=19, source="Operator")
    smc.send("craft.departed", craft="Rescue 1", from_=None, to=quay, count=7)
    assert smc.ok("GET", "confirmed-figures/") == {"on_board": 19}
    assert "not confirmed" in refusal("statement.approved", draft(smc, evacuated=7), party="coastguard")
    assert "is 19, not 18" in refusal("statement.approved", draft(smc, on_board=18), party="coastguard")
    typed = draft(smc, "Two crew members are missing.")
    assert "“Two crew”" in refusal("statement.approved", typed, party="coastguard")

    smc.send("craft.arrived", craft="Rescue 1", place=quay, count=7)
    version = draft(smc, "Rescue goes on.", [], on_board=19, evacuated=7)
    smc.send("statement.approved", **version, party="coastguard")
    contradiction = smc.send("pob.reported", count=21, source="Heliport")
    assert "not confirmed" in refusal("statement.released", version)
    smc.strike(contradiction)
    smc.send("statement.released", **version)
    assert smc.records("statement")[STATEMENT]["wording"] == (
        "Rescue goes on.\n\nPeople on board at the time: 19.\nEvacuated or rescued so far: 7."
    )


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("All 1,309 passengers are safe", "1,309 passengers"),
        ("Twenty-one offshore workers", "Twenty-one offshore workers"),
        ("with 14 on board", "14 on board"),
        ("Three are still missing", "Three are still missing"),
        ("At 14:05 crew raised the alarm", ""),
        ("Two helicopters evacuated the platform, 90 miles east", ""),
        ("No one is injured. Rescue 901 recovered the raft.", ""),
    ],
)
def test_head_counts_are_found_among_the_words(text, found):
    assert head_count_in(text) == found


def test_the_first_is_due_in_30_minutes_only_where_one_is_called_for(smc, err):
    err.send("company.mobilised", company="Example Energy")
    assert first(smc) is None
    smc.send("phase.declared", phase="distress")
    opened = datetime.fromisoformat(smc.records("incident")["incident"]["opened"]["at"])
    assert datetime.fromisoformat(first(err)["due"]) - opened == timedelta(minutes=30)
    version = draft(smc, parties=[])
    smc.send("statement.approved", **version, party="coastguard")
    assert first(smc)["state"] == "pending"
    smc.send("statement.released", **version)
    assert first(smc)["state"] == "done"


def test_a_ditching_or_a_request_starts_the_clock_and_a_reason_stops_it(smc):
    smc.send("ditching.reported", where="en_route")
    assert first(smc)["state"] == "pending"
    smc.send("statement.waived", reason="An exercise")
    assert first(smc)["state"] == "done"
    other = smc.open()
    other.send("statement.requested", "2026-03-01T10:00:00Z")
    assert first(other)["due"][:16] == "2026-03-01T10:30"
