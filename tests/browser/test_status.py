from playwright.sync_api import expect

from tests.browser.devices import DESK, assert_usable, screenshot
from tests.browser.staff import LINKED, PASSWORD, signed_in
from tests.callers import ago


def test_an_administrator_sees_what_works_and_never_an_old_answer(devices, server):
    token = server.last_line("adduser", "Robin Operator", "--admin").rpartition("/")[2]
    server.http.post("/api/v1/welcome/", json={"token": token, "password": PASSWORD}).raise_for_status()
    server.http.cookies.clear()
    page = signed_in(devices, "Robin Operator", **LINKED)
    page.get_by_role("link", name="Administration").click()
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
