"""Keeps a release's database, a phone's storage and its promises, as test data for every later release.

    python -m tests.upgrades.make VERSION [CHECKOUT]

The checkout, by default this one, must have its app built. All is written by its own server and app, through
HTTP and Chromium. Everyone in it is fictional, and its secrets open nothing else.
"""

import json
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from hashlib import sha256
from pathlib import Path
from uuid import NAMESPACE_URL, uuid5

from playwright.sync_api import expect, sync_playwright

from ioer.log.chain import ERASURE
from tests import servers
from tests.browser.conftest import QUIET
from tests.browser.devices import Devices, cut_link
from tests.browser.reception import button, check_in, find
from tests.browser.staff import PASSWORD, go, note
from tests.callers import Caller, ago, crowd, event, new_id
from tests.parcels import carry, sealed
from tests.sentences import OVERBOARD, ship
from tests.upgrades import kept

FILE = "A fictional deck plan, ø and 船.\n".encode() * 20
_CLOSED_TOO_SOON = """
title: A step that is refused
installation: Example Foxtrot
people: 3
steps:
  - {at: 0, role: oim_liaison, log: list.uploaded}
  - {at: 1, role: smc, log: incident.closed, data: {outcome: all_accounted, reason: Ashore}}
"""
_TEXTS = [
    "Example ø 船",
    "232001234",
    "4321",
    "00000000",
    "a" * 64,
    "hospital",
    "I",
    "M",
    "V",
    "L",
    "123.1",
    "",
]
_ENDINGS = ("incident.opened", "incident.joined", "incident.closed", "event.struck", "attachment.added")


def _sample(schema, name, named):
    """A value for every field, from the release's own schema."""
    if inner := schema.get("allOf") or schema.get("oneOf"):
        return _sample(inner[0], name, named)
    if "$ref" in schema:
        return _sample(named[schema["$ref"].rpartition("/")[2]], name, named)
    if "enum" in schema:
        return schema["enum"][0]
    match schema["type"], schema.get("format"):
        case "object", _:
            return {key: _sample(each, key, named) for key, each in schema.get("properties", {}).items()}
        case "array", _:
            return [_sample(schema["items"], name, named)] * max(1, schema.get("minItems", 1))
        case "boolean", _:
            return False
        case "integer" | "number", _:
            return max(schema.get("minimum", 0), min(30, schema.get("maximum", 30)))
        case _, "uuid":
            return str(uuid5(NAMESPACE_URL, name))
        case _, "date-time":
            return ago(minutes=5)
    if name == "tag":
        return "EXAMP10F"
    if "position" in name or name == "centre":
        return "57 12.0 N 001 45.0 E"
    texts = [f"Example {name} ø 船", *_TEXTS]
    fits = (
        t for t in texts if len(t) <= schema.get("maxLength", 999) and re.search(schema.get("pattern", ""), t)
    )
    return next(fits, "")


def _in_checkout(script, env, given=None):
    command = [sys.executable, "-c", Path(__file__).with_name(script).read_text()]
    options = {"cwd": servers.CHECKOUT, "env": env, "check": True, "stdout": subprocess.PIPE, "text": True}
    return subprocess.run(command, input=json.dumps(given), **options).stdout


def _every_type(server, admin, promises):
    named = promises["schema"]["components"]["schemas"]
    incident, shapes = admin.open("Example Charlie: one of each"), named["Events"]["properties"]
    for log, caller in (("incident", incident), ("organisation", admin.at_desk())):
        names = (name for name in shapes if name not in _ENDINGS and log in promises["events"][name]["logs"])
        waiting = [{**event(name), "data": _sample(shapes[name], "", named)} for name in names]
        # Twice, since some need another to have come first.
        for _ in range(2):
            results = zip(waiting, caller.post(*waiting), strict=True)
            waiting = [sent for sent, result in results if result["status"] != "accepted"]
        refused = [(caller.incident, incident.member, each["type"], each["data"]) for each in waiting]
        _in_checkout("forcing.py", server.env, refused)
    incident.send("incident.closed", outcome="no_further_hope", reason="A fictional ending")
    incident.send("pob.reported", count=41, source="A late call")
    return incident


def _by_the_server(admin, promises):
    """The types that only the server writes."""
    desk, smc, flight = admin.at_desk(), admin.open("Example Delta: a beacon"), new_id()
    smc.request("DELETE", f"members/{smc.guest('landing').member}/").raise_for_status()
    smc.send("unit.described", unit="Tug", kind="other_vessel", mmsi="232000001")
    smc.send("unit.tasked", unit="Tug", task="Stand by")
    known = desk.records("signal").keys()
    desk.ok("POST", "nmea/", json={"text": OVERBOARD})
    (signal,) = desk.records("signal").keys() - known
    desk.send("signal.taken", signal=signal, incident=smc.incident)
    desk.ok("POST", "nmea/", json={"text": f"{OVERBOARD}\n{ship(232000001, 57, 1)}"})
    desk.send("flight.mayday_received", flight=flight, callsign="EXAMPLE 1")
    desk.ok("POST", f"flights/{flight}/incident/")
    if "exercise.ended" in promises["events"]:
        drill = admin.ok("POST", "/exercises/", json={"scenario": "medevac", "own": ["smc"], "wait": True})
        drill = Caller(admin.http, admin.token, drill["incident"])
        drill.guest("medic")
        for order in ("start", "skip", "end"):
            drill.ok("POST", "exercise/clock/", json={"order": order})
        started = admin.ok("POST", "/exercises/", json={"text": _CLOSED_TOO_SOON})
        drill = Caller(admin.http, admin.token, started["incident"])
        drill.ok("POST", "exercise/clock/", json={"order": "skip", "minutes": 5})
        # Or the clock would end it when the data is opened, and change the picture.
        drill.ok("POST", "exercise/clock/", json={"order": "end"})
    if "entries.carried" in promises["events"]:
        carry(smc, sealed(smc.guest("landing"), event("note.added", text="Carried ashore")))
    if "archive.sealed" in promises["events"]:
        smc.request("POST", "archives/").raise_for_status()
    if ERASURE in promises["events"]:
        old = admin.open("Example Echo: erased")
        old.listed(crowd(2))
        old.send("incident.closed", outcome="no_further_hope", reason="A fictional ending")
        for decision in ("hold", "release", "review"):
            body = {"decision": decision, "reason": "A fictional inquiry"}
            old.request("POST", f"/admin/retention/{old.incident}/decisions/", json=body).raise_for_status()
        old.ok("POST", f"/admin/retention/{old.incident}/erase/", json={"confirmed": True})


def _evacuation(admin):
    smc, other = admin.open("Example Bravo: fire"), admin.open("Example Bravo, reported twice")
    hall, people = smc.place("Example Hall", "reception_centre"), smc.listed(crowd(8))
    smc.send("callback.agreed", ago(minutes=30), minutes=10)
    smc.send("pob.reported", count=9, source="Installation")
    smc.send("craft.departed", craft="Rescue 901", from_=None, to=hall, count=8)
    smc.send("craft.arrived", craft="rescue 901", place=hall, count=7)
    smc.send("person.seen", person=people[0], place=hall)
    smc.strike(smc.send("person.seen", person=people[7], place=hall))
    other.send("note.added", text="A second call about the same fire")
    other.send("incident.joined", into=smc.incident)
    attachment = smc.send(
        "attachment.added", name="plan.txt", size=len(FILE), sha256=sha256(FILE).hexdigest()
    )
    smc.ok("POST", f"attachments/{attachment}/pieces/", data={"offset": 0}, files={"file": FILE})
    return smc, hall, attachment


def _phone(server, smc, hall):
    """A volunteer's phone that has sent one entry, and worked on without the link."""
    with sync_playwright() as playwright:
        path = os.environ.get("IOER_CHROMIUM") or shutil.which("chromium")
        with Devices(playwright.chromium.launch(executable_path=path, args=QUIET), server.url) as devices:
            page, names = devices.join(smc, "reception", hall, name="Robin Example"), crowd(8)
            expect(find(page, names[1])).not_to_have_count(0)
            check_in(page, names[1])
            servers.wait_for(lambda: smc.tally("accounted") == (2,))
            expect(page.locator("[data-unsent]")).to_have_count(0)
            address = page.url
            cut_link(page)
            page.reload()
            for name in names[2:5]:
                check_in(page, name)
            button(page, "Undo").click()
            button(page, "Register someone on no list").click()
            page.get_by_label("They cannot give a name").check()
            page.get_by_label("Description").fill("A fictional man in an orange suit")
            button(page, "Register").click()
            go(page, "Log")
            note(page, "Written with no link, ø 船")
            page.locator("input[type=file]").last.set_input_files(
                {"name": "list.txt", "mimeType": "text/plain", "buffer": FILE}
            )
            button(page, "Attach").click()

            def stored():
                phone = page.evaluate(kept.READ_PHONE)
                return "attachment.added" in {each["type"] for each in kept.outbox(phone)} and phone

            servers.wait_for(stored)
            page.reload()
            return {**stored(), "path": address.removeprefix(server.url)}


def _story(server, promises):
    admin = server.account("Morgan Upgrade", "--admin", "--org", "Example Rescue Centre")
    welcome = {"token": admin.welcome.rpartition("/")[2], "password": PASSWORD}
    session = server.http.post("/api/v1/welcome/", json=welcome).raise_for_status().cookies["ioer_session"]
    server.http.cookies.clear()
    smc, hall, attachment = _evacuation(admin)
    _every_type(server, admin, promises)
    _by_the_server(admin, promises)
    incidents = [admin.attend(each, "smc") for each in admin.at_desk().records("listing")]
    phone = _phone(server, smc, hall)
    # It takes two minutes.
    servers.wait_for(lambda: any(each["escalated"] for each in smc.records("alert").values()), 300)
    with closing(sqlite3.connect(Path(server.env["IOER_DATA"], "ioer.sqlite3"), 120)) as database, database:
        database.execute(kept.STILL_ALERTS)
    return phone, {
        "made": ago(),
        "token": admin.token,
        "session": session,
        "invite": smc.invite("landing")["code"],
        "incident": smc.incident,
        "attachment": attachment,
        "file": sha256(FILE).hexdigest(),
        "desk": admin.at_desk().incident,
        "pictures": {each.incident: kept.picture(each) for each in (*incidents, admin.at_desk())},
    }


def _tally_with(server, phone, facts):
    """What this release makes of the outbox, once the database has been kept without it."""
    (identity,) = (
        v for db in phone["databases"] for s in db["stores"] if s["name"] == "identities" for v in s["values"]
    )
    entries = sorted(kept.outbox(phone), key=lambda each: each["at"])
    results = Caller(server.http, identity["token"], facts["incident"]).post(*entries)
    assert "rejected" not in {each["status"] for each in results}, results
    return Caller(server.http, facts["token"], facts["incident"]).tally()


def make(version, checkout):
    servers.CHECKOUT = checkout
    with tempfile.TemporaryDirectory() as folder:
        env = {**servers.Server(folder).env, "DJANGO_SETTINGS_MODULE": "config.settings"}
        promises, data = json.loads(_in_checkout("surface.py", env)), Path(folder) / "data/demo"
        # The demo is an incident as people would log it. Its folder then serves as an ordinary installation.
        with servers.Server(folder, "--demo"):
            pass
        with servers.Server(folder, IOER_DATA=str(data)) as server:
            phone, facts = _story(server, promises)
            with closing(sqlite3.connect(data / "ioer.sqlite3")) as database:
                database.execute("VACUUM INTO ?", [f"{folder}/copy"])
                types = {name for (name,) in database.execute("SELECT type FROM log_storedevent")}
            facts |= {
                "secret": (data / "secret").read_text(),
                "with_outbox": _tally_with(server, phone, facts),
            }
        kept.write(version, "ioer.sqlite3", Path(folder, "copy").read_bytes())
    kept.write(version, "phone.json", phone)
    kept.write(version, "facts.json", facts)
    kept.write(version, "promises.json", promises)
    print(f"Version {version} is kept, with {len(types)} of {len(promises['events'])} types of event.")
    if missing := sorted(promises["events"].keys() - types):
        print(
            f"To have {', '.join(missing)} too, add them to _by_the_server, delete the version and run again."
        )


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3) or not sys.argv[1].isdecimal():
        sys.exit(__doc__)
    if sys.argv[1] in kept.VERSIONS:
        sys.exit(f"Version {sys.argv[1]} is kept already. What a release wrote is never made again.")
    make(sys.argv[1], Path(sys.argv[2]).resolve() if sys.argv[2:] else servers.CHECKOUT)
