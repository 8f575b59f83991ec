"""Puts a run's figures into the pages that show them. The words around the tables hold none."""

import re
from collections.abc import Sequence

from benchmarks.report import TARGETS, Table, Target, lines_of

_TABLE = r"(?:\|.*\n)+"


def _under(title: str, page: str) -> re.Match[str]:
    """The first table in the section with this heading."""
    if found := re.search(rf"^#+ {re.escape(title)}\n(?:[^#|\n].*\n|\n)*({_TABLE})", page, re.MULTILINE):
        return found
    raise LookupError(f'The page needs a heading "{title}" with a table under it.')


def _with_rows(table: str, targets: Sequence[Target], *, adding: bool) -> str:
    """Rows are known by their first cell, and keep as many columns as the table has."""
    head, rule, *rest = table.splitlines(keepends=True)
    rows = {row.split("|")[1].strip(): row for row in rest}
    for target in targets:
        if adding or target.measure in rows:
            rows[target.measure] = lines_of([target.cells()[: rule.count("---")]])
    return "".join([head, rule, *rows.values()])


def rewritten(page: str, found: Sequence[Target | Table], machine: str | None = None) -> str:
    """What was not measured stays. Without `machine`, only the targets that the page shows are replaced."""
    targets = [each for each in found if isinstance(each, Target)]
    if machine is None:
        return re.sub(
            rf"^\| Measure \|.*\n{_TABLE}",
            lambda old: _with_rows(old[0], targets, adding=False),
            page,
            flags=re.M,
        )
    tables = {each.title: each.lines() for each in found if isinstance(each, Table)}
    tables[TARGETS] = _with_rows(_under(TARGETS, page)[1], targets, adding=True)
    for title, table in tables.items():
        start, end = _under(title, page).span(1)
        page = page[:start] + table + page[end:]
    return re.sub(r"^Measured on .*", lambda _: machine, page, flags=re.M)
