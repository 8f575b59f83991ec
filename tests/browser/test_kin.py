from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot


def press(page, name):
    page.get_by_role("button", name=name).last.click()


def sheet(page):
    return page.get_by_role("dialog").last


def ask_for(line, typed, name):
    line.get_by_label("Who is asked for?").fill(typed)
    line.get_by_role("list", name="Results").get_by_role("button", name=name).click()


def note_caller(page, caller):
    page.get_by_label("Caller's name").fill(caller)
    page.get_by_label("Their telephone").fill("555 0100")


def test_a_family_asks_is_told_and_is_called_again(devices, smc):
    jan, wei, clara = smc.listed(["Jan van der Berg", "王伟", "Clara Novak"])
    line, police = devices.join(smc, "relatives"), devices.join(smc, "police", size=DESK)
    ask_for(line, "Wang Wei", "王伟")
    expect(sheet(line)).to_contain_text("no confirmed news")
    press(line, "Close")

    cut_link(line)
    line.reload()
    ask_for(line, "vanderberg", "Jan van der Berg")
    note_caller(line, "Eva Berg")
    screenshot(line, "kin-no-news")
    press(line, "Save call")
    line.get_by_label("Who is asked for?").fill("Little Dragon")
    screenshot(line, "kin-not-found")
    press(line, "Not found, or not sure")
    note_caller(line, "Li Na")
    press(line, "Save call")
    expect(line.get_by_role("dialog")).to_have_count(0)
    restore_link(line)

    unlisted = police.get_by_role("list", name="Asked for, and on no list")
    unlisted.get_by_role("button", name="Little Dragon").click()
    assert smc.tally("discrepancies") == (1,)
    screenshot(police, "kin-enquiry-desk")
    sheet(police).get_by_label("Name, cabin, id or tag").fill("王伟")
    press(police, "This is them")

    quay = smc.place("Quay")
    seen = [smc.send("person.seen", person=person, place=quay) for person in (jan, wei)]
    press(police, "Release news: 2 safe ashore")
    screenshot(police, "kin-release-desk")
    sheet(police).get_by_role("button", name="Release").click()

    call_backs = line.get_by_role("list", name="Call back with news")
    expect(call_backs.get_by_role("listitem")).to_have_count(2)
    assert smc.tally("discrepancies") == (0,)
    screenshot(line, "kin-call-backs")
    call_backs.get_by_role("button", name="Eva Berg").click()
    expect(sheet(line)).to_contain_text("You may say")
    assert_usable(line)
    screenshot(line, "kin-news")

    # The sighting is struck while the call taker is still on the telephone.
    smc.strike(seen[0], "It was his brother")
    expect(sheet(line)).to_contain_text("This has just changed")
    screenshot(line, "kin-changed")
    line.get_by_label("Yes").check()
    press(line, "Save call")
    smc.send("person.died", person=clara)

    again = police.get_by_role("list", name="Told something that no longer holds")
    expect(again).to_contain_text("Eva Berg was told: Safe ashore")
    expect(police.get_by_role("list", name="To be told in person")).to_contain_text("Clara Novak")
    assert_usable(police)
    screenshot(police, "kin-families-desk")
    police.set_viewport_size(line.viewport_size)
    screenshot(police, "kin-families")
    again.get_by_role("button", name="Jan van der Berg").click()
    expect(sheet(police)).to_contain_text("The news was withdrawn")
    screenshot(police, "kin-person")
    press(police, "Record who was told")
    expect(police.get_by_label("Relative's name")).to_have_value("Eva Berg")
    police.get_by_label("What they were told").fill("We were wrong, and are still looking")
    sheet(police).get_by_role("button", name="Save").click()
    expect(police.get_by_role("list", name="Told", exact=True).get_by_role("listitem")).to_have_count(2)
    assert not any(call["outdated"] for call in smc.records("kin")[jan]["calls"])

    ask_for(line, "novak", "Clara Novak")
    expect(sheet(line)).to_contain_text("no confirmed news")
