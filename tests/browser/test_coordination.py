import re

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import LINKED, answer, enrolled, go, press, signed_in, strip


def part(page, name):
    page.get_by_role("navigation", name="Screens").get_by_role("link", name="Response").click()
    page.get_by_role("list", name="Coordination").get_by_role("link", name=name).first.click()
    return page.get_by_role("main")


def offer_transfer(page, centre):
    press(page, "Transfer to another centre")
    for label, text in [("Rescue centre", centre), ("Reason", "Their region"), ("The plan", "Wait")]:
        page.get_by_role("textbox", name=label, exact=True).fill(text)
    press(page, "Offer the transfer")


def prompt(page, name):
    return page.locator(f"[data-prompt={name}]")


def adapt_the_procedure(desk):
    desk.get_by_role("link", name="Procedure").click()
    press(desk, "Add a step")
    desk.get_by_label("What to do").fill("Wake the duty officer.")
    desk.get_by_label("When", exact=True).select_option(label="Each suspension")
    desk.get_by_label("Mission coordinator").check()
    screenshot(desk, "procedure-step")
    press(desk, "Save step")
    expect(desk.get_by_role("list", name="Our own")).to_contain_text("Wake the duty officer.")
    expect(desk.get_by_role("main")).not_to_contain_text("unsent")
    screenshot(desk, "procedure")


@pytest.mark.long
def test_a_coordinator_is_prompted_from_the_first_estimate_to_handing_over(server, devices, admin):
    desk = signed_in(devices, enrolled(server, "Cory Coordinator", "smc"), DESK, **LINKED)
    adapt_the_procedure(desk)
    liaison = server.account("Lou Liaison", "--role", "oim_liaison").open(
        "Example Foxtrot: ship adrift", "oim_liaison"
    )
    liaison.send("call.updated", position="58N 1E", nature="A ship is drifting towards us")
    liaison.send("pob.reported", count=40, source="Installation")
    liaison.send("phase.declared", phase="uncertainty")
    desk.get_by_role("link", name="All incidents").click()
    desk.get_by_role("button", name="Example Foxtrot").click()
    desk.get_by_label("Incident number").fill("EX-0088")
    press(desk.get_by_role("main"), "Acknowledge")
    expect(strip(desk)).to_contain_text("EX-0088")
    colleague = admin.attend(liaison.incident, "smc")
    phone = devices.join(colleague, "smc", name="Riley Relief")
    expect(prompt(phone, "assess_for_police")).to_be_visible()

    page = part(desk, "Phase")
    press(desk, "Time to danger")
    for label, minutes in [("until the danger", "180"), ("to arrive", "120"), ("everyone off", "90")]:
        desk.get_by_label(label).fill(minutes)
    press(desk, "Save estimate")
    expect(prompt(phone, "propose_distress")).to_be_visible()
    press(desk, "Declare distress now")
    riley = page.get_by_role("listitem").filter(has_text="Riley Relief")
    expect(riley).to_contain_text("Not acknowledged")
    expect(phone.get_by_role("region", name="Notices")).to_contain_text("The phase is now distress")
    screenshot(phone, "picture-phone")
    press(phone, "Got it")
    expect(riley).to_contain_text("Acknowledged")
    screenshot(desk, "phase-heard")

    part(phone, "Prompts")
    cut_link(phone)
    prompt(phone, "announce_phase").get_by_role("button", name="Tick off").click()
    prompt(phone, "notify_flag_state").get_by_role("button").first.click()
    screenshot(phone, "prompt")
    press(phone, "Set aside")
    phone.get_by_label("Reason").fill("A fixed platform")
    press(phone, "Set it aside")
    expect(prompt(phone, "notify_flag_state")).to_contain_text("Set aside by Riley Relief")
    screenshot(phone, "prompts")
    assert_usable(phone)
    restore_link(phone)
    expect(strip(phone)).not_to_contain_text("unsent")
    states = {each["prompt"]: each["state"] for each in colleague.records("prompt").values()}
    assert (states["announce_phase"], states["notify_flag_state"]) == ("done", "set_aside")

    go(desk, "Picture")
    screenshot(desk, "picture-desk")
    prompt(desk, "police_must").get_by_role("button").first.click()
    press(desk, "Go there")
    press(desk, "Notify the police")
    expect(desk.get_by_label("Police force")).to_have_value("Police Scotland")
    press(desk, "Log the call")
    expect(desk.get_by_role("list", name="Calls made")).to_contain_text("40 expected")
    screenshot(desk, "police")

    part(desk, "Conference calls")
    press(desk, "Record one already held")
    desk.get_by_label("Decisions").fill("Thirty come off first")
    press(desk, "Save decisions")
    expect(page).to_contain_text("Thirty come off first")

    part(desk, "Coordinator")
    press(desk, "Hand over")
    answer(desk, "To", "Riley Relief")
    desk.get_by_label("Why during distress?").fill("Twelve hours on watch")
    desk.get_by_label("The plan").fill("Tug expected at dawn")
    screenshot(desk, "hand-over")
    press(desk, "Offer the handover")
    phone.get_by_role("link", name="A handover is waiting").click()
    for words in ("Thirty come off first", "40 expected", "Tug expected at dawn"):
        expect(phone.get_by_role("main")).to_contain_text(words)
    assert colleague.records("coordinator")["coordinator"]["name"] == "Cory Coordinator"
    screenshot(phone, "briefing")
    press(phone, "Accept and take over")
    expect(page).to_contain_text("Cory Coordinator to Riley Relief")

    part(phone, "Suspension")
    press(phone, "Suspend")
    phone.get_by_label("What prevents it?").fill("Thick fog")
    press(phone, "Suspend it")
    expect(desk.get_by_role("region", name="Notices")).to_contain_text("Search and rescue is suspended")
    expect(part(desk, "Prompts")).to_contain_text("Wake the duty officer.")
    go(phone, "Response")
    screenshot(phone, "response")
    assert_usable(phone)

    part(phone, "Police")
    press(phone, "Offer primacy")
    phone.get_by_label("Reason").fill("Past any survival time")
    press(phone, "Offer it")
    police = devices.join(colleague, "police", name="Sergeant Example", **LINKED)
    expect(police.get_by_role("region", name="Notices")).to_contain_text("Past any survival time")
    screenshot(police, "primacy")
    press(police, "Accept")
    expect(phone.get_by_role("main")).to_contain_text("Accepted by Sergeant Example")

    part(phone, "Coordinator")
    earlier = phone.get_by_role("list", name="Earlier handovers")
    offer_transfer(phone, "Wrong Centre")
    press(phone, "Withdraw")
    offer_transfer(phone, "Busy Centre")
    press(phone, "Declined by telephone")
    phone.get_by_role("dialog").get_by_role("textbox").fill("They have two of their own")
    press(phone, "Record it")
    expect(earlier).to_contain_text("Busy Centre Declined")
    expect(earlier).not_to_contain_text("Wrong Centre")
    offer_transfer(phone, "Far Centre")
    press(phone, "Accepted by telephone")
    phone.get_by_label("Their coordinator's name").fill("Kari Example")
    press(phone, "Record it")

    ours = admin.open("Example Golf: gas alarm")
    ours.send("incident.acknowledged", number="EX-0089")
    graver = admin.open("Example Hotel: fire")
    graver.send("incident.acknowledged", number="EX-0090")
    graver.send("phase.declared", phase="alert")
    admin.open("Example India: call just taken").send("incident.acknowledged", number="EX-0091")
    desk.get_by_role("link", name="All incidents").click()
    listed = desk.get_by_role("list", name="Open incidents").get_by_role("listitem")
    expect(listed.filter(has_text="Example Foxtrot")).to_contain_text("With Far Centre")
    numbered = listed.filter(has_text=re.compile("EX-00(88|89|90|91)"))
    expect(numbered).to_contain_text(["Hotel", "India", "Golf", "Foxtrot"])
    screenshot(desk, "desk-urgency")
