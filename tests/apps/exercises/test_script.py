"""The script beside its players, whatever they do."""

from apps.exercises import library, running
from tests.apps.exercises.conftest import SHORT


def told(player):
    return [each["text"] for each in sorted(player.records("inject").values(), key=lambda each: each["at"])]


def test_one_person_drills_alone_and_the_script_follows_their_own_entries(drill):
    alone = drill(own=["landing"])
    assert (alone.skip(), told(alone)) == (1, ["Find a quay."])
    quay = alone.place("South")
    assert (alone.skip(), told(alone)[1:]) == (
        20,
        ["Here are Ada Sampleson, Bjørn O'Mock, Clara van der Test."],
    )
    assert alone.tally("evacuated", "trips_under_way") == (3, 0)
    assert [each["name"] for each in alone.records("place").values()] == ["South"]
    for person in alone.records("person"):
        alone.send("person.seen", person=person, place=quay)

    assert alone.skip() == 45
    assert alone.done() == {"Add the quay": 1, "Leave": 3, "Name them": 20, "Close": 40}
    assert {e["text"] for e in alone.records("expectation").values() if e["scripted"]} == {"Leave", "Close"}
    assert alone.records("incident")["incident"]["outcome"] == "all_accounted"
    assert [line["by"] for line in alone.lines("person.seen")] == ["Terry Trainer"] * 3


def test_the_script_waits_for_a_player_then_stands_in_and_their_action_stays_missed(drill):
    alone = drill(own=["landing"])
    alone.skip(9)
    assert alone.lines("craft.departed") == []
    alone.skip(12)
    first = next(iter(alone.records("person")))
    alone.send("person.seen", person=first, place=next(iter(alone.records("place"))))
    alone.skip(100)
    assert alone.done() == {"Add the quay": None, "Leave": 10, "Name them": None, "Close": 40}
    assert [line["by"] for line in alone.lines("person.seen")] == [
        "Terry Trainer",
        *["Landing site (script)"] * 2,
    ]


def test_the_script_gives_up_a_role_to_whoever_joins_and_takes_it_back_if_they_are_removed(drill):
    control = drill()
    control.skip(10)
    landing, smc = control.guest("landing", name="Lee"), control.guest("smc", name="Sam")
    assert control.exercise["played"] == ["smc", "landing"]
    assert smc.records("coordinator")["coordinator"]["name"] == "Sam"
    control.skip(14)
    assert control.lines("person.seen") == []
    assert {e["text"] for e in control.records("expectation").values() if e["scripted"]} == {
        "Add the quay",
        "Leave",
    }
    assert smc.request("DELETE", f"members/{landing.member}/").is_success
    control.skip(100)
    assert control.exercise["played"] == ["smc"]
    assert control.done() == {"Add the quay": 2, "Leave": 3, "Name them": 24, "Close": None}
    assert [e["text"] for e in control.records("expectation").values() if not e["scripted"]] == ["Close"]


def test_an_entry_that_is_struck_did_not_do_it(drill):
    alone = drill(own=["unit"])
    alone.skip(3)
    departure = {"craft": "Boat", "from_": None, "to": next(iter(alone.records("place"))), "count": 3}
    mistake = alone.send("craft.departed", **departure)
    alone.skip(1)
    alone.strike(mistake)
    alone.skip(5)
    alone.send("craft.departed", **departure)
    alone.skip(100)
    assert (alone.done()["Leave"], alone.tally("evacuated", "all_accounted")) == (9, (3, True))


def test_the_script_cannot_give_a_false_all_clear_and_closes_once_the_player_has_mended_it(drill):
    control = drill(wait=True)
    boat = control.guest("unit")
    control.skip(3)
    quay = next(iter(boat.records("place")))
    wrong = boat.send("craft.departed", craft="Boat", from_=None, to=quay, count=2)
    control.skip(40)
    (refused,) = control.exercise["refused"]
    assert SHORT.splitlines()[refused["line"] - 1].startswith("  - {at: 40")
    assert refused["message"] == "Not everyone is accounted for: open discrepancies: 1."
    assert not control.exercise["over"]

    (key,) = boat.records("discrepancy")
    assert boat.refused("discrepancy.settled", discrepancy=key, reason="Miscounted")["reason"] == "forbidden"
    boat.strike(wrong)
    boat.send(
        "craft.departed",
        craft="Boat",
        from_=None,
        to=quay,
        count=3,
        happened_at=control.exercise["started_at"],
    )
    control.skip(1)
    assert boat.records("incident")["incident"]["outcome"] == "all_accounted"


def test_one_that_cannot_close_still_ends_and_falls_silent(drill):
    alone = drill(own=["unit"])
    alone.send("pob.reported", count=4, source="Coxswain")
    alone.send("task.set", text="Ring the harbour", due=alone.exercise["started_at"])
    assert alone.skip(600) == 80
    assert (alone.exercise["ended"], alone.done()["Close"], alone.tally("all_accounted")) == (
        True,
        None,
        (False,),
    )
    assert not any(alert["open"] for alert in alone.records("alert").values())
    assert alone.request("POST", "exercise/clock/", json={"order": "skip"}).json()["reason"] == "ended"


def test_players_see_their_own_injects_and_nothing_to_come_until_the_end(drill):
    control = drill(wait=True)
    landing, smc = control.guest("landing", name="Lee"), control.guest("smc", name="Sam")
    assert {each["name"] for each in control.records("player").values()} == {"Lee", "Sam"}
    assert control.request("POST", "invites/", json={"role": "police"}).status_code == 403
    control.skip(16)
    control.ok("POST", "exercise/injects/", json={"to": ["smc"], "text": "The minister is on the telephone."})
    assert control.request("POST", "exercise/injects/", json={"to": ["unit"], "text": "x"}).status_code == 400
    assert (told(landing), told(smc)) == (["Find a quay."], ["The minister is on the telephone."])
    assert (len(control.exercise["injects"]), len(control.done())) == (3, 4)

    alone = drill(own=["smc"])
    secrets = ("Name them", "Here are", "alongside")
    for player in (landing, smc, alone):
        seen = f"{player.state()} {player.ok('GET', 'after-action/')} {player.ok('GET', 'replay/')}"
        assert [word for word in secrets if word in seen] == []
        assert (
            player is alone
            or player.request("POST", "exercise/clock/", json={"order": "end"}).status_code == 403
        )
    control.order("end")
    assert all(word in str(landing.state()) for word in secrets)


def test_the_servers_clock_drives_it_and_each_step_fires_once_at_its_own_time_after_a_restart(drill, tick):
    control = drill()
    tick(minutes=2)
    assert (told(control), control.done()["Leave"]) == (["Find a quay."], None)
    library.checked.cache_clear()
    tick(minutes=28)
    running.tick()
    assert [control.minute(line["at"]) for line in control.lines("exercise.injected")] == [1, 15, 20]
    assert control.done() == {"Add the quay": 2, "Leave": 3, "Name them": 22, "Close": None}
    assert control.tally("evacuated", "accounted") == (3, 3)


def test_a_pass_that_fails_leaves_nothing_and_is_made_again(drill, tick, monkeypatch):
    control = drill()
    with monkeypatch.context() as broken:
        broken.setattr("apps.exercises.stage.Stage.save", lambda _: 1 / 0)
        tick(minutes=1)
    assert told(control) == []
    tick(seconds=1)
    assert told(control) == ["Find a quay."]


def test_a_start_that_is_sent_twice_opens_one_and_never_takes_over_an_incident(drill, trainer):
    first, real = drill(), trainer.open()
    assert len(drill(incident=first.incident).lines("exercise.prepared")) == 1
    taken = trainer.request("POST", "/exercises/", json={"incident": real.incident, "scenario": "medevac"})
    assert (taken.status_code, real.records("exercise")) == (400, {})
    assert real.guest("smc").request("POST", "/exercises/", json={"scenario": "medevac"}).status_code == 403
