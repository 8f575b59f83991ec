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


class PostgreSQL:
    """An empty database in `folder`, which can be killed and started again."""

    def __init__(self, folder, *settings):
        self.port = free_port()
        self.url = f"postgresql://ioer@127.0.0.1:{self.port}/postgres"
        self._options = {"cwd": folder, "stdout": subprocess.DEVNULL}
        if os.geteuid() == 0:
            owner = pwd.getpwnam("postgres")
            os.chown(folder, owner.pw_uid, owner.pw_gid)
            self._options |= {"user": owner.pw_uid, "group": owner.pw_gid, "extra_groups": []}
        set_up = ["--username=ioer", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"]
        subprocess.run([_program("initdb"), "data", *set_up], check=True, **self._options)
        self._command = [
            _program("postgres"),
            "-D",
            "data",
            "-h",
            "127.0.0.1",
            "-p",
            str(self.port),
            "-k",
            "",
        ]
        self._command += [f"--{setting}" for setting in settings]
        self.process = None

    def start(self, log=None):
        """Until it answers. As a service manager would, it tries again if PostgreSQL gives up."""
        tries = iter(range(20))

        def ready():
            if self.process is None or self.process.poll() is not None:
                assert next(tries, None) is not None, "PostgreSQL did not start."
                self.process = subprocess.Popen(self._command, stderr=log, **self._options)
            with suppress(psycopg.OperationalError), psycopg.connect(self.url):
                return True

        wait_for(ready)

    def pids(self):
        """The server's and its children's, each of which has a process group of its own."""
        if self.process.poll() is not None:
            return []
        children = []
        for stat in Path("/proc").glob("[0-9]*/stat"):
            with suppress(OSError):
                if int(stat.read_text().rpartition(")")[2].split()[1]) == self.process.pid:
                    children.append(int(stat.parent.name))
        return [*children, self.process.pid]

    def kill(self):
        # Stopped first, so that it starts no child and tidies up after none.
        self.process.send_signal(signal.SIGSTOP)
        for pid in self.pids():
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        self.process.wait()

    def stop(self):
        if self.process:
            self.process.send_signal(signal.SIGQUIT)
            self.process.wait()


@contextmanager
def postgresql():
    """Gives the URL of an empty database."""
    # Not under pytest's folder, which only its owner may enter: PostgreSQL refuses to run as root.
    with tempfile.TemporaryDirectory(prefix="ioer-postgresql-") as folder:
        server = PostgreSQL(folder)
        try:
            server.start()
            yield server.url
        finally:
            server.stop()
