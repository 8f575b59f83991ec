import re
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import LINKED, enrolled, go, line, note, press, signed_in, strip

SCENARIO = """title: Quick drill
installation: Example Kilo
people: 3
steps:
  - {at: 0, role: watch, log: callback.agreed, data: {minutes: 400}}
  - {at: 0, to: oim_liaison, say: Smoke in the galley.}
  - {at: 1, role: oim_liaison, expect: Log the smoke, by: 5, log: note.added, data: {text: Smoke}}
  - {at: "6:00", to: oim_liaison, say: The smoke has cleared.}
  - {at: "6:01", role: oim_liaison, expect: Report the muster, by: "7:00", log: muster.reported, data: {mustered: 3}}
"""  # noqa: E501


def test_a_trainer_runs_a_file_of_their_own_for_a_player_on_a_phone(server, devices):
    desk = signed_in(devices, enrolled(server, "Terry Trainer", "err"), DESK, **LINKED)
    desk.get_by_role("link", name="Exercises").click()
    expect(desk.get_by_role("list", name="Scenarios").get_by_role("listitem")).to_have_count(5)

    def choose(text):
        file = {"name": "drill.yaml", "mimeType": "text/yaml", "buffer": text.encode()}
        desk.get_by_label("Scenario file").set_input_files(file)

    choose(SCENARIO.replace("role: watch", "role: wtach"))
    expect(desk.get_by_role("alert")).to_contain_text(
        'Line 5: role: "wtach" is not a role. Did you mean "watch"?'
    )
    screenshot(desk, "exercise-choose")
    choose(SCENARIO)
    desk.get_by_label("Other people play too").check()
    press(desk, "Invite the players")
    press(desk, "Invite: Installation liaison")
    code = desk.locator(".invite-code b").inner_text().replace(" ", "")
    press(desk, "Close")

    phone = devices.new()
    phone.goto(urlsplit(f"/join/{code}").path)
    phone.get_by_label("Your name").fill("Pia Player")
    press(phone, "Join")
    notices = phone.get_by_role("region", name="Notices")
    expect(notices).to_contain_text("Wait for the controller")
    expect(desk.get_by_role("list", name="Players")).to_contain_text("Pia Player")
    press(desk, "Start")
    expect(notices).to_contain_text("Smoke in the galley.")
    expect(strip(phone).get_by_role("timer")).to_contain_text("6 h 39 min")
    expect(phone.get_by_role("main")).to_contain_text("Call only whoever plays the coastguard.")
    expect(phone.get_by_role("main")).not_to_contain_text("Call the coastguard now")
    screenshot(phone, "exercise-inject")
    assert_usable(phone)
    press(phone, "Done")

    # What is entered with no link keeps its time, though the exercise skips six hours before it arrives.
    go(phone, "Log")
    cut_link(phone)
    note(phone, "Smoke seen")
    press(desk, "Skip to next")
    expect(desk.locator("[data-exercise-state]")).to_contain_text("6 h 00 min in")
    press(desk, "Pause")
    restore_link(phone)
    expect(notices).to_contain_text("The smoke has cleared.")
    expect(strip(phone)).to_contain_text("Paused")
    expect(strip(phone).get_by_role("timer")).to_contain_text(re.compile(r"3\dm \d\ds"))
    expect(line(phone, "Smoke seen")).to_have_count(1)
    expected = desk.get_by_role("list", name="Expected actions").get_by_role("listitem")
    expect(expected.filter(has_text="Log the smoke")).to_contain_text("In time")
    press(phone, "Done")

    press(desk, "Add an inject")
    desk.get_by_label("What happens").fill("<b>The cook</b> is missing.")
    press(desk, "Send now")
    expect(notices).to_contain_text("<b>The cook</b> is missing.")
    screenshot(desk, "exercise-control")
    assert_usable(desk)

    press(desk, "End")
    press(desk, "End it now")
    phone.get_by_role("link", name="How it went").click()
    expect(phone.get_by_role("listitem").filter(has_text="Report the muster")).to_contain_text("Not done")
    screenshot(phone, "exercise-over")
    desk.get_by_role("link", name="After-action report").click()
    expect(desk.get_by_role("main")).to_contain_text("Log the smoke")
