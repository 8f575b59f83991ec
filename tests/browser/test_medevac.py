import re
from contextlib import ExitStack
from urllib.parse import urlsplit

from playwright.sync_api import expect
from websockets.sync.client import connect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.callers import new_id
from tests.servers import wait_for

READINGS = {"Pulse": "104", "Breaths": "22", "Systolic (": "128", "Oxygen (": "97", "Temp.": "38.4"}


def tap(page, name):
    """A button or a link, in the open sheet if there is one."""
    scope = page.locator("dialog[open], main:not(:has(dialog[open]))").last
    role = {"name": name, "exact": True}
    scope.get_by_role("button", **role).or_(scope.get_by_role("link", **role)).click()


def answer(page, question, choice):
    page.get_by_role("group", name=question).get_by_label(choice, exact=True).check()


def signed_in(devices, server, name, role, org):
    page = devices.new()
    page.goto(urlsplit(server.account(name, "--role", role, "--org", org).welcome).path)
    for label in ("New password", "Type it again"):
        page.get_by_label(label).fill("a few plain words")
    tap(page, "Save and sign in")
    expect(page.get_by_role("link", name="Start a medevac case")).to_be_visible()
    return page


def shown(page):
    return expect(page.get_by_role("main"))


def medic_starts_offline(medic):
    cut_link(medic)
    tap(medic, "Start a medevac case")
    medic.get_by_label("Installation or vessel").fill("Example Bravo")
    tap(medic, "Start the case")
    medic.get_by_label("Injuries or working diagnosis").fill("Rowan has pain low on the right")
    medic.get_by_label("Name", exact=True).fill("Rowan Sampleson")
    medic.get_by_label("Age", exact=True).fill("41")
    screenshot(medic, "medevac-start")
    tap(medic, "Save")

    tap(medic, "Add observations")
    for label, value in (READINGS | {"Pulse": "900", "Oxygen (": "140"}).items():
        medic.get_by_role("spinbutton", name=label).fill(value)
    answer(medic, "Breathing", "On air")
    answer(medic, "Conscious level", "Alert")
    tap(medic, "Save observations")
    expect(medic.get_by_label("Pulse")).to_have_accessible_description("Is 900 right? Enter 0 to 300.")
    expect(medic.get_by_label("Oxygen (")).to_have_accessible_description("Is 140 right? Enter 0 to 100.")
    expect(medic.get_by_label("Temp.")).to_have_value("38.4")
    screenshot(medic, "medevac-queried")
    for label in ("Pulse", "Oxygen ("):
        medic.get_by_label(label).fill(READINGS[label])
    tap(medic, "Save observations")

    tap(medic, "Radio read-out")
    expect(medic.get_by_role("dialog")).to_contain_text("[patient] has pain low on the right")
    expect(medic.get_by_role("dialog")).not_to_contain_text(re.compile("Rowan|Sampleson"))
    screenshot(medic, "medevac-radio")
    tap(medic, "Close")
    shown(medic).to_contain_text("Not sent yet")
    restore_link(medic)
    shown(medic).to_contain_text("NEWS2 4: low")


def test_a_12_hour_case_from_the_medic_to_the_hospital(devices, server, admin):
    medic = signed_in(devices, server, "Kim Medic", "medic", "Example Energy")
    doctor = signed_in(devices, server, "Dr Lee", "doctor", "Example Topside")
    medic_starts_offline(medic)
    tap(medic, "Ask a doctor")
    medic.get_by_label("Doctor", exact=True).select_option(label="Dr Lee, Example Topside")
    screenshot(medic, "medevac-ask")
    tap(medic, "Save")
    shown(medic).to_contain_text("The rescue centre has not been told")
    screenshot(medic, "medevac-medic")
    assert_usable(medic)

    doctor.reload()
    doctor.get_by_role("link", name="Example Bravo · Rowan Sampleson").click()
    tap(doctor, "Request medevac")
    expect(doctor.get_by_label("Injuries or working diagnosis")).to_have_value(
        "Rowan has pain low on the right"
    )
    doctor.get_by_label("I have telephoned them").check()
    doctor.get_by_label("Within 12 hours").check()
    doctor.get_by_label("Injuries or working diagnosis").fill("Appendicitis")

    # Scenario 15: a live update and then a reload, in the middle of the form.
    tap(medic, "Edit")
    medic.get_by_label("Injuries or working diagnosis").fill("Pain, and now vomiting")
    medic.get_by_text("Signs and history").click()
    medic.get_by_label("Signs and symptoms").fill("Guarding")
    tap(medic, "Save")
    shown(doctor).to_contain_text("Guarding")
    doctor.reload()
    expect(doctor.get_by_label("Injuries or working diagnosis")).to_have_value("Appendicitis")
    expect(doctor.get_by_label("Within 12 hours")).to_be_checked()
    expect(doctor.get_by_label("I have telephoned them")).to_be_checked()
    screenshot(doctor, "medevac-request")
    assert_usable(doctor)
    tap(doctor, "Send request")
    shown(doctor).to_contain_text("Sent, but not yet acknowledged")
    shown(medic).to_contain_text(re.compile("Review in [56] h"))
    screenshot(doctor, "medevac-doctor")

    incident, case = re.search("/incident/(.+)/medevac/([^/?]+)", doctor.url).groups()
    centre = type(admin)(admin.http, admin.token, incident)
    centre.ok("POST", "members/", json={"role": "smc"})
    requested = centre.records("medevac")[case]
    assert requested["clinical"]["details"]["signs"] == "Guarding"
    tap(medic, "Review")
    answer(medic, "The patient is", "Same")
    tap(medic, "Save review")
    reviewed = wait_for(lambda: (now := centre.records("medevac")[case])["clinical"]["reviews"] and now)
    assert reviewed["review_due"] > requested["review_due"]
    assert reviewed["hospital_by"] == requested["hospital_by"]

    crew = devices.join(centre, "unit", name="Morgan Winch")
    desk = devices.join(centre, "smc", size=DESK)
    desk.get_by_role("list", name="Open medevacs").get_by_role("link").click()
    tap(desk, "Task a craft")
    desk.get_by_label("Call sign").fill("Rescue 901")
    desk.get_by_label("Morgan Winch").check()
    screenshot(desk, "medevac-tasking")
    tap(desk, "Task")
    tap(desk, "Choose hospital")
    desk.get_by_label("Hospital", exact=True).fill("North General")
    tap(desk, "Save")
    tap(desk, "Arranged")
    tap(desk, "Told")
    shown(desk).to_contain_text(re.compile("Hospital in 11 h"))
    screenshot(desk, "medevac-desk")
    assert_usable(desk)

    crew.get_by_role("link", name="Medevac", exact=True).click()
    shown(crew).to_contain_text("Appendicitis")
    tap(crew, "Patient on board")
    tap(crew, "Change hospital")
    crew.get_by_label("Hospital", exact=True).fill("South Royal")
    tap(crew, "Change and alert the doctor")
    expect(doctor.get_by_role("region", name="Notices")).to_contain_text("the hospital has changed")
    shown(doctor).to_contain_text("South Royal")
    tap(doctor, "Briefed")
    with doctor.expect_download() as form:
        tap(doctor, "Form as PDF")
    assert form.value.path().read_bytes().startswith(b"%PDF")
    screenshot(crew, "medevac-crew")
    tap(crew, "Delivered")
    expect(desk.locator(".case-head")).to_contain_text("Delivered")
    assert {each["state"] for each in centre.records("deadline").values()} == {"done"}


def test_the_coordinator_tasks_on_an_exception_and_stands_down_after_a_death(devices, smc):
    (person,) = smc.listed(["Rowan Sampleson"])
    page = devices.join(smc, "smc")
    page.goto(f"/incident/{smc.incident}/medevac")
    shown(page).to_contain_text("No medevac so far")
    screenshot(page, "medevac-none")
    tap(page, "CPR")
    shown(page).to_contain_text(re.compile("Authorisation in 1[45] min"))
    tap(page, "Find them on the list")
    page.get_by_label("Name, cabin, id or tag").fill("rowan")
    tap(page, "Choose")
    tap(page, "Authorisation")
    page.get_by_label("Immediate").check()
    tap(page, "Save")
    expect(page.get_by_label("Doctor's name")).to_have_accessible_description("Fill this in.")
    page.get_by_label("Doctor's name").fill("Dr Moss")
    tap(page, "Save")
    shown(page).to_contain_text("Hospital now")
    screenshot(page, "medevac-immediate")

    (case,) = smc.records("medevac")
    smc.guest("medic").send("medevac.died", medevac=case)
    expect(page.get_by_role("list", name="To do")).to_contain_text("Tell the police")
    screenshot(page, "medevac-death")
    tap(page, "Stand down")
    expect(page.get_by_role("dialog")).to_be_visible()
    tap(page, "Stand down")
    wait_for(lambda: smc.records("medevac")[case]["tasked_at"] is None)
    assert smc.records("person")[person]["status"] == "deceased"


def test_a_doctor_sees_cases_by_deadline_and_hands_one_over(devices, server, admin):
    doctor = signed_in(devices, server, "Dr Day", "doctor", "Example Topside")
    tap(doctor, "Start a medevac case")
    doctor.get_by_label("Installation or vessel").fill("Example Charlie")
    tap(doctor, "Start the case")
    tap(doctor, "Routine or emergency?")
    for question in ("urgent", "stretcher", "medical care"):
        answer(doctor, question, "No")
    answer(doctor, "survival suit", "Yes")
    tap(doctor, "Save answers")
    shown(doctor).to_contain_text("a commercial flight may carry the patient")
    tap(doctor, "Request medevac")
    doctor.get_by_label("Within 24 hours").check()
    tap(doctor, "Send request")
    shown(doctor).to_contain_text("Sent, but not yet acknowledged")

    centre = admin.open("Example Delta")
    (day,) = (each for each in centre.ok("GET", "doctors/")["doctors"] if each["name"] == "Dr Day")
    centre.ok("POST", "doctors/", json={"doctor": day["id"]})
    centre.send("medevac.requested", medevac=new_id(), timescale="immediate", doctor="Dr Day")
    doctor.get_by_role("link", name="All incidents").click()
    cases = doctor.get_by_role("list", name="Your medevacs").get_by_role("link")
    expect(cases).to_have_text([re.compile("Example Delta"), re.compile("Example Charlie")])
    screenshot(doctor, "medevac-home")

    cases.first.click()
    tap(doctor, "Hand over")
    doctor.get_by_label("Doctor's name").fill("Dr Night")
    doctor.get_by_label("Contact number").fill("+44 1632 960001")
    tap(doctor, "Hand over")
    expect(doctor.get_by_role("link", name="Call +44 1632 960001")).to_be_visible()
    doctor.get_by_role("link", name="All incidents").click()
    expect(cases).to_have_text([re.compile("Example Charlie")])


def test_sockets_carry_clinical_details_to_the_tasked_crew_alone(server, smc):
    crew, other_craft, case = smc.guest("unit"), smc.guest("unit"), new_id()
    address = f"{server.url.replace('http', 'ws')}/ws/v1/incidents/{smc.incident}/?after=0"
    with ExitStack() as stack:
        sockets = [
            stack.enter_context(
                connect(address, additional_headers={"Authorization": f"Bearer {token}"}, proxy=None)
            )
            for token in (crew.token, other_craft.token)
        ]
        smc.send(
            "medevac.requested", medevac=case, timescale="6h", doctor="Dr Moss", diagnosis="Appendicitis"
        )
        smc.send("medevac.tasked", medevac=case, craft="Rescue 901", crew=[crew.member])
        smc.send("note.added", text="The last word")
        heard = ["", ""]
        for index, socket in enumerate(sockets):
            while "The last word" not in heard[index]:
                heard[index] += socket.recv(timeout=60)
    assert [("Rescue 901" in text, "Appendicitis" in text) for text in heard] == [(True, True), (True, False)]
