import pytest

from benchmarks.page import rewritten
from benchmarks.report import Table, Target

FOUND = [
    Target("Rate", [0.5, 0.7, 0.9], "× baseline", 0.6, 1, "Why", more_is_better=True),
    Target("Size", [2], "kB", 1, 0.5, "How"),
    Table("Lists", ["People", "Upload"], [["10", "1 s"]]),
]
TARGETS = "## Targets\n\n| Measure | Result | Must | Aim | From |\n| --- | --- | --- | --- | --- |\n"


def test_only_what_was_measured_is_replaced():
    page = f"Measured on A.\n{TARGETS}| Rate | old |\n| Other | old |\n\n"
    page += "## Lists\n\nWords.\n\n| Old |\n\nMore.\n"
    assert rewritten(page, FOUND, "Measured on B.") == (
        f"Measured on B.\n{TARGETS}"
        "| Rate | 0.7 × baseline (0.5 to 0.9) | 0.6 ×: met | 1 ×: **missed** | Why |\n| Other | old |\n"
        "| Size | 2 kB | 1 kB: **missed** | 0.5 kB: **missed** | How |\n\n"
        "## Lists\n\nWords.\n\n| People | Upload |\n| --- | --- |\n| 10 | 1 s |\n\nMore.\n"
    )
    with pytest.raises(LookupError, match="Lists"):
        rewritten(f"{TARGETS}\n## Lists\n\n## Another\n\n| Kept |\n", FOUND, "Measured on B.")


def test_the_readme_keeps_its_own_rows_and_columns():
    head = "| Measure | Result |\n| --- | --- |\n"
    assert rewritten(f"{head}| Size | old |\n", FOUND) == f"{head}| Size | 2 kB |\n"
