import json
import re
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, Devices, assert_usable, cut_link, installed, restore_link, screenshot
from tests.browser.staff import go
from tests.callers import ago
from tests.servers import Server, wait_for
from tests.services import redis_server, running
from tests.standins import PushAddress, web_server

LISTEN = """
window.heard = {tones: 0, buzzes: 0};
const start = OscillatorNode.prototype.start;
OscillatorNode.prototype.start = function (when) { heard.tones++; start.call(this, when); };
navigator.vibrate = () => ++heard.buzzes;
"""


def tap(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


@pytest.fixture(scope="module")
def browser(launch):
    with launch() as full:
        yield full


def test_a_callback_and_a_task_sound_on_a_phone_with_no_link(smc, devices):
    page = devices.join(smc, "oim_liaison", name="Ola Offshore", timezone_id="Europe/London")
    page.evaluate(f"() => {{ {LISTEN} }}")
    banner, strip = page.locator(".ringing"), page.locator(".next-deadline")

    # Scenario 20: both entries were made at 01:30 by the phone's own zone.
    smc.send("callback.agreed", "2025-10-26T01:30:00+01:00", minutes=15)
    expect(banner).to_contain_text(re.compile("Callback: due at 00:45 UTC.*Raised late"))
    smc.send("callback.made", "2025-10-26T01:30:00+00:00")
    expect(banner).to_contain_text("Callback: due at 01:45 UTC")
    expect(page.get_by_text("Last contact")).to_contain_text("26 Oct 01:30 UTC")
    wait_for(lambda: page.evaluate("heard.tones && heard.buzzes"))
    screenshot(page, "callback-ringing")
    assert_usable(page)
    tap(page, "I have seen this")
    wait_for(lambda: any(each["acknowledged"] for each in smc.records("alert").values()))
    expect(banner).to_have_count(0)
    expect(strip).to_contain_text("late")

    cut_link(page)
    tap(page, "Called")
    expect(strip).to_contain_text(re.compile(r"Callback 1[45]m \d\ds$"))
    screenshot(page, "callback-called")
    tap(page, "Update details")
    page.get_by_label("Actions being taken").fill("Fire team at the scene")
    tap(page, "Save details")

    page.goto(f"/incident/{smc.incident}/due")
    page.evaluate(f"() => {{ {LISTEN} }}")
    tap(page, "Reminder or task")
    page.get_by_label("What").fill("Check the <b>lifeboats</b>")
    page.get_by_label("30 min").check()
    screenshot(page, "task-form")
    tap(page, "Set")
    expect(page.get_by_role("list", name="Deadlines").get_by_role("listitem")).to_have_count(2)
    screenshot(page, "deadlines")
    assert_usable(page)
    page.evaluate(
        "() => { const real = Date.now; window.skip = 31 * 60000; Date.now = () => real() + skip; }"
    )
    expect(banner).to_contain_text("Check the <b>lifeboats</b> · By this device's clock")
    expect(page.get_by_role("button", name="1 more alert: Callback")).to_be_visible()
    wait_for(lambda: page.evaluate("heard.tones && heard.buzzes"))
    screenshot(page, "offline-ringing")
    page.evaluate("skip = 0")
    tap(page, "Done")

    restore_link(page)
    wait_for(lambda: [each["done"] for each in smc.records("task").values() if each["done"]])
    assert smc.records("callback")["callback"]["last"]["by"] == "Ola Offshore"
    assert smc.records("deadline")["callback"]["state"] == "pending"
    assert smc.records("incident")["incident"]["call"]["actions"] == "Fire team at the scene"
    expect(banner).to_have_count(0)


def subscribe(page, address):
    """The browser's own push service is out of reach, so it is given the stand-in's address."""
    page.evaluate(
        """(given) => {
          PushManager.prototype.getSubscription = async () => null;
          PushManager.prototype.subscribe = async () => ({ toJSON: () => given });
        }""",
        address.subscription,
    )
    tap(page, "Turn on")
    expect(page.get_by_role("button", name="Turn off")).to_be_visible()


def shown_by_worker(page, pushed):
    session, registrations = page.context.new_cdp_session(page), []
    session.on(
        "ServiceWorker.workerRegistrationUpdated", lambda got: registrations.extend(got["registrations"])
    )
    session.send("ServiceWorker.enable")
    wait_for(lambda: page.evaluate("true") and registrations)
    worker = {"origin": registrations[0]["scopeURL"], "registrationId": registrations[0]["registrationId"]}
    listed = """navigator.serviceWorker.ready.then((worker) => worker.getNotifications())
        .then((all) => all.map(({ title, body, data }) => [title, body, data]))"""

    def push():
        # Chromium forgets a notification that is listed while it is still being shown.
        session.send("ServiceWorker.deliverPushMessage", {**worker, "data": json.dumps(pushed)})
        page.wait_for_timeout(200)
        return page.evaluate(listed)

    return wait_for(push)


def test_a_new_incident_reaches_the_desk_by_banner_and_by_push(tmp_path, browser):
    # A server of its own, since every unacknowledged incident rings at the desk.
    with (
        Server(tmp_path, NO_PROXY="*") as server,
        web_server() as service,
        Devices(browser, server.url) as devices,
    ):
        watch = server.account("Wen Watch", "--role", "smc")
        liaison = server.account("Ola Offshore", "--role", "oim_liaison")
        server.last_line("channel", "add", "push", service.url)
        page = devices.new(DESK, permissions=["notifications"])
        page.goto(urlsplit(watch.welcome).path)
        for label in ("New password", "Type it again"):
            page.get_by_label(label).fill("a long enough password")
        tap(page, "Save and sign in")
        address = PushAddress(f"{service.url}/wen")
        installed(page)
        subscribe(page, address)

        opened = liaison.open("Ada Larsen has fallen", role="oim_liaison", exercise=True, joint=True)
        banner = page.locator(".ringing")
        expect(banner).to_contain_text("EXERCISE: A new incident is waiting")
        screenshot(page, "desk-ringing")
        pushed = address.read(wait_for(lambda: service.received)[0])
        assert shown_by_worker(page, pushed) == [
            ["EXERCISE: IOER alert", "A new incident is waiting to be acknowledged.", "/"]
        ]

        tap(page, "Attend")
        expect(page).to_have_url(re.compile(f"{opened.incident}/call"))
        tap(page, "I have seen this")
        expect(banner).to_have_count(0)
        tap(page, "10 min")
        screenshot(page, "desk-call")
        go(page, "Deadlines")
        page.get_by_role("button", name="Acknowledged by Wen Watch").click()
        expect(page.get_by_role("list", name="Deliveries")).to_contain_text(
            re.compile("Push to Wen Watch.*Sent")
        )
        screenshot(page, "desk-deliveries")
        tap(page, "Close")

        # It sounds on any page, for any incident that this device is in.
        page.get_by_role("link", name="All incidents").click()
        opened.send("task.set", text="Ring the harbour", due=ago(), role="smc")
        expect(banner).to_contain_text("Ada Larsen has fallen · Ring the harbour")
        watch.incident = opened.incident
        watch.send("incident.joined", into=watch.open("Man overboard", exercise=True).incident)
        expect(banner).to_contain_text("Man overboard · Ring the harbour")


@pytest.mark.long
def test_every_screen_says_when_the_clock_is_not_running(tmp_path, browser):
    with redis_server(tmp_path) as redis, Server(tmp_path, REDIS_URL=redis.url) as server:
        smc = server.account("Casey Coordinator", "--admin").open()
        with Devices(browser, server.url) as devices, ExitStack() as processes:
            page = devices.join(smc, "observer")
            warning = page.get_by_text("The server's clock has stopped")
            expect(warning).to_be_visible()
            screenshot(page, "clock-stopped")
            for command in ("worker", "beat"):
                processes.enter_context(running(server.spawn(command)))
            expect(warning).to_have_count(0, timeout=120_000)
