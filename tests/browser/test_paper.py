"""Paper, from the printer back to the log."""

import io
import os
import re
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.devices import DESK, assert_usable, screenshot
from tests.browser.journeys import attended
from tests.browser.reception import all_sent, button
from tests.browser.staff import enrolled, signed_in
from tests.callers import crowd

LIST = """ID,Name,Date of birth,Employer,Next of kin
1,Ada Larsen,1980-02-03,Example Drilling,Kim Larsen
2,Ada Larsen,1991-11-30,Example Drilling,Lee Larsen
3,Bruno Moreau,1975-06-07,Example Drilling,Max Moreau
4,Clara Novak,1988-08-09,Example Drilling,Noa Novak
5,Łukasz <b>Wójcik</b>,1969-01-01,Example Drilling,Ola Wójcik
"""


def printed(page, name):
    """The text of each page that a button prints."""
    # The browser's own dialog would wait for a person.
    page.evaluate("() => { window.print = () => { document.title = 'Printing' }; document.title = '' }")
    page.get_by_role("button", name=name).click()
    expect(page).to_have_title("Printing")
    folder = os.environ.get("IOER_SHOTS")
    pdf = page.pdf(format="Letter", path=folder and Path(folder) / f"{name}.pdf")
    return [" ".join(each.extract_text().split()) for each in PdfReader(io.BytesIO(pdf)).pages]


def minutes_ago(minutes):
    return (datetime.now(UTC) - timedelta(minutes=minutes)).replace(second=0, microsecond=0)


def keys(page, *entries):
    for entry in entries:
        page.keyboard.type(f"{entry:%H%M}" if isinstance(entry, datetime) else entry)
        page.keyboard.press("Enter")


def entered(page):
    return page.get_by_role("list", name="Entered from paper").get_by_role("listitem")


def test_a_list_is_printed_with_no_link_and_entered_after_a_revision(smc, devices):
    hall = smc.place("Town Hall", "reception_centre")
    more = "".join(f"{ref},{name},,,\n" for ref, name in enumerate(crowd(100)[50:80], start=10))
    smc.upload((LIST + more).encode())
    ids = {person["ref"]: key for key, person in smc.records("person").items()}
    early, late = minutes_ago(50), minutes_ago(20)
    smc.send("person.seen", person=ids["4"], place=hall, seen_at=(late - timedelta(minutes=3)).isoformat())
    page = devices.join(smc, "reception", hall)
    page.get_by_role("link", name="Print, or enter from paper").click()
    expect(page.get_by_role("button", name="Print the list (35)")).to_be_visible()
    screenshot(page, "paper")
    page.context.set_offline(True)

    pages = printed(page, "Print the list")
    code = re.search(r"Print code (\w{6})", pages[0])[1]
    assert len(pages) > 1
    for each in pages:
        assert code in each
        assert "revision 1 of" in each
    text = " ".join(pages)
    assert text.count("Same name") == 2
    assert "Łukasz <b>Wójcik</b>" in text
    assert re.search(r"Clara Novak Born 9 Aug 1988 · id 4 Town Hall", text)
    assert not re.search("Drilling|Kim", text)
    row = {ref: number for number, ref in re.findall(r"(\d+-\d\d) .*?id (\d+)", text, re.I)}
    (sheet,) = printed(page, "Print a count sheet")
    assert sheet.count("Arrived") == 15

    # Aaron moves everyone down a row, and the desk that enters the paper never held the first print's list.
    page.context.set_offline(False)
    smc.upload((LIST + more + "99,Aaron Abbott,,,\n").encode())
    all_sent(page)
    desk = devices.join(smc, "accountability", size=DESK)
    desk.get_by_role("link", name="Lists").click()
    desk.get_by_role("link", name="Print, or enter from paper").click()
    newer = re.search(r"Print code (\w{6})", printed(desk, "Print the list (36)")[0])[1]
    desk.get_by_role("link", name="Check-ins from a list").click()
    desk.context.set_offline(True)
    desk.get_by_label("Print code").fill(newer)
    keys(desk, "", row["3"])
    expect(desk.locator("main")).to_contain_text(re.compile(f"but print {code} has|Two prints have"))
    desk.get_by_label("Row or name").fill("")
    desk.get_by_label("Print code").fill(code.lower())
    keys(desk, "", row["3"])
    if desk.get_by_text("Two prints have").count():
        button(desk.get_by_role("listitem").filter(has_text="Bruno Moreau"), "Choose").click()
    keys(desk, early, "lukasz wojcik", "", "novak clara", late, "ada larsen")
    expect(entered(desk)).to_have_count(3)
    expect(desk.get_by_text("Choose the person below.")).to_be_visible()
    screenshot(desk, "paper-check-ins-desk")
    desk.keyboard.press("ArrowDown")
    keys(desk, "", "")
    expect(entered(desk)).to_have_count(4)
    keys(desk, "Zoe Zimmer")
    button(desk, "They are on no list").click()
    button(desk, "Register").click()
    expect(entered(desk)).to_have_count(5)
    desk.set_viewport_size(page.viewport_size)
    desk.get_by_label("Row or name").fill(row["2"])
    assert_usable(desk)
    screenshot(desk, "paper-check-ins")

    desk.context.set_offline(False)
    all_sent(desk)
    seen = [person for person in smc.records("person").values() if "seen" in person]
    assert {person["name"]: datetime.fromisoformat(person["seen"]["at"]) for person in seen} == {
        "Bruno Moreau": early,
        "Łukasz <b>Wójcik</b>": early,
        "Clara Novak": late - timedelta(minutes=3),
        "Ada Larsen": late,
        "Zoe Zimmer": late,
    }
    assert smc.tally("accounted", "unlisted") == (5, 1)


def test_counts_from_a_sheet_are_not_counted_twice(smc, devices):
    quay, left, landed = smc.place("North Quay"), minutes_ago(90), minutes_ago(60)
    page = devices.join(smc, "landing", quay)
    smc.send(
        "craft.departed",
        (left + timedelta(minutes=2)).isoformat(),
        craft="Rescue 1",
        from_=None,
        to=quay,
        count=12,
    )
    page.get_by_role("button", name="Outbox").click()
    page.get_by_role("link", name="Print, or enter from paper").click()
    page.get_by_role("link", name="Counts from a count sheet").click()

    def line(at, *fields):
        expect(page.get_by_label("Time (UTC)")).to_be_focused()
        page.keyboard.type(f"{at:%H%M}")
        for field in fields:
            page.keyboard.press("Tab")
            page.keyboard.type(field)

    page.get_by_label("Time (UTC)").focus()
    line(left, "L", "rescue 1", "12")
    expect(page.get_by_text("The log already has a count of 12")).to_be_visible()
    screenshot(page, "paper-counts")
    keys(page, "")
    for at, *fields in [(landed, "A", "Rescue 1", "12"), (landed, "M", "40")]:
        line(at, *fields)
        keys(page, "")
    expect(entered(page)).to_have_count(2)
    all_sent(page)
    assert smc.tally("evacuated", "discrepancies") == (12, 0)
    (trip,) = smc.records("trip").values()
    assert datetime.fromisoformat(trip["arrival"]["at"]) == landed
    assert datetime.fromisoformat(smc.records("muster")["muster"]["at"]) == landed


@pytest.mark.long
def test_a_first_call_card_is_printed_before_any_incident_and_opens_one(server, admin, devices):
    page, called = signed_in(devices, enrolled(server, "Wyn Watch", "watch")), minutes_ago(45)
    page.get_by_role("link", name="When the screen fails").click()
    (card,) = printed(page, "Print a first-call card")
    screenshot(page, "paper-home")
    page.get_by_role("link", name="Enter a first-call card").click()
    for label, text in {
        "Time of the call": f"{called:%H%M}",
        "Installation": "Example Bravo",
        "Nature of the problem": "Gas release in a pump room",
        "Persons on board": "88",
        "Call back every": "15",
        "Last callback made": f"{minutes_ago(2):%H%M}",
    }.items():
        page.get_by_label(re.compile(f"^{label}")).fill(text)
    page.get_by_label("Emergency phase").select_option("alert")
    screenshot(page, "paper-call")
    button(page, "Open incident").click()
    expect(page).to_have_url(re.compile("/incident/.*/call"))
    expect(page.locator("main")).to_contain_text("Example Bravo")
    all_sent(page)

    watch = attended(admin, page)
    incident = watch.records("incident")["incident"]
    assert (incident["title"], incident["phase"]) == ("Example Bravo: gas release", "alert")
    assert datetime.fromisoformat(incident["opened"]["at"]) == called
    assert watch.tally("expected") == (88,)
    assert watch.records("deadline")["callback"]["state"] == "pending"
    button(page, "Position").click()
    expect(page.get_by_role("dialog")).to_be_visible()
    questions = page.get_by_role("dialog").locator(".field > label").all_text_contents()[:-1]
    assert len(questions) > 10
    assert re.search(".*".join(map(re.escape, questions)), card)
