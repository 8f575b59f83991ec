"""Real PostgreSQL and Redis, started on loopback for as long as a test needs them."""

import os
import pwd
import shutil
import signal
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import psycopg
import redis

from tests.servers import free_port, wait_for


@contextmanager
def running(process, ending=signal.SIGKILL):
    try:
        yield process
    finally:
        process.send_signal(ending)
        process.wait()


class Redis:
    def __init__(self, folder):
        self.folder, self.port = folder, free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def _ready(self):
        assert self.process.poll() is None, "Redis did not start."
        with suppress(redis.ConnectionError), redis.Redis.from_url(self.url) as client:
            return client.ping()

    def start(self):
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        wait_for(self._ready)

    def stop(self):
        self.process.kill()
        self.process.wait()


@contextmanager
def redis_server(folder):
    server = Redis(folder)
    server.start()
    try:
        yield server
    finally:
        server.stop()


def _program(name):
    return shutil.which(name) or max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))


@contextmanager
def postgresql():
    """Gives the URL of an empty database."""
    # Not under pytest's folder, which only its owner may enter: PostgreSQL refuses to run as root.
    with tempfile.TemporaryDirectory(prefix="ioer-postgresql-") as folder:
        options = {"cwd": folder, "stdout": subprocess.DEVNULL}
        if os.geteuid() == 0:
            owner = pwd.getpwnam("postgres")
            os.chown(folder, owner.pw_uid, owner.pw_gid)
            options |= {"user": owner.pw_uid, "group": owner.pw_gid, "extra_groups": []}
        set_up = ["--username=ioer", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"]
        subprocess.run([_program("initdb"), "data", *set_up], check=True, **options)
        port = free_port()
        url = f"postgresql://ioer@127.0.0.1:{port}/postgres"
        command = [_program("postgres"), "-D", "data", "-h", "127.0.0.1", "-p", str(port), "-k", ""]

        def ready():
            assert process.poll() is None, "PostgreSQL did not start."
            with suppress(psycopg.OperationalError), psycopg.connect(url):
                return True

        with running(subprocess.Popen(command, **options), signal.SIGQUIT) as process:
            wait_for(ready)
            yield url
