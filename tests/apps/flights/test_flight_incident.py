import json

from tests.callers import ago, new_id
from tests.flights import AIRCRAFT, NAMES, Flight


def overdue(desk):
    flight = Flight.airborne(desk, 70, **AIRCRAFT)
    flight.log("manifest_listed", 69, names=NAMES)
    flight.log("checked_in", 55, position="57 12 N 000 10 W")
    flight.log("phase_declared", phase="uncertainty")
    return flight


def prompts(caller, state="open"):
    return {each["prompt"] for each in caller.records("prompt").values() if each["state"] == state}


def test_a_flight_becomes_an_incident_with_nothing_typed_twice(desk, centre, ringing):
    flight = overdue(desk)
    assert ringing(desk) == {"flight_report"}
    moved = flight.become_incident()
    assert ringing(centre.at_desk()) == {"new_incident"}
    smc = centre.attend(moved.caller.incident, "smc")
    incident = smc.records("incident")["incident"]
    assert (incident["title"], incident["phase"]) == ("ABC21A: aircraft overdue", "uncertainty")
    casualty = smc.records("casualty")["casualty"]
    assert (casualty["text"], casualty["at"]) == ("57°12.000'N 000°10.000'W", moved.record()["last_contact"])
    assert sorted(each["name"] for each in smc.records("person").values()) == NAMES
    assert smc.tally("expected", "outstanding", "discrepancies") == (3, 3, 0)
    assert ringing(desk) == set()
    assert moved.record()["expected"] == flight.record()["expected"]
    assert flight.become_incident().caller.incident == smc.incident
    assert smc.tally("listed") == (3,)


def test_the_hour_runs_on_until_the_rescue_centre_has_acknowledged(desk, centre, ringing):
    dispatcher = overdue(desk).become_incident().caller
    assert "flight_notification" in ringing(dispatcher, minutes=21)
    centre.attend(dispatcher.incident, "smc").send("incident.acknowledged", number="1")
    assert "flight_notification" not in ringing(dispatcher)


def test_only_the_persons_last_reported_are_expected(desk, centre):
    flight = Flight.airborne(desk, 50, persons=18)
    flight.log("checked_in", 30, persons=12)
    desk.strike(flight.log("checked_in", 29, persons=2, position="10N 010E"))
    dispatcher = flight.become_incident().caller
    assert dispatcher.tally("expected", "discrepancies") == (12, 0)
    assert dispatcher.records("casualty") == {}


def test_an_entry_or_a_strike_that_reaches_the_desk_later_reaches_the_incident(
    desk, django_capture_on_commit_callbacks
):
    flight = overdue(desk)
    dispatcher = flight.become_incident().caller
    with django_capture_on_commit_callbacks(execute=True):
        late = flight.log("checked_in", 40, position="57 20 N 000 40 E")
        flight.log("phase_declared", phase="alert")
    assert dispatcher.records("casualty")["casualty"]["text"] == "57°20.000'N 000°40.000'E"
    assert dispatcher.records("incident")["incident"]["phase"] == "alert"
    with django_capture_on_commit_callbacks(execute=True):
        desk.strike(late)
    assert dispatcher.records("casualty")["casualty"]["text"] == "57°12.000'N 000°10.000'W"


def test_a_dispatcher_raises_the_phase_and_only_the_centre_lowers_it(desk, centre):
    moved = overdue(desk).become_incident()
    moved.log("phase_declared", phase="distress")
    assert "lowers" in moved.refused("flight.phase_declared", phase="alert")["message"]
    centre.attend(moved.caller.incident, "smc").send("phase.declared", phase="alert")
    assert moved.record()["phase"] == "alert"


def test_an_aircraft_heard_again_is_still_followed_after_its_false_alarm(desk, centre, ringing):
    moved = overdue(desk).become_incident()
    moved.log("checked_in", eta=ago(minutes=-60))
    smc = centre.attend(moved.caller.incident, "smc")
    smc.send("incident.closed", outcome="false_alarm", reason="Radio fault")
    assert ringing(moved.caller, minutes=14) == set()
    assert ringing(moved.caller, minutes=1) == {"flight_report"}


def test_an_unknown_flight_or_another_organisations_cannot_become_an_incident(desk, centre):
    missing = desk.request("POST", f"flights/{new_id()}/incident/")
    assert (missing.status_code, "Telephone" in missing.json()["message"]) == (404, True)
    route = f"/organisations/{desk.incident}/flights/{overdue(desk).id}/incident/"
    assert centre.request("POST", route).status_code == 404


def test_the_alr_is_drafted_from_the_flight(desk):
    desk.send("flight_settings.changed", originator="EGPDZTZX")
    day = "2026-03-01T"
    flight = Flight.planned(desk, persons=18, **AIRCRAFT)
    desk.send("flight.took_off", f"{day}09:00Z", flight=flight.id)
    desk.send("flight.checked_in", f"{day}09:42Z", flight=flight.id, position="57 11.8 N 000 10 W")
    flight.log("phase_declared", phase="distress")
    moved = flight.become_incident()
    moved.log("alr_amended", field=5, text="DETRESFA/EGPDZTZX/DITCHED")
    alr = moved.record("alr")
    assert [field["problem"] for field in alr["fields"]] == [""] * 12
    assert alr["text"].splitlines() == [
        "(ALR-DETRESFA/EGPDZTZX/DITCHED",
        "-ABC21A/A4321-IN",
        "-S92/M-S/S",
        "-EGPD0900",
        "-N0140A030 DCT 5712N00145E",
        "-ZZZZ0110 EGPD",
        "-DEST/5712N00145E REG/GABCD OPR/EXAMPLE",
        "-E/0330 P/18 R/VE S/M J/LF D/02 028 C ORANGE A/RED WHITE C/SMITH",
        "-EXAMPLE EGPDZTZX 0942 134.1 5712N00010W 0942 REPORTED NIL NIL)",
    ]
    assert "aircraft_send_alr" in prompts(moved.caller)
    moved.log("alr_sent", text=alr["text"])
    assert "aircraft_send_alr" not in prompts(moved.caller)
    assert not moved.record("alr")["changed_since_sent"]
    moved.log("alr_amended", field=5, text="INCERFA/EGPDZTZX/OVERDUE")
    changed = moved.record("alr")
    assert (changed["changed_since_sent"], changed["fields"][1]["problem"]) == (
        True,
        "The phase declared is DETRESFA.",
    )


def test_the_alr_invents_nothing_and_typed_text_cannot_add_a_field(desk):
    flight = Flight.airborne(desk, 50, departure="Brae", operator="Nørd-Air) (X", pilot="A C/B")
    fields = {field["number"]: field for field in flight.record("alr")["fields"]}
    assert [number for number, field in fields.items() if field["problem"]] == [5, 8, 9, 10, 15]
    assert fields[18]["text"] == "DEP/BRAE DEST/5712N00145E OPR/NORD AIR X"
    assert fields[19]["text"] == "E/0330 P/3 C/A C B"


def test_the_checklist_follows_the_range_and_the_phase(desk, centre):
    moved = overdue(desk).become_incident()
    smc = centre.attend(moved.caller.incident, "smc")
    assert {"aircraft_call", "aircraft_divert", "aircraft_selcal"} <= prompts(smc)
    moved.log("range_set", range="long")
    assert {"aircraft_divert", "aircraft_selcal", "air_search_notam"} & prompts(smc) == {"aircraft_selcal"}
    smc.send("phase.declared", phase="distress")
    assert "air_search_notam" in prompts(smc)
    moved.log("landed")
    assert [each for each in prompts(smc) if each.startswith(("aircraft_", "air_search"))] == []


def test_crews_get_the_essentials_and_their_briefing_but_no_name(desk, centre):
    moved = overdue(desk).become_incident()
    smc = centre.attend(moved.caller.incident, "smc")
    aco, observer = smc.guest("aco"), smc.guest("observer")
    essentials = Flight(aco, moved.id).sheet("essentials")
    assert essentials["Survival gear"].startswith(
        "Rafts: 2, for 28 in all, covered, orange. Life jackets: light"
    )
    assert (essentials["Persons on board"], essentials["Nature of distress"]) == ("3", "Overdue")
    assert aco.request("GET", f"flight-sheets/essentials-{moved.id}/").content.startswith(b"%PDF")
    smc.send("crew.briefed", unit="Rescue 951", task="Two orange rafts")
    assert "air_search_debrief" in prompts(smc)
    smc.guest("unit").send("crew.debriefed", unit="rescue-951", sightings="Fuel slick")
    assert "air_search_debrief" in prompts(smc, "done")
    for seen in (json.dumps(list(each.state().values())).upper() for each in (aco, observer)):
        assert [name for name in (*NAMES, "Smith") if name.upper() in seen] == []
    assert "Fuel slick" in str(aco.records("flight_sheet"))
    assert observer.records("flight_sheet") == {}
