from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import LINKED, go, line, note, press
from tests.callers import event


def test_a_note_is_live_everywhere_and_stays_readable_once_struck(devices, smc):
    smc.send("note.added", text="From the coordinator")
    phone, observer = devices.join(smc, "landing"), devices.join(smc, "observer", size=DESK, **LINKED)
    go(phone, "Log")
    go(observer, "Log")
    note(phone, "<b>Boat 2</b> is here")
    expect(line(phone, "<b>Boat 2</b> is here")).to_contain_text("Sent")
    expect(line(observer, "Added a note")).to_have_count(2)
    expect(observer.get_by_role("button", name="Add note")).to_have_count(0)
    expect(line(phone, "From the coordinator").get_by_role("button")).to_have_count(0)

    cut_link(phone)
    press(line(phone, "Boat 2"), "Strike")
    phone.get_by_label("Reason").fill("It was the other one")
    assert_usable(phone)
    press(phone, "Strike entry")
    expect(line(phone, "Boat 2").locator("s")).to_be_visible()
    restore_link(phone)
    expect(line(phone, "Boat 2")).to_contain_text("Struck by Sam landing: It was the other one")
    screenshot(phone, "log")
    assert_usable(phone)
    press(phone, "Night colours")
    screenshot(phone, "log-night")
    assert_usable(phone)


def test_a_rejected_entry_is_shown_with_its_reason_and_its_text_is_kept(devices, smc):
    smc.send("pob.reported", count=0, source="Example Alpha")
    phone = devices.join(smc, "smc")
    go(phone, "Closing")
    phone.get_by_label("All accounted for").check()
    phone.get_by_label("Reason").fill("Nobody was on board")
    cut_link(phone)
    press(phone, "Close incident")
    smc.send("pob.reported", count=3, source="Example Alpha")
    restore_link(phone)

    press(phone, "Review")
    rejected = phone.get_by_role("region", name="Rejected entry")
    expect(rejected).to_contain_text("3 people outstanding")
    expect(rejected).to_contain_text("Nobody was on board")
    screenshot(phone, "rejected")
    assert_usable(phone)
    press(phone, "I have read this")
    expect(rejected).to_have_count(0)
    phone.reload()
    go(phone, "Log")
    expect(line(phone, "Nobody was on board")).to_contain_text("3 people outstanding")


def test_a_long_log_draws_a_page_at_a_time_and_is_searched_whole(devices, smc):
    smc.send_all([event("note.added", text=f"Line {n:04}") for n in range(1000)])
    page = devices.join(smc, "landing", **LINKED)
    go(page, "Log")
    expect(line(page, "Line 0999")).to_be_visible()
    expect(line(page, "")).to_have_count(50)
    page.get_by_label("Find in the log").fill("casey 0007")
    expect(line(page, "")).to_contain_text(["Line 0007"])
    expect(line(page, "")).to_have_count(1)
