"""Steps on the Search screen and on a unit's phone, for any journey that needs a search."""

from playwright.sync_api import expect

from tests.browser.staff import answer, go, press
from tests.callers import ago


def fill(within, fields):
    for label, value in fields.items():
        within.get_by_label(label, exact=True).fill(str(value))


def plan_search(page, position=None, minutes_adrift=180, table=""):
    """For a raft. Without `position`, the form's own stands. Ends on the plan, and gives its pane."""
    pane = go(page, "Search")
    pane.get_by_label("Looking for").select_option(label="Raft, deep ballast, general")
    pane.get_by_label("Position fixed by").select_option(label="GPS (0.1 NM)")
    if position:
        fill(pane, {"Last known position": position})
    times = {"Last known time (UTC)": ago(minutes=minutes_adrift)[11:16]}
    fill(pane, times | {"Wind from (°)": 270, "Wind (knots)": 12, "Changes by the hour": table})
    press(page, "Work out the datum")
    expect(pane.get_by_role("link", name="Divide among units")).to_be_visible()
    return pane


def offer_search(page, unit, *, typed=False, hours=2):
    """Asks what one helicopter can do: one of the incident's units, or else one that is `typed`."""
    pane = page.get_by_role("main")
    pane.get_by_role("link", name="Divide among units").click()
    fill(pane, {"Visibility (NM)": 10, "Sea (metres)": 1.2})
    if typed:
        press(page, "Another unit")
        fill(pane, {"Unit's name": unit, "Speed (knots)": 90})
        pane.get_by_label("Searches as").select_option(label="Helicopter at 500 ft")
    else:
        pane.get_by_role("checkbox", name=unit).check()
    fill(pane, {"Hours on scene": hours})
    press(page, "Show what they can do")
    expect(pane.get_by_role("button", name="Assign these legs")).to_be_visible()


def assign_offer(page, unit):
    press(page, "Assign these legs")
    expect(page.get_by_role("list", name="Assignments")).to_contain_text(unit)


def assign_search(page, unit, **options):
    offer_search(page, unit, **options)
    assign_offer(page, unit)


def open_legs(phone, unit):
    """From the list of craft, where a crew lands. Gives the table."""
    phone.get_by_role("main").get_by_role("button", name=unit).first.click()
    legs = phone.get_by_role("table", name="Legs")
    expect(legs).to_be_visible()
    return legs


def report_found(page, position, kind="Raft"):
    """On the Search screen, or on a unit's phone."""
    press(page, "Found something")
    answer(page, "What is it?", kind)
    fill(page.get_by_role("dialog"), {"Position": position})
    press(page, "Save finding")
    expect(page.get_by_role("dialog")).to_have_count(0)


def report_result(page, share="All", found="No"):
    press(page, "Report result")
    answer(page, "How much of the legs was searched?", share)
    answer(page, "Was the object found?", found)
    press(page, "Save result")
