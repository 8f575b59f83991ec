import subprocess

import pytest

from apps.access_log.models import Access
from tests.callers import event, new_id


def report(caller):
    return caller.ok("GET", "after-action/")


def minutes(found):
    return {name: time and time["seconds"] / 60 for name, time in found["times"].items()}


def test_the_figures_are_those_of_the_log(fire, clock):
    found = report(fire)
    assert (found["type"], found["outcome"], found["exercise"]) == ("fire", "all_accounted", False)
    assert (found["expected"], found["accounted"], found["outstanding"]) == (3, 3, 0)
    assert minutes(found) == {
        "first_call": 2,
        "first_tasking": 9,
        "on_scene": 25,
        "all_accounted": 45,
        "all_accounted_known": 60,
        "closed": 70,
    }
    steps = {
        side: [(count["at"][11:16], count["accounted"]) for count in counts if count["expected"]]
        for side, counts in found["counts"].items()
    }
    assert steps["true"] == [("10:00", 0), ("10:20", 1), ("10:30", 2), ("10:45", 3)]
    assert steps["known"] == [("10:04", 0), ("10:15", 1), ("10:40", 0), ("11:00", 3)]

    # The first was logged late and made in time. The one due after closing is neither met nor missed.
    calls = [each for each in found["deadlines"]["each"] if each["purpose"] == "callback"]
    assert [(each["due"][11:16], each["done_at"][11:16], each["result"]) for each in calls] == [
        ("10:19", "10:18", "met"),
        ("10:33", "10:40", "missed"),
        ("10:55", "10:50", "met"),
    ]
    results = [each["result"] for each in found["deadlines"]["each"]]
    assert (found["deadlines"]["met"], found["deadlines"]["missed"]) == (3, results.count("missed"))

    decisions = [each["type"] for each in found["timeline"] if each["decision"]]
    assert decisions == ["phase.declared", "unit.tasked", "incident.closed"]
    assert [each["at"] for each in found["timeline"]] == sorted(each["at"] for each in found["timeline"])
    assert "Novak" not in str(found["timeline"])


def test_an_all_clear_that_was_undone_is_not_the_time(admin, clock):
    smc = admin.open()
    quay = smc.place("North Quay")
    smc.send("pob.reported", count=1, source="The master")
    clock.to(5)
    smc.send("person.registered", person=new_id(), name="Ada Larsen", place=quay)
    assert minutes(report(smc))["all_accounted"] == 5
    clock.to(8)
    smc.send("pob.reported", count=2, source="The master")
    assert report(smc)["times"]["all_accounted"] is None
    clock.to(30)
    smc.send("person.registered", person=new_id(), name="Bruno Moreau", place=quay)
    assert minutes(report(smc)) == {
        **dict.fromkeys(["first_tasking", "on_scene", "closed"]),
        **{"first_call": 0, "all_accounted": 30, "all_accounted_known": 30},
    }
    assert report(smc)["undone"] == [{"since": clock.at(5), "until": clock.at(8)}]


@pytest.mark.parametrize("undoing", ["a strike", "a longer list"])
def test_an_all_clear_that_was_never_true_is_not_the_time(admin, clock, undoing):
    smc = admin.open()
    quay, (last,) = smc.place("North Quay"), smc.listed(["Ada Larsen"])
    clock.to(5)
    seen = smc.send("person.seen", person=last, place=quay)
    clock.to(8)
    if undoing == "a strike":
        smc.strike(seen)
    else:
        (last,) = smc.listed(["Bruno Moreau"], list="Visitors")
    assert [report(smc)["times"][name] for name in ("all_accounted", "all_accounted_known")] == [None, None]
    clock.to(30)
    smc.send("person.seen", clock.at(20), person=last, place=quay)
    found = report(smc)
    assert (minutes(found)["all_accounted"], minutes(found)["all_accounted_known"]) == (20, 30)
    assert found["undone"] == [{"since": clock.at(5), "until": clock.at(8)}]


def test_a_death_is_in_the_timeline_of_those_who_may_know(fire, clock):
    fire.send("person.died", clock.at(50), person=fire.people[0])
    assert "Ada Larsen is reported dead" in str(report(fire)["timeline"])
    for other in (fire.landing, fire.guest("relatives"), fire.guest("observer")):
        assert not any(word in str(report(other)) for word in ("reported dead", "person.died"))


def test_an_incident_entered_from_paper_is_timed_from_its_first_phase(admin, clock):
    clock.to(300)
    smc = admin.open()
    quay, (ada,) = smc.place("North Quay"), smc.listed(["Ada Larsen"])
    smc.send("phase.declared", clock.at(0), phase="distress")
    smc.send("incident.acknowledged", clock.at(3), number="17")
    smc.send("person.seen", clock.at(40), person=ada, place=quay)
    found = report(smc)
    assert [minutes(found)[name] for name in ("first_call", "all_accounted", "all_accounted_known")] == [
        3,
        40,
        300,
    ]
    assert [(each["at"], each["accounted"]) for each in found["counts"]["true"]] == [
        (clock.at(0), 0),
        (clock.at(40), 1),
    ]


def test_a_task_put_off_is_not_met_and_a_struck_tasking_is_not_timed(admin, clock):
    smc = admin.open()
    task = smc.send("task.set", text="Ring the harbour", due=clock.at(10))
    smc.send("phase.declared", phase="distress")
    smc.send("unit.described", unit="Example Guardian", kind="standby_vessel")
    smc.strike(smc.send("unit.tasked", unit="Example Guardian", task="Stand by"))
    clock.to(5)
    smc.send("task.postponed", task=task, due=clock.at(20))
    found = report(smc)
    assert found["times"]["first_tasking"] is None
    assert [each["result"] for each in found["deadlines"]["each"]] == ["pending"]
    clock.to(21)
    assert [each["result"] for each in report(smc)["deadlines"]["each"]] == ["missed"]
    smc.send("task.done", clock.at(19), task=task)
    assert [(each["result"], each["done_at"]) for each in report(smc)["deadlines"]["each"]] == [
        ("met", clock.at(19))
    ]


def test_a_real_incident_is_set_against_the_prompts(admin, clock):
    smc = admin.open()
    clock.to(3)
    smc.send("phase.declared", phase="distress")
    ticked, aside, left = [each for each in smc.records("prompt").values() if each["state"] == "open"][:3]
    clock.to(7)
    smc.send("prompt.ticked", prompt=ticked["prompt"], occasion=ticked["occasion"])
    smc.send("prompt.set_aside", prompt=aside["prompt"], occasion=aside["occasion"], reason="No aircraft")

    def actions():
        found = report(smc)
        assert found["expected_by"] == "procedure"
        return [
            next(each for each in found["actions"] if each["text"].startswith(prompt["text"]))
            for prompt in (ticked, aside, left)
        ]

    assert [each["result"] for each in actions()] == ["done", "set_aside", "pending"]
    clock.to(9)
    smc.send("incident.closed", outcome="false_alarm", reason="A faulty detector")
    done, set_aside, not_done = actions()
    assert (done["done_at"], set_aside["reason"]) == (clock.at(7), "No aircraft")
    assert (not_done["result"], not_done["done_at"]) == ("not_done", None)


def test_lessons_after_closing_and_who_reads_them(fire, clock):
    lesson = fire.landing.send("lesson.recorded", text="The quay has no signal", owner="Harbour master")
    assert [each["done"] for each in report(fire)["lessons"]] == [None]
    clock.to(5000)
    done = fire.send("lesson.done", lesson=lesson)
    (shown,) = report(fire)["lessons"]
    assert (shown["owner"], shown["done"]["at"]) == ("Harbour master", clock.at(5000))
    fire.strike(done)
    assert fire.records("lesson")[lesson]["done"] is None
    assert fire.refused("lesson.recorded", text="No owner")["reason"] == "invalid"

    observer = fire.guest("observer")
    assert observer.post(event("lesson.done", lesson=lesson))[0]["reason"] == "forbidden"
    seen = report(observer)
    assert (seen["lessons"], seen["actions"], seen["deadlines"]["each"]) == ([], [], [])
    assert seen["times"] == report(fire)["times"]
    assert not any(word in str(seen) for word in ("signal", "Fire spreading", "Stand by the", "All ashore"))


def printed(caller):
    answer = caller.request("GET", "after-action.pdf")
    read = subprocess.run(
        ["pdftotext", "-layout", "-", "-"], input=answer.content, capture_output=True, check=True
    )
    return answer.headers["Content-Disposition"], " ".join(read.stdout.decode().split())


def test_on_paper(admin, fire, clock):
    fire.send("lesson.recorded", text="Give the quay a radio, as Łukasz asked", owner="Harbour master")
    fire.send("lesson.recorded", text="Find interpreters for 王伟, Ольга and முருகன்", owner="김민준")
    mistake = fire.send("pob.reported", count=4, source="The master")
    clock.to(201)
    fire.strike(mistake)
    name, text = printed(fire)
    for words in (
        "Time to first call 2 min, at 10:02",
        "Time to first tasking 9 min, at 10:09",
        "Time to all accounted for 45 min, at 10:45 Until that was known 3 h 21 min, at 13:21",
        "All-clear shown, then undone 11:00 to 13:20",
        "Find interpreters for 王伟, Ольга and murukn 김민준 Open",
        "Expected As known then As it turned out",
        "Give the quay a radio, as Łukasz asked Harbour master Open",
        "Decisions Time Entry By 10:04 Declared the distress phase: Fire spreading",
        "Callback 2 1 0",
        "Callback 10:33 7 min late",
        "Expected by the procedure",
        "10:02 Called the coastguard.",
    ):
        assert words in text
    assert "EXERCISE" not in name + text
    outside = printed(fire.guest("observer"))[1]
    assert not any(word in outside for word in ("Łukasz", "Fire spreading"))
    assert Access.objects.filter(way="export", what="After-action report").count() == 2
    assert all("EXERCISE" in each for each in printed(admin.open(exercise=True)))
