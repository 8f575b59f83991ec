"""A list that is still arriving, and what may cross the link before it."""

import re

from playwright.sync_api import expect

from tests.browser.devices import cut_link, restore_link, screenshot
from tests.browser.reception import button, find
from tests.servers import CHECKOUT, wait_for

MOST_REQUESTS, MOST_APP_BYTES = 14, 100_000
LATER_PAGES = re.compile(r"/changes/\?after=[1-9]")


def test_part_of_a_list_is_never_taken_for_all_of_it(devices, smc):
    rows = ["ID,Name", *(f"{n},Bruno Moreau {n}" for n in range(1, 1001))]
    smc.upload(b"ID,Name\n0,Ada Larsen", list="Visitors")
    smc.upload("\n".join(rows).encode())
    smc.upload(b"ID,Name\n1001,Zofia Quinn", list="Crew")
    hall = smc.place("Sports hall", "reception_centre")
    page, asked, held = devices.new(), [], []
    page.on("request", lambda request: asked.append(request.url.removeprefix(devices.url)))
    page.route(LATER_PAGES, lambda route: held.append(route))
    page.goto(f"/join/{smc.invite('reception', hall)['code']}")
    page.get_by_label("Your name").fill("Sam Volunteer")
    button(page, "Join").click()

    main = page.get_by_role("main")
    expect(page.get_by_role("progressbar")).to_have_attribute("value", re.compile(r"^0\.\d"))
    expect(main).to_contain_text("Sports hall")
    page.get_by_role("searchbox").fill("Zofia Quinn")
    expect(main).to_contain_text("Still reading the list")
    expect(main).not_to_contain_text(re.compile("Nobody found|on no list"))
    screenshot(page, "receiving")
    files = [CHECKOUT / f"config/app{url}.br" for url in asked if url.startswith("/assets/")]
    assert len(asked) <= MOST_REQUESTS, asked
    assert sum(file.stat().st_size for file in files) <= MOST_APP_BYTES

    page.evaluate("localStorage.setItem('cut off', 'yes')")
    wait_for(lambda: page.title() and held).pop().abort()
    page.unroute(LATER_PAGES)
    cut_link(page)
    page.reload()
    expect(page.get_by_text("Only part of the incident has arrived")).to_be_visible()
    expect(main).to_contain_text("They may still be on it")
    expect(main).not_to_contain_text(re.compile("Nobody found|on no list"))
    screenshot(page, "partial")
    expect(find(page, "Ada Larsen").first).to_have_attribute("data-match", "possible")

    restore_link(page)
    expect(find(page, "Zofia Quinn").first).to_have_attribute("data-match", "likely")
    expect(page.get_by_text("Only part of the incident has arrived")).to_have_count(0)
    expect(button(page, "Register someone on no list")).to_be_visible()
