"""Times a review, and check-ins beside it, on a real server: python -m benchmarks.review.run [PEOPLE]"""

import random
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles

from benchmarks.lists.run import rows, workbook
from tests.callers import Caller, ago, event, new_id
from tests.servers import Server

HOURS, BOATLOAD = 6, 100


def evacuate(smc: Caller, count: int) -> None:
    """Each person is seen at the quay and again at reception, a boatload at a time, over six hours."""
    smc.upload(workbook(rows(count)), "pob.xlsx")
    quay, hall = smc.place("Quay"), smc.place("Hall", "reception_centre")
    people = list(smc.records("person"))

    def at(person: float, minutes: float) -> str:
        return ago(minutes=HOURS * 60 * (1 - person / count) + 60 - minutes)

    for first in range(0, count, BOATLOAD):
        load = list(enumerate(people[first : first + BOATLOAD], first))
        trip = {"craft": f"Boat {first // BOATLOAD % 10}", "count": len(load)}
        smc.send_all(
            [
                event("craft.departed", at(first, 0), from_=None, to=quay, **trip),
                event("craft.arrived", at(first, 10), place=quay, **trip),
                *(event("person.seen", at(n, 11), person=person, place=quay) for n, person in load),
                *(event("person.seen", at(n, 40), person=person, place=hall) for n, person in load),
            ]
        )


def milliseconds(times: list[float]) -> str:
    return f"median {median(times) * 1000:.0f} ms, 95th percentile {quantiles(times, n=20)[-1] * 1000:.0f} ms"


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def measure(server: Server, admin: Caller, count: int) -> None:
    smc, live = admin.open(), admin.open("Another rescue")
    evacuate(smc, count)
    quay, person = live.place("Quay"), new_id()
    live.send("person.registered", person=person, name="Ada Larsen", place=quay)

    def beside(step: str, work: Callable[[], object]) -> None:
        with ThreadPoolExecutor(1) as pool:
            working, times = pool.submit(timed, work), []
            while not working.done() or len(times) < 20:
                times.append(timed(lambda: live.send("person.seen", person=new_id(), place=quay)))
                time.sleep(0.1)
        print(f"{step:<16}{working.result():6.1f} s   check-ins: {milliseconds(times)}", flush=True)

    def archive() -> None:
        path.write_bytes(smc.request("POST", "archives/", timeout=None).raise_for_status().content)

    path, draw = Path(server.folder, "archive.zip"), random.Random(1)
    beside("nothing", lambda: time.sleep(10))
    beside("first view", lambda: smc.ok("GET", "after-action/", timeout=None))
    moments = [ago(hours=draw.uniform(0, HOURS + 1)) for _ in range(100)]
    drags = [timed(lambda at=at: smc.ok("GET", "replay/", params={"at": at})) for at in moments]
    print(f"each drag       {milliseconds(drags)}")
    beside("report as PDF", lambda: smc.request("GET", "after-action.pdf").raise_for_status())
    beside("archive", archive)
    checking = timed(lambda: server.last_line("verify", path))
    print(f"verify          {checking:6.1f} s   {path.stat().st_size / 1e6:.1f} MB")
    report = smc.ok("GET", "after-action/")
    assert report["counts"]["true"][-1]["accounted"] == count
    print(f"{count:,} people, {report['entries']:,} events")
    beside("nothing", lambda: time.sleep(10))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Server(folder) as running:
        measure(running, running.account("Casey Coordinator", "--admin"), int((sys.argv[1:] or [10_000])[0]))
