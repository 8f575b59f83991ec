"""Each scenario that IOER comes with, from its first call to its report."""

from collections import Counter
from datetime import datetime

import pytest

from apps.exercises import library
from apps.log import rows
from apps.log.models import StoredEvent

ENDINGS = {
    "platform-fire": ("all_accounted", 48, 48),
    "ferry-mass-rescue": ("all_accounted", 181, 181),
    "medevac": ("resolved", 112, 1),
    "overdue-helicopter": ("all_accounted", 12, 12),
    "hyperbaric-lifeboat": ("all_accounted", 60, 60),
}
SIGHTINGS = ("person.seen", "person.registered")


def test_there_are_five(trainer):
    assert [each["id"] for each in trainer.ok("GET", "/scenarios/")["scenarios"]] == list(ENDINGS)


@pytest.mark.parametrize("name", ENDINGS)
def test_it_runs_to_its_end_and_its_report_matches_its_log(drill, name):
    control, scenario = drill(scenario=name), library.checked(library.shipped(name))
    control.skip(6000)
    state, report = control.state(), control.ok("GET", "after-action/")
    assert (state["exercise", "exercise"]["ended"], state["exercise", "exercise"]["refused"]) == (True, [])
    assert (report["outcome"], report["expected"], report["accounted"]) == ENDINGS[name]

    log = {key[1]: line for key, line in state.items() if key[0] == "log"}
    times = {}
    for line in sorted(log.values(), key=lambda line: line["at"]):
        times.setdefault(line["type"], []).append(line["at"])

    def reached(at):
        since = datetime.fromisoformat(at) - datetime.fromisoformat(times["incident.opened"][0])
        return {"at": at, "seconds": pytest.approx(since.total_seconds(), abs=1)}

    assert len(times["exercise.injected"]) == len(scenario.injects)
    assert report["times"]["first_call"] == reached(times["incident.acknowledged"][0])
    assert report["times"]["first_tasking"] == reached(
        min(times.get("unit.tasked", []) + times.get("medevac.tasked", []))
    )
    assert report["times"]["closed"] == reached(times["incident.closed"][0])
    last = max(at for type in (*SIGHTINGS, "craft.arrived") for at in times.get(type, [""]))
    assert report["times"]["all_accounted"] == (reached(last) if last else None)
    # From the stored events themselves, with no help from the folds that the report uses.
    stored = StoredEvent.objects.filter(log=control.incident).values_list(*rows.EVENT_COLUMNS)
    events = [rows.read_event(row) for row in stored]
    assert report["expected"] == sum(e.type in ("person.listed", "person.registered") for e in events)
    seen = {e.data["person"] for e in events if e.type in SIGHTINGS and not e.data.get("hearsay")}
    patients = {e.data["medevac"]: e.data.get("person") for e in events if e.type == "medevac.reported"}
    seen |= {patients[e.data["medevac"]] for e in events if e.type == "medevac.delivered"}
    assert report["counts"]["true"][-1]["accounted"] == report["accounted"] == len(seen)
    assert all(
        (log[each["event"]]["at"], log[each["event"]]["text"]) == (each["at"], each["text"])
        for each in report["timeline"]
    )
    decided = Counter(each["type"] for each in report["timeline"] if each["decision"])
    assert decided["incident.closed"] == 1
    assert decided == {type: len(times[type]) for type in decided}

    # A deadline that was missed has an alert in the log, and each callback in the log met one.
    deadlines = report["deadlines"]["each"]
    sounded = {
        (a["purpose"], a["due"]) for key, a in state.items() if key[0] == "alert" and ": due at" in a["text"]
    }
    assert {(each["purpose"], each["due"]) for each in deadlines if each["result"] == "missed"} == sounded
    made = {
        each["done_at"] for each in deadlines if each["purpose"] == "callback" and each["result"] == "met"
    }
    assert made >= set(times.get("callback.made", ()))

    expected = [action for action in scenario.actions if action.expected]
    assert [each["result"] for each in report["actions"]] == ["done"] * len(expected)
    assert sorted(control.minute(each["done_at"]) for each in report["actions"]) == [
        each.at for each in expected
    ]
    assert all(
        each["done_at"] in times[action.log]
        for action in expected
        for each in report["actions"]
        if each["text"] == action.expected.text
    )


def test_one_closes_even_if_every_player_does_nothing(drill):
    name = "overdue-helicopter"
    roles = library.checked(library.shipped(name)).playable
    idle = drill(scenario=name, own=roles)
    idle.skip(6000)
    state = idle.state()
    assert state["exercise", "exercise"]["refused"] == []
    assert state["incident", "incident"]["outcome"] == ENDINGS[name][0]
    assert not any(e["done_at"] for key, e in state.items() if key[0] == "expectation" and not e["scripted"])
