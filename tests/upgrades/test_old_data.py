"""Today's code opens what each release wrote. See make.py for how that was made."""

import os
import shutil
import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from hashlib import sha256

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.conftest import QUIET
from tests.browser.devices import Devices
from tests.browser.staff import LINKED, PASSWORD
from tests.callers import Caller
from tests.servers import Server, wait_for
from tests.upgrades import kept


def installed(folder, version):
    """As if it had been written just now, since sign-ins lapse and alerts escalate with time."""
    data, facts = folder / "data", kept.read(version, "facts.json")
    data.mkdir()
    (data / "secret").write_text(facts["secret"])
    (data / "ioer.sqlite3").write_bytes(kept.read(version, "ioer.sqlite3"))
    since = f"+{(datetime.now(UTC) - datetime.fromisoformat(facts['made'])).days} days"
    with closing(sqlite3.connect(data / "ioer.sqlite3")) as database, database:
        for table in ("accounts_token", "incidents_invite"):
            if "expires" in [row[1] for row in database.execute(f"PRAGMA table_info({table})")]:
                database.execute(f"UPDATE {table} SET expires = datetime(expires, ?)", [since])
        database.execute(kept.STILL_ALERTS)
    return facts


def lost(was, now, where=""):
    """A later release may say more."""
    if isinstance(was, dict) and isinstance(now, dict):
        return [each for key in was for each in lost(was[key], now.get(key, "gone"), f"{where} {key}")]
    if isinstance(was, list) and isinstance(now, list) and len(was) == len(now):
        return [each for pair in zip(was, now, strict=True) for each in lost(*pair, where)]
    return [] if was == now else [f"{where}: {was} is now {now}"]


def unworded(picture):
    """A later release may put its own sentences better. A note's words are its author's."""
    return {
        key: {
            name: value for name, value in data.items() if name != "text" or data.get("type") == "note.added"
        }
        for key, data in picture.items()
    }


def assert_whole(server, facts):
    for log, picture in facts["pictures"].items():
        caller = Caller(server.http, facts["token"], log)
        caller.logs = "organisations" if log == facts["desk"] else "incidents"
        assert lost(unworded(picture), kept.picture(caller)) == []
    smc = Caller(server.http, facts["token"], facts["incident"])
    assert (
        sha256(smc.request("GET", f"attachments/{facts['attachment']}/").content).hexdigest() == facts["file"]
    )
    me = server.http.get("/api/v1/me/", headers={"Cookie": f"ioer_session={facts['session']}"})
    assert me.json()["name"] == "Morgan Upgrade"
    with httpx.Client(base_url=server.url, trust_env=False, timeout=120) as other:
        assert other.post(
            "/api/v1/session/", json={"name": "Morgan Upgrade", "password": PASSWORD}
        ).is_success
    joined = server.http.post("/api/v1/join/", json={"code": facts["invite"], "name": "Late Example"})
    Caller(server.http, **joined.raise_for_status().json()).send("note.added", text="By an old invite")
    return smc


def assert_outbox_uploads(server, phone, smc, facts):
    unsent = {each["id"]: each for each in kept.outbox(phone) if each["state"] == "saved"}
    assert len(unsent) > 5
    assert not unsent.keys() & smc.records("log").keys()
    with sync_playwright() as playwright:
        path = (
            os.environ.get("IOER_CHROMIUM")
            or shutil.which("chromium-headless-shell")
            or shutil.which("chromium")
        )
        with Devices(playwright.chromium.launch(executable_path=path, args=QUIET), server.url) as devices:
            page = devices.new(**LINKED)
            page.goto("/healthz")
            page.evaluate(kept.WRITE_PHONE, phone)
            page.goto(phone["path"])
            expect(page.get_by_role("searchbox")).to_be_visible()
            (file,) = (key for key, each in unsent.items() if each["type"] == "attachment.added")
            wait_for(lambda: smc.request("GET", f"attachments/{file}/").is_success)
            expect(page.locator("[data-unsent]")).to_have_count(0)
    assert sha256(smc.request("GET", f"attachments/{file}/").content).hexdigest() == facts["file"]
    lines = smc.records("log")
    assert {key: lines[key]["type"] for key in unsent} == {key: each["type"] for key, each in unsent.items()}
    assert lost(facts["with_outbox"], smc.tally()) == []


@pytest.mark.parametrize("version", kept.VERSIONS)
def test_a_database_and_a_phone_open_whole(tmp_path, version):
    facts = installed(tmp_path, version)
    with Server(tmp_path) as server:
        smc = assert_whole(server, facts)
        assert_outbox_uploads(server, kept.read(version, "phone.json"), smc, facts)
        assert "intact" in server.last_line("verify")
