"""A family's time at a reception centre, with no link."""

from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.browser.reception import all_sent, button, close, find, open_person, sheet


def register_unnamed(page, description):
    button(page, "Register someone on no list").click()
    page.get_by_label("They cannot give a name").check()
    page.get_by_label("Description").fill(description)
    button(page, "Register").click()
    expect(page.get_by_text(f"{description} registered")).to_be_visible()


def test_a_family_from_check_in_to_release(smc, devices):
    hall = smc.place("Town Hall", "reception_centre")
    ada, erik, mia, _ = smc.listed(["Ada Larsen", "Erik Larsen", "Mia Novak", "Nils Larsen"])
    page = devices.join(smc, "reception", hall, name="Robin")
    expect(find(page, "larsen")).to_have_count(3)
    cut_link(page)

    page.get_by_role("link", name="Centre").click()
    for step in ("Immigration", "Police interview"):
        button(page, "Add a step").click()
        button(page, f"Add {step}").click()
    expect(page.get_by_role("list", name="Steps", exact=True).get_by_role("listitem")).to_have_count(2)
    page.get_by_role("link", name="Check-in").click()

    find(page, "")
    button(page, "Family or group").click()
    for name in ("Ada", "Erik"):
        button(find(page, "larsen").filter(has_text=name), "Add").click()
    screenshot(page, "reception-group")
    page.reload()
    button(page, "Check in 2 people").click()
    expect(page.get_by_text("2 people checked in")).to_be_visible()
    expect(page.get_by_role("searchbox")).to_have_value("")
    register_unnamed(page, "Girl, red coat")
    register_unnamed(page, "Man, grey beard")

    person = open_person(page, "ada larsen")
    button(person, "Language").click()
    page.get_by_label("Which language?").fill("Norwegian")
    button(page, "Note need").click()
    expect(person.get_by_text("Language: Norwegian")).to_be_visible()
    interview = person.get_by_role("listitem").filter(has_text="Police interview")
    button(interview, "Mark done").click()
    expect(interview).to_contain_text("by Robin")
    screenshot(page, "reception-person")
    assert_usable(page)
    close(person)

    page.get_by_role("link", name="Centre").click()
    page.get_by_label("People").first.select_option(label="Waiting for: Immigration")
    waiting = page.get_by_role("list", name="People").get_by_role("listitem")
    button(waiting.filter(has_text="Ada"), "Done").dblclick(delay=100)
    expect(waiting).to_have_count(3)
    screenshot(page, "reception-centre")
    assert_usable(page)

    unidentified = page.get_by_role("list", name="Not yet identified")
    unidentified.get_by_text("Girl, red coat").click()
    button(page, "Say who this is").click()
    sheet(page).get_by_role("textbox").fill("mia novak")
    button(page, "This is them").click()
    expect(page.get_by_text("Said to be Mia Novak")).to_be_visible()
    close(sheet(page))
    unidentified.get_by_text("Man, grey beard").click()
    button(page, "Say who this is").click()
    button(page, "They are on no list").click()
    page.get_by_label("Full name").fill("Tomasz Wrona")
    button(page, "Save name").click()
    expect(page.get_by_role("heading", name="Tomasz Wrona")).to_be_visible()
    close(sheet(page))
    expect(unidentified).to_have_count(0)

    page.get_by_role("list", name="Open needs").get_by_text("Ada Larsen").click()
    button(sheet(page), "Met").click()
    button(page, "Release…").click()
    expect(button(page, "Release")).to_be_visible()
    sheet(page).get_by_label("Erik Larsen").check()
    expect(page.get_by_text("Erik Larsen: Immigration is not done")).to_be_visible()
    page.get_by_label("Collected").check()
    page.get_by_label("Contact").fill("Her sister, 07700 900123")
    screenshot(page, "reception-release")
    button(page, "Release anyway").click()
    expect(sheet(page).get_by_text("Her sister, 07700 900123")).to_be_visible()
    page.reload()
    expect(sheet(page).get_by_role("heading", name="Released")).to_be_visible()
    close(sheet(page))

    restore_link(page)
    all_sent(page)
    people, stays = smc.records("person"), smc.records("stay")
    assert {person["name"]: person["status"] for person in people.values()} == {
        "Ada Larsen": "released",
        "Erik Larsen": "released",
        "Nils Larsen": "outstanding",
        "Mia Novak": "ashore",
        "Girl, red coat": "unidentified",
        "Tomasz Wrona": "ashore",
    }
    assert stays[erik]["release"]["open_steps"] == ["Immigration", "Police interview"]
    assert (stays[ada]["release"]["travel"], stays[ada]["needs"]) == ("Collected", [])
    assert mia in [doubt.get("people", [None])[-1] for doubt in smc.records("discrepancy").values()]
    page.set_viewport_size(DESK)
    screenshot(page, "reception-centre-desk")
