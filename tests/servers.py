"""The `ioer` command, run as an operator would run it, on a data folder of its own."""

import os
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import httpx

from tests.callers import Caller

CHECKOUT = Path(__file__).parents[1]
SHARED = CHECKOUT.parent / "shared"
_IOER = [sys.executable, "-m", "config.cli"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


def wait_for(condition, seconds=60, pause=0.05):
    """The limit only ends a test that would hang. It is no measure of speed."""
    end = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < end, "It never happened."
        time.sleep(pause)
    return result


class Server:
    def __init__(self, folder, *options, **env):
        self.folder, self.options, self.port = Path(folder), options, free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        inherited = ("IOER_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "PYTHONDONTWRITEBYTECODE")
        self.env = {name: value for name, value in os.environ.items() if not name.startswith(inherited)}
        self.env |= {"IOER_DATA": str(self.folder / "data"), **env}
        self.http = httpx.Client(base_url=self.url, trust_env=False, timeout=120)
        self.log = self.folder / "server.log"
        self.process = None

    def spawn(self, *arguments):
        """A command that keeps running. The caller ends it."""
        with self.log.open("a") as log:
            return subprocess.Popen([*_IOER, *arguments], cwd=CHECKOUT, env=self.env, stdout=log, stderr=log)

    def run(self, *arguments):
        command = [*_IOER, *map(str, arguments)]
        return subprocess.run(command, cwd=CHECKOUT, env=self.env, capture_output=True, text=True)

    def last_line(self, *arguments):
        done = self.run(*arguments)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()[-1]

    def lines_of(self, *commands):
        """Several commands for the price of one start."""
        script = f"from config.cli import main; assert not any(map(main, {commands!r}))"
        command = [sys.executable, "-c", script]
        return subprocess.check_output(command, cwd=CHECKOUT, env=self.env, text=True).splitlines()

    def account(self, name, *options):
        """Its `welcome` is the link that sets its password."""
        *_, welcome, token = self.lines_of(["adduser", name, *options], ["token", name])
        caller = Caller(self.http, token)
        caller.welcome = welcome
        return caller

    def files_with(self, text):
        """Those of its own, the database's free pages and its log too, that hold the text in any case."""
        files = (each for each in self.folder.rglob("*") if each.is_file())
        return [each.name for each in files if text.lower().encode() in each.read_bytes().lower()]

    def _ready(self):
        assert self.process.poll() is None, self.log.read_text()
        with suppress(httpx.TransportError):
            return self.http.get("/healthz").is_success

    def start(self):
        self.process = self.spawn("serve", "--port", str(self.port), *self.options)
        wait_for(self._ready, 180)
        return self

    def stop(self):
        """As a power cut would."""
        self.process.kill()
        self.process.wait()

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop()
        self.http.close()
