from tests.callers import ago
from tests.flights import Flight


def untold(flight):
    return [each["party"] for each in flight.record()["notifications"] if not each["made"]]


def test_a_mayday_is_kept_in_its_order_of_priority_and_proposes_detresfa(desk, ringing):
    flight = Flight.airborne(desk, 5, aircraft_type="S92")
    flight.log("mayday_received", nature="Engine fire", position="57N 001E", estimated=True)
    flight.log("mayday_received", fuel_minutes=0, intentions="Ditching")
    assert list(flight.sheet("mayday").items())[1:] == [
        ("Aircraft", "ABC21A"),
        ("Type", "S92"),
        ("Position", "57N 001E (estimated)"),
        ("Heading", "Not known"),
        ("Nature of distress", "Engine fire"),
        ("Pilot's intentions", "Ditching"),
        ("Assistance wanted", "Not known"),
        ("Airspeed", "Not known"),
        ("Altitude", "Not known"),
        ("Fuel left, in minutes", "0"),
    ]
    assert ringing(desk) == {"flight_detresfa"}
    call = flight.become_incident().caller.records("incident")["incident"]["call"]
    assert (call["nature"], call["position"]) == ("Mayday: Engine fire", "57N 001E")


def test_a_strangers_mayday_must_be_relayed_at_once_however_little_was_heard(desk, ringing):
    flight = Flight(desk)
    flight.log("mayday_received")
    assert flight.record()["callsign"] == "Unknown aircraft"
    assert ringing(desk) == {"mayday_relay", "flight_detresfa"}
    flight.log("notified", party="air_traffic")
    assert ringing(desk) == {"flight_detresfa"}
    assert flight.become_incident().caller.tally("expected") == (None,)


def test_an_incident_report_is_due_five_days_after_it_happened(desk, ringing):
    flight = Flight.airborne(desk, 5)
    flight.log("landed")
    flight.log("mishap_recorded", kind="incident", happened_at=ago(days=1), description="Bird strike")
    assert untold(flight) == ["aviation_manager", "safety_officer"]
    assert ringing(desk, days=4, minutes=-1) == set()
    assert ringing(desk, minutes=1) == {"mishap_report", "mishap_notifications"}
    flight.log("report_sent")
    assert ringing(desk) == {"mishap_notifications"}


def test_serious_injury_makes_it_an_accident_whose_report_is_due_at_once(desk, ringing):
    flight = Flight.airborne(desk, 5)
    flight.log("landed")
    flight.log("mishap_recorded", kind="incident", description="Hard landing")
    flight.log("report_sent")
    flight.log("notified", party="aviation_manager")
    flight.log("mishap_recorded", seriously_injured=1)
    assert ringing(desk) == {"mishap_report", "mishap_notifications"}
    parties = [
        "aviation_manager",
        "safety_officer",
        "investigators",
        "director",
        "press_office",
        "next_of_kin",
    ]
    assert untold(flight) == parties
    report = flight.sheet("report")
    assert (report["What happened"], report["Persons on board"], report["Dead"]) == (
        "Hard landing",
        "3",
        "Not known",
    )
    assert desk.request("GET", f"flight-sheets/report-{flight.id}/").content.startswith(b"%PDF")
    for party in parties:
        flight.log("notified", party=party)
    flight.log("report_sent")
    assert ringing(desk) == set()


def test_a_report_outlives_the_closing_of_its_incident(desk, centre, ringing):
    moved = Flight.airborne(desk, 20).become_incident()
    moved.log("landed")
    moved.log("mishap_recorded", kind="incident")
    centre.attend(moved.caller.incident, "smc").send("incident.closed", outcome="resolved", reason="Landed")
    assert "mishap_report" in ringing(moved.caller, days=5)
