"""An exercise's time, across pauses and skips."""

from datetime import datetime, timedelta

from django.utils import timezone

from apps.log.models import Log
from tests.apps.exercises.conftest import SHORT
from tests.callers import event


def test_it_waits_for_its_players_and_no_deadline_runs_in_a_pause(drill, tick):
    control = drill(wait=True, text=SHORT + "  - {at: 0, to: oim_liaison, say: Ring in.}")
    liaison = control.guest("oim_liaison")
    tick(minutes=20)
    assert (control.exercise["begun"], liaison.records("person"), control.order("start")) == (False, {}, 0)
    liaison.send("callback.agreed", minutes=10)
    tick(minutes=4)
    assert control.order("pause") == 4
    tick(hours=2)
    assert (control.order("start"), liaison.records("alert")) == (4, {})
    tick(minutes=5, seconds=45)
    assert liaison.records("alert") == {}
    tick(seconds=10)
    (alert,) = liaison.records("alert").values()
    assert (control.minute(alert["due"]), alert["late"]) == (10, False)


def test_entries_from_a_phone_that_was_offline_and_a_day_fast_get_the_times_of_the_exercise(drill, wait):
    control, made = drill(own=["smc"]), []

    def note(text):
        made.append(event("note.added", (timezone.now() + timedelta(days=1)).isoformat(), text=text))

    for text, order, minutes in (
        ("running", "pause", None),
        ("paused", None, None),
        ("still paused", "start", None),
        ("resumed", "skip", 20),
        ("skipped", None, None),
    ):
        wait(minutes=1)
        note(text)
        wait(minutes=1)
        if order:
            control.order(order, **({"minutes": minutes} if minutes else {}))
    control.post(*reversed(made), sent_at=(timezone.now() + timedelta(days=1)).isoformat())
    assert [(line["text"], control.minute(line["at"])) for line in control.lines("note.added")] == [
        ("running", 1),
        ("paused", 2),
        ("still paused", 2),
        ("resumed", 3),
        ("skipped", 25),
    ]
    page = control.ok("GET", "changes/")
    ahead = datetime.fromisoformat(page["now"]) - datetime.fromisoformat(page["true_now"])
    assert (round(ahead / timedelta(minutes=1)), [turn["paused"] for turn in page["turns"]]) == (
        16,
        [True, False, False],
    )


def test_a_six_hour_review_is_drilled_in_a_few_skips_and_its_alert_comes_on_time(drill):
    doctor = drill(scenario="medevac", own=["doctor"])
    assert doctor.skip() == 10
    (case,) = doctor.records("medevac")
    doctor.send("medevac.requested", medevac=case, timescale="24h")
    # The next inject, a minute before the review is due, and then its alert.
    assert [doctor.skip(), doctor.skip(), doctor.skip()] == [360, 369, 370]
    (alert,) = (each for each in doctor.records("alert").values() if each["open"])
    assert (alert["purpose"], alert["late"]) == ("medevac_review", False)
    doctor.send("medevac.reviewed", medevac=case, condition="same")
    doctor.order("end")
    assert doctor.done()["Review the patient after six hours"] == 370


def test_a_real_incidents_clock_cannot_be_moved(trainer, drill):
    real, by_hand = trainer.open(), trainer.open(exercise=True)
    drill().skip(30)
    for caller in (real, by_hand):
        assert caller.request("POST", "exercise/clock/", json={"order": "pause"}).status_code == 403
        assert caller.refused("exercise.clock_set", paused=True)["reason"] == "unknown_type"
        assert {"true_now", "turns"}.isdisjoint(caller.ok("GET", "changes/"))
        assert Log.objects.get(pk=caller.incident).clock == ""
