"""A DSC call becomes an incident, is relayed and answered; a liaison reads a MAYDAY with no link."""

import pytest
from playwright.sync_api import expect

from tests import sentences as s
from tests.browser.devices import DESK, PHONE, assert_usable, cut_link, restore_link, screenshot
from tests.browser.journeys import attended, fill
from tests.browser.staff import LINKED, enrolled, press, signed_in, strip
from tests.callers import ago, event, new_id
from tests.servers import wait_for


def words(page):
    return page.get_by_role("region", name="The words")


@pytest.mark.long
def test_from_a_dsc_call_to_a_relay_and_its_answer(server, admin, devices):
    watch = signed_in(devices, enrolled(server, "Wyn Watch", "watch"), PHONE, **LINKED)
    desk, flight = admin.at_desk(), new_id()
    plan = {
        "departure": "Exampleton",
        "destination": "Example Alpha",
        "departs_at": ago(minutes=1),
        "persons": 9,
    }
    times = {"flight_minutes": 60, "endurance_minutes": 180, "check_minutes": 30}
    desk.send_all(
        [
            event("flight.planned", flight=flight, callsign="Sample 21", **plan, **times),
            event("flight.took_off", flight=flight),
        ]
    )
    watch.get_by_role("link", name="Signals and beacons").click()
    press(watch, "Log a beacon report")
    fill(watch, "Log the report", {"Heard by": "Sample Air 12"})
    expect(watch.get_by_role("list", name="Flights to account for")).to_contain_text("Sample 21")
    screenshot(watch, "beacon-report-phone")
    desk.send("flight.landed", flight=flight)
    press(watch, "All aircraft are accounted for")
    press(watch, "Transfer to the maritime centre")
    fill(watch, "They have accepted it", {"Maritime centre": "Example Coastguard"})
    expect(watch.get_by_role("list", name="Earlier beacon reports")).to_contain_text("Example Coastguard")

    trader = [*s.named(232000001, "SAMPLE TRADER"), s.ship(232000001, 57.3, 1.75)]
    watch.get_by_label("NMEA sentences").fill("\n".join([s.OVERBOARD, s.OVERBOARD, s.SART[:-1], *trader]))
    press(watch, "Read the sentences")
    expect(watch.get_by_role("main")).to_contain_text("1 bad checksum")
    alert = watch.locator("[data-purpose=distress_signal]")
    expect(alert).to_contain_text("MMSI 232001234")
    screenshot(watch, "signals-phone")
    assert_usable(watch)
    press(watch, "Make it an incident")
    expect(strip(watch)).to_contain_text("Distress", ignore_case=True)
    expect(alert).to_have_count(0)
    expect(watch.get_by_role("list", name="Nearest ships")).to_contain_text("6 NM")
    screenshot(watch, "radio-phone")

    press(watch.locator(".actions"), "Acknowledge")
    expect(words(watch)).to_contain_text("MMSI 232001234, MMSI 232001234, MMSI 232001234")
    press(watch, "I have read this out")
    press(watch.locator(".actions"), "MAYDAY relay")
    expect(words(watch)).to_contain_text("57 DEGREES 12.0 MINUTES NORTH 001 DEGREES 45.0 MINUTES EAST")
    expect(words(watch)).to_contain_text("[number of] PERSONS ON BOARD")
    screenshot(watch, "relay-phone")
    press(watch, "I have read this out")
    watch.set_viewport_size(DESK)
    watch.get_by_role("button", name="SAMPLE TRADER (ZZZ1)").click()
    fill(watch, "Log the answer", {"Time of arrival (UTC)": "1030"})
    expect(watch.get_by_role("list", name="Ships that answered")).to_contain_text("10:30 UTC")
    screenshot(watch, "radio-desk")

    stored = attended(admin, watch)
    liaison = devices.join(stored, "oim_liaison")
    expect(liaison.get_by_role("main")).to_contain_text("Man overboard")
    cut_link(liaison)
    press(liaison, "MAYDAY")
    press(liaison, "Add a call sign or further words")
    liaison.get_by_label("Casualty's call sign").fill("ZZA1")
    expect(liaison.get_by_role("dialog")).to_contain_text("Zulu Zulu Alfa One")
    screenshot(liaison, "mayday-phone")
    press(liaison, "I have read this out")
    restore_link(liaison)
    wait_for(lambda: "mayday" in stored.records("radio")["radio"]["read"])
    assert stored.records("radio")["radio"]["call_sign"] == "ZZA1"
    assert len(stored.records("signal")) == 1
