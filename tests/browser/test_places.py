import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import go


@pytest.mark.long
def test_places_are_added_filled_and_swept(smc, devices):
    quay = smc.place("Nrth Quay")
    page = devices.join(smc, "smc", size=DESK)
    places, sheet = go(page, "Places"), page.get_by_role("dialog")

    places.get_by_role("button", name="Amend Nrth Quay").click()
    sheet.get_by_label("Name", exact=True).fill("North Quay")
    sheet.get_by_role("button", name="Save place").click()
    expect(places.get_by_role("heading", name="North Quay")).to_be_visible()

    cut_link(page)
    places.get_by_role("button", name="Add a place").click()
    sheet.get_by_label("Name", exact=True).fill("Town Hall")
    sheet.get_by_label("Kind").select_option(label="Reception centre")
    sheet.get_by_label("Capacity").fill("50")
    sheet.get_by_label("Manager").fill("Ida Berg")
    for service in ("Registration", "Information desk", "Security", "Interpreters"):
        sheet.get_by_label(service).check()
    screenshot(page, "places-sheet")
    sheet.get_by_role("button", name="Save place").click()
    card = places.locator("section").filter(has=page.get_by_role("heading", name="Town Hall"))
    expect(card).to_contain_text("Not sent yet")
    expect(card).to_contain_text("Essential, not confirmedFood and water, Toilets")
    restore_link(page)
    expect(card).not_to_contain_text("Not sent yet")
    ids = {data["name"]: key for key, data in smc.records("place").items()}
    hall = ids["Town Hall"]
    assert ids["North Quay"] == quay

    smc.send("craft.departed", craft="Bus 1", from_=quay, to=hall, count=40)
    smc.send("craft.arrived", craft="Bus 1", place=hall, count=40)
    smc.send("craft.departed", craft="Bus 2", from_=quay, to=hall, count=20)
    expect(card).to_contain_text("40 of 50 · 20 on the way")
    expect(card).to_contain_text("Will be over capacity")

    landing = devices.join(smc, "landing", quay)
    banner = landing.get_by_role("region", name="Notices")
    places.get_by_role("button", name="Mark the incident as terrorist-related").click()
    expect(banner).to_contain_text("No security sweep yet: Bus 2, North Quay, Town Hall")
    screenshot(landing, "places-banner")
    screenshot(page, "places")
    assert_usable(page)

    sweeps = places.get_by_role("list", name="Security sweeps").get_by_role("listitem")
    for name in ("North Quay", "Town Hall", "Bus 2"):
        sweeps.filter(has_text=name).get_by_role("button", name="Record sweep").click()
        sheet.get_by_label("Searched by").fill("Police dog unit")
        sheet.get_by_role("button", name="Swept and found clear").click()
    expect(banner).not_to_contain_text("No security sweep")
    sweeps.filter(has_text="North Quay").get_by_role("button", name="Withdraw").click()
    sheet.get_by_label("Reason").fill("An unattended bag")
    sheet.get_by_role("button", name="Withdraw").click()
    expect(banner).to_contain_text("No security sweep yet: North Quay")
    page.set_viewport_size({"width": 360, "height": 740})
    screenshot(page, "places-phone")
    assert_usable(page)
