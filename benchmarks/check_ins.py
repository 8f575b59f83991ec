"""Check-ins on the embedded server: many phones at once, one phone's backlog, and in a large incident."""

from collections import defaultdict
from collections.abc import AsyncIterator
from statistics import median

from benchmarks import load
from benchmarks.report import Table, Target, figure, ratios, spread
from benchmarks.rigs import ROUNDS, Baseline, baseline, cpu_seconds, product
from benchmarks.scene import Scene, upload
from tests.callers import event, new_id

CLIENTS, EACH, SCREENS = 20, 30, 200
BACKLOG = 500


async def _insert(bare: Baseline, clients: int, each: int) -> load.Run:
    """The same bodies as the product gets."""

    def body() -> dict:
        return upload([event("person.seen", "2026-03-01T14:05:00.000Z", person=new_id(), place=new_id())])

    before = bare.rows()
    requests = [[load.request("/insert/", body()) for _ in range(each)] for _ in range(clients)]
    run = await load.drive(bare.port, requests)
    assert bare.rows() == before + clients * each
    return run


async def surge() -> AsyncIterator[Target | Table]:
    with product() as server, baseline() as bare, baseline("--tuned") as tuned:
        scene = Scene(server.admin, 10_000, CLIENTS)

        async def alone(each: int) -> load.Run:
            return (await load.drive(server.port, scene.singly(each))).accepted()

        async def watched(each: int) -> load.Run:
            tokens = [scene.phones[n % CLIENTS].token for n in range(SCREENS)]
            async with load.screens(server.port, scene.socket_path(), tokens) as screens:
                await load.heard(screens, "cursor")
                run = await alone(each)
                await load.heard(screens, f'"accounted":{scene.checked_in},')
                return run

        sides = {
            "IOER": (server, alone),
            f"IOER, with {SCREENS} screens following": (server, watched),
            "Baseline": (bare, lambda each: _insert(bare, CLIENTS, each)),
            "Tuned baseline": (tuned, lambda each: _insert(tuned, CLIENTS, each)),
        }
        runs, cpu = defaultdict(list), defaultdict(list)
        for _, send in sides.values():
            await send(2)
        for _ in range(ROUNDS):
            for name, (measured, send) in sides.items():
                before = cpu_seconds(measured.process.pid)
                runs[name].append(await send(EACH))
                cpu[name].append(1000 * (cpu_seconds(measured.process.pid) - before) / (CLIENTS * EACH))
        scene.confirm()
    rates = {name: [run.rate for run in each] for name, each in runs.items()}
    ours, theirs = rates["IOER"], rates["Baseline"]
    detail = f"{figure(median(ours))} a second; baseline {figure(median(theirs))}"
    title = f"Check-ins a second, {CLIENTS} clients"
    yield Target(title, ratios(ours, theirs), "× baseline", 0.6, 1.0, detail, more_is_better=True)
    rows = [
        [
            name,
            spread(rates[name]),
            spread(ratios(rates[name], theirs), "×"),
            f"{figure(median(run.wait_ms(0.95) for run in runs[name]))} ms",
            f"{figure(median(cpu[name]))} ms",
        ]
        for name in sides
    ]
    yield Table(
        "A surge", ["Server", "Requests a second", "Beside the baseline", "Wait, p95", "CPU for each"], rows
    )


async def backlog() -> AsyncIterator[Target | Table]:
    with product() as server, baseline() as bare, baseline("--tuned") as tuned:
        scene, times = Scene(server.admin, BACKLOG * (ROUNDS + 1)), defaultdict(list)
        # The first round only warms them.
        for count in (10, *[BACKLOG] * ROUNDS):
            request = scene.request([scene.check_in() for _ in range(count)])
            runs = {
                "IOER, in one request": (await load.drive(server.port, [[request]])).accepted(),
                "Baseline": await _insert(bare, 1, count),
                "Tuned baseline": await _insert(tuned, 1, count),
            }
            for name, run in runs.items():
                times[name] += [1000 * run.seconds] if count == BACKLOG else []
        scene.confirm()
    ours, theirs, _ = times.values()
    detail = f"{figure(median(ours))} ms; {BACKLOG} baseline inserts {figure(median(theirs))} ms"
    yield Target(
        f"A backlog of {BACKLOG} in one request",
        ratios(ours, theirs),
        "× the baseline's time",
        0.2,
        0.1,
        detail,
    )
    rows = [[name, spread(each, "ms"), spread(ratios(ours, each), "×")] for name, each in times.items()]
    yield Table("A backlog", ["Server", f"Time for {BACKLOG}", "IOER takes"], rows)


def _fill(scene: Scene, events: int, unseen: int) -> None:
    """Most people are seen at three places. Notes make up the rest."""
    seen = scene.people[: len(scene.people) - unseen]
    for place in (scene.smc.place("Example Quay"), scene.smc.place("Bus 1", "vehicle")):
        scene.smc.send_all([event("person.seen", person=person, place=place) for person in seen])
    scene.smc.send_all([scene.check_in() for _ in seen])
    notes = events - len(scene.people) - 3 * len(seen)
    scene.smc.send_all([event("note.added", text=f"Note {n}") for n in range(notes)])


async def size() -> AsyncIterator[Target]:
    with product() as small_server, product() as large_server:
        large = Scene(large_server.admin, 10_000)
        _fill(large, 100_000, unseen=100 * ROUNDS)
        medians = defaultdict(list)
        for _ in range(ROUNDS):
            small, waits = Scene(small_server.admin, 100), defaultdict(list)
            for _ in range(10):
                for server, scene in ((small_server, small), (large_server, large)):
                    waits[server] += (await load.drive(server.port, scene.singly(10))).accepted().waits
            for server, each in waits.items():
                medians[server].append(1000 * median(each))
            small.confirm()
        large.confirm()
    ours, theirs = medians[large_server], medians[small_server]
    detail = f"{figure(median(ours))} ms; at 100 people {figure(median(theirs))} ms"
    yield Target(
        "One check-in at 10,000 people and 100,000 events", ratios(ours, theirs), "×", 1.25, 1, detail
    )
