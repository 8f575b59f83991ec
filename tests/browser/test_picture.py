import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.callers import ago, crowd, event, new_id


def tally(page):
    return page.get_by_role("region", name="Tally")


def settle(page, about, reason="Counted again", button="Settle"):
    """Opens the discrepancy, and gives what submits it."""
    page.get_by_role("listitem").filter(has_text=about).get_by_role("button", name="Settle").click()
    sheet = page.get_by_role("dialog", name="Settle a discrepancy")
    sheet.get_by_label("Reason").fill(reason)
    return sheet, sheet.get_by_role("button", name=button, exact=True)


def test_the_coordinator_follows_an_evacuation_to_the_all_clear(smc, devices):
    names = [*crowd(19), "<b>x</b>"]
    people = smc.listed(names)
    quay, hall = smc.place("North Quay"), smc.place("Town Hall", "reception_centre")
    smc.send("muster.reported", ago(minutes=50), mustered=20, injured=1)
    page = devices.join(smc, "smc", size=DESK)
    strip = page.get_by_role("banner")

    expect(tally(page)).to_contain_text("20 mustered")
    expect(strip).to_contain_text("20 of 20 mustered")
    expect(page.get_by_role("main")).not_to_contain_text("utstanding")
    screenshot(page, "picture-muster")

    smc.send("pob.reported", count=21, source="The master")
    smc.send("craft.departed", ago(minutes=40), craft="Lifeboat 1", from_=None, to=quay, count=14)
    smc.send("craft.arrived", ago(minutes=20), craft="Lifeboat 1", place=quay, count=13)
    smc.send("craft.departed", ago(minutes=9), craft="Rescue 900", from_=None, to=quay, count=3)
    smc.send("craft.arrived", ago(minutes=5), craft="Bus 2", place=hall, count=8)
    smc.send_all(
        [event("person.seen", person=p, place=hall if n < 8 else quay) for n, p in enumerate(people[:12])]
    )
    smc.send("person.seen", person=people[13], place=quay, hearsay=True)
    smc.send("person.registered", person=new_id(), name=names[12].upper(), place=quay)

    expect(tally(page)).to_contain_text("8 outstanding")
    expect(tally(page)).to_contain_text("13 accounted for")
    expect(tally(page)).to_contain_text("16 evacuated")
    expect(strip).to_contain_text("8 outstanding")
    outstanding = page.get_by_role("list", name="Outstanding").get_by_role("listitem")
    expect(outstanding).to_have_count(8)
    expect(outstanding.first).to_contain_text(f"{names[13]} Unconfirmed Said to be at North Quay")
    expect(outstanding.filter(has_text="<b>x</b>")).to_have_count(1)
    expect(page.get_by_role("row", name="North Quay").get_by_role("cell")).to_have_text(["5", "13", "–"])
    expect(page.get_by_role("searchbox")).to_have_count(0)
    screenshot(page, "picture-desk")
    assert_usable(page)

    sheet, submit = settle(page, "The master says 21")
    sheet.get_by_role("spinbutton").fill("20")
    submit.click()
    sheet, submit = settle(page, "left with 14")
    sheet.get_by_role("button", name="One more").click()
    submit.click()
    sheet, submit = settle(page, "no departure is logged")
    sheet.get_by_label("Another place").check()
    submit.click()
    sheet, submit = settle(page, "may be the same person", button="Merge")
    sheet.get_by_label("One person").check()
    screenshot(page, "picture-merge")
    submit.click()
    expect(page.get_by_role("heading", name="To settle")).to_have_count(0)
    # A kind that the picture has no form for.
    smc.send("craft.described", craft="Raft 4", kind="liferaft")
    settle(page, "Raft 4 is not known to be empty", "It never left its cradle")[1].click()
    expect(page.get_by_role("heading", name="To settle")).to_have_count(0)
    assert smc.tally("expected", "evacuated", "unlisted", "outstanding") == (20, 17, 0, 7)

    smc.send("craft.arrived", craft="Rescue 900", place=quay, count=3)
    smc.send_all([event("person.seen", person=person, place=quay) for person in people[13:17]])
    smc.send("muster.reported", mustered=3)
    page.get_by_role("button", name="Confirm 3 on board").click()
    expect(tally(page)).to_contain_text("All accounted for")
    expect(tally(page)).to_contain_text("Not all are ashore: 3 still on board")
    screenshot(page, "picture-clear")

    cut_link(page)
    expect(page.get_by_role("main")).to_contain_text("This device is cut off", timeout=60_000)
    expect(tally(page)).to_contain_text("No all-clear")
    expect(page.get_by_text("All accounted for")).to_have_count(0)
    restore_link(page)
    expect(strip).to_contain_text("All accounted for")


@pytest.mark.long
def test_two_who_confirm_one_muster_count_its_heads_once_and_an_observer_sees_no_names(smc, devices):
    (listed,) = smc.listed(["Ada Larsen"])
    quay = smc.place("North Quay")
    smc.send("pob.reported", count=4, source="The installation")
    smc.send("craft.departed", ago(minutes=5), craft="Rescue 900", from_=None, to=quay, count=1)
    smc.send("person.registered", person=new_id(), name="Bruno Moreau", place=quay)
    smc.send("muster.reported", mustered=3)

    observer = devices.join(smc, "observer")
    expect(tally(observer)).to_contain_text("3 outstanding")
    expect(observer.get_by_role("main")).not_to_contain_text("Larsen")
    expect(observer.get_by_role("main").get_by_role("button")).to_have_count(0)

    liaison, coordinator = devices.join(smc, "oim_liaison"), devices.join(smc, "smc")
    expect(liaison.get_by_role("region", name="Notices")).to_contain_text("The muster agrees")
    liaison.get_by_role("link", name="3 outstanding").click()
    expect(liaison.get_by_role("main")).to_contain_text("2 more expected, on no list")
    screenshot(coordinator, "picture-phone")
    assert_usable(liaison)
    cut_link(liaison)
    for page in (liaison, coordinator):
        page.get_by_role("button", name="Confirm 3 on board").click()
    expect(liaison.get_by_role("main")).to_contain_text("Confirmed on this device")
    expect(tally(observer)).to_contain_text("No all-clear yet: 1 discrepancy to settle, 1 trip under way")
    restore_link(liaison)
    expect(liaison.get_by_role("main")).not_to_contain_text("Confirmed on this device")
    assert smc.tally("accounted", "statuses") == (4, {"ashore": 1, "on_board": 3})
    assert smc.records("person")[listed]["seen"]["at"] == smc.records("muster")["muster"]["at"]
