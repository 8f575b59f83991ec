from tests.callers import new_id

REPORT = new_id()


def state(desk):
    return desk.records("beacon_report")[REPORT]["state"]


def test_the_aircraft_are_accounted_for_before_the_transfer(desk):
    transfer = {"report": REPORT, "to": "Example maritime centre"}
    assert desk.refused("beacon_report.transferred", **transfer)["reason"] == "unknown_report"
    desk.send("beacon_report.logged", report=REPORT, heard_by="Sample 12", first_position="57N 001E")
    assert desk.refused("beacon_report.transferred", **transfer)["reason"] == "aircraft_not_accounted"
    desk.send("beacon_report.aircraft_checked", report=REPORT, accounted=False)
    assert state(desk) == "aircraft_missing"
    assert desk.refused("beacon_report.transferred", **transfer)["reason"] == "aircraft_not_accounted"
    desk.send("beacon_report.aircraft_checked", report=REPORT, accounted=True)
    assert state(desk) == "to_transfer"
    desk.send("beacon_report.transferred", **transfer)
    assert state(desk) == "transferred"


def test_an_early_transfer_leaves_the_check_to_do(desk):
    desk.send("beacon_report.logged", report=REPORT, heard_by="Sample 12")
    desk.send("beacon_report.transferred", report=REPORT, to="Example", reason="A ship has seen flares")
    assert state(desk) == "to_check"


def test_a_beacon_that_is_heard_again_reopens_its_report(desk):
    desk.send("beacon_report.logged", report=REPORT, heard_by="Sample 12")
    desk.send("beacon_report.closed", report=REPORT, reason="Switched off in a hangar")
    assert state(desk) == "closed"
    desk.send("beacon_report.logged", report=REPORT, heard_by="Sample 14")
    report = desk.records("beacon_report")[REPORT]
    assert (report["state"], [each["heard_by"] for each in report["hearings"]]) == (
        "to_check",
        ["Sample 12", "Sample 14"],
    )
