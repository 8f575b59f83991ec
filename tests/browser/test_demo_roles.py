import pytest
from playwright.sync_api import expect

from tests.browser.devices import Devices, assert_usable, cut_link, screenshot
from tests.browser.staff import go, line, note, report, strip
from tests.servers import Server


@pytest.mark.long
def test_a_stranger_plays_both_ends_of_a_first_call_on_one_phone(browser, tmp_path):
    with Server(tmp_path, "--demo") as server, Devices(browser, server.url) as devices:
        page = devices.new()

        def home():
            page.get_by_role("link", name="All incidents").click()

        def play(role):
            page.locator(f"[data-role={role}]").click()
            expect(strip(page)).to_contain_text("EXERCISE")

        page.goto("/")
        expect(page.get_by_role("list", name="Roles")).to_be_visible()
        screenshot(page, "demo")
        assert_usable(page)
        play("oim_liaison")
        go(page, "Log")
        note(page, "From offshore")
        home()
        page.get_by_role("link", name="Report an incident").click()
        report(page, "Example Echo", "Person overboard")
        expect(page.get_by_role("main")).to_contain_text("EXERCISE, EXERCISE, EXERCISE")

        home()
        play("smc")
        expect(page.get_by_role("region", name="Notices")).to_contain_text("Example Echo: person overboard")
        go(page, "Log")
        expect(line(page, "From offshore")).to_have_count(1)
        home()
        expect(page.get_by_role("button", name="Example Echo")).to_contain_text("Not yet acknowledged")
        screenshot(page, "demo-desk")

        # This role's first screen appears only once its records have come.
        page.get_by_role("button", name=" roles").click()
        play("dispatcher")
        expect(strip(page)).to_contain_text("Live")
        expect(page.get_by_role("navigation").get_by_role("link").first).to_have_attribute(
            "aria-current", "page"
        )
        home()

        page.get_by_role("button", name=" roles").click()
        play("medic")
        expect(page.get_by_role("main")).to_contain_text("Within 12 hours")
        home()

        cut_link(page)
        page.reload()
        play("oim_liaison")
        expect(page.get_by_role("heading", level=1)).to_have_text("Call")
