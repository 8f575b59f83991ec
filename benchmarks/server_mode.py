"""Check-ins on PostgreSQL and Redis, with one and two web processes and one and twenty incidents."""

from collections import defaultdict
from collections.abc import AsyncIterator
from statistics import median

import psycopg

from benchmarks import load
from benchmarks.national import SCREENS, Costs, on_paper
from benchmarks.report import Table, figure, spread
from benchmarks.rigs import cpu_seconds, parent_of, product, services
from benchmarks.scene import Scene
from tests.servers import Server

CLIENTS, EACH, ROUNDS = 20, 15, 4
_LONE, _FULL, _BATCHES = 30, 1000, 3
_BYTES_FOR_EACH = "SELECT pg_database_size(current_database()) / count(*) FROM log_storedevent"


async def _message_cost(server: Server, scene: Scene) -> float:
    """Lone check-ins with screens following, less the same without."""

    async def cost(screens: list[load.Screen]) -> float:
        before = cpu_seconds(server.process.pid)
        for _ in range(_LONE):
            (await load.drive(server.port, [[scene.request([scene.check_in()])]])).accepted()
            await load.heard(screens, f'"accounted":{scene.checked_in},')
        return cpu_seconds(server.process.pid) - before

    async with load.screens(server.port, scene.socket_path(), [scene.smc.token] * SCREENS) as screens:
        await load.heard(screens, "cursor")
        followed = await cost(screens)
    return (followed - await cost([])) / (_LONE * SCREENS)


async def _batched(server: Server, scene: Scene) -> float:
    requests = [scene.request([scene.check_in() for _ in range(_FULL)]) for _ in range(_BATCHES)]
    return median((await load.drive(server.port, [requests])).accepted().waits) / _FULL


async def server_mode() -> AsyncIterator[Table]:
    with (
        services() as env,
        product(**env) as one,
        Server(one.folder, "--workers", "2", **env) as two,
        psycopg.connect(env["DATABASE_URL"], autocommit=True) as database,
    ):
        cluster = parent_of(database.info.backend_pid)
        people = 2 * EACH * (ROUNDS + 1)
        incidents = {
            1: [Scene(one.admin, people * CLIENTS, CLIENTS)],
            CLIENTS: [Scene(one.admin, people) for _ in range(CLIENTS)],
        }
        spare = Scene(one.admin, 2 * _LONE + _BATCHES * _FULL)
        # As autovacuum would have, by a minute after the import.
        database.execute("ANALYZE")
        found = defaultdict(list)
        for _ in range(ROUNDS + 1):
            for count, scenes in incidents.items():
                for processes, server in ((1, one), (2, two)):
                    clients = [requests for scene in scenes for requests in scene.singly(EACH)]
                    before = {pid: cpu_seconds(pid) for pid in (server.process.pid, cluster)}
                    run = (await load.drive(server.port, clients)).accepted()
                    cpu = [1000 * (cpu_seconds(pid) - used) / len(run.waits) for pid, used in before.items()]
                    found[processes, count].append((run.rate, run.wait_ms(0.95), *cpu))
        message, batched = await _message_cost(one, spare), await _batched(one, spare)
        for scene in (spare, *incidents[1], *incidents[CLIENTS]):
            scene.confirm()
        (stored,) = database.execute(_BYTES_FOR_EACH).fetchone()
    rows = []
    for (processes, count), rounds in found.items():
        # The first round warms them.
        rates, *times = zip(*rounds[1:], strict=True)
        rows.append([str(count), str(processes), spread(rates), *(f"{figure(median(t))} ms" for t in times)])
    headings = ["Incidents", "Web processes", "Check-ins a second", "Wait, p95", "Web CPU", "PostgreSQL CPU"]
    yield Table("Server mode", headings, rows)
    web, postgresql = (median(each[column] for each in found[1, CLIENTS][1:]) / 1000 for column in (2, 3))
    yield on_paper(Costs(web, postgresql, message, batched, stored))
