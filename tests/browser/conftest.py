"""Real devices on a real server. Build the app first: make install."""

import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.devices import Devices
from tests.browser.shared_server import SharedServer
from tests.servers import CHECKOUT

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-gpu",
    "--no-first-run",
    "--no-proxy-server",
]
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """Shared by the tests, each of which opens its own incident. One that stops it must start it again."""
    assert (CHECKOUT / "config/app/index.html").exists(), "Build the app first: make install"
    with SharedServer(tmp_path_factory.mktemp("server")) as running:
        yield running
        verified = running.run("verify")
        assert verified.returncode == 0, verified.stderr


@pytest.fixture(scope="session")
def admin(server):
    return server.admin


@pytest.fixture
def smc(admin):
    """The coordinator of a new incident, by the API."""
    return admin.open()


@contextmanager
def launcher():
    """Starts Chromium, with any further arguments. `light` has no notifications, and costs half as much."""

    def start(*more, light=False):
        shell = light and shutil.which("chromium-headless-shell")
        path = os.environ.get("IOER_CHROMIUM") or shell or shutil.which("chromium")
        return playwright.chromium.launch(executable_path=path, args=[*QUIET, *more])

    with sync_playwright() as playwright:
        yield start


# Playwright keeps an event loop running, under which Django refuses to reach its database.
@pytest.fixture(scope="package")
def launch():
    with launcher() as start:
        yield start


@pytest.fixture(scope="package")
def browser(launch):
    return launch(light=True)


@pytest.fixture
def devices(browser, server):
    with Devices(browser, server.url) as made:
        yield made
