"""What screens are sent: how soon, in how many bytes, and for how much of the server's memory."""

from collections.abc import AsyncIterator
from statistics import median

from benchmarks import load
from benchmarks.report import Table, Target, figure, percentile, ratios
from benchmarks.rigs import ROUNDS, baseline, memory_mb, product
from benchmarks.scene import Scene, upload

SOCKETS, CHANGES = 1000, 3
# Each is shown a check-in differently.
_ROLES = ("watch", "accountability", "police", "landing", "relatives", "observer")


async def _delays(port: int, request: bytes, screens: list[load.Screen], mark: str) -> list[float]:
    """Milliseconds from sending the request until each screen has its news."""
    for screen in screens:
        screen.read().clear()
    run = await load.drive(port, [[request]])
    await load.stirred(screens)
    return [1000 * (message.at - run.start) for message in await load.heard(screens, mark)]


async def sockets() -> AsyncIterator[Target]:
    with product() as server, baseline() as stock:
        scene = Scene(server.admin, 10_000, phones=40)
        members = [*scene.phones, *(scene.smc.guest(role) for role in _ROLES for _ in range(10))]
        tokens = [members[n % len(members)].token for n in range(SOCKETS)]
        async with (
            load.screens(server.port, scene.socket_path(0), tokens[:20]) as newcomers,
            load.screens(server.port, scene.socket_path(), tokens[20:]) as others,
            load.screens(stock.port, "/", tokens) as group,
        ):
            screens, ours, theirs = [*newcomers, *others], [], []
            await load.heard(screens, '"more":false')
            for _ in range(ROUNDS + 1):
                own, stocks = [], []
                for _ in range(CHANGES):
                    request, mark = scene.request([scene.check_in()]), f'"accounted":{scene.checked_in},'
                    own += await _delays(server.port, request, screens, mark)
                    (sent,) = await load.heard(screens[:1], mark)
                    request = load.request("/announce/", {"text": sent.text.decode()})
                    stocks += await _delays(stock.port, request, group, mark)
                ours.append(percentile(own, 0.95))
                theirs.append(percentile(stocks, 0.95))
            now, peak = memory_mb(server.process.pid)
        scene.confirm()
    # The first round warms both.
    ours, theirs = ours[1:], theirs[1:]
    detail = f"{figure(median(ours))} ms; a stock Channels group {figure(median(theirs))} ms"
    yield Target(
        f"One change to {SOCKETS:,} sockets, p95",
        ratios(ours, theirs),
        "× a stock group's time",
        0.25,
        0.125,
        detail,
    )
    detail = f"At most {figure(peak)} MB since it started, the import included"
    yield Target(f"Server memory at 10,000 people and {SOCKETS:,} sockets", [now], "MB", 300, 200, detail)


async def message_bytes() -> AsyncIterator[Target | Table]:
    with product() as server:
        scene = Scene(server.admin, 1000, phones=20)
        members = {"Reception": scene.phones[0], "Coordinator": scene.smc}
        members["Observer"] = scene.smc.guest("observer")
        tokens = [member.token for member in members.values()]
        async with (
            load.screens(server.port, scene.socket_path(), tokens) as apps,
            load.screens(server.port, scene.socket_path(patches=False), [scene.smc.token]) as programs,
        ):
            screens = [*apps, *programs]

            async def each_of(*rounds: list[list[bytes]]) -> list[tuple[float, float]]:
                """For each screen, JSON and wire bytes for one check-in."""
                for screen in screens:
                    screen.read().clear()
                count = sum(len(requests) for clients in rounds for requests in clients)
                done = scene.checked_in - count
                for clients in rounds:
                    done += len((await load.drive(server.port, clients)).accepted().answers)
                    await load.heard(screens, f'"accounted":{done},')
                sizes = [[(len(each.text), each.wire_bytes) for each in screen.read()] for screen in screens]
                return [tuple(sum(column) / count for column in zip(*each, strict=True)) for each in sizes]

            await load.heard(screens, "cursor")
            await each_of([[scene.request([scene.check_in()])]])
            alone = await each_of(*([[scene.request([scene.check_in()])]] for _ in range(20)))
            burst = await each_of(scene.singly(20))
        scene.confirm()
        up = len(load.compact(upload([scene.check_in()])))
    yield Target("JSON for one check-in, up", [up / 1000], "kB", 1, 0.5, "The body of its request")
    for whom, sizes in (("to the app", alone[:-1]), ("without `patches`", alone[-1:])):
        text, wire = max(sizes)
        detail = f"Alone, to the role that is sent most; {wire:.0f} bytes on the wire"
        yield Target(f"JSON for one check-in, down, {whom}", [text / 1000], "kB", 1, 0.5, detail)
    rows = [
        [name, *(f"{size:,.0f}" for size in (*one, *many))]
        for name, one, many in zip([*members, "Coordinator, without `patches`"], alone, burst, strict=True)
    ]
    headings = ["Screen", "Alone, JSON", "Alone, on the wire", "In a surge, JSON", "In a surge, on the wire"]
    yield Table("Bytes down", headings, rows)
