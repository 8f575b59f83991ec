from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tests.browser import search
from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import LINKED, press


@pytest.mark.long
def test_from_a_last_known_position_to_legs_on_a_phone_with_no_link(smc, devices):
    smc.send("call.updated", position="57 12.0 N 001 45.0 E")
    smc.send("unit.described", unit="Rescue 951", kind="national_helicopter", speed_knots=145)
    smc.send("unit.tasked", unit="Rescue 951", task="Search for a raft", through="aeronautical_centre")
    desk, phone = devices.join(smc, "watch", size=DESK, **LINKED), devices.join(smc, "unit")

    pane = search.plan_search(desk, table="Time\tSet\tRate\n+0\t010\t1.5\n+2\t190\t0.5")
    expect(pane).to_contain_text("Towards 190°, 0.5 knots")
    expect(pane).to_contain_text("Land is not modelled")
    search.offer_search(desk, "Rescue 951")
    expect(pane).to_contain_text("can search the whole area to 79% detection")
    screenshot(desk, "search-offers")
    search.assign_offer(desk, "Rescue 951")
    screenshot(desk, "search-plan")
    assert_usable(desk)

    (assignment,) = smc.records("search_assignment").values()
    legs = search.open_legs(phone, "Rescue 951")
    cut_link(phone)
    phone.reload()
    expect(legs.get_by_role("row")).to_have_count(len(assignment["legs"]) + 1)
    screenshot(phone, "search-legs")
    assert_usable(phone)
    press(phone, "Start search")
    with phone.expect_download() as saving:
        press(phone, "Save as GPX")
    points = ElementTree.parse(saving.value.path()).findall(".//{*}rtept")
    assert [(float(each.get("lat")), float(each.get("lon"))) for each in points] == [
        (each["lat"], each["lon"]) for each in (assignment["start"], *assignment["legs"])
    ]
    search.report_found(phone, "57 15.0 N 001 47.0 E", "Debris")
    search.report_result(phone)
    restore_link(phone)

    expect(pane.get_by_role("list", name="Assignments")).to_contain_text("Nothing found")
    expect(pane).to_contain_text("Chance of a find so far")
    screenshot(desk, "search-in-vain")
    pane.get_by_role("link", name="New datum").click()
    expect(pane.get_by_label("Last known position")).to_have_value("57°15.000'N 001°47.000'E")
