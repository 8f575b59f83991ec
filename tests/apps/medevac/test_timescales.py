from datetime import UTC, datetime, timedelta
from random import Random

import pytest

from ioer.log.times import stamp
from tests.callers import event, new_id

START = datetime.now(UTC).replace(microsecond=0) - timedelta(hours=22)


def hour(hours):
    return stamp(START + timedelta(hours=hours))


@pytest.mark.parametrize(
    ("timescale", "deadlines"),
    [
        ("immediate", {}),
        ("6h", {"medevac_hospital": hour(6)}),
        ("12h", {"medevac_hospital": hour(12), "medevac_review": hour(6)}),
        ("24h", {"medevac_hospital": hour(24), "medevac_review": hour(6)}),
        ("if_worse", {}),
    ],
)
def test_a_timescale_alone_makes_a_case_and_its_deadlines(case, timescale, deadlines):
    case.by(case.doctor, "requested", hour(0), timescale=timescale)
    assert case.deadlines() == deadlines
    assert case.seen()["clinical"]["details"] == {"doctor": "Dr Reid"}
    assert "medevac_request" in case.alerts(case.smc)
    assert ("weather" in case.prompts()) == (timescale == "if_worse")


def test_anything_but_the_five_is_refused_with_the_reason(case):
    reasons = {"priority numbers": ["P1", "priority 2", 1], "refined": ["8h", "12h, by daylight", "", ["6h"]]}
    for reason, timescales in reasons.items():
        for timescale in timescales:
            message = case.refused(case.doctor, "requested", timescale=timescale)["message"]
            assert reason in message
            assert "immediate, 6h, 12h, 24h, if_worse" in message
    assert "needs one" in case.refused(case.doctor, "requested")["message"]
    assert case.seen() is None


def test_only_a_doctor_authorises_and_the_centre_names_the_one_it_spoke_to(case, smc):
    assert case.refused(case.medic, "requested", timescale="6h", doctor="Dr Moss")["reason"] == "forbidden"
    assert case.refused(smc, "requested", timescale="6h")["reason"] == "no_doctor"
    case.by(smc.guest("watch"), "requested", timescale="6h", doctor="Dr Moss")
    assert case.seen()["clinical"]["details"]["doctor"] == "Dr Moss"
    assert case.alerts(smc) == set()


def test_a_review_moves_the_next_review_and_not_the_time_to_hospital(case):
    case.by(case.doctor, "requested", hour(0), timescale="24h")
    case.by(case.medic, "reviewed", hour(5), condition="same")
    mistake = case.by(case.doctor, "reviewed", hour(10), condition="better", timescale="24h")
    case.by(case.doctor, "requested", hour(10.5), timescale="24h", diagnosis="Renal colic")
    assert case.deadlines() == {"medevac_review": hour(16), "medevac_hospital": hour(24)}
    case.doctor.strike(mistake)
    assert case.deadlines() == {"medevac_review": hour(11), "medevac_hospital": hour(24)}


@pytest.mark.parametrize(
    ("first", "at", "then", "due"),
    [("24h", 2, "6h", 8), ("24h", 20, "12h", 24), ("12h", 6, "24h", 30), ("if_worse", 9, "6h", 15)],
)
def test_a_new_timescale_counts_from_then_but_urgency_never_buys_time(case, first, at, then, due):
    case.by(case.doctor, "requested", hour(0), timescale=first)
    case.by(case.doctor, "reviewed", hour(at), condition="same", timescale=then)
    assert case.deadlines()["medevac_hospital"] == hour(due)
    assert ("medevac_review" in case.deadlines()) == (then != "6h")


def test_worse_alerts_the_coordinator_and_asks_the_doctor_for_a_timescale(case, smc):
    case.by(case.doctor, "requested", hour(0), timescale="24h")
    case.by(case.medic, "reviewed", condition="worse", timescale="immediate")
    assert "medevac_change" in case.alerts(smc)
    assert "medevac_timescale" in case.alerts(case.doctor)
    assert (case.seen()["timescale"], case.prompts()[0]) == ("24h", "new_timescale")
    case.by(smc, "reviewed", condition="worse", timescale="immediate")
    assert (case.seen()["timescale"], case.deadlines()) == ("immediate", {})
    assert "new_timescale" not in case.prompts()


def test_reviews_end_on_board_and_the_time_to_hospital_on_delivery(case, smc):
    case.by(case.doctor, "requested", hour(0), timescale="12h")
    case.by(smc, "tasked", craft="Rescue 1")
    assert set(case.deadlines()) == {"medevac_review", "medevac_hospital"}
    case.by(smc, "boarded")
    assert set(case.deadlines()) == {"medevac_hospital"}
    case.by(smc, "delivered")
    assert (case.deadlines(), case.seen()["status"]) == ({}, "delivered")


def test_a_review_waits_for_its_case(case):
    case.by(case.medic, "reviewed", hour(3), condition="same")
    assert case.seen() is None
    request = case.by(case.doctor, "requested", hour(0), timescale="12h")
    assert case.deadlines()["medevac_review"] == hour(9)
    case.doctor.strike(request)
    assert (case.seen(), case.deadlines()) == (None, {})


def test_upload_order_changes_nothing(case, smc):
    first, second = smc.place("North General", "hospital"), smc.place("South Royal", "hospital")
    steps = [
        ("reported", {"diagnosis": "Chest pain", "patient": {"age": "51"}}),
        ("requested", {"timescale": "24h", "patient": {"sex": "male"}}),
        ("reviewed", {"condition": "worse"}),
        ("reviewed", {"condition": "same", "timescale": "12h"}),
        ("routed", {"hospital": first}),
        ("routed", {"hospital": second}),
        ("reported", {"diagnosis": "Angina"}),
    ]
    outcomes = []
    for seed in range(5):
        medevac = new_id()
        events = [
            event(f"medevac.{step}", hour(n), medevac=medevac, **data) for n, (step, data) in enumerate(steps)
        ]
        Random(seed).shuffle(events)
        for each in events:
            case.doctor.send_all([each])
        record = smc.records("medevac")[medevac]
        clinical = record.pop("clinical")
        outcomes.append((record | {"code": ""}, clinical["details"], clinical["prompts"]))
    assert all(outcome == outcomes[0] for outcome in outcomes)
    record, details, _ = outcomes[0]
    assert (record["hospital_by"], record["hospital"], details["diagnosis"]) == (hour(15), second, "Angina")
