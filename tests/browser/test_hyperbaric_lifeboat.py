"""Divers leave a burning vessel under pressure, and it is distress until their boat reaches a facility."""

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, cut_link, restore_link, screenshot
from tests.browser.journeys import (
    attended,
    card,
    close_incident,
    fill,
    is_closed,
    task_unit,
    tick_off,
    upload_list,
)
from tests.browser.reception import check_in
from tests.browser.staff import LINKED, answer, enrolled, go, press, report, signed_in, strip
from tests.browser.test_evacuation import look, row, tap

DIVERS = ["Ada Larsen", "Bruno Moreau"]
BOAT = "Port lifeboat"


def notices(page):
    return page.get_by_role("region", name="Notices")


def facility(page, name):
    return (
        page.get_by_role("list", name=f"Facilities for {BOAT}").get_by_role("listitem").filter(has_text=name)
    )


@pytest.mark.long
def test_a_hyperbaric_lifeboat_from_first_call_to_closing(server, admin, devices):
    coordinator = signed_in(devices, enrolled(server, "Morgan Mission", "smc"), DESK, **LINKED)
    vessel = signed_in(devices, enrolled(server, "Lee Liaison", "oim_liaison"))
    cut_link(vessel)
    vessel.get_by_role("link", name="Report an incident").click()
    report(vessel, "Example Diver", "Fire in the engine room")
    press(vessel, "Report a hyperbaric lifeboat")
    vessel.get_by_role("spinbutton", name="Divers").fill("2")
    fill(vessel, "Start the clocks", {"Boat's name": BOAT, "Position": "58 00 N 001 00 E"})
    expect(card(vessel, BOAT)).to_contain_text("71 h")
    expect(strip(vessel)).to_contain_text("Distress", ignore_case=True)
    restore_link(vessel)

    coordinator.get_by_role("main").get_by_role("button", name="Example Diver: fire").click()
    go(coordinator, "Call")
    coordinator.get_by_label("Incident number").fill("EX-13")
    press(coordinator.get_by_role("main"), "Acknowledge")
    upload_list(vessel, DIVERS)
    tick_off(coordinator, "Hyperbaric lifeboat", "MAYDAY relay")
    task_unit(coordinator, "Example Tug", "Other vessel", "Take the lifeboat in tow")

    go(coordinator, "Divers")
    for name, position in (("Exampleton", "57 28 N 001 48 W"), ("Mockfjord", "63 00 N 001 00 E")):
        press(coordinator, "Add a facility")
        fill(coordinator, "Nominate", {"Name": name, "Position": position})
    expect(facility(coordinator, "Exampleton")).to_contain_text("Within 54 hours")
    expect(facility(coordinator, "Mockfjord")).to_contain_text("Within 72 hours only")
    press(facility(coordinator, "Exampleton"), "Make for this")

    stored = attended(admin, coordinator)
    tug = devices.join(stored, "unit", **LINKED)
    expect(notices(tug)).to_contain_text(f"{BOAT}: open no hatch. Do not lift.")
    row(tug, "Example Tug")
    press(tug, "Under way")
    press(go(tug, "Divers"), "Position and speed")
    fill(tug, "Save update", {"Position": "57 55 N 000 30 E", "Speed made good (knots)": 3})
    expect(facility(coordinator, "Mockfjord")).to_contain_text("Only if it goes faster")
    expect(facility(tug, "Exampleton")).to_contain_text("Making for this")
    look(tug, "divers-phone")
    screenshot(coordinator, "divers-desk")

    press(go(coordinator, "Call"), "Change phase")
    answer(coordinator, "Or choose the phase", "Alert")
    fill(coordinator, "Declare alert", {"Why is it lower?": "The fire is out"})
    expect(notices(coordinator)).to_contain_text(f"The phase is distress until {BOAT} has reached")
    expect(strip(coordinator)).to_contain_text("Distress", ignore_case=True)
    expect(go(coordinator, "Closing")).to_contain_text(f"Divers in {BOAT} are still in distress")

    on_scene = devices.join(stored, "osc", **LINKED)
    expect(notices(on_scene)).to_contain_text("open no hatch")
    press(go(on_scene, "Divers"), "It has arrived")
    answer(on_scene, "Where is it now?", "At a hyperbaric reception facility")
    tap(on_scene, "Save arrival")
    expect(card(tug, BOAT)).to_contain_text("Safe")
    expect(notices(tug)).not_to_contain_text("open no hatch")
    reception = devices.join(stored, "reception", stored.place("Exampleton", "reception_centre"), **LINKED)
    for name in DIVERS:
        check_in(reception, name)
    expect(strip(coordinator)).to_contain_text("All accounted", ignore_case=True)
    close_incident(coordinator, "The divers are decompressing ashore")
    is_closed(vessel)
    assert stored.records("incident")["incident"]["outcome"] == "all_accounted"
