import pytest

from tests.callers import new_id


@pytest.mark.parametrize("way", ["tied", "settled", "settled at the desk"])
def test_someone_asked_for_and_on_no_list_blocks_the_all_clear(bureau, way):
    smc = bureau.smc
    for person in (bureau.ada, bureau.bruno, bureau.clara):
        bureau.land(person)
    enquiry = bureau.ask("Addie")
    assert smc.tally("discrepancies", "all_accounted") == (1, False)
    ((key, discrepancy),) = smc.records("discrepancy").items()
    assert discrepancy["text"] == "Addie is asked for, and on no list."
    assert bureau.line.refused("enquiry.settled", enquiry=enquiry, reason="No")["reason"] == "forbidden"

    if way == "tied":
        decision = bureau.police.send("enquiry.tied", enquiry=enquiry, person=bureau.ada)
    elif way == "settled":
        decision = bureau.police.send("enquiry.settled", enquiry=enquiry, reason="Found at home")
    else:
        decision = smc.send("discrepancy.settled", discrepancy=key, reason="Found at home")
    assert smc.tally("discrepancies", "all_accounted") == (0, True)
    assert not bureau.police.records("enquiry")[enquiry]["open"]
    smc.strike(decision)
    assert smc.tally("all_accounted") == (False,)


def test_an_enquiry_for_someone_who_is_struck_off_or_unknown_is_raised(bureau):
    bureau.ask("Ada Larsen", person=bureau.ada)
    assert bureau.smc.tally("discrepancies") == (0,)
    bureau.smc.send("person.struck_off", person=bureau.ada, reason="Thought to have flown home")
    bureau.ask("Nobody", person=new_id())
    assert bureau.smc.tally("discrepancies") == (2,)


def test_a_caller_waits_until_they_have_had_the_news(bureau):
    enquiry = bureau.ask("Addie")
    bureau.police.send("enquiry.tied", enquiry=enquiry, person=bureau.ada)
    bureau.police.send("kin.told", kin="Ola", said="Not found yet", **bureau.facts(bureau.ada))
    assert bureau.police.records("kin")[bureau.ada]["waiting"] == [enquiry]
    assert "waiting" not in bureau.line.records("news")[bureau.ada]
    bureau.land(bureau.ada)
    bureau.release(bureau.ada)
    assert bureau.line.records("news")[bureau.ada]["waiting"] == [enquiry]
    bureau.pass_on(bureau.ada, "Ola's daughter", enquiry=enquiry)
    assert bureau.line.records("news")[bureau.ada]["waiting"] == []


def test_the_work_goes_on_after_closing(bureau):
    for person in (bureau.ada, bureau.bruno, bureau.clara):
        bureau.land(person)
    bureau.smc.send("incident.closed", outcome="all_accounted", reason="Everyone is ashore")
    bureau.release(bureau.ada)
    bureau.pass_on(bureau.ada)
    assert bureau.police.records("kin")[bureau.ada]["calls"][0]["said"] == "Safe ashore."
