import subprocess
import unicodedata
from datetime import UTC, datetime

import pytest

from ioer.paper import Paper, romanised, utc

MADE = datetime(2026, 10, 25, 0, 30, tzinfo=UTC)


def pages(paper):
    read = subprocess.run(["pdftotext", "-layout", "-", "-"], input=paper.finish(), capture_output=True)
    assert (read.returncode, read.stderr) == (0, b"")
    return read.stdout.decode().split("\f")[:-1]


def test_every_page_has_its_title_headings_time_and_exercise_mark():
    paper = Paper("Roll call", "MV Example", MADE, exercise=True)
    paper.rows(["Name", "Cabin"], [3, 1], [[f"Person {n}", str(n)] for n in range(120)])
    printed = pages(paper)
    assert len(printed) == 3
    for number, page in enumerate(printed, 1):
        for words in ("Roll call", "MV Example", "Cabin", "25 Oct 2026 00:30 UTC", f"Page {number}"):
            assert words in page
        assert page.count("EXERCISE") == 2
    assert "".join(printed).count("Person ") == 120
    assert "End. 3 pages in all." in printed[-1]


def test_a_real_incident_is_not_marked():
    assert "EXERCISE" not in pages(Paper("Roll call", "MV Example", MADE, exercise=False))[0]


def test_any_script_and_any_text_is_printed_as_it_is():
    names = ["Łukasz Żółć", "王伟", "Иван", "محمد", "김민준", '=HYPERLINK("x")', "<b>x</b>", "{nb} **x**"]
    paper = Paper("Roll call", "MV 王", MADE, exercise=False)
    paper.rows(["Name"], [1], [[romanised(name)] for name in [*names, "முருகன்", "a\x00b\u202ec"]])
    page = unicodedata.normalize("NFKC", pages(paper)[0])
    for words in [*names, "(Wang Wei)", "(Ivan)", "mhmd", "murukn", "a bc"]:
        assert words in page


def test_long_text_runs_on_to_the_next_page_and_loses_nothing():
    paper = Paper("Roll call", "MV Example", MADE, exercise=False)
    paper.facts([("Notes", "wave " * 1500 + "z" * 400), ("Empty", None)])
    text = "".join(pages(paper))
    assert (text.count("wave"), text.count("z"), text.count("Empty")) == (1500, 400, 0)


@pytest.mark.parametrize(
    ("moment", "shown"),
    [
        ("2026-10-25T01:30:00+01:00", "25 Oct 2026 00:30 UTC"),
        ("2026-10-25T01:30:00+00:00", "25 Oct 2026 01:30 UTC"),
    ],
)
def test_times_are_utc_and_say_so(moment, shown):
    assert utc(moment) == shown
