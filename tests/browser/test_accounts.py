from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.devices import assert_usable, screenshot
from tests.browser.staff import LINKED, PASSWORD, go, line, note, press, report


def test_an_account_sets_its_password_outlasts_its_session_and_signs_out(server, devices):
    welcome = urlsplit(server.account("Pat Platform", "--role", "oim_liaison").welcome).path
    page = devices.new(**LINKED)
    page.goto(welcome)
    page.get_by_label("New password").fill(PASSWORD)
    press(page, "Save and sign in")
    expect(page.get_by_role("alert")).to_contain_text("The two differ")
    assert_usable(page)
    page.get_by_label("Type it again").fill(PASSWORD)
    press(page, "Save and sign in")
    page.get_by_role("link", name="Report an incident").click()
    report(page, "Example Delta", "Smoke")
    go(page, "Log")
    expect(line(page, "Opened the incident")).to_contain_text("Sent")

    page.context.clear_cookies()
    note(page, "After the session ended")
    page.get_by_role("link", name="Sign in").click()
    page.get_by_label("Password").fill("a wrong guess")
    press(page, "Sign in")
    expect(page.get_by_role("alert")).to_contain_text("do not match")
    assert_usable(page)
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    expect(line(page, "After the session ended")).to_contain_text("Sent")

    incident = page.url
    page.get_by_role("link", name="All incidents").click()
    expect(page.get_by_role("button", name="Example Delta")).to_be_visible()
    screenshot(page, "home-account")
    press(page, "Sign out")
    expect(page.get_by_role("link", name="Sign in")).to_be_visible()
    expect(page.get_by_role("list", name="Roles")).to_have_count(0)
    screenshot(page, "home")
    assert_usable(page)
    page.goto(incident)
    expect(page.get_by_role("heading", level=1)).to_have_text("Nothing here")
    page.goto(welcome)
    expect(page.get_by_role("main")).to_contain_text("has been used or has expired")
