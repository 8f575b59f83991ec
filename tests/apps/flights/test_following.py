from datetime import datetime, timedelta
from random import Random

import pytest

from apps.delivery import channels
from apps.delivery.models import Delivery
from ioer.flights.enquiries import FIRST, WIDER
from tests.callers import ago, event, new_id
from tests.flights import NAMES, PLAN, Flight
from tests.standins import PushAddress


def minutes_between(earlier, later):
    return round((datetime.fromisoformat(later) - datetime.fromisoformat(earlier)) / timedelta(minutes=1))


def proposed(flight):
    """The triggers whose time has come."""
    now = datetime.fromisoformat(ago())
    due = [each for each in flight.record()["triggers"] if datetime.fromisoformat(each["at"]) <= now]
    return {each["reason"]: each["phase"] for each in due}


def enquire(flight, parties, minutes_ago=None):
    for party in parties:
        flight.log("enquiry_made", minutes_ago, party=party, answer="no_news")


def test_a_missed_take_off_check_in_or_arrival_is_overdue_at_once(desk, ringing):
    flight = Flight.planned(desk, -5, flight_minutes=20)
    for report, minutes, entry in (
        ("take_off", 5, "took_off"),
        ("check_in", 15, "checked_in"),
        ("arrival", 5, "landed"),
    ):
        assert flight.record()["expected"]["report"] == report
        assert ringing(desk, minutes=minutes, seconds=-20) == set()
        assert ringing(desk, seconds=20) == {"flight_report"}
        flight.log(entry)
    assert ringing(desk, hours=9) == set()
    assert flight.record()["state"] == "landed"


def test_the_alert_is_pushed_to_the_dispatcher_alone_and_is_acknowledged_at_the_desk(desk, account, ringing):
    channels.add("push", "http://127.0.0.1:9")
    medic = account("Kim Medic", roles=["medic"], org="Example Air")
    for caller in (desk, medic):
        caller.request("PUT", "/push/", json=PushAddress(f"http://127.0.0.1:9/{caller.member}").subscription)
    flight = Flight.airborne(desk, 16)
    assert ringing(desk) == {"flight_report"}
    (push,) = Delivery.objects.all()
    assert (push.recipient, push.message["path"]) == ("Nic Dispatcher", f"/flights/{flight.id}")
    assert "ABC21A" not in str(push.message)
    ringing(desk, minutes=3)
    assert [line for line in desk.records("log").values() if "rescue centre" in line["text"]] == []
    (alert,) = desk.records("alert")
    assert medic.at_desk().refused("alert.acknowledged", alert=alert)["reason"] == "forbidden"
    desk.send("alert.acknowledged", alert=alert)
    assert ringing(desk) == set()


def test_the_hour_counts_from_the_missed_time_and_no_enquiry_moves_it(desk, ringing):
    flight = Flight.airborne(desk, 70)
    enquire(flight, FIRST, 2)
    expected = flight.record()["expected"]
    assert minutes_between(flight.record()["took_off"], expected["notify_by"]) == 75
    assert "flight_notification" not in ringing(desk, minutes=4)
    assert "flight_notification" in ringing(desk, minutes=1)
    flight.log("notified", party="coordinator")
    assert "flight_notification" not in ringing(desk)
    flight.log("checked_in")
    again = flight.record()
    assert [each["made"] for each in again["notifications"]] == [None] * 3
    assert [each["tries"] for each in again["search"]] == [0] * 9


def test_a_check_in_made_offline_counts_from_its_own_time_and_striking_it_restores_the_miss(desk):
    flight = Flight.airborne(desk, 20)
    entry = flight.log("checked_in", 8, position="57 12 N 000 10 W")
    record = flight.record()
    assert minutes_between(record["took_off"], record["expected"]["due"]) == 27
    assert record["position"]["where"]["text"] == "57°12.000'N 000°10.000'W"
    desk.strike(entry)
    assert minutes_between(record["took_off"], flight.record()["expected"]["due"]) == 15


@pytest.mark.parametrize(
    ("minutes", "expected"), [(44, {}), (46, {"No contact for 30 minutes": "uncertainty"})]
)
def test_incerfa_follows_thirty_minutes_without_contact(desk, minutes, expected):
    flight = Flight.airborne(desk, minutes)
    assert proposed(flight) == expected
    assert flight.record()["phase"] is None


def test_incerfa_counts_from_a_failed_call_if_that_came_first(desk):
    flight = Flight.airborne(desk, 40)
    flight.log("enquiry_made", 31, party="aircraft", answer="no_answer")
    assert proposed(flight) == {"No contact for 30 minutes": "uncertainty"}


def test_incerfa_follows_thirty_minutes_past_the_arrival_if_that_comes_first(desk):
    flight = Flight.airborne(desk, 101)
    flight.log("checked_in", 20)
    assert proposed(flight) == {"30 minutes past its estimated arrival": "uncertainty"}


def test_failed_enquiries_lead_from_each_declared_phase_to_the_next(desk, ringing):
    flight = Flight.airborne(desk, 50)
    enquire(flight, FIRST, 20)
    assert "flight_incerfa" in ringing(desk)
    flight.log("phase_declared", 4, phase="uncertainty")
    assert set(proposed(flight).values()) == {"uncertainty"}
    enquire(flight, ["aircraft"], 3)
    assert ringing(desk) == {"flight_report", "flight_alerfa"}
    flight.log("phase_declared", 2, phase="alert")
    enquire(flight, list(WIDER)[1:], 1)
    assert ringing(desk) == {"flight_report"}
    enquire(flight, list(WIDER)[:1], 1)
    assert proposed(flight)["Wider enquiries since ALERFA have failed"] == "distress"
    assert flight.record()["phase"] == "alert"


def test_alerfa_follows_five_silent_minutes_after_it_should_have_landed(desk, ringing):
    flight = Flight.airborne(desk, 10)
    flight.log("checked_in", cleared_to_land=True, eta=ago(minutes=-2))
    assert ringing(desk, minutes=6) == {"flight_report"}
    assert ringing(desk, minutes=1) == {"flight_report", "flight_alerfa"}


@pytest.mark.parametrize(
    ("trouble", "phase"),
    [
        ("impaired", "alert"),
        ("interference", "alert"),
        ("low_fuel", "distress"),
        ("forced_landing", "distress"),
        ("down", "distress"),
    ],
)
def test_reported_trouble_proposes_its_phase_until_it_is_over(desk, trouble, phase):
    flight = Flight.airborne(desk, 5)
    flight.log("trouble_reported", 1, trouble=trouble)
    assert list(proposed(flight).values()) == [phase]
    flight.log("trouble_reported", trouble="over")
    assert (proposed(flight), flight.record()["state"]) == ({}, "airborne")


def test_detresfa_follows_the_fuel_last_reported(desk, ringing):
    flight = Flight.airborne(desk, 10, flight_minutes=20, endurance_minutes=25)
    flight.log("checked_in", fuel_minutes=12)
    assert "flight_detresfa" not in ringing(desk, minutes=11)
    assert "flight_detresfa" in ringing(desk, minutes=1)


def test_fuel_that_will_not_last_proposes_detresfa_at_once(desk):
    flight = Flight.airborne(desk, 10)
    flight.log("checked_in", 1, fuel_minutes=30)
    assert proposed(flight) == {"Its fuel will not last until it arrives": "distress"}


def test_the_timers_are_settings(desk):
    flight = Flight.airborne(desk, 36)
    desk.send(
        "flight_settings.changed",
        uncertainty_minutes=10,
        alert_minutes=20,
        distress_minutes=30,
        notify_minutes=25,
    )
    assert proposed(flight) == {"No contact for 10 minutes": "uncertainty", "Overdue by 20 minutes": "alert"}
    expected = flight.record()["expected"]
    assert minutes_between(expected["due"], expected["notify_by"]) == 25


def test_only_a_flight_on_the_ground_can_be_cancelled(desk, ringing):
    flight = Flight.planned(desk, 5)
    flight.log("cancelled")
    assert ringing(desk) == set()
    flight.log("took_off", 4)
    assert flight.record()["state"] == "airborne"
    assert flight.refused("flight.cancelled")["reason"] == "has_flown"


def test_a_bad_plan_is_refused_with_its_field(desk):
    refusal = Flight(desk).refused("flight.planned", **PLAN, departs_at=ago(), squawk="7800")
    assert refusal["message"].startswith("squawk: Must be four digits from 0 to 7")


def test_the_order_of_upload_does_not_matter(desk):
    story = [
        ("planned", ago(minutes=60), {**PLAN, "departs_at": ago(minutes=50)}),
        ("amended", ago(minutes=55), {"persons": 4}),
        ("took_off", ago(minutes=48), {}),
        ("checked_in", ago(minutes=35), {"position": "57N 001E", "fuel_minutes": 90}),
        ("enquiry_made", ago(minutes=15), {"party": "base", "answer": "no_news"}),
        ("mayday_received", ago(minutes=9), {"nature": "Gearbox"}),
        ("mishap_recorded", ago(minutes=2), {"kind": "accident"}),
    ]
    flights = [new_id() for _ in range(4)]
    for seed, flight in enumerate(flights):
        for name, at, data in Random(seed).sample(story, len(story)):
            desk.send_all([event(f"flight.{name}", at, flight=flight, **data)])
    first, *others = (desk.records("flight")[flight] | {"entries": []} for flight in flights)
    assert first["persons"] == 4
    assert others == [first] * 3


@pytest.mark.parametrize("role", ["observer", "aco", "relatives", "medic", "reception"])
def test_a_colleague_who_does_not_follow_flights_gets_nothing_of_them(desk, account, ringing, role):
    flight = Flight.airborne(desk, 20, pilot="Smith")
    flight.log("manifest_listed", names=NAMES)
    ringing(desk)
    colleague = account("Val", roles=[role], org="Example Air").at_desk()
    assert colleague.state() == {}
    assert colleague.refused("flight.checked_in", flight=flight.id)["reason"] == "forbidden"
    assert colleague.request("GET", f"flight-sheets/essentials-{flight.id}/").status_code == 404
    assert colleague.request("POST", f"flights/{flight.id}/incident/").status_code == 403
