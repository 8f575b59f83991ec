from apps.afterwards import apart, studies
from apps.log.models import Log
from apps.log.store import Store
from ioer.afterwards import playback
from tests.callers import crowd, event, new_id


def at(caller, moment, **more):
    return caller.ok("GET", "replay/", params={"at": moment, **more})


def accounted(found):
    return found["known"]["tally"]["accounted"], found["true"]["tally"]["accounted"]


def reasons(found):
    return sorted((each["why"], each["text"], each["until"][11:16]) for each in found["differences"])


def test_what_was_known_beside_what_was_true(fire, clock):
    found = at(fire, clock.at(16))
    assert accounted(found) == (1, 0)
    assert reasons(found) == [("struck", "Clara Novak seen at North Quay", "10:40")]
    assert found["known"]["phase"] == found["true"]["phase"] == "distress"
    assert [(each["name"], each["state"]) for each in found["known"]["units"]] == [
        ("Example Guardian", "tasked")
    ]

    found = at(fire, clock.at(21))
    callbacks = [
        (each["due"][11:16], each["overdue"])
        for side in ("known", "true")
        for each in found[side]["deadlines"]
        if each["id"] == "callback"
    ]
    assert callbacks == [("10:19", True), ("10:33", False)]

    found = at(fire, clock.at(44))
    assert accounted(found) == (0, 2)
    assert (found["known"]["tally"]["places"], found["true"]["tally"]["places"]) == ({}, {fire.quay: 2})
    assert reasons(found) == [
        ("late", "Ada Larsen seen at North Quay", "11:00"),
        ("late", "Bruno Moreau seen at North Quay", "11:00"),
    ]

    found = at(fire, clock.at(60))
    assert (accounted(found), found["differences"]) == ((3, 3), [])
    last = fire.ok("GET", "replay/")
    assert (last["start"], last["at"]) == (clock.at(0), clock.at(70))
    assert last["known"] == last["true"]
    assert last["known"]["outcome"] == "all_accounted"
    assert last["known"]["tally"].items() <= fire.tally().items()


def test_a_list_tells_who_was_on_board_before_it_came(fire, clock):
    found = at(fire, clock.at(1))
    assert (found["known"]["tally"]["expected"], found["true"]["tally"]["expected"]) == (None, 3)
    assert (found["known"]["phase"], found["true"]["phase"]) == (None, None)
    assert [(each["why"], each["until"]) for each in found["differences"]] == [("late", clock.at(4))]
    assert at(fire, clock.at(-5))["known"]["tally"] is None


def test_paper_entered_afterwards_counts_from_the_times_on_it(admin, clock):
    clock.to(300)
    smc = admin.open()
    quay, (ada,) = smc.place("North Quay"), smc.listed(["Ada Larsen"])
    trip = {"craft": "Lifeboat 1", "count": 1}
    left = smc.send("craft.departed", from_=None, to=quay, happened_at=clock.at(-600), **trip)
    smc.send("craft.arrived", place=quay, happened_at=clock.at(35), **trip)
    smc.send("person.seen", person=ada, place=quay, seen_at=clock.at(40))
    smc.send("craft.retimed", craft="Lifeboat 1", event=left, happened_at=clock.at(10))
    smc.strike(smc.send("craft.retimed", craft="Lifeboat 1", event=left, happened_at=clock.at(2)))

    for minute, expected in ((9, (False, 0)), (11, (True, 0)), (39, (True, 0)), (41, (True, 1))):
        found = at(smc, clock.at(minute))
        tally = found["true"]["tally"]
        assert (tally["dispersed"], tally["accounted"]) == expected
        assert found["known"]["tally"] is None
    assert (clock.at(40), clock.at(300)) in [(each["at"], each["until"]) for each in found["differences"]]

    report = smc.ok("GET", "after-action/")
    assert (report["opened_at"], report["times"]["all_accounted"]["seconds"]) == (clock.at(10), 30 * 60)
    assert [each["at"] for each in report["timeline"][:3]] == [clock.at(10), clock.at(10), clock.at(35)]
    counted = admin.at_desk().ok("GET", "statistics/")["times"]
    assert counted[0]["longest"] == report["times"]["first_call"]["seconds"]


def test_each_role_replays_only_what_it_may_see(fire, clock):
    fire.send("person.died", clock.at(50), person=fire.people[0])
    fire.send("task.set", clock.at(50), text="Ring Ada's sister", due=clock.at(300))
    observer, relatives = fire.guest("observer"), fire.guest("relatives")
    full, field, outside = (at(caller, clock.at(55)) for caller in (fire, fire.landing, observer))
    assert full["true"]["tally"]["statuses"] == {"ashore": 2, "deceased": 1}
    assert "Ada Larsen is reported dead" in str(full)
    assert "sister" in str(full["true"]["deadlines"])
    assert field["true"]["tally"]["statuses"] == {"ashore": 2, "referred": 1}
    assert not any(word in str(field) for word in ("reported dead", "deceased", "sister"))
    assert not any(word in str(outside) for word in ("Ada", "Bruno", "Clara", "deceased"))
    assert at(relatives, clock.at(55))["true"]["tally"]["statuses"] == {}


def test_a_live_incident_is_not_worked_through_again_for_each_drag(admin, clock):
    smc = admin.open()
    first = smc.ok("GET", "replay/")
    clock.to(1)
    smc.send("pob.reported", count=9, source="The master")
    assert at(smc, clock.at(2), entries=first["entries"])["known"]["tally"]["expected"] is None
    assert at(smc, clock.at(2))["known"]["tally"]["expected"] == 9
    for bad in ({"at": "noon"}, {"entries": "0"}):
        answer = smc.request("GET", "replay/", params=bad)
        assert (answer.status_code, answer.json()["message"].split(":")[0]) == (400, *bad)


def test_a_joined_incident_is_known_from_the_join(admin, clock):
    first, second = admin.open(), admin.open("The same fire")
    clock.to(5)
    second.send("pob.reported", count=9, source="The master")
    clock.to(10)
    second.send("incident.joined", into=first.incident)
    for caller in (first, second):
        found = at(caller, clock.at(7))
        assert (found["known"]["tally"]["expected"], found["true"]["tally"]["expected"]) == (None, 9)


def test_a_long_log_is_taken_in_slices_and_never_shows_the_future(admin, clock, monkeypatch):
    monkeypatch.setattr(playback, "MAX_STEPS", 12)
    smc = admin.open()
    quay, people = smc.place("North Quay"), smc.listed(crowd(40))
    clock.to(10)
    smc.send_all(
        [event("person.seen", clock.at(1 + n / 20), person=p, place=quay) for n, p in enumerate(people)]
    )
    for seconds in range(60, 190, 13):
        found = at(smc, clock.at(seconds / 60))
        seen_by = lambda moment: min(40, max(0, (moment - 60) // 3 + 1))  # noqa: E731
        assert seen_by(seconds - found["grain"]) <= accounted(found)[1] <= seen_by(seconds)
    assert found["grain"] == 15
    assert (len(found["differences"]), found["more_differences"]) == (30, True)
    assert smc.ok("GET", "after-action/")["times"]["all_accounted"]["at"] == clock.at(1 + 39 / 20)


def test_a_playback_ends_at_the_stored_records(fire):
    upload = fire.upload(b"ID,Name\n9,Dmitri Okafor", list="Crew")["upload"]
    fire.send("person.registered", person=new_id(), name="Ada Larssen", place=fire.quay)
    fire.strike(upload)
    store, records = Store(Log.objects.get(pk=fire.incident)), {}
    for order in (store.all_events(), store.all_events()[::-1]):
        records.clear()
        for step in playback.play(
            studies.RULES, zip(sorted(each.at for each in order), order, strict=True), 0
        ):
            records |= step.changed
        assert {key: record for key, record in records.items() if record} == store.all_records()


def test_too_many_waiting_are_turned_away(fire, monkeypatch):
    monkeypatch.setattr(apart, "_places", apart.threading.BoundedSemaphore(1))
    with apart.turn(apart.LARGE + 1):
        answer = fire.request("GET", "replay/")
    assert (answer.status_code, answer.json()["reason"]) == (429, "busy")
    assert fire.request("GET", "replay/").status_code == 200
