"""One tagged person, from a lifeboat to a call to their family."""

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, screenshot
from tests.browser.reception import button, check_in, find, open_person, sheet
from tests.browser.staff import press
from tests.browser.test_evacuation import add_craft, count, row, tap

TAG = "7HQF-JYK2"


@pytest.mark.long
def test_a_tagged_person_is_followed_until_their_family_is_told(smc, devices):
    ada, _ = smc.listed(["Ada Larsen", "Bruno Moreau"])
    quay, hall = smc.place("North Quay"), smc.place("Town Hall", "reception_centre")
    line = devices.join(smc, "relatives")
    line.get_by_label("Who is asked for?").fill("larsen")
    line.get_by_role("list", name="Results").get_by_role("button", name="Ada Larsen").click()
    expect(sheet(line)).to_contain_text("no confirmed news")
    line.get_by_label("Caller's name").fill("Erik Larsen")
    line.get_by_label("Their telephone").fill("555 0100")
    press(line, "Save call")

    lifeboat = devices.join(smc, "unit")
    add_craft(lifeboat, "Lifeboat 1", "Lifeboat")
    lifeboat.get_by_label("To", exact=True).select_option(label="North Quay")
    count(lifeboat, 1, "Left with {}")

    landing = devices.join(smc, "landing", quay)
    row(landing, "Lifeboat 1")
    count(landing, 1, "Arrived with {}")
    landing.get_by_role("link", name="Buses").click()
    landing.get_by_label("Name of the bus").fill("Bus 1")
    tap(landing, "Add bus")
    find(landing, TAG)
    button(landing, "Tie it to a person").click()
    button(find(landing, "ada larsen").first, "Tie tag").click()
    expect(landing.get_by_role("searchbox")).to_have_value("")
    tap(landing, "Leaving: count heads")
    count(landing, 1, "Left with {}")

    escort = devices.join(smc, "escort")
    row(escort, "Bus 1")
    expect(find(escort, TAG)).to_contain_text(["Ada Larsen"])
    expect(escort.get_by_text("1 of 1 named")).to_be_visible()

    reception = devices.join(smc, "reception", hall)
    row(reception, "Bus 1")
    count(reception, 1, "Arrived with {}")
    tap(reception, "Close")
    check_in(reception, TAG)
    button(open_person(reception, TAG), "Release…").click()
    reception.get_by_label("Collected").check()
    reception.get_by_label("Contact").fill("555 0199")
    button(reception, "Release").click()

    police = devices.join(smc, "police", size=DESK)
    expect(police.get_by_role("region", name="Tally")).to_contain_text("1 released", ignore_case=True)
    police.get_by_role("button", name="Release news: 1").click()
    button(sheet(police), "Release").click()

    line.get_by_role("list", name="Call back with news").get_by_role("button", name="Erik Larsen").click()
    expect(sheet(line)).to_contain_text("You may say")
    screenshot(line, "home-call")
    line.get_by_label("Yes").check()
    press(line, "Save call")
    log = devices.join(smc, "smc", size=DESK).get_by_role("list", name="Log entries")
    expect(log).to_contain_text("Told Erik Larsen", ignore_case=True)

    person, places = smc.records("person")[ada], smc.records("place")
    trail = [places[each["place"]]["name"] for each in person["earlier"]]
    assert (person["status"], trail) == ("released", ["Bus 1", "Town Hall"])
    assert smc.tally("evacuated", "accounted", "outstanding", "trips_under_way") == (1, 1, 1, 0)
