import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from ioer.map import marks
from ioer.positions import Point
from ioer.roles import EVERYONE
from tests.browser.devices import DESK, assert_usable, cut_link, restore_link, screenshot


def located(smc, name, kind, position):
    smc.send("place.located", place=smc.place(name, kind), position=position)


def go(page, screen):
    page.goto(re.sub(r"(/incident/[^/]+).*", rf"\1/{screen}", page.url))


def pin(page, name):
    return page.locator(".map-pin", has_text=name)


@pytest.mark.long
def test_a_position_is_read_back_questioned_and_plotted_with_no_link(smc, devices):
    located(smc, "North Quay", "landing_site", "57 30 N 001 50 W")
    here = {"latitude": 58, "longitude": 1, "accuracy": 12}
    page = devices.join(smc, "oim_liaison", geolocation=here, permissions=["geolocation"])
    page.get_by_role("button", name="Position").first.click()
    sheet, field = page.get_by_role("dialog"), page.get_by_label("Position", exact=True)
    field.fill("58 30 30 N 1 15 W")
    expect(sheet).to_contain_text("Read as 58°30.500'N 001°15.000'W")
    field.fill("58.30 N 001.15 E")
    expect(sheet).to_contain_text("58.30 could be decimal degrees, or degrees and minutes")
    screenshot(page, "position-questioned")
    assert_usable(page)
    page.get_by_role("button", name="Save details").click()
    expect(sheet).to_have_count(0)
    go(page, "map")
    expect(page.get_by_role("main")).to_contain_text("“58.30 N 001.15 E” cannot be read")

    cut_link(page)
    go(page, "call")
    page.get_by_role("button", name=re.compile(r"Add \d+ details")).click()
    page.get_by_role("button", name="Use this device's GPS").click()
    expect(field).to_have_value("58°00.000'N 001°00.000'E")
    expect(sheet).to_contain_text("Kept as typed")
    page.get_by_role("button", name="Save details").click()
    expect(sheet).to_have_count(0)
    go(page, "map")
    expect(page.get_by_role("button", name="North Quay")).to_contain_text("95.9 NM, 253°T")
    expect(page.locator(".map-land")).to_have_attribute("d", re.compile(".{200}"))
    screenshot(page, "map-phone")
    assert_usable(page)
    restore_link(page)
    expect(page.get_by_role("button", name="Casualty")).not_to_contain_text("Not sent yet")
    assert smc.records("mark")["casualty"]["points"] == [[58, 1]]


@pytest.mark.long
def test_the_desk_measures_across_the_180th_meridian(smc, devices):
    smc.send("call.updated", installation="<b>Example Alpha</b>", position="17 00 S 179 50 E")
    located(smc, "Example Bravo", "receptor", "17 00 S 179 20 W")
    located(smc, "Example Infirmary", "hospital", "18 08 S 178 26 E")
    page = devices.join(smc, "smc", size=DESK)
    expect(page.get_by_role("complementary", name="Map")).to_contain_text("Example Bravo")
    expect(pin(page, "<b>Example Alpha</b>")).to_be_visible()
    screenshot(page, "map-beside")

    page.get_by_role("link", name="Map", exact=True).click()
    main = page.get_by_role("main")
    pin(main, "Bravo").click()
    expect(main.get_by_role("status")).to_have_text(
        "47.9 NM, 090°T from <b>Example Alpha</b> to Example Bravo"
    )
    west, middle, east = (pin(main, name).bounding_box()["x"] for name in ("Infirmary", "Alpha", "Bravo"))
    assert west < middle < east
    main.get_by_role("button", name="Example Infirmary").press("Enter")
    expect(main.get_by_role("status")).to_contain_text("from Example Bravo to Example Infirmary")
    screenshot(page, "map-desk")
    assert_usable(page)

    for _ in range(4):
        main.get_by_role("button", name="Zoom in").click()
    expect(pin(main, "Infirmary")).not_to_be_in_viewport()
    main.get_by_role("button", name="Fit everything").click()
    expect(pin(main, "Infirmary")).to_be_in_viewport()
    main.get_by_role("application").click(position={"x": 90, "y": 60})
    expect(main.get_by_role("status")).to_contain_text(re.compile(r"Alpha</b> to 1\d°[\d.]+'S 178°"))
    page.emulate_media(color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-palette", "night")
    screenshot(page, "map-night")
    assert_usable(page)


@pytest.mark.long
def test_every_shape_is_drawn_and_a_layer_can_be_hidden(smc, devices):
    corners = [Point(52.2, 179.7), Point(52.2, -179.6), Point(51.9, -179.6), Point(51.9, 179.7)]
    weights = [[1, 2, 1, 0], [2, 9, 5, 1], [1, 4, 7, 2]]
    drawn = [
        marks.point(
            "unit", Point(52.3, -179.9), "helicopter", "Rescue 901", EVERYONE, heading=200, layer="Units"
        ),
        marks.circle("closed", Point(52, 179.9), 10, "Closed area", EVERYONE, tone="danger", dashed=True),
        marks.line(
            "legs", [Point(52.15, 179.8), Point(52.15, -179.7), Point(52.1, -179.7)], "Legs", EVERYONE
        ),
        marks.polygon("area", corners, "Area A", EVERYONE, layer="Search"),
        marks.grid("cloud", corners[3], corners[1], weights, "Probability", EVERYONE, layer="Search"),
    ]

    def with_marks(route):
        changes = route.fetch().json()
        changes["records"] += [{"kind": each.kind, "id": each.id, "data": each.data} for each in drawn]
        route.fulfill(json=changes)

    smc.send("call.updated", position="52 00 N 179 54 E")
    page = devices.new(DESK, service_workers="block")
    page.route(re.compile(r"/changes/\?after=0&"), with_marks)
    page.goto(urlsplit(smc.invite("observer")["url"]).path)
    page.get_by_label("Your name").fill("Val Example")
    page.get_by_role("button", name="Join", exact=True).click()
    page.get_by_role("link", name="Map", exact=True).click()
    main = page.get_by_role("main")
    expect(main.get_by_role("button", name="Closed area")).to_contain_text(
        "10 NM around 52°00.00'N 179°54.00'E"
    )
    expect(main.get_by_role("button", name="Area A")).to_contain_text("Centred on 52°03.00'N 179°57.00'W")
    expect(main.locator(".map-cells")).to_have_count(5)
    area, ring = (
        main.locator(".map-area.info").bounding_box(),
        main.locator(".map-area.danger").bounding_box(),
    )
    assert ring["width"] < area["width"] < 2 * ring["width"]
    screenshot(page, "map-shapes")
    main.get_by_label("Search", exact=True).uncheck()
    expect(main.locator(".map-cells")).to_have_count(0)
    expect(pin(main, "Rescue 901")).to_be_visible()
