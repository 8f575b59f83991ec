"""Uploading a list of seven columns as XLSX, and what is done with it afterwards."""

from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor, wait
from statistics import median
from time import perf_counter

from benchmarks.lists.run import rows, workbook
from benchmarks.report import Table, Target, figure, ratios
from benchmarks.rigs import product
from tests.callers import Caller

SIZES, ROUNDS = (1000, 10_000), 3


def _timed(work: Callable[..., object], *args: object, **options: object) -> float:
    start = perf_counter()
    work(*args, **options)
    return perf_counter() - start


def _afterwards(smc: Caller, count: int, file: bytes) -> list[float]:
    revised = workbook(rows(count + 10)[10:])
    times = [
        _timed(smc.ok, "POST", "manifest/preview/", files={"file": ("pob.xlsx", file)}),
        _timed(smc.upload, file, "pob.xlsx"),
        _timed(smc.upload, revised, "pob.xlsx"),
    ]
    assert smc.tally("listed") == (count + 10,)
    return times


def _longest_wait(admin: Caller, file: bytes) -> float:
    """Of the notes that someone adds to the same incident, ten a second, while the list goes in."""
    smc, waits = admin.open(), [0.0]
    with ThreadPoolExecutor(1) as pool:
        uploading = pool.submit(smc.upload, file, "pob.xlsx")
        while not wait([uploading], 0.1).done:
            waits.append(_timed(smc.send, "note.added", text="Still here"))
        uploading.result()
    return max(waits)


async def lists() -> AsyncIterator[Target | Table]:
    files, times, latest = {size: workbook(rows(size)) for size in SIZES}, {size: [] for size in SIZES}, {}
    with product() as server:
        server.admin.open().upload(workbook(rows(100)), "warm-up.xlsx")
        for _ in range(ROUNDS):
            for size, file in files.items():
                latest[size] = smc = server.admin.open()
                times[size].append(_timed(smc.upload, file, "pob.xlsx"))
                assert smc.tally("listed") == (size,)
        steps = {size: [median(times[size]), *_afterwards(latest[size], size, files[size])] for size in SIZES}
        for size, file in files.items():
            steps[size].append(_longest_wait(server.admin, file))
    few, many = times.values()
    detail = f"{figure(median(many))} s; 1,000 people {figure(median(few))} s"
    yield Target("Importing 10,000 people", ratios(many, few), "×", 12, 10, detail)
    cells = [[f"{size:,}", *(f"{figure(each)} s" for each in seconds)] for size, seconds in steps.items()]
    yield Table(
        "Lists", ["People", "Upload", "Preview", "The same again", "A revision", "Another entry waits"], cells
    )
