import re

from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, screenshot
from tests.browser.staff import LINKED, enrolled, signed_in
from tests.callers import ago


def _administration(devices, server):
    page = signed_in(devices, enrolled(server, "Robin Operator"), **LINKED)
    page.get_by_role("link", name="Administration").click()
    return page


def test_an_administrator_sees_what_works_and_never_an_old_answer(devices, server):
    page = _administration(devices, server)
    page.get_by_role("link", name="Server status").click()

    def part(name):
        return page.get_by_role("listitem").filter(has=page.get_by_text(name, exact=True))

    expect(part("Database")).to_contain_text("SQLite")
    expect(part("Clock")).to_contain_text("Working")
    expect(part("Redis")).to_have_count(0)
    screenshot(page, "status-well")

    # The server's side of these is in tests/apps/status and tests/config/test_server_mode.py.
    trouble = {
        "redis": False,
        "secrets_differ": True,
        "clock": {"running": False, "last_tick": ago(minutes=3), "stuck": 0},
        "undelivered": [{"way": "email", "waiting": 2, "waiting_since": ago(minutes=4), "failed": 1}],
    }
    page.route("**/v1/status/", lambda route: route.fulfill(json=route.fetch().json() | trouble))
    page.reload()
    expect(part("Redis")).to_contain_text("Down")
    expect(part("Clock")).to_contain_text("No alerts are raised")
    expect(part("Email alerts")).to_contain_text("1 given up")
    assert_usable(page)
    screenshot(page, "status-trouble")
    page.set_viewport_size(DESK)
    screenshot(page, "status-desk")

    page.route("**/v1/status/", lambda route: route.abort())
    expect(page.get_by_text("No status from the server")).to_be_visible()
    expect(part("Database")).to_have_count(0)


def test_an_administrator_sees_who_saved_a_file_and_who_was_sent_names(devices, server, smc):
    smc.listed(["Ada Larsen"])
    police = smc.guest("police", name="<b>Pat</b> Constable")
    police.state()
    police.request("GET", "reports/accountability/csv/").raise_for_status()
    page = _administration(devices, server)
    page.get_by_role("link", name="Access log").click()
    page.get_by_label("Find a person").fill("<b>pat")
    entries = page.get_by_role("list", name="Access log").get_by_role("listitem")
    expect(entries).to_have_text(
        [re.compile(r"<b>Pat</b> Constable \(guest\).*File"), re.compile("Names.*List")]
    )
    assert_usable(page)
    screenshot(page, "access-log")
    page.set_viewport_size(DESK)
    screenshot(page, "access-log-desk")
