"""From the first call to a true count, with every step taken on a screen."""

import re
from collections import Counter

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, cut_link, restore_link, screenshot
from tests.browser.reception import check_in, find
from tests.browser.staff import answer, enrolled, go, press, report, signed_in, strip
from tests.browser.test_evacuation import add_craft, count, row
from tests.callers import crowd
from tests.servers import SHARED

TITANIC = SHARED / "data/lists/titanic3.xls"
FICTIONAL = "\n".join(["Name,Cabin", *(f"{name},{n}" for n, name in enumerate([*crowd(58), *crowd(2)]))])
# The real list where it is at hand. Either has two pairs of namesakes.
LIST = (
    pytest.param(TITANIC.name, TITANIC.read_bytes(), 1309, id="titanic")
    if TITANIC.exists()
    else pytest.param("crew.csv", FICTIONAL.encode(), 60, id="fictional")
)


def invited(devices, coordinator, role, place, name):
    """Shows an invite on the coordinator's screen, and joins by its code on a new phone."""
    go(coordinator, "Team")
    press(coordinator, "Invite a helper")
    coordinator.get_by_label("Role").select_option(role)
    coordinator.get_by_label("Place", exact=True).select_option("A new place…")
    coordinator.get_by_label("Name of the place").fill(place)
    press(coordinator, "Show QR code")
    code = coordinator.get_by_text(re.compile(r"^(\w{4} ){3}\w{4}$")).inner_text()
    press(coordinator, "Close")
    phone = devices.new()
    phone.goto(f"/join/{code.replace(' ', '')}")
    phone.get_by_label("Your name").fill(name)
    press(phone, "Join")
    return phone


@pytest.mark.parametrize(("file", "content", "aboard"), [LIST])
def test_from_the_first_call_to_a_true_count(server, admin, devices, file, content, aboard):
    installation = f"Example {aboard}"
    coordinator = signed_in(devices, enrolled(server, "Morgan Mission", "smc"), DESK)
    liaison = signed_in(devices, enrolled(server, "Lee Liaison", "oim_liaison"))

    cut_link(liaison)
    liaison.get_by_role("link", name="Report an incident").click()
    report(liaison, installation, "Fire in the engine room")
    expect(liaison.get_by_role("main")).to_contain_text("Call the coastguard now")
    press(liaison, "Choose phase")
    answer(liaison, "Is assistance required?", "Yes")
    answer(liaison, "grave and imminent danger", "Yes")
    press(liaison, "Declare distress")
    go(liaison, "Muster")
    liaison.get_by_role("spinbutton", name="Persons on board").fill(str(aboard))
    liaison.get_by_role("spinbutton", name="Mustered").fill(str(aboard))
    press(liaison, "Save muster")
    expect(liaison.get_by_text("Muster saved")).to_be_visible()
    expect(strip(liaison)).to_contain_text("not yet acknowledged", ignore_case=True)
    restore_link(liaison)

    coordinator.get_by_role("main").get_by_role("button", name=f"{installation}: fire").click()
    go(coordinator, "Call")
    coordinator.get_by_label("Incident number").fill(f"EX-{aboard}")
    press(coordinator.get_by_role("main"), "Acknowledge")
    expect(strip(liaison)).to_contain_text(f"EX-{aboard}")
    expect(strip(coordinator)).to_contain_text("Distress", ignore_case=True)

    go(liaison, "Lists")
    chosen = {"name": file, "mimeType": "application/octet-stream", "buffer": content}
    liaison.get_by_label("List file").set_input_files(chosen)
    press(liaison, f"Add {aboard:,} people")

    landing = invited(devices, coordinator, "Landing site", "North Quay", "Jamie")
    reception = invited(devices, coordinator, "Reception", "Town Hall", "Robin")
    go(coordinator, "Picture")
    tally = coordinator.get_by_role("region", name="Tally")

    go(liaison, "Craft")
    add_craft(liaison, "Lifeboat 7", "Lifeboat")
    liaison.get_by_label("To", exact=True).select_option(label="North Quay")
    count(liaison, 21, "Left with {}")
    row(landing, "Lifeboat 7")
    count(landing, 20, "Arrived with {}")
    expect(tally).to_contain_text(f"{aboard:,} outstanding")

    reader = admin.attend(re.findall("/incident/([^/]+)", coordinator.url)[0], "smc")
    names = Counter(person["name"] for person in reader.records("person").values())
    namesakes = [name for name, times in names.items() if times > 1]
    assert (names.total(), len(namesakes)) == (aboard, 2)
    for name in namesakes:
        expect(find(reception, name).filter(has=reception.get_by_text(name, exact=True))).to_have_count(2)

    cut_link(reception)
    landed = sorted(names.keys() - set(namesakes))[:: aboard // 25][:20]
    for name in landed:
        check_in(reception, name[:-1])
    reception.reload()
    expect(strip(reception)).to_contain_text("20 unsent")
    screenshot(reception, f"path-reception-{aboard}")
    assert reader.tally("accounted") == (0,)
    restore_link(reception)

    expect(tally).to_contain_text(f"{aboard - 20:,} outstanding")
    expect(strip(liaison)).to_contain_text(f"{aboard - 20:,} outstanding")
    assert sorted(each["name"] for each in reader.records("person").values() if each["place"]) == landed
    screenshot(coordinator, f"path-coordinator-{aboard}")

    disputed = coordinator.get_by_role("main").get_by_role("listitem").filter(has_text="left with 21")
    press(disputed, "Settle")
    sheet = coordinator.get_by_role("dialog")
    sheet.get_by_label("Reason").fill("The coxswain was counted")
    press(sheet, "Settle")
    expect(disputed).to_have_count(0)
    assert reader.tally("evacuated", "accounted", "outstanding") == (20, 20, aboard - 20)
