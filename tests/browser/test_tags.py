"""Tags from the printer to the camera."""

import re

import pytest
import segno
from playwright.sync_api import expect

from ioer.tags import codes
from tests.browser.devices import Devices, assert_usable, cut_link, restore_link, screenshot
from tests.browser.reception import all_sent, button, check_in, close, find, go_to, open_person, sheet

TAG = "7HQFJYK2"


def film(path, text, side=480, scale=8):
    """A camera's view of one QR code."""
    rows = [list(row) for row in segno.make_qr(text).matrix_iter(scale=scale, border=4)]
    margin = (side - len(rows)) // 2
    luma = bytearray([235]) * side * side
    for y, row in enumerate(rows):
        start = (y + margin) * side + margin
        luma[start : start + len(row)] = bytes(16 if dark else 235 for dark in row)
    frame = b"FRAME\n" + luma + bytes([128]) * (side * side // 2)
    path.write_bytes(f"YUV4MPEG2 W{side} H{side} F10:1 Ip A1:1 C420jpeg\n".encode() + frame * 2)
    return path


@pytest.fixture
def cameras(launch, server, tmp_path):
    view = f"--use-file-for-fake-video-capture={film(tmp_path / 'tag.y4m', f'IOER:{TAG}')}"
    browser = launch("--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream", view)
    with Devices(browser, server.url) as made:
        yield made
    browser.close()


@pytest.mark.long
def test_a_tag_is_printed_tied_scanned_and_moved(smc, cameras, tmp_path):
    quay, hall = smc.place("North Quay"), smc.place("Town Hall", "reception_centre")
    ada, bruno, clara = smc.listed(["Ada Larsen", "Bruno Moreau", "Clara Novak"])
    page = cameras.join(smc, "reception", hall)
    expect(find(page, "larsen")).to_have_count(1)
    cut_link(page)

    go_to(page, "tags")
    page.get_by_role("button", name="One more").click()
    screenshot(page, "tags")
    # The browser's own dialog would wait for a person.
    page.evaluate("() => { window.print = () => { document.title = 'Printing' } }")
    button(page, "Print 42 tags").click()
    expect(page).to_have_title("Printing")
    expect(page.locator(".tag-paper .tag b")).to_have_count(42)
    printed = page.locator(".tag-paper .tag b").all_text_contents()
    assert len({codes.read(code) for code in printed} - {None}) == 42
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper, path=tmp_path / "tags.pdf"))) == 2

    # The phone that tied this tag has not been heard from.
    go_to(page, "check-in")
    button(page, "Scan a tag").click()
    expect(page.get_by_role("searchbox")).to_have_value("7HQF-JYK2")
    expect(page.get_by_text("Recorded at Town Hall")).to_be_visible()
    screenshot(page, "tags-unknown")
    assert_usable(page)
    find(page, printed[1])
    button(page, "Record it here").click()
    expect(page.get_by_text(f"Tag {printed[1]} recorded here")).to_be_visible()

    find(page, printed[0][:-1] + ("A" if printed[0][-1] != "A" else "B"))
    expect(page.get_by_text("That tag code has a mistake")).to_be_visible()
    find(page, printed[0].lower())
    button(page, "Tie it to a person").click()
    button(find(page, "clara novak").first, "Tie tag").click()
    expect(page.get_by_role("searchbox")).to_have_value("")
    expect(find(page, printed[0])).to_contain_text(["Checked in at Town Hall"])

    restore_link(page)
    all_sent(page)
    assert smc.tally("accounted") == (1,)
    smc.guest("landing").send("tag.tied", "2026-03-01T14:05:00Z", tag=TAG, person=ada, place=quay)
    assert smc.records("person")[ada]["place"] == hall

    button(page, "Scan a tag").click()
    expect(page.locator('[data-query="7HQF-JYK2"] > li')).to_contain_text(["Ada Larsen"])
    screenshot(page, "tags-known")
    check_in(page, "7HQF-JYK2")
    all_sent(page)

    cut_link(page)
    person = open_person(page, "ada larsen")
    button(person, "Wrong person").click()
    sheet(page).get_by_role("textbox").fill("bruno moreau")
    screenshot(page, "tags-move")
    button(page, "Move tag").click()
    expect(person.get_by_text("Outstanding")).to_be_visible()
    close(person)
    expect(find(page, "bruno moreau").first).to_contain_text("Checked in at Town Hall")
    restore_link(page)
    all_sent(page)
    people = smc.records("person")
    assert [people[each]["place"] for each in (ada, bruno, clara)] == [None, hall, hall]
    assert people[bruno]["earlier"][0]["place"] == quay

    person = open_person(page, "ada larsen")
    button(person, "Give a tag").click()
    page.get_by_label("Code on the tag").fill(TAG)
    expect(page.get_by_text("Already tied to Bruno Moreau")).to_be_visible()
    button(page, "Tie it anyway").click()
    expect(person.get_by_text("Also tied to Bruno Moreau")).to_be_visible()
    close(person)
    all_sent(page)
    assert smc.tally("discrepancies") == (1,)
    assert smc.records("person")[ada]["status"] == "outstanding"

    expect(find(page, TAG)).to_have_count(2)
    screenshot(page, "tags-twice")
    button(page, "Correct it").click()
    button(find(page, "bruno moreau").first, "Tie tag").click()
    expect(page.get_by_role("searchbox")).to_have_value("")
    all_sent(page)
    assert smc.tally("accounted", "discrepancies") == (2, 0)

    go_to(page, "tags")
    button(page.get_by_role("listitem").filter(has_text=printed[1]), "Tie").click()
    sheet(page).get_by_role("textbox").fill("ada larsen")
    button(page, "Tie tag").click()
    expect(page.get_by_role("list", name="Tied to nobody")).to_have_count(0)
    all_sent(page)
    assert smc.records("person")[ada]["place"] == hall
