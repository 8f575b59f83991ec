"""Links, clocks and storage that fail. The numbers are those of the scenarios."""

import os
import shutil
import time

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import QUIET
from tests.browser.devices import Devices, cut_link, installed, restore_link, screenshot
from tests.browser.staff import LINKED, go, line, note, notes, press, strip
from tests.callers import crowd
from tests.servers import wait_for

UPLOADS = "**/events/"


@pytest.fixture
def phone(devices, smc):
    page = devices.join(smc, "landing", **LINKED)
    go(page, "Log")
    expect(strip(page)).to_contain_text("Live")
    return page


def until(page, condition):
    """Playwright serves routes only while it is being called. The event is the app's cue to try again."""
    wait_for(lambda: page.evaluate("dispatchEvent(new Event('online'))") and condition())


def test_11_an_entry_whose_replies_are_lost_is_stored_once(phone, smc):
    answers = []

    def lose_reply(route):
        answers.append(route.fetch().json()["results"][0]["status"])
        route.abort()

    phone.route(UPLOADS, lose_reply, times=8)
    note(phone, "Sent nine times")
    until(phone, lambda: len(answers) == 8)
    expect(line(phone, "Sent nine times")).to_contain_text("Sent")
    expect(strip(phone)).not_to_contain_text("unsent")
    assert answers == ["accepted"] + ["duplicate"] * 7
    assert notes(smc) == ["Sent nine times"]


def test_12_nothing_leaves_the_outbox_for_an_answer_that_is_not_the_servers(phone, smc):
    note_text = "Behind a portal"
    portals = [
        {"status": 200, "content_type": "text/html", "body": "<h1>Accept our terms</h1>"},
        {"status": 200, "json": {"results": []}},
        {"status": 401, "content_type": "text/html", "body": "Log in to the Wi-Fi"},
        {"status": 502, "body": "Bad gateway"},
    ]
    uploads = []

    def intercept(route):
        route.fulfill(**portals[len(uploads) % len(portals)])
        if route.request.method == "POST":
            uploads.append(route.request)

    phone.route("**/api/**", intercept)
    note(phone, note_text)
    until(phone, lambda: len(uploads) > len(portals))
    expect(strip(phone)).to_contain_text("Cut off")
    expect(line(phone, note_text)).to_contain_text("Saved on this phone")
    assert notes(smc) == []
    phone.unroute("**/api/**")
    expect(line(phone, note_text)).to_contain_text("Sent")
    assert notes(smc) == [note_text]


def test_a_backlog_drains_past_every_kind_of_refusal_and_loses_nothing(phone, smc):
    waits, mended = [429, 429], []

    def proxy(route):
        body = route.request.post_data
        if waits:
            route.fulfill(status=waits.pop(), json={"message": "Wait.", "reason": "too_many_requests"})
        elif "Oversized" in body and not mended:
            route.fulfill(status=413, content_type="text/html", body="<h1>Too large</h1>")
        elif "Fatal" in body and not mended:
            route.fulfill(status=500, json={"message": "The server failed.", "reason": "server_error"})
        else:
            route.continue_()

    texts = ["First", "Oversized", "Second", "Fatal", "Third"]
    phone.context.set_offline(True)
    for text in texts:
        note(phone, text)
    phone.route(UPLOADS, proxy)
    restore_link(phone)
    until(phone, lambda: notes(smc) == ["First", "Second", "Third"])
    expect(strip(phone)).to_contain_text("2 unsent")
    screenshot(phone, "two-refused")
    mended.append(True)
    until(phone, lambda: notes(smc) == texts)


def test_the_browser_blocks_what_is_inline_and_every_test_would_notice(devices):
    page = devices.new(**LINKED)
    page.goto("/sign-in")
    page.evaluate("""() => {
        for (const [tag, textContent] of [["style", "body { opacity: 0 }"], ["script", "window.ran = true"]])
            document.head.append(Object.assign(document.createElement(tag), { textContent }));
    }""")
    wait_for(lambda: page.evaluate("true") and len(devices.errors) == 2)
    assert page.evaluate("[getComputedStyle(document.body).opacity, window.ran]") == ["1", None]
    assert all("security policy" in devices.errors.pop() for _ in range(2))


def test_13_a_screen_that_is_cut_off_says_how_old_it_is_and_catches_up(phone, smc):
    people, hall = smc.listed(crowd(5)), smc.place("Town hall", "reception_centre")
    expect(line(phone, "Town hall")).to_have_count(1)
    phone.context.set_offline(True)
    expect(strip(phone)).to_contain_text("Cut off")
    for person in people:
        smc.send("person.seen", person=person, place=hall)
    phone.clock.set_system_time(time.time() + 7 * 60 + 5)
    expect(strip(phone)).to_contain_text("picture 7 min old")
    screenshot(phone, "cut-off")
    expect(line(phone, "Town hall")).to_have_count(1)
    restore_link(phone)
    expect(line(phone, "Town hall")).to_have_count(6)
    expect(strip(phone)).to_contain_text("Live")


def test_14_a_phone_a_day_fast_does_not_overrule_a_later_entry(devices, smc):
    (person,) = smc.listed(["Ada Larsen"])
    quay, hospital = smc.place("Quay", "reception_centre"), smc.place("Infirmary", "hospital")
    fast = devices.join(smc, "reception", quay)
    fast.clock.set_system_time(time.time() + 24 * 3600)
    fast.get_by_role("searchbox").fill("larsen")
    check_in = fast.get_by_role("button", name="Check in", exact=True)
    expect(check_in).to_be_visible()
    cut_link(fast)
    check_in.click()
    expect(strip(fast)).to_contain_text("1 unsent")

    # The fast phone uploads last, so neither its clock nor the order of arrival would give the hospital.
    correct = devices.join(smc, "reception", hospital, **LINKED)
    correct.get_by_role("searchbox").fill("larsen")
    press(correct, "Check in")
    wait_for(lambda: smc.records("person")[person]["place"] == hospital)
    restore_link(fast)
    expect(strip(fast)).not_to_contain_text("unsent")
    assert smc.records("person")[person]["place"] == hospital


def test_17_a_failed_write_is_never_called_saved(phone, smc):
    phone.evaluate("""() => {
        const put = IDBObjectStore.prototype.put;
        window.full = true;
        IDBObjectStore.prototype.put = function (...values) {
            if (window.full) throw new DOMException("Full", "QuotaExceededError");
            return put.apply(this, values);
        };
    }""")
    phone.get_by_label("Note", exact=True).fill("No room")
    press(phone, "Add note")
    expect(phone.get_by_role("alert")).to_contain_text("Not saved")
    expect(phone.get_by_label("Note", exact=True)).to_have_value("No room")
    expect(line(phone, "No room")).to_have_count(0)
    screenshot(phone, "not-saved")
    phone.evaluate("window.full = false")
    press(phone, "Add note")
    expect(line(phone, "No room")).to_contain_text("Sent")
    assert notes(smc) == ["No room"]


def test_the_app_can_be_installed(browser, server, tmp_path):
    # Chromium installs nothing from the private windows that the other tests use.
    options = {"executable_path": os.environ.get("IOER_CHROMIUM") or shutil.which("chromium"), "args": QUIET}
    with browser.browser_type.launch_persistent_context(tmp_path, **options) as context:
        page = context.new_page()
        page.goto(server.url)
        installed(page)
        session = context.new_cdp_session(page)
        manifest = session.send("Page.getAppManifest")
        assert (manifest["errors"], manifest["manifest"]["display"]) == ([], "kStandalone")
        assert session.send("Page.getInstallabilityErrors") == {"installabilityErrors": []}


def test_plain_http_works_and_says_what_it_cannot_do(launch, server, smc):
    (person,) = smc.listed(["Ada Larsen"])
    hall = smc.place("Town hall", "reception_centre")
    browser = launch("--host-resolver-rules=MAP quay.test 127.0.0.1", light=True)
    with browser, Devices(browser, f"http://quay.test:{server.port}") as devices:
        page = devices.join(smc, "reception", hall)
        assert page.evaluate("[isSecureContext, 'serviceWorker' in navigator]") == [False, False]
        expect(page.get_by_role("region", name="Notices")).to_contain_text("cannot reload without the link")
        screenshot(page, "plain-http")
        page.get_by_role("searchbox").fill("larsen")
        expect(page.get_by_role("button", name="Check in", exact=True)).to_be_visible()
        page.context.set_offline(True)
        press(page, "Check in")
        expect(strip(page)).to_contain_text("1 unsent")
        restore_link(page)
        expect(strip(page)).not_to_contain_text("unsent")
    assert smc.records("person")[person]["place"] == hall
