from itertools import permutations

import pytest

from tests.callers import ago, event


def due(caller):
    deadline = caller.records("deadline")["callback"]
    return deadline["due"][:16], deadline["state"]


def test_a_struck_contact_restores_the_deadline(smc):
    """Scenario 19."""
    smc.send("callback.agreed", "2026-03-01T09:40:00Z", minutes=30)
    smc.send("callback.made", "2026-03-01T10:00:00Z")
    mistake = smc.send("callback.made", "2026-03-01T10:25:00Z")
    assert due(smc) == ("2026-03-01T10:55", "pending")
    smc.strike(mistake)
    assert due(smc) == ("2026-03-01T10:30", "pending")


def test_the_night_the_clocks_change(smc, wait):
    """Scenario 20."""
    smc.send("callback.agreed", "2025-10-26T01:30:00+01:00", minutes=15)
    wait()
    smc.send("callback.made", "2025-10-26T01:30:00+00:00")
    wait()
    lines = {line["type"]: line["at"] for line in smc.records("log").values()}
    assert lines["callback.agreed"] == "2025-10-26T00:30:00.000000Z"
    assert lines["callback.made"] == "2025-10-26T01:30:00.000000Z"
    texts = sorted(alert["text"] for alert in smc.records("alert").values())
    assert texts == ["Callback: due at 00:45 UTC", "Callback: due at 01:45 UTC"]


def test_any_upload_order_gives_the_same_deadline(smc):
    entries = [
        ("callback.agreed", "2026-03-01T09:00:00Z", {"minutes": 10}),
        ("callback.agreed", "2026-03-01T09:10:00Z", {"minutes": 30}),
        ("callback.made", "2026-03-01T09:35:00Z", {}),
    ]
    for order in permutations(entries):
        other = smc.open()
        for type, at, data in order:
            other.send(type, at, **data)
        assert due(other) == ("2026-03-01T10:05", "pending")


def test_it_alerts_once_at_its_time_and_calling_ends_that(smc, wait):
    liaison = smc.guest("oim_liaison")
    liaison.send("callback.agreed", minutes=10)
    wait(minutes=9, seconds=20)
    assert (due(liaison)[1], liaison.records("alert")) == ("pending", {})
    wait(seconds=40)
    wait(seconds=1)
    (alert,) = liaison.records("alert").values()
    assert (alert["purpose"], alert["open"], alert["acknowledged"]) == ("callback", True, False)
    assert due(liaison)[1] == "due"

    called = liaison.send("callback.made")
    assert due(liaison)[1] == "pending"
    assert [alert["open"] for alert in liaison.records("alert").values()] == [False]
    liaison.strike(called)
    wait()
    assert due(liaison)[1] == "due"
    assert [alert["open"] for alert in liaison.records("alert").values()] == [True]


def test_a_call_uploaded_with_the_agreement_raises_nothing(smc, wait):
    smc.send_all(
        [event("callback.agreed", ago(minutes=12), minutes=10), event("callback.made", ago(minutes=3))]
    )
    wait()
    assert smc.records("alert") == {}


@pytest.mark.parametrize(
    ("agreed", "outage", "late"),
    [({"seconds": 610}, {}, False), ({"minutes": 30}, {}, True), ({}, {"seconds": 620}, True)],
)
def test_an_alert_that_was_kept_waiting_is_marked_late(smc, wait, agreed, outage, late):
    smc.send("callback.agreed", ago(**agreed), minutes=10)
    wait(**outage)
    assert [alert["late"] for alert in smc.records("alert").values()] == [late]


def test_striking_the_agreement_ends_it(smc, wait):
    smc.strike(smc.send("callback.agreed", minutes=10))
    wait(hours=1)
    assert smc.records("deadline") == smc.records("alert") == smc.records("callback") == {}


@pytest.mark.parametrize("minutes", [0, -5, 1441, "soon", None])
def test_an_impossible_interval_is_rejected(smc, minutes):
    assert "minutes" in smc.refused("callback.agreed", minutes=minutes)["message"]
