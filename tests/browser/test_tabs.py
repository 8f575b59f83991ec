from playwright.sync_api import expect

from tests.browser.devices import DESK, PHONE, screenshot
from tests.browser.staff import LINKED, go, press
from tests.browser.test_register import welcomed


def test_a_watch_officer_becomes_coordinator_and_finds_closing(server, devices):
    officer = server.account("Robin Both", "--role", "watch", "--role", "smc", "--org", "Rescue centre")
    watch = officer.open("Example Tango: smoke", role="watch")
    watch.send("incident.acknowledged", number="EX-3")
    page = welcomed(devices, officer, DESK, **LINKED)
    page.get_by_role("button", name="Example Tango: smoke").click()
    page.get_by_role("dialog").get_by_role("button", name="Watch officer").click()
    go(page, "Team").get_by_label("Another role for you").select_option("Mission coordinator")
    press(page, "Take it on")
    tabs = page.get_by_role("navigation", name="Screens").get_by_role("link")
    expect(tabs).to_have_count(11)
    expect(tabs).to_contain_text(["Picture", "Response", "Units", "People", "Log", "Team", "Closing", "More"])
    expect(go(page, "More").get_by_role("list", name="At the scene")).to_contain_text("Medevac")
    screenshot(page, "more-desk")
    page.set_viewport_size(PHONE)
    screenshot(page, "more-phone")

    quay, (ada,) = watch.place("North Quay"), watch.listed(["Ada Larsen"])
    watch.send("craft.departed", craft="Rescue 9", count=1, from_=None, to=quay)
    watch.send("person.seen", person=ada, place=quay)
    closing = go(page, "Picture").get_by_role("link", name="Go to Closing")
    expect(page.get_by_role("banner")).to_contain_text("Count not finished")
    expect(closing).to_have_count(0)
    watch.send("craft.arrived", craft="Rescue 9", count=1, place=quay)
    expect(closing).to_be_in_viewport()
    screenshot(page, "ready-to-close")
    closing.click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Closing")
