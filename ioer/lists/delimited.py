"""Splits CSV, TSV and pasted text into rows, finding the separator unaided."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from ioer.lists.headings import NAME_KINDS, meaning
from ioer.lists.model import MAX_PEOPLE, UnreadableList
from ioer.lists.names import looks_like_name
from ioer.lists.remarks import Remarks
from ioer.lists.rows import is_total
from ioer.lists.sheets import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Row, Sheet, tidy, tidy_rows

_SEPARATORS = "\t;,|"
_NO_SEPARATOR = "\x1f"
_DECLARED = re.compile(r'"?sep=(.)"?[\t;, ]*$', re.IGNORECASE)
# How exports stop a spreadsheet from dropping the zeros in front of an id.
_GUARDED_TEXT = re.compile(r"""="([^"]*)"|'(\d+)""")
_GAP = re.compile(r" {2,}")
_SAMPLE_LINES = 200


def read_delimited(text: str, remarks: Remarks) -> Sheet:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "").replace(_NO_SEPARATOR, "")
    if "\n" not in text.rstrip():
        text = re.sub("[\x85\u2028\u2029]", "\n", text)
    lines = text.rstrip("\n\x1a").split("\n", 10 * MAX_ROWS)
    if len(lines) > 10 * MAX_ROWS:
        raise _too_long()
    if declared := _DECLARED.match(lines[0]):
        lines[0], separator = "", declared[1]
    else:
        lines = _unwrapped(_with_tabs_for_gaps(lines))
        separator = _find_separator(lines)
    rows = tidy_rows(_records(lines, separator, remarks))
    _check_last_row(rows, remarks)
    return Sheet("", rows, delimited=True)


def _too_long() -> UnreadableList:
    return UnreadableList(
        f"The file has more than {MAX_ROWS:,} rows, and the limit is {MAX_PEOPLE:,} people. "
        "Split it into several lists."
    )


def _sample(lines: list[str]) -> list[str]:
    return [line[:10_000] for line in lines[: 5 * _SAMPLE_LINES] if line.strip()][:_SAMPLE_LINES]


def _split(line: str, separator: str) -> list[str]:
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])


def _headings_in(cells: list[str]) -> int:
    found = [meaning(tidy(cell)) for cell in cells[:MAX_COLUMNS] if not re.search("[\t;|]", cell)]
    kinds = [kind for kind in found if kind]
    return len(kinds) if NAME_KINDS.intersection(kinds) else 0


def _find_separator(lines: list[str]) -> str:
    """The one that gives the most known headings, then the most rows of equal width."""
    sample = _sample(lines)
    scores = {}
    for separator in _SEPARATORS:
        rows = [cells for line in sample if len(cells := _split(line, separator)) > 1]
        agreeing = max(Counter(map(len, rows)).values(), default=0)
        scores[separator] = (max(map(_headings_in, rows), default=0), agreeing)
    best = max(scores, key=scores.__getitem__)
    headings, agreeing = scores[best]
    if headings:
        return best
    if any(_headings_in(_split(line, _NO_SEPARATOR)) for line in sample if best not in line):
        return _NO_SEPARATOR
    # "Berg, Jan" on each line is one column of names.
    with_comma = [line for line in sample if "," in line]
    if best == "," and all(re.fullmatch(r"[^,]+, [^,]+", line) for line in with_comma):
        sides = [[looks_like_name(side) for side in line.split(", ")] for line in with_comma]
        if 2 * sum(map(all, sides)) > len(sides):
            return _NO_SEPARATOR
    return best if 2 * agreeing >= len(sample) else _NO_SEPARATOR


def _unwrapped(lines: list[str]) -> list[str]:
    """A spreadsheet that opened a CSV as one column saves each whole line in quotes."""
    sample = _sample(lines)
    if not sample or not all(re.fullmatch(r'"([^"]|"")*"', line) for line in sample):
        return lines
    inner = [line[1:-1].replace('""', '"') if line[:1] == line[-1:] == '"' else line for line in lines]
    first = _sample(inner)[:1]
    is_table = any(_headings_in(_split(line, mark)) > 1 for line in first for mark in _SEPARATORS)
    return inner if is_table else lines


def _with_tabs_for_gaps(lines: list[str]) -> list[str]:
    """Text from a mail or a terminal lines its columns up with spaces."""
    for top, line in enumerate(lines[:_SAMPLE_LINES]):
        if not re.search("[\t;,|]", line) and _headings_in(_GAP.split(line[:10_000].strip())) > 1:
            starts = [match.start() for match in re.finditer(r"(?<=  )\S", line)][:MAX_COLUMNS]
            starts = [0, *(start for start in starts if line[:start].strip())]
            body = enumerate(lines[top:], top + 1)
            return lines[:top] + ["\t".join(_aligned_cells(text, starts, number)) for number, text in body]
        if any(_headings_in(_split(line[:10_000], mark)) for mark in _SEPARATORS if mark in line):
            break
    return lines


def _aligned_cells(line: str, starts: list[int], number: int) -> list[str]:
    cells = _GAP.split(line.strip())
    if len(cells) in (1, len(starts)):
        return cells
    if any(line[start - 1 : start].strip() for start in starts[1:]):
        raise UnreadableList(
            f"Line {number} does not line up with the headings. Separate the columns with tabs or commas."
        )
    return [line[start:end] for start, end in zip(starts, [*starts[1:], len(line)], strict=True)]


def _records(lines: list[str], separator: str, remarks: Remarks) -> Iterator[tuple[int, list[str]]]:
    # The extra line makes a quote left open on the last line span two, like any other.
    reader = csv.reader((f"{line}\n" for line in [*lines, ""]), delimiter=separator, skipinitialspace=True)
    done = rows = cells_read = widest = 0
    try:
        for cells in reader:
            first, done = done + 1, reader.line_num
            if done > first:
                _check_quotes(lines[first - 1 : done], first, separator, max(widest, len(cells)), remarks)
            cells_read += len(cells)
            if cells_read > MAX_CELLS or any(cells[MAX_COLUMNS:]):
                raise UnreadableList(
                    f"The file has more than {MAX_CELLS:,} cells or {MAX_COLUMNS} columns, which is the "
                    "limit. Remove the columns that are not needed."
                )
            if any(cells):
                rows, widest = rows + 1, max(widest, len(cells))
                if rows > MAX_ROWS:
                    raise _too_long()
                yield first, [_unguarded(cell) for cell in cells[:MAX_COLUMNS]]
    except csv.Error:
        if '"' in lines[done]:
            raise _unclosed_quote(done + 1) from None
        raise UnreadableList(f"Line {done + 1} is far too long for a list. Check the file.") from None


def _unguarded(cell: str) -> str:
    match = _GUARDED_TEXT.fullmatch(cell) if cell.startswith(("=", "'")) else None
    return (match[1] or match[2] or "") if match else cell


def _check_quotes(lines: list[str], first: int, separator: str, width: int, remarks: Remarks) -> None:
    """A cell may hold line breaks, but two stray quotes look the same and hide the people between."""
    whole_rows = [line.count(separator) >= width - 1 for line in lines]
    if not all(whole_rows):
        with suppress(csv.Error):
            ended = [f"{line.rstrip(' ')}\n" for line in lines]
            list(csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True))
            if whole_rows[0] + sum(whole_rows[1:]) > 1 or any(whole_rows[1:-1]):
                remarks.on_row("", first, "a quoted cell holds lines that look like rows. Check the quotes.")
            return
    raise _unclosed_quote(first)


def _unclosed_quote(line: int) -> UnreadableList:
    return UnreadableList(
        f'Line {line} opens a quote (") that it does not close, which would hide the rows after it. '
        "Remove or close the quote, or ask for the file again if it was cut short."
    )


def _check_last_row(rows: list[Row], remarks: Remarks) -> None:
    widths = {len(row.cells) for row in rows[-6:-1]}
    if len(widths) == 1 and len(rows[-1].cells) < widths.pop() and not any(map(is_total, rows[-1].filled)):
        remarks.on_row(
            "", rows[-1].number, "the last row is shorter than the rest. The file may be cut short."
        )
