import re

import pytest
from playwright.sync_api import expect

from tests.browser.devices import assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import LINKED, go, line, note, notes, press, strip
from tests.servers import wait_for

CODE = re.compile(r"^(\w{4} ){3}\w{4}$")


@pytest.mark.long
def test_a_helper_is_invited_to_a_new_place_removed_and_let_back_in(devices, smc):
    host = devices.join(smc, "smc", **LINKED)
    go(host, "Team")
    press(host, "Invite a helper")
    host.get_by_label("Role").select_option("Observer")
    expect(host.get_by_role("dialog")).to_contain_text("Check that these name nobody.")
    host.get_by_label("Role").select_option("Reception")
    host.get_by_label("Place", exact=True).select_option("A new place…")
    host.get_by_label("Name of the place").fill("Town hall")
    assert_usable(host)
    press(host, "Show QR code")
    expect(host.get_by_role("img", name="QR code of the invite")).to_be_visible()
    code = host.get_by_text(CODE).inner_text()
    screenshot(host, "invite")
    assert_usable(host)
    press(host, "Close")
    wait_for(lambda: [*smc.records("place").values()] == [{"name": "Town hall", "kind": "reception_centre"}])

    helper = devices.new()

    def join():
        helper.goto("/join")
        helper.get_by_label("Invite code").fill(code.upper())
        press(helper, "Next")
        expect(helper.get_by_role("main")).to_contain_text("Town hall")
        helper.get_by_label("Your name").fill("Robin Helper")
        screenshot(helper, "join")
        assert_usable(helper)
        press(helper, "Join")
        expect(strip(helper)).to_contain_text("Live")
        go(helper, "Log")

    join()
    expect(host.get_by_role("list", name="Members")).to_contain_text("Reception · Town hall")
    expect(host.get_by_role("list", name="Members")).to_contain_text("by Sam smc's invite")
    screenshot(host, "team")
    cut_link(helper)
    note(helper, "Not sent before the removal")
    press(host, "Remove Robin Helper")
    host.get_by_label("Replace the code that they used").check()
    screenshot(host, "remove")
    press(host, "End their access")
    expect(host.get_by_role("img", name="QR code of the invite")).to_be_visible()
    assert smc.request("GET", "/join/", params={"code": code}).json()["reason"] == "withdrawn"
    code = host.get_by_text(CODE).inner_text()
    press(host, "Close")
    expect(host.get_by_role("list", name="Members")).not_to_contain_text("Robin Helper")
    restore_link(helper)
    expect(helper.get_by_text("You are no longer in this incident")).to_be_visible()
    expect(line(helper, "")).to_have_count(0)

    join()
    expect(line(helper, "Not sent before the removal")).to_contain_text("Sent")
    assert notes(smc) == ["Not sent before the removal"]
    host.get_by_role("button", name="Reception at Town hall").click()
    expect(host.get_by_role("dialog")).to_contain_text("Joined: Robin Helper")
    host.get_by_role("button", name="Withdraw").scroll_into_view_if_needed()
    screenshot(host, "invite-joined")
    press(host, "Withdraw")
    expect(host.get_by_role("list", name="Invites")).not_to_contain_text("Town hall")

    helper.get_by_role("link", name="All incidents").click()
    passes = helper.get_by_role("list", name="Where you are helping").get_by_role("link")
    press(helper, "Leave")
    expect(passes).to_have_count(0)
    press(helper, "Undo")
    passes.click()
    expect(strip(helper)).to_contain_text("Live")
