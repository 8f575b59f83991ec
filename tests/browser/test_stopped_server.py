"""The server is really stopped here, so these tests have one of their own, with its own copy of the app."""

import hashlib
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESK, Devices, assert_usable, installed, screenshot
from tests.browser.staff import (
    LINKED,
    answer,
    enrolled,
    go,
    line,
    note,
    notes,
    press,
    report,
    signed_in,
    strip,
)
from tests.servers import CHECKOUT, Server, wait_for


class Deployment(Server):
    def __init__(self, folder):
        super().__init__(folder, PYTHONPATH=str(CHECKOUT))
        shutil.copytree(CHECKOUT / "config", folder / "config", ignore=shutil.ignore_patterns("*.gz", "*.br"))

    def spawn(self, *arguments):
        with self.log.open("a") as log:
            command = [sys.executable, "-m", "config.cli", *arguments]
            return subprocess.Popen(command, cwd=self.folder, env=self.env, stdout=log, stderr=log)

    def release(self):
        """As after a new build: every script has another name, and the old ones are gone."""
        app = self.folder / "config/app"
        page, worker = app / "index.html", app / "sw.js"
        revision = hashlib.md5(page.read_bytes()).hexdigest()
        scripts = list(app.glob("assets/*.js"))
        names = re.compile("|".join(re.escape(script.stem) for script in scripts))
        for file in [*scripts, page, worker]:
            file.write_text(names.sub(r"\g<0>-next", file.read_text()).replace(revision, "next"))
        for script in scripts:
            script.rename(script.with_stem(f"{script.stem}-next"))


@pytest.fixture(scope="module")
def deployment(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("deployment")) as running:
        yield running


@pytest.fixture
def devices(browser, deployment):
    with Devices(browser, deployment.url) as made:
        yield made


def test_a_first_call_made_with_no_server_survives_a_reload_and_reaches_the_desk(deployment, devices):
    phone = signed_in(devices, enrolled(deployment, "Lee Liaison", "oim_liaison"))
    desk = signed_in(devices, enrolled(deployment, "Wyn Watch", "watch"), DESK, **LINKED)
    expect(desk.get_by_text("No incident is open")).to_be_visible()
    installed(phone)
    deployment.stop()

    phone.reload()
    phone.get_by_role("link", name="Report an incident").click()
    expect(phone.get_by_text("Call the coastguard now")).to_be_visible()
    screenshot(phone, "report")
    assert_usable(phone)
    report(phone, "Example Alpha", "Fire in the galley, Jo Bloggs hurt")
    call = phone.get_by_role("main")
    for words in (
        "Call the coastguard now",
        "Saved on this phone only",
        "this is Example Alpha",
        "missing: 11",
    ):
        expect(call).to_contain_text(words)
    screenshot(phone, "call")
    assert_usable(phone)

    press(phone, "Choose phase")
    answer(phone, "Is assistance required?", "Yes")
    answer(phone, "grave and imminent danger", "Yes")
    press(phone, "Declare distress")
    press(phone, "Persons on board")
    expect(phone.get_by_label("Persons on board")).to_be_focused()
    phone.get_by_label("Persons on board").fill("42")
    phone.get_by_label("Call back every").fill("15")
    screenshot(phone, "call-details")
    press(phone, "Save details")
    go(phone, "Log")
    note(phone, "Deluge released")

    phone.reload()
    expect(line(phone, "Deluge released")).to_contain_text("Saved on this phone")
    go(phone, "Call")
    for words in ("MAYDAY, MAYDAY, MAYDAY", "42", "Every 15 minutes", "missing: 8"):
        expect(call).to_contain_text(words)
    expect(strip(phone)).to_contain_text("6 unsent")

    deployment.start()
    incoming = desk.get_by_role("list", name="Open incidents").get_by_role("listitem")
    expect(incoming).to_contain_text(["Example Alpha: fire"])
    expect(incoming).to_contain_text("Not yet acknowledged")
    expect(incoming).to_contain_text("Distress")
    expect(incoming).not_to_contain_text("Bloggs")
    expect(call).to_contain_text("Sent to the rescue centre, but not yet acknowledged")
    expect(strip(phone)).not_to_contain_text("unsent")
    screenshot(desk, "desk")
    assert_usable(desk)

    incoming.get_by_role("button").click()
    expect(desk.get_by_role("main")).to_contain_text("Fire in the galley")
    desk.get_by_label("Incident number").fill("EX-0042")
    screenshot(desk, "call-desk")
    assert_usable(desk)
    press(desk.get_by_role("main"), "Acknowledge")
    expect(strip(phone)).to_contain_text("EX-0042")
    expect(call).to_contain_text("Acknowledged by Wyn Watch")
    expect(call).not_to_contain_text("Call the coastguard now")
    screenshot(phone, "call-acknowledged")
    go(desk, "Log")
    expect(line(desk, "Deluge released")).to_have_count(1)


@pytest.mark.long
def test_scenario_16_a_release_while_five_entries_wait(deployment, devices):
    smc = deployment.account("Casey Coordinator", "--admin").open()
    phone = devices.join(smc, "smc", size=DESK)
    expect(strip(phone)).to_contain_text("Live")
    installed(phone)
    deployment.stop()
    go(phone, "Log")
    written = [f"Note {n}" for n in range(5)]
    for text in written:
        note(phone, text)
    deployment.release()

    def open_every_screen():
        tabs = phone.get_by_role("navigation", name="Screens").locator("> a")
        expect(tabs.filter(has_text="Team")).to_be_visible()
        for title in tabs.all_inner_texts():
            expect(go(phone, title)).to_have_attribute("aria-busy", "false")
            expect(phone.get_by_text("could not be shown")).to_have_count(0)

    phone.reload()
    open_every_screen()
    deployment.start()
    wait_for(lambda: notes(smc) == written)

    go(phone, "Log")
    phone.get_by_label("Note", exact=True).fill("Half a thought")
    phone.reload()
    press(phone, "Update")
    expect(phone.locator("script[src*=-next]")).to_be_attached()
    expect(phone.get_by_label("Note", exact=True)).to_have_value("Half a thought")
    open_every_screen()
