"""Steps that every incident takes between its first call and its closing."""

import re

from playwright.sync_api import expect

from tests.browser.staff import answer, go, press, strip
from tests.browser.test_evacuation import tap


def attended(admin, coordinator):
    """The incident on the coordinator's screen, by the API: for invites, and to check what was stored."""
    return admin.attend(re.findall("/incident/([^/]+)", coordinator.url)[0], "smc")


def fill(page, submit, fields):
    """Fills in the open sheet, and waits for it to close."""
    sheet = page.get_by_role("dialog")
    for label, value in fields.items():
        sheet.get_by_label(label, exact=True).fill(str(value))
    press(sheet, submit)
    expect(sheet).to_have_count(0)


def card(page, title):
    return page.locator("main .card").filter(has=page.get_by_role("heading", name=title, exact=True))


def upload_list(page, names):
    go(page, "Lists")
    rows = "\n".join(["ID,Name", *(f"{ref},{name}" for ref, name in enumerate(names, start=1))])
    chosen = {"name": "people.csv", "mimeType": "text/csv", "buffer": rows.encode()}
    page.get_by_label("List file").set_input_files(chosen)
    press(page, f"Add {len(names)} people")


def task_unit(coordinator, name, kind, task):
    press(go(coordinator, "Units"), "Add")
    sheet = coordinator.get_by_role("dialog")
    sheet.get_by_label("Name or call sign").fill(name)
    sheet.get_by_label("Kind").select_option(label=kind)
    tap(coordinator, "Add unit")
    fill(coordinator, "Task it", {"Task": task})


def tick_off(coordinator, checklist, words):
    go(coordinator, "Response").get_by_role("list", name="Coordination").get_by_role(
        "link", name="Prompts"
    ).click()
    prompt = coordinator.get_by_role("list", name=checklist).get_by_role("listitem").filter(has_text=words)
    press(prompt, "Tick off")
    expect(prompt).to_contain_text("Done by")


def close_incident(coordinator, reason):
    closing = go(coordinator, "Closing")
    answer(coordinator, "How has it ended?", "All accounted for")
    closing.get_by_label("Reason", exact=True).fill(reason)
    press(closing, "Close incident")


def is_closed(page):
    expect(strip(page)).to_contain_text("Closed", ignore_case=True)
