from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.browser.devices import Devices, assert_usable, cut_link, installed, screenshot
from tests.browser.staff import go


def check(page, name):
    return page.locator(f"[data-check={name}]")


@pytest.mark.long
def test_a_phone_says_what_it_lacks_until_that_is_seen_to(launch, server, smc):
    browser = launch("--use-fake-device-for-media-stream")
    with Devices(browser, server.url) as devices:
        page = devices.join(smc, "reception")
        go(page, "This device")
        expect(check(page, "clock")).to_contain_text("Ready")
        for name in ("offline", "installed", "storage", "notifications"):
            expect(check(page, name)).to_contain_text("Not ready")
        screenshot(page, "readiness")
        assert_usable(page)

        installed(page)
        expect(check(page, "offline")).to_contain_text("Ready")

        for answer, state in (("No", "silent mode"), ("Yes", "Ready")):
            check(page, "sound").get_by_role("button", name="Play").click()
            check(page, "sound").get_by_role("button", name=answer).click()
            expect(check(page, "sound")).to_contain_text(state)

        page.context.grant_permissions([])
        check(page, "camera").get_by_role("button").click()
        expect(check(page, "camera")).to_contain_text("Allow it")
        expect(check(page, "notifications")).to_contain_text("Allow them")
        page.context.grant_permissions(["camera"])
        check(page, "camera").get_by_role("button").click()
        expect(check(page, "camera")).to_contain_text("Ready")
        expect(page.get_by_role("status").filter(has_text="of 7")).to_contain_text("4 of 7 ready")

        page.clock.set_system_time(datetime.now(UTC) - timedelta(hours=3, minutes=30))
        page.goto("/device")
        expect(check(page, "clock")).to_contain_text("slow")
        cut_link(page)
        page.reload()
        expect(check(page, "clock")).to_contain_text("Not tested")
    browser.close()
