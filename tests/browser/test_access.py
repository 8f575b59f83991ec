"""An administrator's day, and what becomes of a device whose access ends."""

import re
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from apps.log import socket
from tests.authenticator import code_at
from tests.browser.devices import DESK, PHONE, assert_usable, cut_link, restore_link, screenshot
from tests.browser.staff import LINKED, PASSWORD, go, line, note, notes, press, strip
from tests.servers import wait_for

STORED = """async () => {
  const read = (request) => new Promise((done) => { request.onsuccess = () => done(request.result); });
  const all = [{ ...localStorage }];
  for (const { name } of await indexedDB.databases()) {
    const db = await read(indexedDB.open(name));
    for (const store of db.objectStoreNames) {
      const rows = await read(db.transaction(store).objectStore(store).getAll());
      all.push(rows.map((row) => (row instanceof ArrayBuffer ? new TextDecoder().decode(row) : row)));
    }
    db.close();
  }
  return JSON.stringify(all);
}"""


def expire(server, member):
    with closing(sqlite3.connect(server.folder / "data/ioer.sqlite3", timeout=60)) as database, database:
        statement = "UPDATE accounts_token SET expires = '2020-01-01' WHERE account_id = ?"
        assert database.execute(statement, [member.replace("-", "")]).rowcount


def look(page, name):
    screenshot(page, name)
    assert_usable(page)


def open_row(page, name):
    page.get_by_role("main").get_by_role("button", name=name).first.click()


def panel(page, name):
    page.goto("/admin")
    page.get_by_role("link", name=name).click()


def set_password(page, link):
    page.goto(urlsplit(link).path)
    page.get_by_label("New password").fill(PASSWORD)
    page.get_by_label("Type it again").fill(PASSWORD)
    press(page, "Save and sign in")
    expect(page.get_by_text("Signed in as")).to_be_visible()


def sign_in(page, code):
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    expect(page.get_by_label("Code")).to_be_focused()
    page.get_by_label("Code").fill(code)
    screenshot(page, "sign-in-code")
    press(page, "Sign in")


def test_a_person_is_added_takes_a_second_factor_outlasts_a_session_and_is_disabled(server, devices, admin):
    centre = admin.ok("GET", "/me/")["organisation"]["id"]
    body = {"name": "Ade Admin", "organisation": centre, "roles": ["watch"], "admin": True}
    desk = devices.new(DESK, **LINKED)
    set_password(desk, admin.ok("POST", "/admin/accounts/", json=body)["url"])
    desk.get_by_role("link", name="Administration").click()
    desk.get_by_role("link", name="Organisations").click()
    press(desk, "Add an organisation")
    desk.get_by_label("Name").fill("Sample Petroleum")
    desk.get_by_role("radio", name="Duty holder Reports").check()
    press(desk, "Add")
    open_row(desk, "Sample Petroleum")
    press(desk, "Remove, if unused")
    expect(desk.get_by_text("Removed", exact=True)).to_be_visible()
    panel(desk, "People")
    press(desk, "Add a person")
    desk.get_by_label("Name").fill("Lee Newcomer")
    desk.get_by_label("Organisation").select_option(centre)
    desk.get_by_label("Installation liaison").check()
    look(desk, "admin-add")
    press(desk, "Add")
    link = desk.get_by_text("/welcome/").inner_text()

    phone = devices.new()
    set_password(phone, link)
    screenshot(phone, "home-two-step")
    phone.get_by_role("link", name="Two-step sign-in").click()
    phone.get_by_label("Password").fill(PASSWORD)
    press(phone, "Set up")
    key = phone.get_by_text(re.compile(r"^(\w{4} ){7}\w{4}$")).inner_text().replace(" ", "")
    look(phone, "two-step")
    phone.get_by_label("Code", exact=True).fill(code_at(key, time.time()))
    press(phone, "Turn on")
    recovery = phone.get_by_role("list", name="Recovery codes").get_by_role("listitem").first.inner_text()
    screenshot(phone, "recovery-codes")
    press(phone, "I have kept them")

    # The session ends while the phone has no link, and the page reloads after it hears so.
    admin.open("Smoke on Sample Echo")
    phone.get_by_role("link", name="All incidents").click()
    open_row(phone, "Smoke on Sample Echo")
    go(phone, "Log")
    expect(line(phone, "Opened the incident")).to_be_visible()
    cut_link(phone)
    staff = admin.ok("GET", "/admin/accounts/")["accounts"]
    (lee,) = [each["id"] for each in staff if each["name"] == "Lee Newcomer"]
    expire(server, lee)
    note(phone, "Written with no link")
    restore_link(phone)
    expect(phone.get_by_text("Sign in again")).to_be_visible()
    cut_link(phone)
    phone.reload()
    note(phone, "Written while signed out")
    restore_link(phone)

    def guess():
        return server.http.post(
            "/api/v1/session/", json={"name": "Lee Newcomer", "password": "x"}
        ).status_code

    with ThreadPoolExecutor(12) as strangers:
        answers = [each.result() for each in [strangers.submit(guess) for _ in range(12)]]
    assert answers.count(429) >= 2
    wait_for(lambda: guess() == 429)
    desk.set_viewport_size(PHONE)
    desk.reload()
    expect(desk.get_by_role("button", name="Lee Newcomer")).to_contain_text("Locked out")
    screenshot(desk, "admin-people")
    open_row(desk, "Lee Newcomer")
    look(desk, "admin-person")
    # From another process, as on a second machine.
    server.last_line("unlock", "lee newcomer")
    assert guess() == 400

    phone.get_by_role("link", name="Sign in").click()
    sign_in(phone, recovery)
    for text in ("Written with no link", "Written while signed out"):
        expect(line(phone, text)).to_contain_text("Sent")

    press(desk, "Close")
    panel(desk, "API tokens")
    press(desk, "New token")
    desk.get_by_label("What it is for").fill("Wall display")
    desk.get_by_label("Acts as").select_option("Ade Admin")
    press(desk, "Make token")
    token = desk.get_by_text(re.compile("^[0-9a-f]{48}$")).inner_text()
    screenshot(desk, "admin-token")
    press(desk, "Close")
    address = f"{server.url.replace('http', 'ws')}/ws/v1/organisations/{centre}/"
    with connect(address, additional_headers={"Authorization": f"Bearer {token}"}, proxy=None) as display:
        display.recv()
        open_row(desk, "Wall display")
        press(desk, "Revoke")
        # Sooner than the check that every socket makes anyway.
        with pytest.raises(ConnectionClosed, match="4401"):
            wait_for(lambda: not display.recv(), socket.RECHECK_SECONDS / 2)

    panel(desk, "People")
    open_row(desk, "Lee Newcomer")
    press(desk, "Disable")
    press(desk, "Disable the account")
    expect(phone.get_by_text("You are no longer in this incident")).to_be_visible()
    wait_for(lambda: "Written with no link" not in phone.evaluate(STORED))
    panel(desk, "Account changes")
    expect(desk.get_by_role("listitem").filter(has_text="Disabled the account")).to_contain_text(
        "by Ade Admin"
    )
    expect(desk.get_by_role("listitem").filter(has_text="Unlocked sign-in")).to_contain_text("on the server")
    screenshot(desk, "admin-changes")


def test_a_pass_expires_with_twelve_entries_queued_and_a_removal_leaves_only_the_unsent(server, devices, smc):
    smc.listed(["Ingrid Listed"])
    helper = devices.join(smc, "reception", name="Robin Helper")
    go(helper, "Log")
    expect(strip(helper)).to_contain_text("Live")

    def member():
        return max(smc.records("member").items(), key=lambda each: each[1]["since"])[0]

    cut_link(helper)
    expire(server, member())
    queued = [f"Queued {n}" for n in range(12)]
    for text in queued[:-1]:
        note(helper, text)
    restore_link(helper)
    expect(helper.get_by_text("Your pass has expired")).to_be_visible()
    helper.reload()
    note(helper, queued[-1])
    assert (notes(smc), "Ingrid Listed" in helper.evaluate(STORED)) == ([], True)
    helper.goto(urlsplit(smc.invite("reception")["url"]).path)
    helper.get_by_label("Your name").fill("Robin Helper")
    press(helper, "Join")
    wait_for(lambda: notes(smc) == queued)

    go(helper, "Log")
    expect(line(helper, queued[-1])).to_contain_text("Sent")
    cut_link(helper)
    note(helper, "Nobody else knows")
    helper.locator("input[type=file]").last.set_input_files(
        {"name": "roll.txt", "mimeType": "text/plain", "buffer": b"Inside the file"}
    )
    press(helper, "Attach")
    expect(line(helper, "roll.txt")).to_be_visible()
    helper.get_by_label("Note", exact=True).fill("Half a thought")
    private = ["Ingrid Listed", "Queued", "Half a thought"]
    unsent = ["Nobody else knows", "Inside the file"]

    def held():
        stored = helper.evaluate(STORED)
        return [each for each in private + unsent if each in stored]

    assert held() == private + unsent
    # It hears though its pass has expired again, and the incident is not on screen.
    expire(server, member())
    smc.request("DELETE", f"members/{member()}/")
    helper.get_by_role("link", name="All incidents").click()
    restore_link(helper)
    wait_for(lambda: held() == unsent)
    expect(helper.get_by_text("Never sent: 2 entries and 1 file")).to_be_visible()
    screenshot(helper, "removed")
    press(helper, "Read")
    expect(helper.get_by_role("list", name="Entries never sent")).to_contain_text("Nobody else knows")
    look(helper, "never-sent")
    press(helper, "Delete them for good")
    wait_for(lambda: held() == [])
