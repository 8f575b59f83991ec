"""Prints the tables of docs/performance.md: python -m benchmarks.run [--write] [MEASURE ...]"""

import argparse
import os
import platform
import re
import resource
import sqlite3
import sys
import traceback
from pathlib import Path
from time import monotonic

import uvloop

from benchmarks import alerts, bundle, check_ins, imports, phone, satellite, server_mode, sockets
from benchmarks.page import rewritten
from benchmarks.report import Table, Target, markdown
from tests.servers import CHECKOUT

# Each is an async generator of targets and tables, and starts its own servers.
MEASURES = {
    "surge": check_ins.surge,
    "backlog": check_ins.backlog,
    "size": check_ins.size,
    "sockets": sockets.sockets,
    "lists": imports.lists,
    "bytes": sockets.message_bytes,
    "bundle": bundle.bundle,
    "satellite": satellite.satellite,
    "phone": phone.phone,
    "server": server_mode.server_mode,
    "alerts": alerts.alerts,
}
_CROWDED = " Other work had most of the machine, so times and rates are far worse than it can do."


def _machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    load = os.getloadavg()[0]
    return (
        f"Measured on {os.cpu_count()} cores ({model[1] if model else platform.machine()}) "
        f"at a load average of {load:.1f} at the start, "
        f"with Python {platform.python_version()} and SQLite "
        f"{sqlite3.sqlite_version}."
    ) + (_CROWDED if load > 2 * (os.cpu_count() or 1) else "")


async def _collect(name: str) -> list[Target | Table]:
    return [each async for each in MEASURES[name]()]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measures", nargs="*", metavar="MEASURE", help=f"any of: {' '.join(MEASURES)}")
    parser.add_argument(
        "--write", action="store_true", help="also put the figures in that page and the README"
    )
    asked = parser.parse_args()
    names = asked.measures or list(MEASURES)
    if unknown := [name for name in names if name not in MEASURES]:
        parser.error(f"{', '.join(unknown)} is not one of: {' '.join(MEASURES)}")
    # Thousands of sockets. The servers inherit this.
    most = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (most, most))
    machine, found, failed = _machine(), [], []
    for name in names:
        start = monotonic()
        try:
            found += uvloop.run(_collect(name))
        except Exception:
            # It gives no figure, and does not cost the others theirs.
            traceback.print_exc()
            failed.append(name)
        print(f"{name}: {monotonic() - start:.0f} s", file=sys.stderr, flush=True)
    print(machine, markdown(found), sep="\n\n")
    if asked.write:
        for page, note in ((CHECKOUT / "docs/performance.md", machine), (CHECKOUT / "README.md", None)):
            page.write_text(rewritten(page.read_text(encoding="utf-8"), found, note), encoding="utf-8")
    if failed:
        print(f"\nFailed, and gave no figures: {', '.join(failed)}.")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
