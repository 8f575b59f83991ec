"""From a missed check-in, through the communications search, the ALR and a search plan, to a raft found."""

import re

import pytest
from playwright.sync_api import expect

from ioer.flights.enquiries import FIRST
from tests.browser import search
from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.browser.journeys import attended, fill
from tests.browser.staff import LINKED, PASSWORD, go, press, signed_in
from tests.browser.test_evacuation import count
from tests.callers import ago
from tests.flights import AIRCRAFT, NAMES, Flight


def follow_another_flight_with_no_link(phone):
    cut_link(phone)
    press(phone, "New flight")
    screenshot(phone, "flight-plan")
    route = {"From": "EGPD", "To": "Example Bravo", "Reporting points": "Coast: 57 36 N 001 20 W"}
    times = {"Take-off (UTC)": ago(minutes=1)[11:16], "Flight time, min": 50, "Endurance, min": 200}
    fill(phone, "Follow this flight", {"Call sign": "ABC22", "Persons on board": 9, **route, **times})
    missed = phone.get_by_role("alert").filter(has_text="ABC22")
    expect(missed).to_contain_text("Flight's take-off")
    screenshot(phone, "flights-home")
    missed.get_by_role("link").click()
    press(phone, "Flight cancelled")
    expect(missed).to_have_count(0)
    screenshot(phone, "flight-cancelled")
    press(phone, "Undo")
    press(phone, "Took off")
    press(phone, "At Coast")
    expect(missed).to_have_count(0)
    expect(phone.get_by_role("main")).to_contain_text("Next: check-in")
    screenshot(phone, "flight-airborne")
    restore_link(phone)
    expect(phone.get_by_role("main")).to_contain_text("Coast, 57°36.000'N 001°20.000'W")
    press(phone, "Landed safely")
    phone.get_by_role("link", name="All flights").click()


def search_by_radio_and_send_the_alr(phone):
    phone.get_by_role("link", name="ABC21A to").click()
    for party, title in FIRST.items():
        press(phone, f"{'No answer' if party == 'aircraft' else 'No news'}: {title}")
    press(phone, "Told: The coordinator on duty")
    expect(phone.get_by_role("main")).to_contain_text("INCERFA is proposed")
    phone.get_by_role("heading", level=1).scroll_into_view_if_needed()
    screenshot(phone, "flight-overdue")
    assert_usable(phone)
    press(phone, "Declare")
    press(phone, "Declare and open an incident")
    press(phone, "Prepare")
    phone.get_by_role("button", name="9. Aircraft type").click()
    phone.get_by_label("Aircraft type and wake category").fill("S92/M")
    press(phone, "Save field")
    expect(phone.get_by_role("dialog", name="ALR message")).to_contain_text("Every field passes")
    screenshot(phone, "flight-alr")
    phone.evaluate("""() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error("Denied"));
      addEventListener("copy", () => { window.copied = document.activeElement.value; });
    }""")
    phone.get_by_role("button", name="Copy").click()
    expect(phone.get_by_text("Copied")).to_be_visible()
    assert "S92/M" in phone.evaluate("window.copied")
    press(phone, "I have sent it")
    expect(phone.get_by_role("button", name="ALR message")).to_contain_text("Sent")


@pytest.mark.long
def test_from_a_missed_check_in_to_a_raft_and_its_people(server, admin, devices):
    dispatcher = server.account("Nic Dispatcher", "--role", "dispatcher", "--org", "Example Air")
    welcome = {"token": dispatcher.welcome.rpartition("/")[2], "password": PASSWORD}
    server.http.post("/api/v1/welcome/", json=welcome).raise_for_status()
    server.http.cookies.clear()
    desk = dispatcher.at_desk()
    desk.send("flight_settings.changed", originator="EGPDZTZX")
    flight = Flight.airborne(desk, 65, **AIRCRAFT | {"wake": "", "destination": "Example Alpha"})
    flight.log("manifest_listed", names=NAMES)
    flight.log("checked_in", 50, position="57 12 N 000 10 W")

    phone = signed_in(devices, "Nic Dispatcher")
    expect(phone.get_by_role("list", name="Flights")).to_contain_text("Overdue")
    for words in ("Decision on INCERFA", "Flight's check-in"):
        press(phone.get_by_role("alert").filter(has_text=words), "I have seen this")
    follow_another_flight_with_no_link(phone)
    search_by_radio_and_send_the_alr(phone)

    smc = attended(admin, phone)
    smc.send("incident.acknowledged", number="EX-21")
    smc.send("phase.declared", phase="distress", reason="A beacon has been heard")
    smc.send("unit.described", unit="Rescue 951", kind="national_helicopter", speed_knots=145)
    smc.send("unit.tasked", unit="Rescue 951", task="Search for a raft", through="aeronautical_centre")
    smc.place("Exampleton heliport")
    watch = devices.join(smc, "watch", size=DESK, **LINKED)
    expect(go(watch, "Flights")).to_contain_text(NAMES[0])
    screenshot(watch, "flight-incident")
    press(watch, "Brief a crew")
    fill(watch, "Save", {"Unit": "Rescue 951"})
    expect(go(watch, "Search").get_by_label("Last known position")).to_have_value("57°12.000'N 000°10.000'W")
    plan = search.plan_search(watch, minutes_adrift=50)
    search.assign_search(watch, "Rescue 951")

    crew = devices.join(smc, "unit", **LINKED)
    search.open_legs(crew, "Rescue 951")
    search.report_found(crew, "57 12.4 N 000 08.9 W")
    expect(plan).to_contain_text(re.compile(r"57°12\.40*'N 000°08\.90*'W"))
    crew.get_by_label("To", exact=True).select_option(label="Exampleton heliport")
    count(crew, 3, "Left with {}")
    expect(crew.get_by_role("button", name="Arrived: count them off")).to_be_visible()
    press(go(crew, "Flights"), "Debrief")
    screenshot(crew, "debrief")
    fill(crew, "Save", {"Sightings and signals": "One raft"})
    expect(crew.get_by_role("list", name="Search crews")).to_contain_text("Debriefed")
    expect(crew.locator("[data-unsent]")).to_have_count(0)

    assert smc.tally("listed", "evacuated", "discrepancies") == (3, 3, 0)
    alr = Flight(smc, flight.id).record("alr")
    assert alr["text"].startswith("(ALR-DETRESFA/EGPDZTZX/OVERDUE\n-ABC21A/A4321-IN\n-S92/M-S/S")
    assert alr["text"].endswith("COMMUNICATIONS SEARCH NIL)")
    assert (alr["sent"]["by"], alr["changed_since_sent"]) == ("Nic Dispatcher", True)
