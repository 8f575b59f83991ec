"""The review on a real server: its screen, its files, and a large log's process."""

import re
import subprocess
import sys

from playwright.sync_api import expect

from apps.afterwards.apart import LARGE
from tests.browser.devices import DESK, PHONE, assert_usable, screenshot
from tests.browser.staff import LINKED, enrolled, go, press, signed_in
from tests.callers import ago, crowd, event
from tests.servers import CHECKOUT

TITLE = "Example Kestrel: fire"


def evacuation(admin):
    """An hour long. The quay's check-ins came only at the end."""
    smc = admin.open(TITLE)
    quay, people = smc.place("North Quay"), smc.listed(crowd(12))
    guardian = {"unit": "Example Guardian"}
    smc.send_all(
        [
            event("phase.declared", ago(minutes=60), phase="distress", reason="Fire spreading"),
            event("callback.agreed", ago(minutes=59), minutes=20),
            event("unit.described", ago(minutes=58), **guardian, kind="standby_vessel"),
            event("unit.tasked", ago(minutes=55), **guardian, task="Stand by the platform"),
            event("callback.made", ago(minutes=32)),
            event("callback.made", ago(minutes=15)),
            *(
                event("person.seen", ago(minutes=40 - 3 * n), person=p, place=quay)
                for n, p in enumerate(people)
            ),
            event("incident.closed", outcome="all_accounted", reason="All ashore"),
        ]
    )
    return smc


def looked_at(page, name):
    for size, width in ((DESK, "desk"), (PHONE, "phone")):
        page.set_viewport_size(size)
        screenshot(page, f"review-{name}-{width}")
    assert_usable(page)


def saved(page, button):
    with page.expect_download() as download:
        press(page, button)
    return download.value.path()


def test_a_coordinator_reviews_an_evacuation(admin, devices, server, tmp_path):
    smc = evacuation(admin)
    page = signed_in(devices, enrolled(server, "Morgan Mission", "smc"), **LINKED)
    page.get_by_role("button", name=TITLE).click()
    review = go(page, "Review")
    expect(review.get_by_role("heading", name="12 of 12 accounted for")).to_be_visible()
    expect(review.get_by_role("heading", name="Deadlines: 1 met, 1 missed")).to_be_visible()
    looked_at(page, "report")
    review.get_by_label("Type of incident").select_option("Gas release")
    assert saved(page, "Download the report").read_bytes().startswith(b"%PDF")

    # Checked where there is no installation, and none is made.
    command = [sys.executable, "-m", "config.cli", "verify", saved(page, "Make an archive")]
    env = server.env | {"IOER_DATA": str(tmp_path / "none"), "DATABASE_URL": "no database"}
    checked = subprocess.run(command, cwd=CHECKOUT, env=env, capture_output=True, text=True, check=True)
    expect(review.get_by_role("list", name="Archives made")).to_contain_text(checked.stdout.splitlines()[1])
    assert not (tmp_path / "none").exists()

    review.get_by_role("link", name="Replay").click()
    accounted = review.get_by_role("row", name=re.compile("^Accounted for")).get_by_role("cell")
    expect(accounted).to_have_text(["12", "12"])
    slider = review.get_by_role("slider", name="Time")
    slider.press("Home")
    expect(accounted).to_have_text(["0", "0"])
    # A step is ten seconds, so this is between the sixth check-in and the seventh.
    slider.fill(str(int(slider.get_attribute("min")) + 6 * 36 + 3))
    expect(accounted).to_have_text(["0", "6"])
    for key, count in (("PageUp", "8"), ("PageDown", "6")):
        slider.press(key)
        expect(accounted).to_have_text(["0", count])
    expect(review.get_by_role("list", name="Why they differ")).to_contain_text("Stand by the platform")
    looked_at(page, "replay")

    review.get_by_role("link", name="Lessons").click()
    review.get_by_label("What should change").fill("The quay has no signal")
    review.get_by_label("Owner").fill("Harbour master")
    press(page, "Record lesson")
    lesson = review.get_by_role("list", name="Lessons").get_by_role("listitem")
    expect(lesson).to_have_count(1)
    looked_at(page, "lessons")
    press(page, "Mark done")
    expect(lesson).to_contain_text("Harbour master · done")
    report = smc.ok("GET", "after-action/")
    assert (report["type"], report["lessons"][0]["done"]["by"]) == ("gas_release", "Morgan Mission")

    page.goto("/")
    page.get_by_role("link", name="Statistics").click()
    expect(page.get_by_role("row", name="Gas release").get_by_role("cell").first).to_have_text("1")
    looked_at(page, "statistics")
    assert "Gas release" in saved(page, "Download as CSV").read_text("utf-8-sig")
    page.get_by_label("To", exact=True).fill("2001-01-01")
    expect(page.get_by_text("The period ends before it starts.")).to_be_visible()


def test_a_large_log_is_worked_through_by_another_process_and_archived_by_command(admin, server, tmp_path):
    smc = admin.open()
    smc.send("pob.reported", count=7, source="The master")
    smc.send("incident.acknowledged", number=smc.incident[:8])
    printed = server.last_line("archive", smc.incident[:8], tmp_path / "inquiry.zip")
    (sealed,) = smc.ok("GET", "archives/")["archives"]
    assert printed == f"Head at event {sealed['event']}: {sealed['head']}"
    assert printed in server.run("verify", tmp_path / "inquiry.zip").stdout
    assert (tmp_path / "inquiry.zip").stat().st_mode & 0o077 == 0

    smc.send_all([event("note.added", text="Nothing to report") for _ in range(LARGE)])
    found = smc.ok("GET", "replay/")
    assert (found["entries"] > LARGE, found["true"]["tally"]["expected"]) == (True, 7)
