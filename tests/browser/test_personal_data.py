import json

from playwright.sync_api import expect

from tests.browser.devices import DESK, PHONE, assert_usable, screenshot
from tests.browser.reception import all_sent, button, check_in, sheet
from tests.browser.staff import LINKED, enrolled, go, line, note, press, signed_in
from tests.servers import wait_for
from tests.upgrades.kept import READ_PHONE, outbox

NAME = "Zebedee Quillfeather"


def looked_at(page, name):
    for size in (DESK, PHONE):
        page.set_viewport_size(size)
        screenshot(page, f"{name}-{size['width']}")
    assert_usable(page)


def erase(page, name):
    page.get_by_label("I know that this cannot be undone").check()
    looked_at(page, name)
    press(page, "Erase for good")
    expect(page.get_by_role("list", name="Result")).to_contain_text("Erased")
    press(page, "Done")


def test_a_person_goes_from_the_server_s_files_and_from_a_phone(server, admin, devices):
    smc = admin.open("Example Foxtrot")
    smc.listed([NAME, "Mia Novak"])
    phone = devices.join(smc, "reception", smc.place("Hall", "reception_centre"), **LINKED)
    check_in(phone, NAME)
    go(phone, "Log")
    note(phone, f"{NAME} is cold")
    note(phone, "Blankets have come")
    file = {"name": "seats.txt", "mimeType": "text/plain", "buffer": NAME.encode()}
    phone.locator("input[type=file]").last.set_input_files(file)
    button(phone, "Attach").click()
    (attachment,) = wait_for(lambda: smc.records("attachment"))
    wait_for(lambda: smc.request("GET", f"attachments/{attachment}/").is_success)
    all_sent(phone)
    phone.get_by_label("Note", exact=True).fill(f"A draft about {NAME}")
    smc.send("incident.closed", outcome="no_further_hope", reason="The search is over")
    address, tally = phone.url, smc.tally()
    # The app is closed.
    phone.goto("/healthz")

    def on_phone():
        stored = json.dumps(phone.evaluate(READ_PHONE))
        return "quillfeather" in stored.lower() or "$bytes" in stored

    assert on_phone()
    assert server.files_with("quillfeather")

    page = signed_in(devices, enrolled(server, "Dana Protection"), **LINKED)
    page.goto("/admin/person")
    page.get_by_label("Their name").fill(NAME)
    press(page, "Find")
    with page.expect_download() as copy:
        press(page, "Save a copy")
    (held,) = json.loads(copy.value.path().read_text())["held"]
    assert [each["type"] for each in held["about_them"]] == ["person.listed", "person.seen"]
    looked_at(page, "person")
    press(page, "Erase")
    expect(sheet(page)).to_contain_text(f"{NAME} is cold")
    erase(page, "person-erase")
    assert server.files_with("quillfeather") == []
    assert smc.tally() == tally

    # It hears of it without the incident being opened.
    phone.goto("/")
    wait_for(lambda: not on_phone())
    phone.goto(address)
    expect(line(phone, "Blankets have come")).to_contain_text("Sent")
    all_sent(phone)
    assert [each["type"] for each in outbox(phone.evaluate(READ_PHONE))].count("note.added") == 1
    assert server.files_with("quillfeather") == []

    def open_holding():
        expect(page.get_by_role("heading", name="Not due")).to_be_visible()
        if (finder := page.get_by_label("Find by number, title or date")).count():
            finder.fill("Foxtrot")
        page.get_by_role("button", name="Example Foxtrot").click()

    page.goto("/admin/retention")
    for decision, held in (("Place a legal hold", 1), ("Lift the hold", 0)):
        open_holding()
        press(page, decision)
        page.get_by_label("Reason").fill("The inquiry")
        press(page, "Save")
        expect(page.get_by_role("dialog")).to_have_count(0)
        row = page.get_by_role("listitem").filter(has_text="Example Foxtrot")
        expect(row.get_by_text("Legal hold")).to_have_count(held)
    looked_at(page, "retention")
    open_holding()
    screenshot(page, "retention-sheet")
    press(page, "Erase personal data")
    erase(page, "retention-erase")
    assert server.files_with("Blankets have come") == []
