"""How long after its time an alert reaches an open socket."""

import tempfile
from collections.abc import AsyncIterator
from pathlib import Path
from statistics import median

from benchmarks.deadlines.run import lateness, server_mode
from benchmarks.report import Table
from tests.servers import Server

_CLOCKS = {"Embedded, on SQLite": Server, "Two workers, on Redis and PostgreSQL": server_mode}


async def alerts() -> AsyncIterator[Table]:
    rows = []
    for name, mode in _CLOCKS.items():
        with tempfile.TemporaryDirectory() as folder, mode(Path(folder)) as server:
            late = lateness(server, apart=0.17)
        rows.append([name, f"{median(late):.2f} s", f"{max(late):.2f} s"])
    yield Table("Alerts", ["Clock", "Median", "Worst"], rows)
