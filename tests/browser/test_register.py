from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, PHONE, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import press
from tests.callers import ago, new_id
from tests.servers import wait_for


def welcomed(devices, caller, size=PHONE, **options):
    page = devices.new(size, **options)
    page.goto(urlsplit(caller.welcome).path)
    for label in ("New password", "Type it again"):
        page.get_by_label(label).fill("a few plain words")
    press(page, "Save and sign in")
    return page


@pytest.mark.long
def test_an_owner_keeps_its_entries_and_the_watch_works_from_them_with_no_link(server, admin, devices):
    keeper = server.account("Reg Example", "--role", "err", "--org", "Registered Energy")
    old = {"entry": new_id(), "kind": "contact", "name": "Night porter"}
    keeper.at_desk().send("register_entry.saved", ago(days=400), **old)
    owner = welcomed(devices, keeper)
    owner.get_by_role("link", name="Register 1 entry 1 stale").click()
    press(owner, "Add")
    press(owner, "Installation")
    owner.get_by_label("Name").fill("Registered Alpha")
    owner.get_by_label("Position").fill("58 0 N 1 0 E")
    owner.get_by_label("Fuel").fill("Jet A-1")
    owner.get_by_label("Standby vessel").fill("Example Guardian")
    screenshot(owner, "register-form")
    assert_usable(owner)
    press(owner, "Save entry")

    press(owner, "Spreadsheet")
    with owner.expect_download() as download:
        press(owner, "Download")
    assert download.value.suggested_filename == "register.xlsx"
    rows = b"Name;Position;Capacity;Phone\nRegistered Hall;57 30 N 001 50 W;200;01632 960110\nShed;;lots;\n"
    owner.get_by_label("Register file").set_input_files(
        {"name": "halls.csv", "mimeType": "text/csv", "buffer": rows}
    )
    owner.get_by_label("What are its rows?").select_option("reception_centre")
    expect(owner.get_by_role("dialog")).to_contain_text('Row 3 ("lots"): Capacity must be one figure')
    screenshot(owner, "register-upload")
    press(owner, "Save 2 entries")
    expect(owner.get_by_role("list", name="Entries")).to_contain_text("Registered Hall")
    screenshot(owner, "register-phone")
    assert_usable(owner)
    press(owner, "Still correct: Night porter")
    expect(owner.get_by_role("list", name="Entries")).not_to_contain_text("Stale")
    idle = {"entry": new_id(), "kind": "installation", "name": "Idle Bravo"}
    keeper.at_desk().send("register_entry.saved", ago(days=400), **idle)
    expect(owner.get_by_role("list", name="Entries")).to_contain_text("No exercise for a year")
    owner.get_by_role("button", name="Idle Bravo").first.click()
    screenshot(owner, "register-unexercised")
    press(owner, "Exercised today")
    expect(owner.get_by_text("No exercise for a year")).to_have_count(0)

    officer = server.account("Wren Example", "--role", "watch", "--org", "Rescue centre")
    watch = welcomed(devices, officer, DESK)
    watch.get_by_role("link", name="Register").first.click()
    expect(watch.get_by_role("list", name="Entries")).to_contain_text("Registered Hall")
    screenshot(watch, "register-desk")
    watch.get_by_role("button", name="Registered Alpha").click()
    expect(watch.get_by_role("dialog")).to_contain_text("Only Registered Energy can change it.")
    expect(watch.get_by_role("button", name="Edit")).to_have_count(0)

    cut_link(watch)
    watch.goto("/new")
    watch.set_viewport_size(PHONE)
    watch.get_by_label("Installation").fill("reg alp")
    screenshot(watch, "register-picking")
    watch.get_by_role("button", name="Registered Alpha").click()
    press(watch, "Fire")
    screenshot(watch, "register-picked")
    press(watch, "Open incident")
    expect(watch.get_by_role("main")).to_contain_text("58°00.000'N 001°00.000'E")
    press(watch, "Summary sheet")
    expect(watch.get_by_role("dialog")).to_contain_text("Jet A-1")
    screenshot(watch, "register-sheet")
    officer.incident = urlsplit(watch.url).path.split("/")[2]
    watch.goto(f"/incident/{officer.incident}/places")
    press(watch, "Add a place")
    screenshot(watch, "register-places")
    watch.get_by_role("button", name="Registered Hall").click()
    expect(watch.get_by_role("main")).to_contain_text("01632 960110")

    restore_link(watch)
    wait_for(lambda: officer.request("GET", "tally/").is_success and len(officer.records("mark")) == 2)
    assert officer.records("incident")["incident"]["call"]["errv"] == "Example Guardian (from the register)"
    assert [place["capacity"] for place in officer.records("place_details").values()] == [200]
