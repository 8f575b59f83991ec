import pytest

from tests.callers import ago, new_id

WORDS = "Tell the family of Ada Larsen"


def test_a_reminder_is_moved_and_then_done(smc, wait):
    landing = smc.guest("landing", name="Lee Landing")
    task = landing.send("task.set", text="Fetch blankets", due=ago(minutes=-5))
    landing.send("task.postponed", task=task, due=ago(minutes=-20))
    wait(minutes=10)
    assert landing.records("alert") == {}
    wait(minutes=10)
    (alert,) = landing.records("alert").values()
    assert (alert["to"], alert["detail"]) == ([f"@{landing.member}"], "Fetch blankets")
    assert alert["text"].startswith("Reminder: due at ")
    landing.send("task.done", task=task)
    assert landing.records("task")[task]["done"]["by"] == "Lee Landing"
    assert landing.records("deadline")[f"task:{task}"]["state"] == "done"
    assert not any(each["open"] for each in landing.records("alert").values())


def test_its_words_reach_only_author_owner_and_coordinator(smc, wait):
    author, owner, watch = smc.guest("accountability"), smc.guest("police", name="Pat"), smc.guest("watch")
    task = author.send("task.set", text=WORDS, due=ago(), member=owner.member)
    for _ in range(3):
        wait(minutes=2)
    assert [each.records("task")[task]["owner"] for each in (author, owner, smc)] == ["Pat"] * 3
    assert [each["open"] for each in watch.records("alert").values()] == [True]
    assert watch.refused("task.done", task=task)["reason"] == "forbidden"
    owner.send("task.done", task=task)
    for other in (watch, smc.guest("police"), smc.guest("observer")):
        assert "Ada" not in str(other.state())
    centre = smc.ok("GET", "/me/")["organisation"]["id"]
    assert "Ada" not in smc.request("GET", f"/organisations/{centre}/changes/").text


def test_a_role_may_own_it_before_anyone_holds_that_role(smc):
    task = smc.send("task.set", text="Open the centre", due=ago(minutes=-5), role="reception")
    assert smc.guest("reception").records("task")[task]["owner"] == "reception"


@pytest.mark.parametrize(
    "wrong",
    [{"text": ""}, {"due": "noon"}, {"role": "observer"}, {"role": "watch", "member": new_id()}],
    ids=["text", "due", "role", "two owners"],
)
def test_a_malformed_task_is_rejected(smc, wrong):
    assert smc.refused("task.set", **{"text": "Ring", "due": ago(), **wrong})["reason"] == "invalid"
