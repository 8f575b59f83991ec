"""The servers that are measured, each on a folder that is thrown away. CPU and memory are read from /proc."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx

from benchmarks.load import PATIENCE_SECONDS
from tests.servers import CHECKOUT, Server, free_port, wait_for
from tests.services import postgresql, redis_server, running

ROUNDS = 5


@contextmanager
def product(*options: str, **env: str) -> Iterator[Server]:
    """`ioer serve`, with an `admin`. Afterwards every log must verify, and nothing may have failed."""
    with tempfile.TemporaryDirectory() as folder, Server(folder, *options, **env) as server:
        server.http.timeout = PATIENCE_SECONDS
        server.admin = server.account("Casey Coordinator", "--admin")
        try:
            yield server
        except Exception:
            print(server.log.read_text(), file=sys.stderr)
            raise
        verdict = server.run("verify")
        assert verdict.returncode == 0, verdict.stdout + verdict.stderr
        assert "Traceback" not in server.log.read_text(), server.log.read_text()


@contextmanager
def services() -> Iterator[dict[str, str]]:
    """The environment of server mode."""
    with tempfile.TemporaryDirectory() as folder, postgresql() as database, redis_server(folder) as redis:
        yield {"DATABASE_URL": database, "REDIS_URL": redis.url}


class Baseline:
    def __init__(self, port: int, process: subprocess.Popen) -> None:
        self.port, self.process = port, process

    def rows(self) -> int | None:
        assert self.process.poll() is None, "The baseline did not start."
        with suppress(httpx.TransportError):
            return httpx.get(f"http://127.0.0.1:{self.port}/insert/", trust_env=False).json()["rows"]


@contextmanager
def baseline(*options: str) -> Iterator[Baseline]:
    with tempfile.TemporaryDirectory() as folder:
        port = free_port()
        command = [sys.executable, "-m", "benchmarks.baseline", folder, str(port), *options]
        with running(subprocess.Popen(command, cwd=CHECKOUT)) as process:
            started = Baseline(port, process)
            wait_for(lambda: started.rows() == 0)
            yield started


def _status(pid: int) -> list[str]:
    return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()


def parent_of(pid: int) -> int:
    return int(_status(pid)[1])


def cpu_seconds(pid: int) -> float:
    """Of a process and its children, running or ended."""
    total = sum(map(int, _status(pid)[11:15])) / os.sysconf("SC_CLK_TCK")
    for other in filter(str.isdigit, os.listdir("/proc")):
        with suppress(OSError):
            total += cpu_seconds(int(other)) if parent_of(int(other)) == pid else 0
    return total


def memory_mb(pid: int) -> tuple[float, float]:
    """Resident now, and at the most."""
    lines = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/status").read_text().splitlines())
    now, peak = (int(lines[name].split()[0]) * 1024 / 1e6 for name in ("VmRSS", "VmHWM"))
    return now, peak
