"""A platform fire with a helicopter evacuation to two receptors, from first call to closing."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, cut_link, restore_link, screenshot
from tests.browser.reception import check_in
from tests.browser.staff import LINKED, answer, go, press, report, strip
from tests.browser.test_evacuation import count, figure, look, row, tap
from tests.browser.test_register import welcomed
from tests.callers import crowd, new_id

CASUALTY, NEAR, FAR = "Ember Alpha", "Ember Bravo", "Ember Charlie"
SCENE = "61 00 N 001 00 E"
RECEPTORS = {NEAR: "61 06 N 001 00 E", FAR: "60 42 N 001 00 E"}
UNITS = [
    ("Ember 2", "national_helicopter", "59 30 N 001 00 E", 120),
    ("Ember 1", "national_helicopter", "60 00 N 001 00 E", 120),
    ("Ember Spotter", "national_aeroplane", "60 50 N 001 00 E", 200),
]
GPS = {"geolocation": {"latitude": 60.5, "longitude": 1}, "permissions": ["geolocation"]}
NAMES = crowd(5)


def registered(server):
    officer = server.account("Fern Example", "--role", "smc", "--org", "Ember Rescue Centre")
    manager = server.account("Blaise Example", "--role", "oim_liaison", "--org", "Ember Energy")
    for name, kind, position, knots in UNITS:
        figures = {"unit_kind": kind, "position": position, "speed_knots": knots, "readiness_minutes": 15}
        officer.at_desk().send("register_entry.saved", entry=new_id(), kind="unit", name=name, **figures)
    sheet = {"name": CASUALTY, "position": SCENE, "standby_vessel": "Ember Guardian"}
    manager.at_desk().send("register_entry.saved", entry=new_id(), kind="installation", **sheet)
    return officer, manager


def card(page, title):
    return page.get_by_role("main").locator(".card").filter(has=page.get_by_role("heading", name=title))


def items(page, label):
    return page.get_by_role("main").get_by_role("list", name=label, exact=True).get_by_role("listitem")


def open_item(page, label, text):
    items(page, label).filter(has_text=text).locator(".item-open").click()


def first_call(liaison):
    liaison.get_by_role("link", name="Report an incident").click()
    liaison.get_by_label("Installation").fill("Ember")
    liaison.get_by_role("button", name=CASUALTY).click()
    report(liaison, CASUALTY, "Fire in the process area")
    press(liaison, "Choose phase")
    answer(liaison, "Is assistance required?", "Yes")
    answer(liaison, "grave and imminent danger", "Yes")
    press(liaison, "Declare distress")
    open_item(liaison, "Updates", "Helideck")
    answer(liaison, "The helideck is", "Usable")
    tap(liaison, "Save helideck")
    open_item(liaison, "Updates", "Intentions")
    answer(liaison, "The manager intends", "Full evacuation")
    tap(liaison, "Save intentions")
    go(liaison, "Lists")
    rows = "\n".join(["Name,Cabin", *(f"{name},{n}" for n, name in enumerate(NAMES))])
    chosen = {"name": "crew.csv", "mimeType": "text/csv", "buffer": rows.encode()}
    liaison.get_by_label("List file").set_input_files(chosen)
    press(liaison, "Add 5 people")
    go(liaison, "Call")


def send_helicopters(coordinator):
    go(coordinator, "Units")
    # The aeroplane is nearest, but can take nobody off.
    expect(items(coordinator, "Units to send").first).to_contain_text(re.compile("Ember 1.*45 min"))
    for name in ("Ember 1", "Ember 2"):
        open_item(coordinator, "Units to send", name)
        coordinator.get_by_label("Task", exact=True).fill(f"Evacuate {CASUALTY}")
        screenshot(coordinator, "fire-request")
        tap(coordinator, "Requested from the aeronautical centre")
        open_item(coordinator, "Responding", name)
        tap(coordinator, "Tasked by the aeronautical centre")


def appoint(coordinator, osc):
    press(osc, "Assume it")
    osc.get_by_label("Unit or installation").fill("Ember Guardian")
    expect(osc.get_by_role("dialog")).to_contain_text("This is the standby vessel")
    tap(osc, "Assume the role")
    on_scene, air = card(coordinator, "On-scene coordinator"), card(coordinator, "Aircraft coordinator")
    expect(on_scene).to_contain_text("This is the standby vessel")
    press(on_scene, "Confirm")
    press(on_scene, "Announced")
    press(air, "Appoint")
    coordinator.get_by_label("Unit or installation").fill("Ember 2")
    coordinator.get_by_label("It is", exact=True).select_option("air_traffic_unit")
    tap(coordinator, "Appoint")
    expect(coordinator.get_by_role("dialog")).to_contain_text("must not be asked")
    coordinator.get_by_label("It is", exact=True).select_option("aircraft")
    tap(coordinator, "Appoint")
    expect(air).to_contain_text("Aircraft use 123.100 MHz")
    look(coordinator, "fire-units")
    press(air, "Announced")


def choose_receptors(coordinator):
    go(coordinator, "Company").get_by_role("link", name="Receptors").click()
    for name, position in RECEPTORS.items():
        press(coordinator, "Call an installation")
        coordinator.get_by_label("Installation", exact=True).fill(name)
        tap(coordinator, "Add to the calls")
        press(card(coordinator, name), "Fill in the form")
        answer(coordinator, "Can it take evacuees?", "Yes")
        coordinator.get_by_label("Position", exact=True).fill(position)
        tap(coordinator, "Save form")
        press(card(coordinator, name), "Choose")


def save_area(aco, opener):
    press(aco, opener)
    aco.get_by_label("has established it").check()
    tap(aco, "Save area")


def lift(crew, heads, receptor):
    crew.get_by_label("To", exact=True).select_option(label=receptor)
    count(crew, heads, "Left with {}")
    tap(crew, "Arrived: count them off")
    count(crew, heads, "Arrived with {}")
    expect(crew.get_by_role("dialog")).to_have_count(0)


@pytest.mark.long
def test_a_platform_fire_is_evacuated_by_helicopter_to_two_receptors(server, devices):
    officer, manager = registered(server)
    coordinator, liaison = welcomed(devices, officer, DESK, **LINKED), welcomed(devices, manager)
    first_call(liaison)
    coordinator.get_by_role("main").get_by_role("button", name=f"{CASUALTY}: fire").click()
    go(coordinator, "Call")
    coordinator.get_by_label("Incident number").fill("EX-FIRE")
    press(coordinator.get_by_role("main"), "Acknowledge")
    expect(strip(liaison)).to_contain_text("EX-FIRE")
    host = officer.attend(re.findall("/incident/([^/]+)", coordinator.url)[0], "smc")

    send_helicopters(coordinator)
    expect(items(liaison, "What is coming").first).to_contain_text(
        re.compile("Ember 1 Due about .* in 4. min")
    )
    osc, aco = devices.join(host, "osc", **LINKED), devices.join(host, "aco", **LINKED)
    appoint(coordinator, osc)

    # The area is drawn before the receptors are known, and so has to be widened.
    save_area(aco, "Draw area")
    choose_receptors(coordinator)
    expect(card(aco, "Airspace")).to_contain_text(f"Outside the area: {FAR}")
    expect(figure(aco, "Total to move")).to_have_text("5")
    save_area(aco, "Change area")
    expect(card(aco, "Airspace")).to_contain_text("Restricted within 23 NM")
    expect(aco.get_by_text("Outside the area")).to_have_count(0)

    crew = devices.join(host, "unit", **GPS)
    row(crew, "Ember 1")
    expect(crew.get_by_role("main")).to_contain_text(f"Evacuate {CASUALTY}")
    ringing = crew.locator("[data-purpose=unit_task]")
    expect(ringing).to_be_visible()
    cut_link(crew)
    for step in ("Under way", "Endurance", "2 h", "Position"):
        tap(crew, step)
    expect(crew.locator(".toast")).to_contain_text("60°30.000")
    tap(crew, "Ask to enter")
    expect(crew.get_by_text("Asks to enter", exact=True)).to_be_visible()
    crew.reload()
    expect(crew.get_by_role("main")).to_contain_text("Must leave by")
    expect(ringing).to_have_count(0)
    look(crew, "fire-crew")
    restore_link(crew)
    asking = items(aco, "Aircraft").filter(has_text="Asks to enter")
    expect(asking).to_contain_text(re.compile("Ember 1.*Due about .* in 1. min"))
    look(aco, "fire-air")
    press(asking, "Approve")
    expect(crew.get_by_text("Entry approved")).to_be_visible()
    tap(crew, "On scene")
    expect(figure(osc, "Units on scene")).to_have_text("1")

    cut_link(liaison)
    press(liaison, "Person overboard")
    liaison.get_by_label("Description").fill("Orange suit, north side")
    look(liaison, "fire-overboard")
    tap(liaison, "Save details")
    restore_link(liaison)
    overboard = osc.locator(".notice").filter(has_text="Orange suit, north side")
    expect(overboard).to_be_visible()
    assert host.tally("dispersed", "discrepancies") == (True, 1)
    look(osc, "fire-scene")
    press(overboard, "Update")
    tap(osc, "They are out of the water")

    lift(crew, 3, NEAR)
    lift(crew, 2, FAR)
    expect(figure(osc, "Still to move")).to_have_text("0")
    press(osc, "Report to the coordinator")
    tap(osc, "Save report")
    go(coordinator, "Units")
    expect(card(coordinator, "On-scene coordinator")).to_contain_text("Evacuated: 5 of 5")
    for page in (osc, aco, crew):
        page.close()

    places = {place["name"]: key for key, place in host.records("place").items()}
    for receptor, names in ((NEAR, NAMES[:3]), (FAR, NAMES[3:])):
        desk = devices.join(host, "reception", places[receptor], **LINKED)
        for name in names:
            check_in(desk, name)

    closing = go(coordinator, "Closing")
    expect(figure(coordinator, "Outstanding")).to_have_text("0")
    press(closing, "Release all")
    answer(coordinator, "How has it ended?", "All accounted for")
    coordinator.get_by_label("Everyone who is not ashore is safe: 5 on receptor").check()
    coordinator.get_by_label("Reason", exact=True).fill("Everyone is on the two receptors")
    screenshot(coordinator, "fire-closing")
    press(closing, "Close incident")
    expect(closing).to_contain_text("Closed: all accounted for")
    assert host.tally("evacuated", "places") == (5, {places[NEAR]: 3, places[FAR]: 2})
    assert [unit["state"] for unit in host.records("unit").values()] == ["released"] * 2
