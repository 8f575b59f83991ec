"""Opens every screen of the app, in exercises that are well under way."""

import re
from urllib.parse import urlsplit

from tests.callers import Caller

# By scenario: how many minutes in, and the screens that each role opens.
STOPS = {
    "platform-fire": (
        110,
        {
            "smc": "picture response units radio search map reports call log team closing due review more",
            "oim_liaison": "muster",
            "osc": "scene",
            "aco": "air",
            "err": "company prompts",
            "police": "families statements",
        },
    ),
    "ferry-mass-rescue": (
        120,
        {
            "accountability": "desk lists places",
            "reception": "check-in centre tags device",
            "landing": "landing paper",
            "unit": "craft",
            "escort": "escort",
            "relatives": "enquiries",
        },
    ),
    "medevac": (500, {"doctor": "medevac", "watch": "exercise"}),
    "overdue-helicopter": (100, {"dispatcher": "flights"}),
    "hyperbaric-lifeboat": (300, {"smc": "divers"}),
}
# Outside any incident, as an administrator. Links lead on to the rest.
PAGES = [
    "",
    "new",
    "exercises",
    "register",
    "flights",
    "medevac",
    "signals",
    "procedure",
    "statistics",
    "paper",
]
PAGES += ["admin", "device", "two-step", "sign-in", "join", "welcome"]

POSTED_AT = {"landing": "landing_site", "reception": "reception_centre"}

_ID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_OPEN = """(href) => {
  const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
  link.click();
  link.remove();
}"""
_QUIET = """() => new Promise((done) => {
  let changed = false;
  const watcher = new MutationObserver(() => { changed = true; });
  watcher.observe(document.body, { childList: true, subtree: true });
  requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(() => {
    watcher.disconnect();
    done(!changed && !!document.querySelector("main:not([aria-busy=true]) > h1 + *"));
  })));
})"""


def under_way(admin, scenario):
    """The coordinator of that exercise, paused at its stop."""
    started = admin.ok("POST", "/exercises/", json={"scenario": scenario})
    control = Caller(admin.http, admin.token, started["incident"])
    for order in ({"order": "skip", "minutes": STOPS[scenario][0]}, {"order": "pause"}):
        control.ok("POST", "exercise/clock/", json=order)
    return admin.attend(control.incident, "smc")


class Tour:
    """One device."""

    def __init__(self, page, reader):
        self.page, self.reader, self._open, self._errors = page, reader, set(), []
        # A part that fails to draw is caught, and says so on the console.
        page.on("console", lambda line: line.type == "error" and line.args and self._errors.append(line.text))
        page.on("request", lambda request: self._open.add(request))
        for end in ("requestfinished", "requestfailed"):
            page.on(end, lambda request: self._open.discard(request))

    def take_errors(self):
        errors, self._errors = self._errors, []
        return errors

    def settle(self):
        for _ in range(2000):
            if not self._open and self.page.evaluate(_QUIET) and not self._open:
                return
            self.page.wait_for_timeout(20)
        raise AssertionError(f"{self.page.url} never settled.")

    def open(self, path):
        if not self.page.url.endswith(path):
            self.page.evaluate(_OPEN, path)
        self.settle()

    def join(self, host, role):
        """Gives the address of a screen of that role, with {} for the screen."""
        places = host.records("place") if role in POSTED_AT else {}
        place = next((key for key, each in places.items() if each["kind"] == POSTED_AT[role]), None)
        self.open(urlsplit(host.invite(role, place)["url"]).path)
        self.page.locator("form input").fill("Sam")
        self.page.keyboard.press("Enter")
        self.page.wait_for_url("**/incident/**")
        self.page.locator("[data-link=live]").wait_for()
        address = urlsplit(self.page.url)
        return f"/incident/{host.incident}/{{}}?{address.query}"

    def views(self, path):
        """Opens it, then one view of each kind that it links to beneath itself. Yields each one's name."""
        root = urlsplit(path).path.rstrip("/")
        waiting, named = [path], {root}
        while waiting:
            self.open(href := waiting.pop(0))
            yield _ID.sub("id", re.sub(r"^/incident/[^/]+", "", urlsplit(href).path)).strip("/") or "home"
            for link in self.page.eval_on_selector_all(
                "main a:not([download])", "(all) => all.map((a) => a.href)"
            ):
                to = urlsplit(link).path
                kind = re.sub(r"\d+", "0", _ID.sub("id", to))
                if root and to.startswith(f"{root}/") and kind not in named:
                    named.add(kind)
                    waiting.append(link)

    def sheets(self):
        """Presses each kind of button, and yields the text of those that open a sheet."""
        path, pressed, sheet = self.page.url, set(), self.page.locator("dialog[open]")
        # A language's button loads the page again.
        buttons = self.page.locator("main button[type=button]:not([lang]):visible:enabled")
        place = 0
        while place < buttons.count():
            button, place = buttons.nth(place), place + 1
            kind = button.evaluate(
                "(b) => (b.matches('.item-open') && b.closest('ul')?.ariaLabel) || b.textContent"
            )
            if kind in pressed:
                continue
            pressed.add(kind)
            button.dispatch_event("click")
            self.settle()
            if sheet.count():
                yield kind
                self.page.keyboard.press("Escape")
            if self.page.url != path:
                self.open(path)
