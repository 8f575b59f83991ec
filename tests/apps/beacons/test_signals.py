from datetime import UTC, datetime, timedelta
from functools import partial

import pytest

from apps.beacons.models import Receiver
from apps.log.models import StoredEvent
from tests import sentences as s
from tests.callers import Caller, new_id


def sounding(desk):
    alerts = desk.records("alert").items()
    return {key: alert for key, alert in alerts if alert["open"] and alert["purpose"] == "distress_signal"}


def only_signal(desk):
    (found,) = desk.records("signal").items()
    return found


def test_one_alert_however_often_it_repeats(desk, paste, wait):
    assert paste(s.ADRIFT, s.ADRIFT_FINER)["alerts"] == 1
    events = StoredEvent.objects.count()
    assert paste(*[s.ADRIFT, s.ADRIFT_FINER] * 20, s.ADRIFT)["alerts"] == 0
    assert StoredEvent.objects.count() == events
    wait(hours=3)
    assert paste(s.ADRIFT)["alerts"] == 0
    (alert,) = sounding(desk).values()
    assert (alert["text"], alert["detail"]) == ("DSC distress call", "MMSI 338040079 · Disabled and adrift")
    assert only_signal(desk)[1]["position"]["text"] == "42°31.459'N 083°12.449'W"


def test_an_expansion_that_comes_later_sharpens_the_position(desk, paste):
    paste(s.ADRIFT)
    paste(s.ADRIFT, s.ADRIFT_FINER)
    assert only_signal(desk)[1]["position"]["lat"] == pytest.approx(42.524315)


def test_each_beacon_alerts_and_no_test_does(desk, paste):
    read = paste(*s.TESTS, s.ROUTINE, s.SINKING[:-1] + "0")
    assert (read["alerts"], read["tests"], read["other"], read["bad_checksums"]) == (0, 3, 1, 1)
    assert desk.records("signal") == {}
    assert paste(s.SART, s.EPIRB, s.BEACON_WITH_NO_FIX, s.SART)["alerts"] == len(sounding(desk)) == 3


@pytest.mark.parametrize("how", ["dismissed", "taken", "seen"])
def test_it_alerts_again_only_after_a_long_silence(smc, desk, paste, wait, how):
    paste(s.EPIRB)
    if how == "seen":
        desk.send("alert.acknowledged", alert=next(iter(sounding(desk))))
    else:
        desk.send(f"signal.{how}", signal=only_signal(desk)[0], reason="In a workshop", incident=smc.incident)
    for _ in range(3):
        wait(minutes=40)
        assert paste(s.EPIRB)["alerts"] == 0
    assert sounding(desk) == {}
    wait(minutes=61)
    assert paste(s.EPIRB, s.EPIRB)["alerts"] == len(sounding(desk)) == 1


def test_a_dismissed_ship_that_reports_something_else_alerts_at_once(desk, paste):
    paste(s.NO_POSITION)
    desk.send("signal.dismissed", signal=only_signal(desk)[0], reason="Pressed by mistake")
    assert paste(s.OVERBOARD)["alerts"] == 1


def test_a_call_after_its_incident_has_closed_alerts_at_once(smc, desk, paste):
    paste(s.OVERBOARD)
    desk.send("signal.taken", signal=only_signal(desk)[0], incident=smc.incident)
    assert paste(s.OVERBOARD)["alerts"] == 0
    smc.send("incident.closed", outcome="false_alarm", reason="Pressed by mistake")
    assert paste(s.OVERBOARD, s.OVERBOARD)["alerts"] == 1


@pytest.mark.parametrize("order", [1, -1], ids=["the incident first", "the desk's note first"])
def test_a_signal_reaches_the_incident_made_of_it(desk, paste, order, django_capture_on_commit_callbacks):
    paste(s.OVERBOARD)
    key, new = only_signal(desk)[0], Caller(desk.http, desk.token)
    steps = [
        partial(new.send, "incident.opened", title="Man overboard", role="watch"),
        partial(desk.send, "signal.taken", signal=key, incident=new.incident),
    ]
    for step in steps[::order]:
        with django_capture_on_commit_callbacks(execute=True):
            step()
    assert list(new.records("signal")) == [key]


def test_a_receiver_with_no_pulse_has_stopped(desk, wait):
    assert desk.ok("GET", "receiver/")["state"] == "none"
    Receiver.objects.create(organisation_id=desk.incident, running_at=datetime.now(UTC))
    wait(minutes=2)
    assert desk.ok("GET", "receiver/")["state"] == "stopped"


def test_a_cancellation_is_shown_and_closes_nothing(smc, desk, paste):
    paste(s.OVERBOARD, s.OVERBOARD_CANCELLED)
    key, signal = only_signal(desk)
    assert (signal["state"], bool(signal["cancelled_at"]), len(sounding(desk))) == ("open", True, 1)
    desk.send("signal.taken", signal=key, incident=smc.incident)
    paste(s.ROUTINE)
    assert smc.records("signal")[key]["cancelled_at"] == signal["cancelled_at"]
    assert smc.records("incident")["incident"]["outcome"] is None
    assert paste(s.OVERBOARD)["alerts"] == 1


def test_a_cancellation_alone_raises_nothing(desk, paste):
    assert paste(s.CANCELLATION)["alerts"] == len(sounding(desk)) == 0
    assert only_signal(desk)[1]["cancelled_at"]


def test_a_relay_names_the_casualty(desk, paste):
    own = s.sentence("CDDSC,12,3162009110,12,05,00,1423108312,2019,,,S,")
    assert paste(*s.named(316200911, "SAMPLE TRADER"), s.RELAY, own, s.RELAY)["alerts"] == 1
    signal = only_signal(desk)[1]
    told = [signal[field] for field in ("mmsi", "name", "via", "nature")]
    assert told == ["316200911", "SAMPLE TRADER", ["003160001"], "Sinking"]


def test_unidentified_casualties_in_two_places_are_two_emergencies(paste):
    here, there = (
        s.sentence(f"CDDSC,16,0031600010,12,12,00,{where},2019,9999999999,05,,")
        for where in ("1423108312", "1440008312")
    )
    assert paste(here, there, here, there)["alerts"] == 2


def test_a_beacon_drifts_on_its_incidents_map(smc, desk, paste, wait):
    paste(s.EPIRB)
    key = only_signal(desk)[0]
    desk.send("signal.taken", signal=key, incident=smc.incident)
    heir = smc.open()
    smc.send("incident.joined", into=heir.incident)
    wait(minutes=2)
    paste(s.ship(974012345, 57.21, 1.75, status=14))
    assert heir.records("mark")[f"signal:{key}"]["points"] == [[57.21, 1.75]]


def test_ordinary_traffic_enters_no_log_and_the_nearest_ships_come_first(smc, paste):
    assert smc.ok("GET", "ships/") == {"ships": []}
    smc.send("call.updated", position="57 00 N 179 54 E")
    smc.send("radio.identified", mmsi="232000000")
    events = StoredEvent.objects.count()
    far = [s.ship(233000000 + n, 57, 170 - n / 100) for n in range(600)]
    stale = s.ship(232000002, 57, 179.9, datetime.now(UTC) - timedelta(hours=2))
    paste(*far, stale, s.ship(232000000, 57, 179.9), s.ship(232000001, 57, -179.9))
    paste(*s.named(232000001, "SAMPLE TRADER"))
    assert StoredEvent.objects.count() == events
    first, second, *rest = smc.ok("GET", "ships/")["ships"]
    assert (first["name"], first["miles"], first["bearing"]) == ("SAMPLE TRADER", 6.6, 90)
    assert (second["mmsi"], len(rest)) == ("233000000", 8)


def test_a_tasked_unit_moves_now_and_then(smc, paste, wait):
    for name, mmsi in (("Tug", "232000001"), ("Idle", "232000002")):
        smc.send("unit.described", unit=name, kind="other_vessel", mmsi=mmsi)
    smc.send("unit.tasked", unit="Tug", task="Stand by")
    paste(s.ship(232000001, 57, 1), s.ship(232000002, 58, 1))
    paste(s.ship(232000001, 57.001, 1))
    units = smc.records("unit")
    assert (units["tug"]["position"]["lat"], units["idle"]["position"]) == (57, None)
    wait(minutes=2)
    paste(s.ship(232000001, 57.1, 1, course=360))
    assert smc.records("mark")["unit:tug"]["points"] == [[57.1, 1]]
    assert StoredEvent.objects.filter(type="unit.tracked").count() == 2


def test_only_the_rescue_centres_watch_feeds_and_reads_signals(smc, desk, paste, account):
    paste(s.OVERBOARD)
    organisation = smc.ok("GET", "/me/")["organisation"]["name"]
    police = account("Pat Police", roles=["police"], org=organisation).at_desk()
    assert police.request("POST", "nmea/", json={"text": s.SART}).status_code == 403
    assert "232001234" not in str(police.state())
    assert police.refused("signal.dismissed", signal=new_id(), reason="No")["reason"] == "forbidden"
    other = account("Ola", roles=["watch"], org="Another centre").at_desk()
    other.incident = desk.incident
    assert other.request("POST", "nmea/", json={"text": s.SART}).status_code == 404
    assert smc.guest("observer").request("GET", "ships/").status_code == 403
    assert "text" in desk.request("POST", "nmea/", json={}).json()["message"]
