"""Phones and desks. Each has its own storage, cookies and link."""

import os
import re
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.servers import CHECKOUT

PHONE = {"width": 360, "height": 740}
_SPILL = (
    "Math.max(...[...document.querySelectorAll('html, .pane')].map((e) => e.scrollWidth - e.clientWidth))"
)
# Fetching the whole app is most of what a device costs, so it waits until a test needs the worker.
_INSTALL_ON_DEMAND = """
if (location.protocol !== "about:" && navigator.serviceWorker && !localStorage.getItem("install")) {
  const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
  const wanted = new Promise((go) => { window.install = go; });
  navigator.serviceWorker.register = (...given) => wanted.then(() => register(...given));
}"""
# Chromium's offline mode, and request interception too, can lapse for a moment after a reload.
_STAY_CUT_OFF = """{
  const cut = () => localStorage.getItem("cut off");
  const { fetch, WebSocket } = window;
  window.fetch = (url, ...rest) =>
    cut() && String(url).includes("/api/") ? Promise.reject(new TypeError("Cut off")) : fetch(url, ...rest);
  window.WebSocket = new Proxy(WebSocket, {
    construct: (Real, [url, ...rest]) => new Real(cut() ? new URL("/ws/nowhere", url) : url, ...rest),
  });
}"""
_REPORT_VIOLATIONS = """;addEventListener("securitypolicyviolation", (e) =>
  reportError(new Error(`The security policy's ${e.effectiveDirective} blocked ${e.blockedURI}`)));"""
_AXE = """axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21aa"], resultTypes: ["violations"] })
  .then(({ violations }) => violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]))"""
DESK = {"width": 1440, "height": 900}


class Devices:
    """A test fails if a script threw on any of them, or anything broke the content security policy."""

    def __init__(self, browser, url):
        self.browser, self.url, self.contexts, self.errors = browser, url, [], []

    def new(self, size=PHONE, **options):
        context = self.browser.new_context(base_url=self.url, viewport=size, **options)
        context.set_default_timeout(30_000)
        context.on("weberror", lambda error: self.errors.append(str(error.error)))
        context.add_init_script(_INSTALL_ON_DEMAND + _STAY_CUT_OFF + _REPORT_VIOLATIONS)
        self.contexts.append(context)
        return context.new_page()

    def join(self, host, role, place=None, name=None, size=PHONE, **options):
        """A new device, on the screen where someone lands by the invite of `host`, a caller."""
        page = self.new(size, **options)
        page.goto(urlsplit(host.invite(role, place)["url"]).path)
        page.get_by_label("Your name").fill(name or f"Sam {role}")
        page.get_by_role("button", name="Join", exact=True).click()
        expect(page).to_have_url(re.compile("/incident/"))
        return page

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for context in self.contexts:
            context.close()
        assert self.errors == [], self.errors


def installed(page):
    """Waits until the service worker holds the whole app."""
    page.evaluate("() => { localStorage.setItem('install', 'now'); window.install?.(); }")
    page.evaluate("navigator.serviceWorker.ready.then(() => true)")


def cut_link(page):
    installed(page)
    page.evaluate("localStorage.setItem('cut off', 'yes')")
    page.context.set_offline(True)


def restore_link(page):
    page.evaluate("localStorage.removeItem('cut off')")
    page.context.set_offline(False)


def screenshot(page, name):
    """Kept only when IOER_SHOTS names a folder."""
    if folder := os.environ.get("IOER_SHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png")


def assert_usable(page):
    """Nothing runs off the side, and axe finds no breach of WCAG 2.1 AA."""
    # A change of size takes a frame to be laid out.
    page.evaluate("new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))")
    assert page.evaluate(_SPILL) <= 0, "Something runs off the side."
    if not page.evaluate("'axe' in window"):
        page.evaluate((CHECKOUT / "frontend/node_modules/axe-core/axe.min.js").read_text())
    assert page.evaluate(_AXE) == []
