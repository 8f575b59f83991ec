"""Takes the manual's screenshots from the demo and an exercise: make screenshots."""

from io import BytesIO
from tempfile import TemporaryDirectory

from PIL import Image, ImageOps
from playwright.sync_api import expect

from ioer.roles import ROLES
from tests.browser.conftest import launcher
from tests.browser.devices import DESK, PHONE, Devices
from tests.browser.staff import LINKED, PASSWORD, press, signed_in, strip
from tests.servers import CHECKOUT, Server

FOLDER, COVER = CHECKOUT / "docs/roles/screens", CHECKOUT / "docs/screenshot.png"
MOST_BYTES = 1_500_000
AT_A_DESK = {"smc", "watch", "err", "accountability", "observer", "controller"}
SHARP = {"device_scale_factor": 2, **LINKED}


def picture(page):
    """Once two in a row are the same, since parts of a screen arrive one by one."""
    page.wait_for_load_state("networkidle")
    expect(page.locator("main[aria-busy=true]")).to_have_count(0)
    page.mouse.move(0, 0)
    scale, before = "css" if page.viewport_size == DESK else "device", None
    for _ in range(20):
        taken = page.screenshot(scale=scale, animations="disabled")
        if taken == before:
            return Image.open(BytesIO(taken)).convert("RGB")
        before = taken
        page.wait_for_timeout(300)
    raise SystemExit(f"{page.url} never stood still.")


def framed(image):
    return ImageOps.expand(image, 2, "#8a94a0")


def save(image, path):
    # An octree keeps the small patches of colour, such as a phase, that a median cut greys.
    image.quantize(256, Image.Quantize.FASTOCTREE).save(path, optimize=True)


def cover(desk, phone):
    phone = framed(ImageOps.contain(phone, desk.size, Image.Resampling.LANCZOS))
    both = Image.new("RGB", (framed(desk).width + 24 + phone.width, phone.height), "white")
    both.paste(framed(desk))
    both.paste(phone, (both.width - phone.width, 0))
    return both


def from_the_demo(devices, _):
    page = devices.new(**SHARP)
    # The first role that a device plays gets a hint over its screen, so that one is taken twice.
    for role in (ROLES[-1], *ROLES):
        page.set_viewport_size(DESK if role in AT_A_DESK else PHONE)
        page.goto("/")
        page.get_by_role("button", name=" roles").click()
        page.locator(f"[data-role={role}]").click()
        page.wait_for_url("**/incident/**")
        strip(page).locator("[data-link=live]").wait_for()
        if role == "unit":
            page.get_by_role("main").get_by_role("button", name="Rescue 901").first.click()
            expect(page.get_by_text("Evacuees on board")).to_be_visible()
        if role == "reception":
            page.get_by_role("searchbox").fill("fiktionsen")
            expect(page.locator("[data-query=fiktionsen]")).to_be_visible()
        yield role, picture(page)


def from_an_installation(devices, server):
    link = server.last_line("adduser", "Casey Example", "--admin")
    server.http.post("/api/v1/welcome/", json={"token": link.rpartition("/")[2], "password": PASSWORD})
    page = signed_in(devices, "Casey Example", **SHARP)
    page.goto("/admin")
    yield "administrator", picture(page)

    page.set_viewport_size(DESK)
    page.goto("/exercises")
    page.get_by_role("button", name="Ferry").click()
    press(page, "Watch the script")
    press(page, "+30 min")
    expect(page.get_by_role("button", name="+30 min")).to_be_enabled()
    press(page, "Pause")
    expect(page.get_by_role("button", name="Pause", exact=True)).to_have_count(0)
    yield "controller", picture(page)


def all_pictures(browser):
    for take, options in ((from_the_demo, ["--demo"]), (from_an_installation, [])):
        with (
            TemporaryDirectory() as folder,
            Server(folder, *options) as server,
            Devices(browser, server.url) as devices,
        ):
            yield from take(devices, server)


def main():
    FOLDER.mkdir(parents=True, exist_ok=True)
    pictures = {}
    with launcher() as launch:
        for name, image in all_pictures(launch(light=True)):
            print(name, flush=True)
            pictures[name] = image
            save(framed(image), FOLDER / f"{name}.png")
    save(cover(pictures["smc"], pictures["reception"]), COVER)
    size = sum(each.stat().st_size for each in (COVER, *FOLDER.iterdir()))
    print(f"{len(pictures) + 1} screenshots, {size // 1000} kB. Look at them before you commit them.")
    if size > MOST_BYTES:
        raise SystemExit(f"That is over {MOST_BYTES // 1000} kB.")


if __name__ == "__main__":
    main()
