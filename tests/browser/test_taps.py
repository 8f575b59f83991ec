"""What the commonest jobs cost a thumb, as the page itself counts it."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.devices import screenshot
from tests.browser.staff import LINKED, go
from tests.callers import ago
from tests.servers import wait_for

COUNT = """
window.effort = { taps: 0, fields: new Set() };
addEventListener("pointerdown", () => effort.taps++, true);
addEventListener("input", (event) => effort.fields.add(event.target), true);
"""


class Thumb:
    """It cannot scroll, and types only into a field that has the focus."""

    def __init__(self, page):
        self.page = page
        page.evaluate(f"() => {{ {COUNT} }}")

    def tap(self, *names):
        for name in names:
            on_top = self.page.locator("dialog[open], body:not(:has(dialog[open]))")
            target = on_top.get_by_role("button", name=name, exact=True)
            box = target.bounding_box()
            middle = [box["x"] + box["width"] / 2, box["y"] + box["height"] / 2]
            under = "(target, middle) => target.contains(document.elementFromPoint(...middle))"
            assert target.evaluate(under, middle), f"{name} is out of view."
            self.page.touchscreen.tap(*middle)

    def type(self, field, text):
        expect(field).to_be_focused()
        self.page.keyboard.type(text)

    def effort(self):
        """Taps and fields typed in, since it last said."""
        count = "() => { const { taps, fields } = effort; effort = { taps: 0, fields: new Set() };"
        return tuple(self.page.evaluate(count + "return [taps, fields.size]; }"))


def test_from_a_scanned_invite_to_the_first_check_in(smc, devices):
    hall = smc.place("Town Hall", "reception_centre")
    ada, _ = smc.listed(["Ada Larsen", "Mia Novak"])
    page = devices.new(has_touch=True, **LINKED)
    page.goto(urlsplit(smc.invite("reception", hall)["url"]).path)
    thumb = Thumb(page)
    thumb.type(page.get_by_label("Your name"), "Robin")
    thumb.tap("Join")
    thumb.type(page.get_by_role("searchbox"), "lars")
    expect(page.get_by_role("list", name="Results")).to_have_attribute("data-query", "lars")
    thumb.tap("Check in")
    wait_for(lambda: smc.records("person")[ada]["place"] == hall)
    assert thumb.effort() == (2, 2)


def test_a_callback_and_a_lifeboats_head_count(smc, devices):
    smc.send("incident.acknowledged", number="EX-1")
    smc.send("callback.agreed", minutes=15)
    smc.send("pob.reported", count=48, source="Installation")
    smc.send("muster.reported", ago(minutes=5), mustered=46)
    smc.send("craft.described", craft="Lifeboat 1", kind="lifeboat")
    page = devices.join(smc, "oim_liaison", name="Ola", has_touch=True, **LINKED)
    thumb = Thumb(page)
    thumb.tap("Called")
    wait_for(lambda: smc.records("callback")["callback"]["last"]["by"] == "Ola")
    assert thumb.effort() == (1, 0)

    # A phone stays on the craft that it chose.
    go(page, "Craft").get_by_role("button", name="Lifeboat 1").click()
    expect(page.get_by_role("button", name="Save departure")).to_be_visible()
    screenshot(page, "taps-count")
    thumb.effort()
    thumb.tap("2", "7", "Left with 27")
    wait_for(lambda: smc.tally("evacuated") == (27,))
    assert thumb.effort() == (3, 0)
    expect(go(page, "Muster")).to_contain_text("People have left: count again")


def test_a_tasked_crews_head_counts(smc, devices):
    quay = smc.place("North Quay")
    smc.send("unit.described", unit="Rescue 9", kind="national_helicopter", speed_knots=145)
    smc.send("unit.tasked", unit="Rescue 9", task="Take people off", through="aeronautical_centre")
    page = devices.join(smc, "unit", has_touch=True, **LINKED)
    page.get_by_role("main").get_by_role("button", name="Rescue 9").click()
    for step in ("I have seen this", "Under way"):
        page.get_by_role("button", name=step, exact=True).click()
    wait_for(lambda: [each["state"] for each in smc.records("unit").values()] == ["under_way"])
    smc.send("unit.reported", unit="Rescue 9", state="on_scene")
    expect(page.get_by_role("main")).to_contain_text("On scene")
    screenshot(page, "taps-crew")
    thumb = Thumb(page)
    thumb.tap("1", "7", "Left with 17")
    wait_for(lambda: smc.tally("evacuated") == (17,))
    assert thumb.effort() == (3, 0)

    # Counting off is blind, so its keys are on a sheet that hides the figure to expect.
    thumb.tap("Arrived: count them off", "1", "7", "Arrived with 17")
    wait_for(lambda: smc.tally("trips_under_way") == (0,))
    assert thumb.effort() == (4, 0)
    assert [trip["arrival"]["place"] for trip in smc.records("trip").values()] == [quay]
