from random import Random

from tests.callers import ago, event, new_id

BRAVO = {"place": new_id(), "name": "Example Bravo"}


def bravo(caller, *fields):
    return tuple(caller.records("receptor")[BRAVO["place"]][field] for field in fields)


def alarms(caller):
    return [each["purpose"] for each in caller.records("alert").values() if each["open"]]


def test_no_installation_is_called_twice(smc, err):
    err.send("receptor.claimed", **BRAVO, side="company")
    refusal = smc.refused("receptor.claimed", **BRAVO, side="coastguard")
    assert refusal["reason"] == "already_calling"
    assert "The company is already calling Example Bravo (Jo Onshore)" in refusal["message"]
    assert (
        smc.guest("mico").refused("receptor.claimed", **BRAVO, side="company")["reason"] == "already_calling"
    )

    smc.send("receptor.claimed", **BRAVO, side="coastguard", reason="Their lines are busy")
    assert bravo(err, "calling")[0]["side"] == "coastguard"
    # What a call found out is a fact, whoever made it.
    err.send("receptor.reported", **BRAVO, available=True, can_take=30, fuel="Jet A-1")
    assert bravo(smc, "calling", "can_take", "particulars") == (None, 30, {"fuel": "Jet A-1"})
    assert smc.refused("receptor.claimed", **BRAVO, side="coastguard")["reason"] == "already_called"


def test_the_coastguard_chooses_and_the_receptor_becomes_a_place(smc, err):
    def latitude():
        return smc.records("mark")[f"place:{BRAVO['place']}"]["points"][0][0]

    err.send("receptor.reported", **BRAVO, available=True, position="58 00 N 001 00 E")
    assert err.refused("receptor.chosen", **BRAVO)["reason"] == "forbidden"
    assert smc.records("place") == {}
    choice = smc.send("receptor.chosen", **BRAVO)
    assert smc.records("place") == {BRAVO["place"]: {"name": "Example Bravo", "kind": "receptor"}}
    assert latitude() == 58

    mistake = err.send("receptor.reported", **BRAVO, position="59 00 N 001 00 E")
    assert latitude() == 59
    err.strike(mistake)
    assert latitude() == 58

    err.send("receptor.reported", **BRAVO, available=False)
    assert alarms(smc) == ["receptor_unavailable"]
    smc.strike(choice)
    assert (smc.records("place"), smc.records("mark"), alarms(smc)) == ({}, {}, [])


def test_people_are_moved_on_from_a_receptor_over_its_lifeboat_capacity(smc, err):
    place = BRAVO["place"]

    def lift(craft, left, landed):
        smc.send("craft.departed", craft=craft, from_=None, to=place, count=left)
        smc.send("craft.arrived", craft=craft, place=place, count=landed)

    smc.send("receptor.chosen", **BRAVO)
    err.send("receptor.reported", **BRAVO, own_people=80, lifeboat_capacity=100)
    lift("Rescue 1", 20, 20)
    assert (bravo(err, "on_board", "over"), alarms(err)) == ((100, 0), [])
    # Seats are needed for the higher of two counts.
    lift("Rescue 2", 15, 14)
    assert (bravo(err, "on_board", "over"), alarms(err)) == ((115, 15), ["receptor_over_capacity"])

    err.send("receptor.onward_planned", **BRAVO, plan="Crew change flight at 1400")
    assert (bravo(err, "over"), alarms(err)) == ((15,), [])
    err.send("craft.departed", craft="Example Air 21", from_=place, to=None, count=19)
    assert bravo(smc, "landed", "gone", "on_board", "over") == (35, 19, 96, 0)
    lift("Rescue 3", 10, 10)
    assert (bravo(err, "over"), alarms(err)) == ((6,), ["receptor_over_capacity"])


def test_a_receptor_that_nobody_called_is_counted_and_asked_about(smc):
    place, quay = smc.place("Example Delta", "receptor"), smc.place("North Quay")
    smc.send("craft.arrived", craft="Rescue 1", place=place, count=12)
    smc.send("craft.arrived", craft="Rescue 2", place=quay, count=5)
    assert {key: each["landed"] for key, each in smc.records("receptor").items()} == {place: 12}
    assert smc.records("prompt")[f"receptor_room@{place}"]["about"] == "Example Delta"


def test_any_upload_order_gives_the_same_receptor(smc):
    place = BRAVO["place"]
    steps = [
        ("receptor.reported", {**BRAVO, "own_people": 9, "lifeboat_capacity": 10, "position": "58N 001E"}),
        ("receptor.chosen", BRAVO),
        ("craft.departed", {"craft": "A", "from_": None, "to": place, "count": 8}),
        ("craft.arrived", {"craft": "A", "place": place, "count": 8}),
        ("craft.departed", {"craft": "B", "from_": place, "to": None, "count": 3}),
    ]
    for seed in range(4):
        incident = smc.open()
        events = [event(name, ago(minutes=50 - n), **data) for n, (name, data) in enumerate(steps)]
        for each in Random(seed).sample(events, len(events)):
            incident.send_all([each])
        assert bravo(incident, "chosen", "over") == (True, 4)
        assert incident.records("place_position")[place]["position"]["lat"] == 58
