import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import LINKED, answer, enrolled, go, line, note, press, report, signed_in, strip
from tests.callers import new_id


@pytest.mark.long
def test_two_incidents_for_one_emergency_are_joined_with_nothing_lost(server, devices):
    desk = signed_in(devices, enrolled(server, "Wyn Watch", "watch"), DESK, **LINKED)
    desk.get_by_role("link", name="Take a call").click()
    report(desk, "Bravo by telephone", "Gas alarm")
    desk.get_by_label("Incident number").fill("EX-0007")
    press(desk.get_by_role("main"), "Acknowledge")
    press(desk, "Weather on scene")
    desk.get_by_label("Weather on scene").fill("NW 7, rough")
    press(desk, "Save details")
    expect(strip(desk)).to_contain_text("EX-0007")

    phone = signed_in(devices, enrolled(server, "Lee Liaison", "oim_liaison"))
    phone.get_by_role("link", name="Report an incident").click()
    report(phone, "Example Bravo", "Gas release at the wellheads")
    press(phone, "I have called")
    phone.get_by_label("Incident number").fill("EX-0007")
    press(phone, "Log the call")
    expect(phone.get_by_role("main")).to_contain_text("not yet acknowledged")
    expect(desk.get_by_role("region", name="Notices")).to_contain_text("Example Bravo: gas release")
    expect(strip(phone)).not_to_contain_text("unsent")
    cut_link(phone)
    go(phone, "Log")
    note(phone, "Written while cut off")
    phone.get_by_label("Note", exact=True).fill("Half a thought")

    desk.get_by_role("link", name="Desk").click()
    desk.get_by_role("button", name="Example Bravo: gas release").click()
    press(desk, "Same emergency as another incident?")
    desk.get_by_label("Bravo by telephone").check()
    screenshot(desk, "join-incidents")
    press(desk, "Join them")
    expect(strip(desk)).to_contain_text("Bravo by telephone")

    restore_link(phone)
    expect(strip(phone)).to_contain_text("EX-0007")
    expect(phone.get_by_label("Note", exact=True)).to_have_value("Half a thought")
    go(desk, "Log")
    for page in (phone, desk):
        for text in ("Written while cut off", "They gave incident number EX-0007", "NW 7, rough"):
            expect(line(page, text)).to_have_count(1)
    phone.get_by_role("link", name="All incidents").click()
    expect(phone.get_by_role("button", name="Bravo by telephone")).to_be_visible()
    expect(phone.get_by_role("button", name="Example Bravo")).to_have_count(0)


def test_plain_questions_lead_to_the_phase(devices, smc):
    phone = devices.join(smc, "oim_liaison", **LINKED)
    press(phone, "Choose phase")
    for question, reply, phase in [
        ("Is assistance required?", "No", "uncertainty"),
        ("Is assistance required?", "Yes", ""),
        ("grave and imminent danger", "No", ""),
        ("before help can arrive", "No", "alert"),
        ("before help can arrive", "Yes", "distress"),
    ]:
        answer(phone, question, reply)
        expect(phone.get_by_role("button", name=f"Declare {phase}".strip(), exact=True)).to_be_visible()
    screenshot(phone, "phase")
    assert_usable(phone)
    press(phone, "Declare distress")

    press(phone, "Change phase")
    answer(phone, "choose the phase", "Alert")
    press(phone, "Declare alert")
    expect(phone.get_by_label("Why is it lower?")).to_be_focused()
    phone.get_by_label("Why is it lower?").fill("The drifting ship is under tow")
    press(phone, "Declare alert")
    go(phone, "Log")
    expect(line(phone, "alert phase: The drifting ship is under tow")).to_contain_text("Sent")
    assert smc.records("incident")["incident"]["phase"] == "alert"


def test_closing_names_the_outstanding_and_asks_after_those_not_ashore(devices, smc):
    found, lost = smc.listed(["Ada Larsen", "Bruno Moreau"])
    quay = smc.place("North quay")
    smc.send("person.seen", person=found, place=quay)
    phone = devices.join(smc, "smc")
    closing = go(phone, "Closing")
    phone.get_by_label("Reason").fill("Search complete")
    for outcome, why in [("All accounted for", "Not everyone is"), ("False alarm", "People have left")]:
        answer(phone, "How has it ended?", outcome)
        press(phone, "Close incident")
        expect(closing.get_by_role("alert")).to_contain_text(why)

    answer(phone, "How has it ended?", "No further hope")
    expect(phone.get_by_role("list", name="Not found")).to_have_text("Bruno Moreau")
    press(phone, "Close incident")
    expect(phone.get_by_label("The police have been told")).to_be_focused()
    screenshot(phone, "closing")
    assert_usable(phone)
    phone.get_by_label("The police have been told").check()
    press(phone, "Close incident")
    expect(closing).to_contain_text("Closed: no further hope")

    press(phone, "Reopen")
    phone.get_by_label("Reason").fill("Found on board")
    press(phone, "Reopen incident")
    smc.send("person.seen", person=lost, place=None)
    answer(phone, "How has it ended?", "All accounted for")
    phone.get_by_label("Everyone who is not ashore is safe: 1 on board").check()
    phone.get_by_label("Reason").fill("Both seen")

    # The count changes while the closing is still on the phone.
    cut_link(phone)
    press(phone, "Close incident")
    expect(closing).to_contain_text("Not closed yet")
    smc.send("person.registered", person=new_id(), name="Clara Novak", place=quay)
    restore_link(phone)
    expect(phone.get_by_role("region", name="Notices")).to_contain_text("Not everyone is accounted for")
    assert smc.records("incident")["incident"]["outcome"] is None
