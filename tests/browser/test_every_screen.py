"""Each screen is usable, and shows no text that a translator could not reach.

IOER_SHOTS=folder keeps screenshots, in English. IOER_SHEETS=1 also presses every button and checks
what opens.
"""

import os
import re

import pytest

from tests.browser import usability
from tests.browser.devices import screenshot
from tests.browser.made_up_language import Reader
from tests.browser.staff import LINKED, PASSWORD
from tests.browser.tour import PAGES, STOPS, Tour, under_way
from tests.servers import CHECKOUT

IN_ENGLISH = "IOER_SHOTS" in os.environ


@pytest.fixture
def tour(devices):
    page = devices.new(**LINKED)
    made = Tour(page, None if IN_ENGLISH else Reader(page))
    page.goto("/")
    return made


def faults_of(tour, path, first):
    """The frame is the same on each of a role's screens, so only the `first` is checked whole."""

    def check(name, whole):
        file = re.sub(r"\W+", "-", name if "/incident/" in path else f"page {name}")[:60]
        found = usability.faults(
            tour.page, whole or IN_ENGLISH, lambda state: screenshot(tour.page, f"{file}.{state}")
        )
        found += tour.reader.left_out() if tour.reader else []
        found += tour.take_errors()
        return [(fault, name) for fault in found]

    found = []
    for view in tour.views(path):
        found += check(view, first)
        first = False
        for sheet in tour.sheets() if "IOER_SHEETS" in os.environ else ():
            found += check(f"{view} {sheet}", False)
    return found


def assert_none(found):
    """A fault of the frame is on every screen, so each is named once."""
    assert not found, "".join(f"\n{name}: {fault}" for fault, name in dict(reversed(found)).items())


@pytest.mark.parametrize("scenario", STOPS)
def test_screens(tour, admin, scenario):
    control, found = under_way(admin, scenario), []
    for role, screens in STOPS[scenario][1].items():
        address = tour.join(control, role)
        for at, screen in enumerate(screens.split()):
            tour.open(address.format(screen))
            if tour.page.locator("main").get_attribute("data-screen") != screen:
                found.append((f"the {role} has no such screen", screen))
            found += faults_of(tour, address.format(screen), at == 0)
    assert_none(found)


def test_pages(tour, server, smc):
    welcome = server.account("Pat Pages", "--admin").welcome
    tour.open(f"/welcome/{welcome.rpartition('/')[2]}")
    for field in tour.page.locator("[type=password]").all():
        field.fill(PASSWORD)
    tour.page.keyboard.press("Enter")
    tour.page.locator(".signed-in").wait_for()
    assert_none([fault for page in PAGES for fault in faults_of(tour, f"/{page}", not page)])


def test_the_tour_leaves_nothing_out():
    listed = {screen for _, roles in STOPS.values() for each in roles.values() for screen in each.split()}
    for file in (CHECKOUT / "frontend").glob("*/screens.ts"):
        # The administration page links to its panels.
        outside_panels = re.sub(r"^  admin: \[.*?^  \],", "", file.read_text(), flags=re.S | re.M)
        assert set(re.findall(r'\bid: "([\w-]*)"', outside_panels)) <= {*listed, *PAGES}, file


def test_the_checks_find_what_they_are_for(devices):
    page = devices.new(**LINKED)
    reader = Reader(page)
    page.goto("/sign-in")
    page.locator("form").evaluate("""(form) => {
      const add = (tag, textContent, css) => {
        form.appendChild(Object.assign(document.createElement(tag), { textContent })).style.cssText = css;
      };
      add("button", "Forgotten words", "height: 30px");
      add("button", "", "");
      add("p", JSON.parse('"Dark on dark"'), "color: #222");
      add("p", "Wide", "width: 17rem");
    }""")
    found = "\n".join(usability.faults(page) + reader.left_out())
    for fault in (
        "320: target",
        "night: color-contrast",
        "200%: scrolls",
        "button-name",
        "translated: Forgotten words",
    ):
        assert fault in found
    for sound in ("phone: color-contrast", "320: scrolls", "translated: Dark on dark"):
        assert sound not in found
