import re

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.callers import ago, crowd


def tap(page, name):
    """In the sheet, while one is open."""
    on_top = page.locator("dialog[open], body:not(:has(dialog[open]))")
    on_top.get_by_role("button", name=name, exact=True).click()


def row(page, text):
    page.get_by_role("listitem").filter(has_text=text).get_by_role("button").first.click()


def count(page, heads, submit):
    """A tap for each digit, and one to save."""
    for digit in str(heads):
        tap(page, digit)
    tap(page, submit.format(heads))


def add_craft(page, name, kind):
    tap(page, "Add a craft")
    page.get_by_label("Name or call sign").fill(name)
    page.get_by_label(kind).check()
    tap(page, "Add craft")
    expect(page.get_by_role("dialog")).to_have_count(0)


def find(page, name, action):
    page.get_by_role("searchbox").fill(name)
    page.locator("[data-match]").filter(has_text=name).get_by_role("button", name=action).click()
    expect(page.get_by_role("searchbox")).to_have_value("")


def figure(page, label):
    return page.locator("main .figure").filter(has_text=label).locator("dd")


def look(page, name):
    screenshot(page, name)
    assert_usable(page)


def uploaded(page):
    restore_link(page)
    expect(page.get_by_text(re.compile("not sent yet", re.IGNORECASE))).to_have_count(0)


def test_a_muster_and_both_ends_of_a_trip_are_counted_with_no_link(devices, smc):
    liaison, landing = devices.join(smc, "oim_liaison"), devices.join(smc, "landing")
    liaison.get_by_role("link", name="Muster").click()
    expect(landing.get_by_text("Which landing site?")).to_be_visible()
    for page in (liaison, landing):
        cut_link(page)

    liaison.get_by_role("spinbutton", name="Persons on board").fill("14")
    liaison.get_by_role("spinbutton", name="Mustered").fill("12")
    tap(liaison, "One more: Missing")
    expect(liaison.get_by_text("1 still to count")).to_be_visible()
    tap(liaison, "One more: Mustered")
    tap(liaison, "Save muster")
    expect(liaison.get_by_text("Muster saved")).to_be_visible()
    liaison.reload()
    expect(liaison.get_by_role("spinbutton", name="Mustered")).to_have_value("13")
    screenshot(liaison, "muster")

    liaison.get_by_role("link", name="Craft").click()
    add_craft(liaison, "Rescue 9", "Helicopter")
    count(liaison, 21, "Left with {}")
    tap(liaison, "Undo")
    liaison.get_by_label("To", exact=True).select_option(label="Somewhere new…")
    liaison.get_by_label("Name of the place").fill("North Quay")
    look(liaison, "departure")
    count(liaison, 12, "Left with {}")
    expect(figure(liaison, "Evacuees on board")).to_have_text("12")
    liaison.reload()
    expect(figure(liaison, "Evacuees on board")).to_have_text("12")
    screenshot(liaison, "under-way")
    liaison.get_by_role("link", name="Muster").click()
    expect(liaison.get_by_text("12 evacuated since")).to_be_visible()
    liaison.get_by_role("link", name="Craft").click()

    landing.get_by_label("Name of a new site").fill("north quay")
    tap(landing, "Add landing site")
    tap(landing, "Count in another craft")
    landing.get_by_label("Name or call sign").fill("rescue-9")
    count(landing, 11, "Arrived with {}")
    expect(figure(landing, "Counted ashore")).to_have_text("11")
    landing.reload()
    expect(landing.get_by_text("No departure seen")).to_be_visible()

    uploaded(landing)
    uploaded(liaison)
    expect(landing.get_by_text("Rescue 9: 11 counted, 12 expected")).to_be_visible()
    assert smc.tally("expected", "evacuated", "discrepancies") == (14, 11, 1)
    assert len(smc.records("place")) == 1
    look(landing, "mismatch")
    tap(landing, "Count again")
    expect(landing.get_by_role("spinbutton", name="Heads counted off")).to_have_value("")
    screenshot(landing, "count-in")
    count(landing, 12, "Arrived with {}")
    expect(liaison.get_by_text("Arrived at North Quay with 12")).to_be_visible()
    assert smc.tally("evacuated", "discrepancies", "trips_under_way") == (12, 0, 0)
    assert smc.records("muster")["muster"]["missing"] == 1


@pytest.mark.long
def test_a_lifeboat_is_emptied_into_a_rescue_vessel_and_marked(devices, smc):
    quay = smc.place("North Quay")
    smc.send("craft.described", craft="Lifeboat 1", kind="lifeboat")
    smc.send("craft.departed", craft="Lifeboat 1", count=20, from_=None, to=None)
    smc.send("craft.described", craft="Raft 2", kind="liferaft")
    crew, osc = devices.join(smc, "unit"), devices.join(smc, "osc", size=DESK)
    osc.get_by_role("link", name="Craft", exact=True).click()
    add_craft(crew, "Guardian", "Rescue vessel")
    cut_link(crew)
    screenshot(crew, "crew")
    tap(crew, "Take from another craft")
    crew.get_by_role("dialog").get_by_label("From", exact=True).select_option("Lifeboat 1")
    crew.get_by_label("Nobody").check()
    crew.get_by_label("It is marked as empty").check()
    look(crew, "transfer")
    count(crew, 20, "Save transfer")
    tap(crew, "Picked up more")
    count(crew, 2, "Add to those on board")
    tap(crew, "Set destination")
    crew.get_by_label("To", exact=True).select_option(label="North Quay")
    tap(crew, "Save destination")
    expect(crew.get_by_text("For North Quay")).to_be_visible()
    crew.reload()
    expect(figure(crew, "Evacuees on board")).to_have_text("22")
    tap(crew, "All craft")
    expect(crew.get_by_text("Empty and marked")).to_be_visible()
    screenshot(crew, "fleet")
    uploaded(crew)

    expect(osc.get_by_text("For North Quay")).to_be_visible()
    expect(figure(osc, "Boats and rafts to empty")).to_have_text("1")
    assert smc.tally("evacuated", "heads_under_way", "discrepancies") == (22, 22, 1)
    look(osc, "overview")
    row(osc, "Raft 2")
    screenshot(osc, "raft")
    tap(osc, "It is empty")
    osc.get_by_label("Marked, recovered or sunk").check()
    tap(osc, "Save as empty")
    expect(crew.get_by_text("Empty and marked")).to_have_count(2)
    tap(osc, "All craft")
    row(osc, "Lifeboat 1")
    row(osc, "Left the casualty with 20")
    osc.get_by_label("True time").fill((earlier := ago(minutes=40))[11:16])
    tap(osc, "Save time")
    expect(osc.get_by_text("Time corrected")).to_be_visible()
    uploaded(osc)
    trips = {trip["craft"]: trip for trip in smc.records("trip").values()}
    assert trips["Lifeboat 1"]["departure"]["at"][:16] == earlier[:16]
    assert trips["Guardian"]["to"] == quay
    assert smc.tally("evacuated", "discrepancies") == (22, 0)


@pytest.mark.long
def test_people_go_from_the_quay_to_hospital_and_by_bus_to_reception(devices, smc):
    names = crowd(6)
    people = smc.listed(names)
    quay, hall = smc.place("North Quay"), smc.place("Town Hall", "reception_centre")
    smc.send("craft.departed", craft="Guardian", count=6, from_=None, to=quay)
    landing = devices.join(smc, "landing", quay)
    expect(figure(landing, "Inbound")).to_have_text("6")
    screenshot(landing, "inbound")
    cut_link(landing)
    row(landing, "Guardian")
    count(landing, 6, "Arrived with {}")

    landing.get_by_role("link", name="Triage").click()
    tap(landing, "Update counts")
    tap(landing, "One more: Red")
    tap(landing, "Save counts")
    expect(figure(landing, "Red")).to_have_text("1")
    find(landing, names[0], "Triage")
    landing.get_by_label("Red").check()
    landing.get_by_label("Done").check()
    screenshot(landing, "triage-person")
    tap(landing, "Save triage")
    expect(landing.get_by_text("Decontaminated")).to_be_visible()
    look(landing, "triage")

    landing.get_by_role("link", name="Hospital").click()
    tap(landing, "Send to hospital")
    landing.get_by_label("Hospital", exact=True).select_option(label="Somewhere new…")
    landing.get_by_label("Name of the place").fill("General Hospital")
    tap(landing, "One more: Patients")
    screenshot(landing, "send")
    tap(landing, "Save: names can follow")
    row(landing, "2 to General Hospital")
    find(landing, names[0], "This patient")
    tap(landing, "Close")
    expect(landing.get_by_text("1 to name")).to_be_visible()
    screenshot(landing, "hospital")

    landing.get_by_role("link", name="Buses").click()
    landing.get_by_label("Name of the bus").fill("Bus 1")
    tap(landing, "Add bus")
    find(landing, names[1], "On board")
    tap(landing, "Leaving: count heads")
    count(landing, 4, "Left with {}")
    expect(landing.get_by_text("1 of 4 named")).to_be_visible()
    landing.reload()
    expect(landing.get_by_text("1 of 4 named")).to_be_visible()
    screenshot(landing, "loading")
    uploaded(landing)
    assert smc.tally("statuses") == ({"in_hospital": 1, "in_transit": 1},)

    escort = devices.join(smc, "escort")
    row(escort, "Bus 1")
    cut_link(escort)
    for name in names[2:4]:
        find(escort, name, "On board")
    expect(escort.get_by_text("3 of 4 named")).to_be_visible()
    look(escort, "escort")
    uploaded(escort)

    reception = devices.join(smc, "reception", hall)
    expect(reception.get_by_text("3 of 4 named")).to_be_visible()
    screenshot(reception, "group")
    cut_link(reception)
    row(reception, "Bus 1")
    count(reception, 3, "Arrived with {}")
    # One head is short, so nobody is checked in without answering to their name.
    expect(reception.get_by_text("Call each name")).to_be_visible()
    expect(reception.get_by_role("button", name="All 3 are here")).to_have_count(0)
    look(reception, "roll-call")
    tap(reception, "Count again")
    count(reception, 4, "Arrived with {}")
    tap(reception, "All 3 are here")
    reception.get_by_role("checkbox", name=names[3]).uncheck()
    tap(reception, "Check in 2")
    expect(reception.get_by_text("1 named and not checked in")).to_be_visible()
    restore_link(reception)
    expect(escort.get_by_text("Reception has checked in 2 of 3")).to_be_visible()
    records = smc.records("person")
    assert [records[person]["status"] for person in people[1:4]] == ["ashore", "ashore", "in_transit"]
    assert smc.tally("evacuated", "discrepancies", "trips_under_way") == (6, 0, 0)

    tap(escort, "Start its next run")
    find(escort, names[4], "On board")
    tap(escort, "Leaving: count heads")
    count(escort, 1, "Left with {}")
    expect(escort.get_by_text("1 of 1 named")).to_be_visible()
    screenshot(escort, "second-run")
    uploaded(escort)
    (second,) = (trip for trip in smc.records("trip").values() if not trip["arrival"])
    assert (second["craft"], second["departure"]["place"], second["to"]) == ("Bus 1", quay, hall)
