"""A SITREP written while the picture moves, and a photo attached with no link."""

from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from random import Random

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.devices import DESK, PHONE, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import LINKED, go, line, note, press

PLAIN_HTTP = "delete Crypto.prototype.subtle; delete Navigator.prototype.clipboard"


def held_sideways():
    """A camera's photo whose left half is red, and which says that its left is the top."""
    photo = Image.frombytes("RGB", (400, 300), Random(1).randbytes(360_000)).resize(
        (3200, 2400), Image.NEAREST
    )
    photo.paste("red", (0, 0, 1600, 2400))
    exif, file = Image.Exif(), BytesIO()
    exif[0x0112] = 6
    photo.save(file, "JPEG", quality=95, exif=exif)
    return file.getvalue()


def choose(page, name, kind, content):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Attach a photo or file").click()
    chooser.value.set_files({"name": name, "mimeType": kind, "buffer": content})


def write_a_sitrep(smc, watch):
    go(watch, "Reports").get_by_role("link", name="New SITREP").click()
    persons, situation = (
        watch.get_by_role("textbox", name="D. Number"),
        watch.get_by_role("textbox", name="C. Sit"),
    )
    expect(persons).to_have_value("48 people on board at the outset.\nNo muster reported.")
    expect(watch.get_by_label("Distress", exact=True)).to_be_checked()
    situation.fill("Fire <b>spreading</b>")
    smc.send("pob.reported", count=50, source="Installation")
    smc.send("call.updated", nature="Fire and gas leak")
    watch.reload()
    expect(watch.get_by_text("C. Situation; D. Number of persons at risk")).to_be_visible()
    expect(persons).to_have_value("48 people on board at the outset.\nNo muster reported.")
    screenshot(watch, "sitrep-changed")
    assert_usable(watch)
    press(watch, "Update")
    expect(persons).to_have_value("50 people on board at the outset.\nNo muster reported.")
    press(watch, "Keep mine for C. Situation")
    expect(watch.get_by_text("The picture has changed")).to_be_hidden()
    press(watch, "Issue SITREP")
    expect(watch.get_by_role("heading", name="SITREP 1")).to_be_visible()
    screenshot(watch, "sitrep-issued")
    press(watch, "Copy")
    (issued,) = smc.records("message").values()
    assert watch.evaluate("navigator.clipboard.readText()") == issued["text"]
    assert "C. SITUATION: Fire <b>spreading</b>\nD. NUMBER OF PERSONS AT RISK: 50 people" in issued["text"]
    with watch.expect_download() as printed:
        press(watch, "Print (PDF)")
    assert printed.value.suggested_filename == "EXERCISE-sitrep-1.pdf"
    press(watch, "Share")
    assert watch.evaluate("window.shared") == {"title": "EXERCISE SITREP 1", "text": issued["text"]}


def save_a_cap_alert(watch):
    go(watch, "Reports").get_by_role("link", name="New CAP alert").click()
    expect(watch.get_by_text("Filled at")).to_be_visible()
    press(watch, "Issue CAP alert")
    press(watch, "Copy XML")
    expect(watch.get_by_text("Copied.")).to_be_visible()
    with watch.expect_download() as saved:
        press(watch, "Save XML")
    screenshot(watch, "cap-issued")
    xml = saved.value.path().read_text()
    assert "<status>Exercise</status>" in xml
    assert watch.evaluate("navigator.clipboard.readText()") == xml


def work_with_no_link(osc, photo):
    go(osc, "Reports").get_by_role("link", name="New SITREP").click()
    expect(osc.get_by_label("A. Identity")).to_have_value("Example Alpha")
    screenshot(osc, "sitrep-phone")
    cut_link(osc)
    press(osc, "Issue SITREP")
    expect(osc.get_by_role("heading", name="SITREP, not numbered")).to_be_visible()
    press(osc, "Copy")
    expect(osc.get_by_text("Copied.")).to_be_visible()
    screenshot(osc, "sitrep-unnumbered")
    go(osc, "Log")
    choose(osc, "plans.pdf", "application/pdf", bytes(10_000_001))
    expect(osc.get_by_role("alert")).to_contain_text("10.1 MB, and the limit is 10 MB")
    choose(osc, "deck.jpeg", "image/jpeg", photo)
    osc.get_by_label("What it shows").fill("The helideck")
    screenshot(osc, "attach")
    assert_usable(osc)
    press(osc, "Attach")
    expect(line(osc, "The helideck")).to_contain_text("File still on this phone")
    note(osc, "Smoke is clearing")
    osc.reload()
    expect(osc.get_by_text("1 file still to send")).to_be_visible()
    screenshot(osc, "attach-waiting")


@pytest.mark.long
def test_reports_and_a_photo(admin, devices):
    smc = admin.open(exercise=True)
    smc.send("call.updated", installation="Example Alpha", nature="Fire", position="5712N00145E")
    smc.send("phase.declared", phase="distress")
    smc.send("pob.reported", count=48, source="Installation")
    watch = devices.join(smc, "watch", size=DESK, permissions=["clipboard-read", "clipboard-write"], **LINKED)
    # A desk's Chromium has no share sheet.
    watch.add_init_script("navigator.share = async (given) => { window.shared = given; }")
    write_a_sitrep(smc, watch)

    osc, photo = devices.join(smc, "osc", size=PHONE), held_sideways()
    osc.add_init_script(PLAIN_HTTP)
    osc.evaluate(PLAIN_HTTP)
    work_with_no_link(osc, photo)
    go(watch, "Log")
    fetched = []
    osc.route("**/pieces/", lambda route: route.abort())
    watch.on("request", lambda request: "/attachments/" in request.url and fetched.append(request.url))
    with osc.expect_request("**/pieces/"):
        restore_link(osc)
    assert "Smoke is clearing" in str(smc.records("log"))
    expect(line(watch, "The helideck")).to_contain_text("Still on the sender's phone")
    osc.unroute("**/pieces/")
    expect(osc.get_by_text("1 file still to send")).to_be_hidden()
    show = line(watch, "The helideck").get_by_role("button", name="Show photo")
    expect(show).to_be_visible()
    assert fetched == []
    screenshot(watch, "attached")
    show.click()
    expect(watch.get_by_role("img", name="deck.jpg")).to_have_js_property("naturalHeight", 1600)
    screenshot(watch, "photo")
    watch.keyboard.press("Escape")
    (sent,) = smc.records("attachment")
    arrived = smc.request("GET", f"attachments/{sent}/").content
    upright = Image.open(BytesIO(arrived))
    assert (upright.size, len(arrived) < len(photo) / 3) == ((1200, 1600), True)
    assert all(upright.getpixel((x, 100))[1] < 20 for x in range(0, 1200, 100))

    with ThreadPoolExecutor(4) as at_once:
        list(at_once.map(lambda _: smc.send("sitrep.issued", priority="distress"), range(4)))
    assert sorted(each["number"] for each in smc.records("message").values()) == [1, 2, 3, 4, 5, 6]
    save_a_cap_alert(watch)
