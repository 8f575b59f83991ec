"""Times a list's upload on a real embedded server: python -m benchmarks.lists.run [PEOPLE ...]"""

import io
import random
import sys
import tempfile
import time
from collections.abc import Callable

import xlsxwriter

from tests.callers import Caller, event
from tests.servers import Server

SYLLABLES = [consonant + vowel for consonant in "bdfghklmnprstv" for vowel in "aeiou"]
HEADINGS = ["Id", "Surname", "Given names", "Date of birth", "Nationality", "Cabin", "Next of kin"]


def rows(count: int) -> list[list[str]]:
    draw = random.Random(1)

    def word(syllables: int) -> str:
        return "".join(draw.choices(SYLLABLES, k=syllables)).title()

    return [
        [
            str(n),
            word(3),
            word(2),
            f"{1940 + n % 70}-0{1 + n % 9}-{10 + n % 18}",
            "NOR",
            f"C{n // 2}",
            word(4),
        ]
        for n in range(1, count + 1)
    ]


def workbook(people: list[list[str]]) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([HEADINGS, *people]):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def measure(smc: Caller, count: int) -> None:
    def timed(step: str, work: Callable[[], object]) -> None:
        start = time.perf_counter()
        work()
        print(f"{count:>6,} people  {step:<22}{time.perf_counter() - start:6.2f} s", flush=True)

    people = rows(count + 10)
    first, revised = workbook(people[:count]), workbook(people[10:])
    timed("preview", lambda: smc.ok("POST", "manifest/preview/", files={"file": ("pob.xlsx", first)}))
    timed("upload", lambda: smc.upload(first, "pob.xlsx"))
    timed("the same again", lambda: smc.upload(first, "pob.xlsx"))
    timed("a revision", lambda: smc.upload(revised, "pob.xlsx"))
    assert smc.tally("listed") == (count + 10,)

    (stored,) = smc.records("list").values()
    timed(
        "strike one off", lambda: smc.send("person.struck_off", person=stored["dropped"][0], reason="Ashore")
    )
    quay, landing = smc.place("Quay"), list(smc.records("person"))[:1000]
    smc.send_all([event("person.seen", person=person, place=quay) for person in landing])
    ashore = [
        {"person": person, "status": "ashore", "place": quay, "seen_at": known["seen"]["at"]}
        for person, known in smc.records("person").items()
        if "seen" in known
    ]
    timed(f"release news of {len(ashore):,}", lambda: smc.send("news.released", people=ashore))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server:
        admin = server.account("Casey Coordinator", "--admin")
        for size in map(int, sys.argv[1:] or (1000, 10_000)):
            measure(admin.open(), size)
