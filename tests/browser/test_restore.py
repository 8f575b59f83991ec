"""The server is lost and restored from an older backup. The devices give it back the rest."""

import shutil
from datetime import UTC, datetime, timedelta
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.devices import DESK, Devices, screenshot
from tests.browser.reception import check_in
from tests.browser.staff import LINKED, PASSWORD, go, line, note, notes, press, report, signed_in, strip
from tests.callers import Caller, crowd, event
from tests.servers import Server, wait_for

PLAN = b"Deck plan\n" * 4000
RESTORED = "Server restored to"
COUNT = """async ([name, store]) => {
  const done = (request) => new Promise((got) => { request.onsuccess = () => got(request.result); });
  const db = await done(indexedDB.open(name));
  return done(db.transaction(store).objectStore(store).count()).finally(() => db.close());
}"""


def soon(condition):
    """Each look fetches a whole incident."""
    wait_for(condition, 180, pause=0.7)


def staff(server):
    """Makes three accounts, and gives the administrator's caller."""
    *printed, token = server.lines_of(
        ["adduser", "Casey Coordinator", "--admin"],
        ["adduser", "Wyn Watch", "--role", "watch"],
        ["adduser", "Lee Liaison", "--role", "oim_liaison"],
        ["token", "Casey Coordinator"],
    )
    for link in printed[3::2]:
        body = {"token": link.rpartition("/")[2], "password": PASSWORD}
        server.http.post("/api/v1/welcome/", json=body).raise_for_status()
    server.http.cookies.clear()
    return Caller(server.http, token)


def attend(desk, title):
    desk.goto("/")
    desk.get_by_role("list", name="Open incidents").get_by_role("button").filter(has_text=title).click()
    go(desk, "Log")


def join(page, invite, name):
    page.goto(invite)
    page.get_by_label("Your name").fill(name)
    press(page, "Join")


def times(caller):
    """Of what the devices recorded."""
    kinds = ("note.added", "person.seen", "attachment.added", "incident.opened")
    lines = caller.records("log").items()
    return {id: each["at"] for id, each in lines if each["type"] in kinds and "A program" not in each["text"]}


def files(caller):
    received = [id for id, each in caller.records("attachment").items() if each["received"]]
    return [caller.request("GET", f"attachments/{id}/").content for id in received]


def test_devices_send_again_what_a_restore_lost(browser, tmp_path):
    with Server(tmp_path) as server, Devices(browser, server.url) as devices:
        smc = staff(server).open()
        quay = smc.place("Quay")
        smc.listed(crowd(3))
        desk = signed_in(devices, "Wyn Watch", DESK, **LINKED)
        liaison = signed_in(devices, "Lee Liaison", **LINKED)
        attend(desk, "Example Alpha")
        note(desk, "Before the backup")
        soon(lambda: notes(smc))
        invite = urlsplit(smc.invite("reception", quay)["url"]).path
        server.last_line("backup", tmp_path / "copy.ioer")

        # All that follows is lost: two guests, an invite, an incident, a member of it, entries and a file.
        early = devices.new(**LINKED)
        join(early, invite, "Kim")
        check_in(early, "Bruno Moreau")
        guest = devices.join(smc, "reception", quay, "Robin", **LINKED)
        check_in(guest, "Ada Larsen")
        liaison.get_by_role("link", name="Report an incident").click()
        report(liaison, "Example Bravo", "Gas release")
        attend(desk, "Example Bravo")
        note(desk, "Standby vessel told")
        bravo = smc.attend(urlsplit(liaison.url).path.split("/")[2], "smc")
        soon(lambda: notes(bravo))
        attend(desk, "Example Alpha")
        note(desk, "After the backup")
        desk.locator("input[type=file]").last.set_input_files(
            {"name": "plan.txt", "mimeType": "text/plain", "buffer": PLAN}
        )
        press(desk.get_by_role("dialog"), "Attach")
        smc.send("note.added", text="A program that keeps nothing")
        expect(line(desk, "keeps nothing")).to_be_visible()
        soon(lambda: files(smc) and smc.tally("accounted") == (2,))
        expect(desk.get_by_text("still to send")).to_have_count(0)
        known = times(smc), times(bravo)

        for page in (desk, early):
            page.evaluate("localStorage.setItem('cut off', 'yes')")
        server.stop()
        shutil.rmtree(tmp_path / "data")
        # As a service manager would, before anyone has fetched the backup.
        server.start()
        expect(liaison.get_by_text("Sign in again")).to_be_visible()
        expect(guest.get_by_text("Scan an invite to join again")).to_be_visible()
        server.last_line("restore", tmp_path / "copy.ioer")
        assert (notes(smc), files(smc), smc.tally("accounted")) == (["Before the backup"], [], (0,))
        # By the time that these two are back, the log is longer than the one that they knew.
        smc.send_all([event("note.added", text=f"A program's {n}") for n in range(25)])
        for page in (desk, early):
            page.evaluate("localStorage.removeItem('cut off')")
        expect(line(desk, "A program's 24")).to_be_visible()
        expect(line(desk, "keeps nothing")).to_have_count(0)
        expect(desk.get_by_text(RESTORED)).to_be_visible()
        soon(lambda: files(smc) == [PLAN])
        screenshot(desk, "restored-desk")

        expect(strip(guest)).to_contain_text("1 unsent")
        expect(guest.get_by_text("Scan an invite to join again")).to_be_visible()
        screenshot(guest, "restored-guest")
        # The guest whose invite was in the backup has had nothing to do.
        soon(lambda: smc.tally("accounted") == (1,))
        expect(strip(early)).to_contain_text("Live")
        expect(early.get_by_text(RESTORED)).to_be_visible()
        screenshot(early, "restored-rejoined")
        join(guest, invite, "Robin")

        soon(lambda: Caller(smc.http, smc.token).at_desk().records("listing").get(bravo.incident))
        bravo = smc.attend(bravo.incident, "smc")
        soon(lambda: (times(smc), times(bravo)) == known)
        assert smc.tally("accounted") == (2,)

        press(desk.get_by_role("region", name="Notices"), "OK")
        desk.reload()
        expect(line(desk, "After the backup")).to_have_count(1)
        expect(line(desk, "keeps nothing").or_(desk.get_by_text(RESTORED))).to_have_count(0)

        # Entries and files are kept until a week after the closing. The open incident's note stays.
        smc.send("incident.closed", outcome="no_further_hope", reason="The exercise is over")
        expect(strip(desk)).to_contain_text("Closed")

        def kept():
            stores = (["ioer", "outbox"], ["ioer-attachments", "bytes"])
            return [desk.evaluate(COUNT, store) for store in stores]

        assert kept() == [4, 1]
        desk.clock.set_system_time(datetime.now(UTC) + timedelta(days=8))
        desk.evaluate("localStorage.setItem('cut off', 'yes')")
        desk.reload()
        soon(lambda: kept() == [1, 0])
