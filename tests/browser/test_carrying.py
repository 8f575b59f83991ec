"""A phone that never regains its link, and the device that carries its entries."""

from base64 import b64encode

import pytest
from playwright.sync_api import expect

from tests.browser.devices import Devices, assert_usable, restore_link, screenshot
from tests.browser.journeys import attended
from tests.browser.reception import all_sent, button, check_in, close, find, sheet
from tests.browser.staff import enrolled, go, note, notes, report, signed_in
from tests.callers import crowd

# A camera that sees whatever picture it was last shown.
CAMERA = """{
  const view = Object.assign(document.createElement("canvas"), { width: 640, height: 480 });
  let picture;
  const draw = () => {
    const pen = view.getContext("2d");
    pen.fillStyle = "#888";
    pen.fillRect(0, 0, 640, 480);
    if (picture) pen.drawImage(picture, 130, 50, 380, 380);
  };
  window.show = async (png) => {
    picture = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
  };
  navigator.mediaDevices.getUserMedia = async () => (setInterval(draw, 100), view.captureStream());
}"""


def outbox(page, action):
    if not page.get_by_role("dialog").count():
        page.get_by_role("button", name="Outbox").click()
    button(page, action).click()
    return sheet(page)


def carried(page):
    return page.get_by_role("list", name="Carried for other devices").get_by_role("listitem")


def lines(smc, type):
    return [line for line in smc.records("log").values() if line["type"] == type]


@pytest.mark.long
def test_codes_are_read_in_any_order_by_a_device_that_is_cut_off_too(smc, devices):
    hall, names = smc.place("Town Hall", "reception_centre"), crowd(4)
    smc.listed(names)
    giver, carrier = devices.join(smc, "reception", hall, "Rae"), devices.join(smc, "observer", name="Obi")
    expect(find(giver, names[0])).not_to_have_count(0)
    # With no service worker, the app goes on with what it fetched beforehand.
    outbox(giver, "Done")
    giver.wait_for_load_state("networkidle")
    giver.context.set_offline(True)
    # The app itself stays within reach, which spares the test a service worker.
    carrier.evaluate("localStorage.setItem('cut off', 'yes')")
    for name in names:
        check_in(giver, name)

    giving = outbox(giver, "Hand over")
    button(giving, "Pause").click()
    screenshot(giver, "hand-over")
    pictures = {}
    while (label := giving.locator(".qr").get_attribute("aria-label")) not in pictures:
        pictures[label] = b64encode(giving.locator(".qr").screenshot()).decode()
        button(giving, "Next code").click()
        expect(giving.locator(".qr")).not_to_have_attribute("aria-label", label)
    assert len(pictures) > 1

    carrier.reload()
    carrier.evaluate(CAMERA)
    button(outbox(carrier, "Take entries"), "Scan the codes").click()
    for read, label in enumerate(sorted(pictures, reverse=True)):
        if read:
            expect(sheet(carrier)).to_contain_text(f"Read {read} of {len(pictures)} codes.")
            screenshot(carrier, "take-entries")
        carrier.evaluate("(png) => show(png)", pictures[label])
    expect(carried(carrier)).to_contain_text("Not sent yet")
    screenshot(carrier, "carrying")
    carrier.reload()
    expect(carrier.get_by_text("Carrying 4 entries for another device")).to_be_visible()
    assert smc.tally("accounted") == (0,)
    restore_link(carrier)
    expect(carrier.get_by_text("Carrying 4 entries")).to_have_count(0)
    assert smc.tally("accounted") == (4,)

    expect(giver.locator("[data-unsent]")).to_contain_text("4")
    giver.context.set_offline(False)
    all_sent(giver)
    assert [(line["by"], line["role"]) for line in lines(smc, "person.seen")] == [("Rae", "reception")] * 4
    assert [line["text"] for line in lines(smc, "entries.carried")] == ["Obi carried 4 entries for Rae"]


def test_an_account_on_plain_http_hands_over_a_file(server, admin, smc, launch, tmp_path):
    browser = launch("--host-resolver-rules=MAP quay.test 127.0.0.1", light=True)
    with Devices(browser, f"http://quay.test:{server.port}") as devices:
        giver = signed_in(devices, enrolled(server, "Wyn Watch", "watch"))
        assert giver.evaluate("crypto.subtle") is None
        giver.get_by_role("link", name="Take a call").click()
        report(giver, "Example Bravo", "Fire")
        go(giver, "Log")
        all_sent(giver)
        outbox(giver, "Take entries")
        close(sheet(giver))
        close(sheet(giver))
        giver.context.set_offline(True)
        note(giver, "Helideck is clear")
        with giver.expect_download() as saving:
            button(outbox(giver, "Hand over"), "Save as a file").click()
        saving.value.save_as(file := tmp_path / "entries.txt")
        assert "Helideck" not in file.read_text()

        carrier = devices.join(smc, "unit", name="Uma")
        taking = outbox(carrier, "Take entries")
        for content, error in [
            (b"ID,Name\n1,Ada Larsen\n", "holds no IOER entries"),
            (file.read_bytes()[:-30] + b".", "damaged"),
        ]:
            chosen = {"name": "entries.txt", "mimeType": "text/plain", "buffer": content}
            taking.get_by_label("File of entries").set_input_files(chosen)
            expect(taking).to_contain_text(error)
        close(taking)
        for outcome in ("Stored: 1.", "Already on the server: 1."):
            outbox(carrier, "Take entries").get_by_label("File of entries").set_input_files(file)
            expect(carried(carrier)).to_contain_text(outcome)
        assert_usable(carrier)
        screenshot(carrier, "carried")
        coordinator = attended(admin, giver)
    browser.close()
    assert notes(coordinator) == ["Helideck is clear"]
    assert lines(coordinator, "note.added")[0]["by"] == "Wyn Watch"
