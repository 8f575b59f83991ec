"""A volunteer's phone on a satellite link: from an invite to the first check-in, and then at rest."""

import asyncio
import csv
import io
import random
from collections.abc import AsyncIterator
from contextlib import ExitStack
from datetime import date, timedelta
from time import monotonic
from urllib.parse import urlsplit

from playwright.sync_api import Browser, Page

from benchmarks.lists.run import HEADINGS, rows
from benchmarks.report import Table, figure
from benchmarks.rigs import product
from benchmarks.shaper import HEADERS, Link, shaped
from tests.browser.conftest import launcher
from tests.browser.devices import PHONE
from tests.callers import Caller

PEOPLE = 3000
BITS_A_SECOND, ROUND_TRIP = 64_000, 0.8
# A whole number of heartbeats, of pings and of tries at a socket.
IDLE_SECONDS = 60
_PATIENCE_MS = 300_000
_NATIONS = ["GBR", "NOR", "DEU", "USA", "PHL", "IND", "NLD", "POL", "FRA", "ESP"]


def upload_list(smc: Caller, count: int) -> list[str]:
    """Gives the names in order. Birthdays and nations are drawn, since a pattern would compress away."""
    draw, people, text = random.Random(1), rows(count), io.StringIO()
    for row in people:
        row[3:5] = str(date(1940, 1, 1) + timedelta(draw.randrange(30_000))), draw.choice(_NATIONS)
    csv.writer(text).writerows([HEADINGS, *people])
    assert smc.upload(text.getvalue().encode())["added"] == count
    return [f"{row[2]} {row[1]}" for row in people]


def new_phone(browser: Browser) -> Page:
    context = browser.new_context(viewport=PHONE, is_mobile=True, has_touch=True)
    context.set_default_timeout(_PATIENCE_MS)
    return context.new_page()


def open_invite(page: Page, url: str, invite: dict[str, str]) -> None:
    page.goto(url + urlsplit(invite["url"]).path, wait_until="commit")
    page.get_by_label("Your name").fill("Sam Volunteer")


def join(page: Page) -> None:
    page.get_by_role("button", name="Join", exact=True).click()


def until(page: Page, selector: str) -> None:
    """Playwright's own waits look only twice a second."""
    page.wait_for_function("(selector) => document.querySelector(selector)", arg=selector, polling=50)


def until_installed(page: Page) -> None:
    page.wait_for_function("() => navigator.serviceWorker.controller", polling=200)


def _first_check_in(page: Page, link: Link, smc: Caller, invite: dict[str, str], name: str) -> Table:
    start, steps = monotonic(), []

    def reached(step: str, *, timed: bool = True) -> None:
        seconds = f"{monotonic() - start:.1f}" if timed else "Not timed"
        sizes = (f"{way.size / 1000:.0f}" for way in (link.down, link.up))
        steps.append([step, seconds, *sizes, str(len(link.requests))])

    open_invite(page, link.url, invite)
    reached("The invite can be answered")
    join(page)
    until(page, "[role=searchbox]")
    page.get_by_role("searchbox").fill(name)
    reached("The Check-in screen is open")
    until(page, f'[data-query="{name}"] [data-ref="{PEOPLE}"]')
    reached("The whole list has been searched")
    page.locator(f'[data-ref="{PEOPLE}"]').get_by_role("button", name="Check in").click()
    until(page, ".toast")
    reached("The check-in is saved on the phone")
    while smc.tally("accounted") != (1,):
        assert monotonic() - start < _PATIENCE_MS / 1000, "The check-in never arrived."
        page.wait_for_timeout(100)
    reached("The server has it")
    # The rest would take minutes, and its bytes say how many.
    link.bits_a_second, link.round_trip = float("inf"), 0
    until_installed(page)
    reached("The app can reopen with no link", timed=False)
    return Table("From an invite to a check-in", ["Until", "Seconds", "kB down", "kB up", "Requests"], steps)


def _used(link: Link) -> tuple[int, ...]:
    return link.down.size, link.up.size, link.down.packets + link.up.packets, len(link.requests)


def _at_rest(page: Page, links: dict[str, Link]) -> Table:
    for link in links.values():
        link.bits_a_second, link.round_trip = BITS_A_SECOND, ROUND_TRIP
    before = [_used(link) for link in links.values()]
    page.wait_for_timeout(IDLE_SECONDS * 1000)
    lines = []
    for (screen, link), old in zip(links.items(), before, strict=True):
        used = zip(_used(link), old, strict=True)
        down, up, packets, requests = ((now - then) * 3600 / IDLE_SECONDS for now, then in used)
        # Each packet has its headers, and is answered by a bare acknowledgement.
        sizes = down, up, down + up + 2 * HEADERS * packets
        lines.append([screen, *(figure(size / 1000) for size in sizes), f"{requests:,.0f}"])
    return Table("An idle hour", ["Screen", "kB down", "kB up", "kB in all, with TCP/IP", "Requests"], lines)


def _measure() -> list[Table]:
    with product() as server, launcher() as launch, ExitStack() as stack:
        smc, browser = server.admin.open(), launch(light=True)
        name = upload_list(smc, PEOPLE)[-1]
        reception = smc.invite("reception", smc.place("Example Harbour Hall", "reception_centre"))
        links = {"Check-in": stack.enter_context(shaped(server.port, Link(BITS_A_SECOND, ROUND_TRIP)))}
        first = _first_check_in(new_phone(browser), links["Check-in"], smc, reception, name)
        for screen, invite, link in (
            ("The coordinator's Picture", smc.invite("smc"), Link()),
            ("Check-in, where no socket opens", reception, Link(sockets=False)),
        ):
            links[screen], page = stack.enter_context(shaped(server.port, link)), new_phone(browser)
            open_invite(page, link.url, invite)
            join(page)
            until(page, "[data-link=live]")
            until_installed(page)
        page.wait_for_timeout(3000)
        return [first, _at_rest(page, links)]


async def satellite() -> AsyncIterator[Table]:
    for table in await asyncio.to_thread(_measure):
        yield table
