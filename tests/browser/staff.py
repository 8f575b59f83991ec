"""People with accounts, and the steps that many journeys share."""

from functools import cache

from playwright.sync_api import expect

from tests.browser.devices import PHONE

PASSWORD = "correct horse battery"
# For a device that keeps its link, storing the whole app is most of a test's time.
LINKED = {"service_workers": "block"}


@cache
def enrolled(server, name, role=None):
    """With no role, an administrator."""
    token = server.account(name, *(["--role", role] if role else ["--admin"])).welcome.rpartition("/")[2]
    server.http.post("/api/v1/welcome/", json={"token": token, "password": PASSWORD}).raise_for_status()
    server.http.cookies.clear()
    return name


def signed_in(devices, name, size=PHONE, **options):
    page = devices.new(size, **options)
    page.goto("/sign-in")
    page.get_by_label("Name").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    expect(page.get_by_text(f"Signed in as {name}")).to_be_visible()
    return page


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def go(page, screen):
    """By the tabs, as a user would. Gives the screen's pane."""
    tabs = page.get_by_role("navigation", name="Screens")
    expect(page.get_by_role("heading", level=1)).to_be_visible()
    link = page.locator("nav, [data-screen=more]").get_by_role("link", name=screen, exact=True)
    expect(link.or_(tabs.get_by_role("link", name="More")).first).to_be_visible()
    if not link.count():
        tabs.get_by_role("link", name="More").click()
    link.click()
    expect(page.get_by_role("heading", level=1)).to_have_text(screen)
    return page.get_by_role("main")


def note(page, text):
    page.get_by_label("Note", exact=True).fill(text)
    press(page, "Add note")
    expect(page.get_by_label("Note", exact=True)).to_have_value("")


def line(page, text):
    return page.get_by_role("list", name="Log entries").get_by_role("listitem").filter(has_text=text)


def strip(page):
    return page.get_by_role("banner")


def notes(caller):
    lines = sorted(caller.records("log").values(), key=lambda each: each["at"])
    return [each["text"] for each in lines if each["type"] == "note.added"]


def report(page, installation, nature):
    page.get_by_label("Installation").fill(installation)
    page.get_by_label("Nature of the problem").fill(nature)
    press(page, "Open incident")
    expect(page.get_by_role("heading", level=1)).to_have_text("Call")


def answer(page, question, choice):
    page.get_by_role("group", name=question).get_by_label(choice).check()
