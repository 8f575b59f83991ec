"""A helicopter ditches en route, and the company works beside the coastguard until everyone is ashore."""

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, screenshot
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
from tests.browser.staff import LINKED, answer, enrolled, go, press, report, signed_in
from tests.browser.test_evacuation import count, look, row, tap

ABOARD = ["Ada Larsen", "Bruno Moreau", "Clara Novak"]


def open_page(page, name):
    go(page, "Company").get_by_role("list", name="Joint work").get_by_role("link", name=name).click()


def who_leads(coordinator, room):
    press(go(coordinator, "Company"), "Report a ditched helicopter")
    answer(coordinator, "Where did it come down?", "En route")
    fill(
        coordinator,
        "Save ditching",
        {"Call sign or registration": "G-MOCK", "Operator's name": "Example Air"},
    )
    expect(room.get_by_role("main")).to_contain_text("Example Air leads")
    press(room, "Mobilise")
    press(room, "Numbers")
    fill(
        room, "Save company", {"Number for the media": "01632 960001", "Number for relatives": "01632 960002"}
    )
    expect(card(coordinator, "Example Air")).to_contain_text("01632 960002")

    press(coordinator, "Request a MICO")
    fill(coordinator, "Request MICO", {})
    press(coordinator, "Ask")
    fill(coordinator, "Ask", {"Question": "Who was on board?"})
    press(room, "MICO has arrived")
    expect(card(room, "Questions")).to_contain_text("Who was on board?")
    room.get_by_role("heading", level=1).scroll_into_view_if_needed()
    look(room, "company-phone")
    screenshot(coordinator, "company-desk")
    press(room, "Answer")
    fill(room, "Save answer", {"Your answer": "Three. The list follows."})
    upload_list(room, ABOARD)
    expect(card(coordinator, "Questions")).to_contain_text("Three. The list follows.")


def find_a_receptor(coordinator, room):
    open_page(room, "Receptors")
    press(room, "Call an installation")
    fill(room, "Add to the calls", {"Installation": "Example Bravo"})
    open_page(coordinator, "Receptors")
    expect(card(coordinator, "Example Bravo")).to_contain_text("The company is calling")
    press(room, "Fill in the form")
    answer(room, "Can it take evacuees?", "Yes")
    form = {"Its own people on board": 49, "Lifeboat capacity": 50, "Position": "58 09 N 001 22 E"}
    fill(room, "Save form", {**form, "Fuel": "Jet A-1"})
    expect(card(coordinator, "Example Bravo")).to_contain_text("Jet A-1")
    press(coordinator, "Choose")


def joint_statement(coordinator, room):
    open_page(room, "Statements")
    expect(room.get_by_role("main")).to_contain_text("The first statement is due")
    press(room, "Draft a statement")
    fill(room, "Save draft", {"Words": "A helicopter has ditched with four people."})
    expect(room.get_by_role("main")).to_contain_text("“four people” cannot be checked")
    press(room, "Edit")
    room.get_by_label("People on board at the time: 3").check()
    screenshot(room, "statement-draft")
    fill(room, "Save draft", {"Words": "A helicopter has ditched. A rescue is under way."})
    press(room, "Approve")
    coordinator.get_by_role("region", name="Notices").get_by_role(
        "link", name="Open", exact=True
    ).last.click()
    press(coordinator, "Approve")
    expect(room.get_by_role("button", name="Release", exact=True)).to_be_visible()
    look(room, "statement-phone")
    press(coordinator, "Release")
    expect(room.get_by_role("main")).to_contain_text("Released at")


@pytest.mark.long
def test_a_ditched_helicopter_from_first_call_to_closing(server, admin, devices):
    coordinator = signed_in(devices, enrolled(server, "Morgan Mission", "smc"), DESK, **LINKED)
    coordinator.get_by_role("link", name="Take a call").click()
    report(coordinator, "Helicopter G-MOCK", "Ditched on the way home")
    coordinator.get_by_label("Incident number").fill("EX-10")
    press(coordinator.get_by_role("main"), "Acknowledge")
    press(coordinator, "Choose phase")
    answer(coordinator, "Or choose the phase", "Distress")
    tap(coordinator, "Declare distress")
    stored = attended(admin, coordinator)
    room = devices.join(stored, "err", **LINKED)
    expect(room.get_by_role("heading", level=1)).to_have_text("Company")

    who_leads(coordinator, room)
    tick_off(coordinator, "Ditched helicopter", "police liaison officer")
    task_unit(coordinator, "Example Guardian", "Standby vessel", "Recover the survivors")
    find_a_receptor(coordinator, room)
    joint_statement(coordinator, room)

    crew = devices.join(stored, "unit", **LINKED)
    row(crew, "Example Guardian")
    press(crew, "Under way")
    crew.get_by_label("To", exact=True).select_option(label="Example Bravo")
    count(crew, 3, "Left with {}")
    press(crew, "Arrived: count them off")
    count(crew, 3, "Arrived with {}")

    open_page(room, "Receptors")
    expect(card(room, "Example Bravo")).to_contain_text("2 people over its lifeboat capacity")
    look(room, "receptor-phone")
    press(room, "Plan onward travel")
    fill(room, "Save plan", {"How, when and where to": "Our next flight takes them ashore"})
    press(room, "People have left")
    room.get_by_label("Which craft").fill("Example Air 22")
    tap(room, "Next")
    hall = stored.place("Heliport lounge", "reception_centre")
    room.get_by_label("To", exact=True).select_option(label="Heliport lounge")
    count(room, 3, "Left with {}")
    expect(card(room, "Example Bravo")).to_contain_text("49: 49 of its own, 3 landed, 3 gone")

    reception = devices.join(stored, "reception", hall, **LINKED)
    row(reception, "Example Air 22")
    count(reception, 3, "Arrived with {}")
    tap(reception, "Close")
    for name in ABOARD:
        check_in(reception, name)
    press(go(room, "Company"), "Stand down")
    expect(coordinator.get_by_role("region", name="Notices")).to_contain_text("has stood down")
    close_incident(coordinator, "All three are ashore")
    is_closed(room)

    (statement,) = stored.records("statement").values()
    assert statement["wording"].endswith("under way.\n\nPeople on board at the time: 3.")
    assert stored.tally("evacuated", "accounted", "all_accounted") == (3, 3, True)
