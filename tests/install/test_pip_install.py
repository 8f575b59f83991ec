"""Installs the package as a user would: outside the checkout, in a new environment, with no Node."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
import zipfile
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urljoin

import httpx
import pytest

CHECKOUT = Path(__file__).parents[2]
NOT_A_USERS = ("IOER_", "DJANGO_", "PYTHON", "GIT_DIR", "GIT_INDEX", "DATABASE_URL", "REDIS_URL")
# Much is imported only when it is used, and Celery and Channels load their Redis parts by name.
IMPORT_EVERYTHING = """
import importlib, os, pathlib
os.environ |= {"DJANGO_SETTINGS_MODULE": "config.settings", "REDIS_URL": "redis://127.0.0.1:1/0"}
import django, config
django.setup()
root = pathlib.Path(config.__file__).parents[1]
for file in [file for package in ("apps", "config", "ioer") for file in (root / package).rglob("*.py")]:
    importlib.import_module(".".join(file.relative_to(root).with_suffix("").parts).removesuffix(".__init__"))
import celery.apps.beat, celery.apps.worker, channels.layers
assert config.celery.app.connection().transport.driver_type == "redis"
assert channels.layers.get_channel_layer()
"""


class Machine:
    """A folder with a copy of the source, an empty virtual environment and little on PATH."""

    def __init__(self, folder):
        self.folder = folder
        self.source = folder / "source"
        self.programs = folder / "venv" / "bin"
        tools = folder / "tools"
        tools.mkdir()
        for tool in ("git", "sh", "uname"):
            (tools / tool).symlink_to(shutil.which(tool))
        self.env = {name: value for name, value in os.environ.items() if not name.startswith(NOT_A_USERS)}
        self.env |= {"PATH": str(tools), "IOER_DATA": str(folder / "data")}
        self.run(sys.executable, "-m", "venv", "venv")

        # The working tree rather than HEAD, so that a change is tested before it is committed.
        listed = self.run("git", "-C", CHECKOUT, "ls-files", "-z", "-co", "--exclude-standard")
        for name in listed.split("\0"):
            if (CHECKOUT / name).is_file():
                (self.source / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(CHECKOUT / name, self.source / name)

    def run(self, *command):
        done = subprocess.run(command, cwd=self.folder, env=self.env, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def pip(self, command, *arguments):
        # The pins choose versions only: a dependency that pyproject.toml forgets is still missing.
        pins = CHECKOUT / "requirements.txt"
        self.run(self.programs / "pip", command, "--constraint", pins, *arguments)

    @contextmanager
    def serving(self, *options):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        log = self.folder / "server.log"
        command = [self.programs / "ioer", "serve", "--host", "127.0.0.1", "--port", str(port), *options]
        with log.open("w") as output:
            server = subprocess.Popen(command, cwd=self.folder, env=self.env, stdout=output, stderr=output)
        try:
            with httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=60) as client:
                for _ in range(600):
                    with suppress(httpx.TransportError):
                        if server.poll() is not None or client.get("/healthz").is_success:
                            break
                    time.sleep(0.2)
                assert server.poll() is None, log.read_text()
                yield client
        finally:
            server.kill()
            server.wait()


@pytest.fixture
def machine(tmp_path):
    yield Machine(tmp_path)
    shutil.rmtree(tmp_path / "venv")


def fetch(client, path, kind):
    # The type matters: an unknown path is answered with the app's page.
    response = client.get(urljoin("/", path))
    assert response.status_code == 200, path
    assert kind in response.headers["content-type"], path
    return response.text


def assert_serves_the_app(client):
    assert client.get("/healthz").status_code == 200
    scripts = re.findall(r'<script[^>]* src="([^"]+)"', fetch(client, "/", "text/html"))
    assert scripts
    # One file missing from the worker's list would stop it installing, and with it all offline work.
    precached = re.findall(r"""url"?: ?["`]([^"`]+)""", fetch(client, "/sw.js", "javascript"))
    for script in scripts:
        assert script.lstrip("/") in [path.lstrip("/") for path in precached]
    for path in precached:
        fetch(client, path, {".js": "javascript", ".css": "text/css"}.get(Path(path).suffix, ""))


@pytest.mark.long
def test_the_wheel_built_from_a_git_url_serves_the_app(machine):
    git = ("git", "-C", machine.source, "-c", "user.name=Test", "-c", "user.email=test@example.org")
    machine.run(*git, "init")
    machine.run(*git, "add", "--all")
    machine.run(*git, "commit", "--no-gpg-sign", "--no-verify", "--message", "Snapshot")
    # The two halves of `pip install git+…`, so that one build tests both ways of installing.
    machine.pip("wheel", "--no-deps", "--wheel-dir", "dist", f"git+{machine.source.as_uri()}")
    shutil.rmtree(machine.source)
    (wheel,) = (machine.folder / "dist").glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        folders = {name.split("/")[0] for name in archive.namelist() if ".dist-info/" not in name}
    assert folders == {"apps", "config", "ioer"}

    machine.pip("install", "--no-compile", wheel)
    machine.run(machine.programs / "python", "-c", IMPORT_EVERYTHING)
    with machine.serving("--demo") as client:
        assert_serves_the_app(client)
