"""How long after its time an alert reaches an open socket: python -m benchmarks.deadlines.run"""

import json
import os
import statistics
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime
from pathlib import Path

from websockets.sync.client import connect

from tests.callers import ago, event
from tests.servers import Server, wait_for
from tests.services import postgresql, redis_server, running

ALERTS = 50
# No multiple of a tick, so that the deadlines fall at every point between two.
APART_SECONDS = 0.37


@contextmanager
def server_mode(folder: Path) -> Iterator[Server]:
    with ExitStack() as stack:
        database, redis = stack.enter_context(postgresql()), stack.enter_context(redis_server(folder))
        server = stack.enter_context(Server(folder, DATABASE_URL=database, REDIS_URL=redis.url))
        for command in ("beat", "worker", "worker"):
            stack.enter_context(running(server.spawn(command)))
        yield server


def lateness(server: Server, apart: float = APART_SECONDS) -> list[float]:
    smc = server.account("Casey", "--admin").open()
    wait_for(lambda: "warnings" not in smc.ok("GET", "changes/"), 180)
    address = f"ws://127.0.0.1:{server.port}/ws/v1/incidents/{smc.incident}/"
    seen: dict[str, float] = {}
    with connect(address, additional_headers={"Authorization": f"Bearer {smc.token}"}, proxy=None) as socket:
        dues = [ago(seconds=-5 - n * apart) for n in range(ALERTS)]
        smc.send_all([event("task.set", text="Ring", due=due) for due in dues])
        while len(seen) < ALERTS:
            for record in json.loads(socket.recv(60))["records"]:
                if record["kind"] == "alert":
                    late = datetime.now(UTC) - datetime.fromisoformat(record["data"]["due"])
                    seen.setdefault(record["id"], late.total_seconds())
    return list(seen.values())


def main() -> None:
    for name, mode in (("embedded", Server), ("server", server_mode)):
        with tempfile.TemporaryDirectory() as folder, mode(Path(folder)) as server:
            found = lateness(server)
        print(
            f"{name}: {len(found)} alerts, median {statistics.median(found):.2f} s, "
            f"worst {max(found):.2f} s, load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores"
        )


if __name__ == "__main__":
    main()
