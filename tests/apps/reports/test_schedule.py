from datetime import UTC, datetime, timedelta

START = datetime.now(UTC).replace(microsecond=0) - timedelta(minutes=20)


def at(minutes):
    return (START + timedelta(minutes=minutes)).isoformat()


def due(caller):
    """Minutes after the start, by the deadline, which the schedule must agree with."""
    deadline = caller.records("deadline").get("accountability_report")
    assert caller.records("report_schedule")["report_schedule"]["due"] == (deadline and deadline["due"])
    return deadline and (datetime.fromisoformat(deadline["due"]) - START) / timedelta(minutes=1)


def test_the_next_report_is_due_an_interval_after_the_last(smc):
    desk = smc.guest("accountability")
    desk.send("report.sent", at(0), to="The rescue centre")
    assert due(desk) == 60
    desk.send("report.scheduled", at(5), minutes=30)
    assert due(desk) == 30
    mistake = desk.send("report.sent", at(10), to="The rescue centre")
    assert due(desk) == 40
    desk.strike(mistake)
    assert due(desk) == 30
    desk.send("report.scheduled", at(12), minutes=None)
    assert due(desk) is None
    desk.send("report.scheduled", at(15), minutes=45)
    assert due(desk) == 60


def test_reports_go_on_after_closing(smc):
    smc.send("report.scheduled", at(0), minutes=30)
    smc.send("incident.closed", outcome="false_alarm", reason="A test of the alarm")
    assert smc.records("deadline")["accountability_report"]["state"] == "pending"


def test_an_observer_does_not_learn_who_it_went_to(smc):
    smc.send("report.sent", to="Ida Berg")
    assert "Ida Berg" not in str(smc.guest("observer").state())
