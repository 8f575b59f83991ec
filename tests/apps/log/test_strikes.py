from tests.callers import event, new_id


def test_a_struck_entry_stops_counting_and_stays_readable(smc):
    report = smc.send("pob.reported", count=91, source="Master")
    smc.strike(report, "It is 19")
    line = smc.records("log")[report]
    assert (line["struck"], line["struck_for"]) == (True, "It is 19")
    assert line["text"] == "91 on board, according to Master"
    assert smc.tally("expected") == (None,)


def test_who_may_strike(smc):
    author, colleague, desk = smc.guest("landing"), smc.guest("landing"), smc.guest("accountability")
    note = author.send("note.added", text="Quay is icy")
    arrival = author.send("craft.arrived", craft="Boat", place=new_id(), count=3)
    for caller, target in ((colleague, note), (colleague, arrival), (desk, note)):
        assert caller.refused("event.struck", event=target, reason="No")["reason"] == "forbidden"
    desk.strike(arrival)
    author.strike(note)
    lines = smc.records("log")
    assert (lines[note]["struck"], lines[arrival]["struck"]) == (True, True)


def test_a_strike_that_comes_first_is_judged_when_its_target_does(smc):
    author, stranger = smc.guest("landing"), smc.guest("reception")
    notes = [event("note.added", text=text) for text in ("Wrong", "Right")]
    smc.strike(notes[0]["id"])
    stranger.strike(notes[1]["id"])
    author.send_all(notes)
    lines = smc.records("log")
    assert [lines[note["id"]]["struck"] for note in notes] == [True, False]


def test_the_opening_and_a_strike_cannot_be_struck(smc):
    strike = smc.strike(smc.send("note.added", text="Wrong"))
    (opening,) = [key for key, line in smc.records("log").items() if line["type"] == "incident.opened"]
    for target in (opening, strike):
        assert smc.refused("event.struck", event=target, reason="No")["reason"] == "permanent"
