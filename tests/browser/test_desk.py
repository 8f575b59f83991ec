import re

from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.callers import ago, crowd, event, new_id


def view(page, title):
    page.get_by_role("navigation", name="Desk").get_by_role("link", name=title).click()


def person(page, name):
    """Finds them, and gives their sheet."""
    page.get_by_role("searchbox").fill(name)
    page.get_by_role("list", name="Results").get_by_role("button", name=name).click()
    return page.get_by_role("dialog", name=name, exact=True)


def leave(page, sheet):
    sheet.get_by_role("button", name="Close").click()
    page.get_by_role("searchbox").fill("")


def give_reason(page, button, reason="Checked with the purser"):
    sheet = page.get_by_role("dialog").last
    sheet.get_by_label("Reason").fill(reason)
    sheet.get_by_role("button", name=button, exact=True).click()


def test_the_desk_works_through_its_names_and_reports(smc, devices):
    names = crowd(8)
    people = smc.listed(names)
    quay, hospital = smc.place("North Quay"), smc.place("Infirmary", "hospital")
    smc.send("craft.departed", ago(minutes=30), craft="Lifeboat 1", from_=None, to=quay, count=4)
    smc.send("craft.arrived", ago(minutes=9), craft="Lifeboat 1", place=quay, count=4)
    smc.send("person.seen", person=people[0], place=quay)
    smc.send("person.registered", person=new_id(), name="Man in red jacket", unnamed=True, place=quay)
    smc.send("hospital_transport.left", transport=new_id(), place=quay, hospital=hospital, count=2)
    smc.send_all([event("person.seen", person=each, place=None) for each in people[6:]])
    page = devices.join(smc, "accountability", size=DESK)
    page.get_by_role("link", name="People", exact=True).click()
    desk, tally = page.get_by_role("main"), page.get_by_role("region", name="Tally")
    expect(tally).to_contain_text("5 outstanding")
    expect(page.get_by_role("searchbox")).to_have_count(1)
    screenshot(page, "desk")
    assert_usable(page)

    view(page, "Walk-ins")
    desk.get_by_role("button", name="Man in red jacket").click()
    page.get_by_role("button", name="Identify").click()
    candidates = page.get_by_role("list", name="Candidates").get_by_role("listitem")
    candidates.filter(has_text=names[1]).get_by_role("button", name="Compare").click()
    give_reason(page, "Merge")
    expect(tally).to_contain_text("4 outstanding")
    page.get_by_role("button", name="Reverse the merge").click()
    give_reason(page, "Reverse the merge", "His wife says that it is not him")
    expect(tally).to_contain_text("5 outstanding")
    page.keyboard.press("Escape")

    cut_link(page)
    sheet = person(page, names[2])
    for witness in ("Hearsay", "Seen first hand"):
        sheet.get_by_role("button", name="Record a sighting").click()
        page.get_by_label("Where", exact=True).select_option(label="Infirmary")
        page.get_by_label(witness).check()
        page.get_by_role("button", name="Save sighting").click()
        if witness == "Hearsay":
            expect(sheet).to_contain_text("Saved on this phone")
            restore_link(page)
            expect(sheet.get_by_role("list", name="Sightings")).to_contain_text("Unconfirmed")
            assert smc.tally("outstanding") == (5,)
    expect(sheet).to_contain_text("In hospital")
    screenshot(page, "desk-person")
    assert_usable(page)
    leave(page, sheet)
    view(page, "Patients")
    expect(desk.get_by_role("list", name="Patients")).to_contain_text(names[2])
    desk.get_by_role("button", name="Name one").click()
    page.get_by_role("dialog").get_by_role("textbox").fill(names[2])
    taken = page.get_by_role("dialog").get_by_role("listitem").filter(has_text=names[2])
    taken.get_by_role("button", name="This person").click()
    expect(desk.get_by_role("list", name="Sent without a name")).to_contain_text("1 person to Infirmary")

    sheet = person(page, names[3])
    sheet.get_by_role("button", name="Strike off the list").click()
    give_reason(page, "Strike off")
    expect(tally).to_contain_text("of 7 expected")
    leave(page, sheet)
    sheet = person(page, names[4])
    sheet.get_by_role("button", name="Record a death").click()
    page.get_by_role("button", name="Record the death").click()
    expect(tally).to_contain_text("1 Deceased")
    leave(page, sheet)
    sheet = person(page, names[0])
    sheet.get_by_role("button", name="Refer to the desk").click()
    give_reason(page, "Refer")
    expect(sheet).to_contain_text("Referred to the desk")
    leave(page, sheet)
    assert smc.guest("reception").tally("statuses") == ({"referred": 2, "in_hospital": 1, "on_board": 2},)

    view(page, "On board")
    desk.get_by_role("button", name="Set lift").click()
    page.get_by_role("spinbutton").fill("1")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(desk).to_contain_text("2 remain, and one lift takes 1")

    view(page, "Report")
    for full in (False, True):
        desk.get_by_label("Include deaths").set_checked(full)
        with page.expect_download() as download:
            desk.get_by_role("button", name="CSV").click()
        report = download.value.path().read_text("utf-8-sig")
        assert ("2 outstanding of 7 expected." in report, "Deceased" in report) == (True, full)
    desk.get_by_label("Sent to").fill("The rescue centre")
    desk.get_by_role("button", name="Record as sent").click()
    expect(desk.get_by_role("list", name="Reports sent")).to_contain_text("The rescue centre")
    desk.get_by_label("Reports are due").select_option(label="Every 30 min")
    expect(desk).to_contain_text(re.compile(r"Next report due .* UTC\s*In [123]\d min"))
    screenshot(page, "desk-report")
    page.set_viewport_size({"width": 360, "height": 740})
    screenshot(page, "desk-phone")
    assert_usable(page)
