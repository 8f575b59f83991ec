"""Finds the tables in a sheet: where each starts, its headings and its title."""

import re
from dataclasses import dataclass, field
from itertools import pairwise, zip_longest

from ioer.lists.headings import NAME_KINDS, PERSONAL_KINDS, is_next_of_kin, meaning, mentions_name
from ioer.lists.names import looks_like_name, share_of_names
from ioer.lists.remarks import Remarks
from ioer.lists.rows import is_prose, is_title
from ioer.lists.sheets import MAX_COLUMNS, Row, Sheet, words

_VALUE = re.compile(r"\d[\d ./:-]*")
_DIGIT = re.compile(r"\d")
_SEARCHED_ROWS = 50


@dataclass
class Block:
    """One row of headings and the rows under it. Without headings, `headings` is empty."""

    sheet: Sheet
    key: str
    headings: list[str]
    title: str = ""
    rows: list[Row] = field(default_factory=list)

    def values(self, index: int, most: int = 200) -> list[str]:
        return [row.cell(index) for row in self.rows[:most]]


def find_blocks(sheet: Sheet, position: int, remarks: Remarks) -> list[Block]:
    rows = sheet.rows
    starts = _heading_rows(rows)
    if not starts:
        return [_unlabelled_block(sheet, position, remarks)] if rows else []
    blocks: list[Block] = []
    above: list[Row] = []
    heading_row: Row | None = None
    second_heading_row = -1
    for index, row in enumerate(rows):
        body = blocks[-1].rows if blocks else above
        if index == second_heading_row:
            continue
        if index not in starts:
            body.append(row)
            continue
        if heading_row and _same(row, heading_row):
            remarks.on_row(sheet.name, row.number, "left out as repeated headings.", routine=True)
            continue
        heading_row, headings = row, row.cells
        if index + 1 < len(rows) and _continues_headings(row, rows[index + 1]):
            headings, second_heading_row = _stacked(row.cells, rows[index + 1].cells), index + 1
        elif body and _groups_headings(body[-1], row):
            headings = _stacked(body.pop().cells, row.cells)
        title = _title(body[-1], row, in_table=bool(blocks)) if body else ""
        if title:
            remarks.on_row(sheet.name, body.pop().number, "left out as a title.", title, routine=True)
        blocks.append(Block(sheet, f"{position}:{row.number}", headings, title))
    _report_above(sheet, above, blocks[0], remarks)
    return [part for block in blocks for part in _side_by_side(block)]


def _kinds(row: Row) -> list[str]:
    return [kind for cell in row.cells if cell and (kind := meaning(cell))]


def _same(one: Row, other: Row) -> bool:
    return all(a == b or words(a) == words(b) for a, b in zip_longest(one.cells, other.cells, fillvalue=""))


def _heading_rows(rows: list[Row]) -> set[int]:
    sure: set[int] = set()
    lone: list[int] = []
    for index, row in enumerate(rows):
        if index >= _SEARCHED_ROWS and not mentions_name(" ".join(row.cells)):
            continue
        kinds = _kinds(row)
        if NAME_KINDS.isdisjoint(kinds) or _is_form_line(row):
            continue
        if any(map(is_prose, row.cells)) and _is_field_list(rows, index):
            continue
        # Below the first headings, "Vardas, NO" is a Norwegian and not a new table.
        needed = 3 if sure and any(_VALUE.fullmatch(cell) for cell in row.cells) else 2
        telling = [cell for cell in row.cells if (len(cell) > 2 or not sure) and cell and meaning(cell)]
        if len(set(kinds) - {"person"}) >= 2 and (len(telling) >= needed or len(kinds) == len(row.filled)):
            sure.add(index)
        elif not _is_field_list(rows, index):
            lone.append(index)
    starts = sure | {index for index in lone if _opens_table(rows, index, lone[0], sure)}
    first = min(starts, default=-1)
    return starts | {
        index for index in range(first + 1, len(rows)) if _is_nameless_heading(rows, index, bool(starts))
    }


def _is_form_line(row: Row) -> bool:
    """Such as "Name: | Nordic Star | Flag: | NOR"."""
    labels = [cell.endswith(":") for cell in row.filled]
    return labels[0] and not all(labels) and not all(map(meaning, row.filled))


def _is_field_list(rows: list[Row], index: int) -> bool:
    """Guidance sheets list the headings downwards."""
    column = next(i for i, cell in enumerate(rows[index].cells) if meaning(cell) in NAME_KINDS)
    below = rows[index + 1] if index + 1 < len(rows) else None
    if below is None or _continues_headings(rows[index], below):
        return False
    kind = meaning(below.cell(column))
    return kind in PERSONAL_KINDS | {"other"} and kind != meaning(rows[index].cells[column])


def _opens_table(rows: list[Row], index: int, first_lone: int, sure: set[int]) -> bool:
    """Whether a row whose only known heading is a name starts a table."""
    row = rows[index]
    if index == first_lone and not sure:
        return True
    if index != first_lone and _same(row, rows[first_lone]):
        return True
    if index + 1 in sure:
        return _continues_headings(row, rows[index + 1])
    after_title = index > 0 and len(rows[index - 1].filled) == 1 and is_title(rows[index - 1].filled[0])
    after_gap = index == 0 or rows[index - 1].number < row.number - 1
    if any(_VALUE.fullmatch(cell) for cell in row.cells):
        return False
    column = next(i for i, cell in enumerate(row.cells) if meaning(cell) in NAME_KINDS)
    names_below = index + 1 < len(rows) and looks_like_name(rows[index + 1].cell(column), fewest_words=2)
    return after_title or (after_gap and names_below)


def _is_nameless_heading(rows: list[Row], index: int, in_table: bool) -> bool:
    row = rows[index]
    if _DIGIT.search("".join(row.cells)) or (in_table and len(row.filled) < 3):
        return False
    if any(looks_like_name(cell, fewest_words=2) and not meaning(cell) for cell in row.filled) and in_table:
        return False
    kinds = set(_kinds(row))
    if in_table:
        return len(kinds & (PERSONAL_KINDS - {"occupation", "document", "next_of_kin"})) >= 2
    return index < _SEARCHED_ROWS and len(kinds & PERSONAL_KINDS) >= 2


def _continues_headings(row: Row, below: Row) -> bool:
    """Whether `below` is a second line of headings: a translation, or the parts of a merged heading."""
    if below.number != row.number + 1 or _same(row, below) or len(row.filled) < 2:
        return False
    kinds = _kinds(below)
    if any(_VALUE.fullmatch(cell) for cell in below.cells) or 3 * len(kinds) < 2 * len(below.filled):
        return False
    # Under a name heading there must be another, or nothing: anything else is a person.
    pairs = [(meaning(top), below.cell(i)) for i, top in enumerate(row.cells) if meaning(top) in NAME_KINDS]
    return len(kinds) >= 2 and all(
        not cell or meaning(cell) in (NAME_KINDS if kind == "name" else (kind, "name"))
        for kind, cell in pairs
    )


def _groups_headings(above: Row, row: Row) -> bool:
    return above.number == row.number - 1 and any(is_next_of_kin(cell) for cell in above.cells[1:] if cell)


def _stacked(upper: list[str], lower: list[str]) -> list[str]:
    headings = []
    group = ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        # A merged cell holds its text in the first column only.
        group = top or group
        if bottom and is_next_of_kin(group):
            headings.append(f"{group} {bottom}")
        else:
            headings.append(bottom if bottom and (meaning(bottom) or not meaning(top)) else top)
    return headings


def _title(above: Row, headings: Row, *, in_table: bool) -> str:
    last = max(index for index, cell in enumerate(headings.cells) if cell)
    filled = [cell for cell in above.cells[: last + 1] if cell]
    if len(filled) != 1:
        return ""
    # Under an earlier table, a lone cell may be its last person.
    title = filled[0]
    return title if not in_table or is_title(title) or is_next_of_kin(title) else ""


def _report_above(sheet: Sheet, above: list[Row], first: Block, remarks: Remarks) -> None:
    names = [index for index, heading in enumerate(first.headings) if meaning(heading) in NAME_KINDS]
    for row in above:
        name = " ".join(row.cell(index) for index in names).strip()
        if looks_like_name(name, fewest_words=2) and len(row.filled) > 1 and not meaning(row.filled[0]):
            text = "left out because it is above the headings. If it is a person, move it below them."
            remarks.on_row(sheet.name, row.number, text, name)
        else:
            remarks.on_row(sheet.name, row.number, "left out as text above the headings.", routine=True)


def _side_by_side(block: Block) -> list[Block]:
    """Lists made for printing repeat the same columns across the page."""
    headed = [index for index, heading in enumerate(block.headings) if heading]
    labels = [words(block.headings[index]) for index in headed]
    period = next(
        (
            n
            for n in range(2, len(labels) // 2 + 1)
            if labels[n] == labels[0] and labels == labels[:n] * (len(labels) // n)
        ),
        0,
    )
    if not period:
        return [block]
    parts = []
    edges = [0, *headed[period::period], MAX_COLUMNS]
    for number, (start, end) in enumerate(pairwise(edges), 1):
        blank = [""] * start
        rows = [
            Row(row.number, blank + row.cells[start:end]) for row in block.rows if any(row.cells[start:end])
        ]
        parts.append(
            Block(block.sheet, f"{block.key}:{number}", blank + block.headings[start:end], block.title, rows)
        )
    return parts


def _unlabelled_block(sheet: Sheet, position: int, remarks: Remarks) -> Block:
    """No known heading names anyone: the first full row is unknown headings, or there are none."""
    rows = sheet.rows
    widths = sorted(len(row.filled) for row in rows[:_SEARCHED_ROWS])
    if widths[len(widths) // 2] > 1:
        top = next(index for index, row in enumerate(rows) if len(row.filled) > 1)
        if _differs_from_rest(rows[top], rows[top + 1 : top + _SEARCHED_ROWS]):
            for row in rows[:top]:
                remarks.on_row(sheet.name, row.number, "left out as text above the headings.", routine=True)
            return Block(sheet, f"{position}:{rows[top].number}", rows[top].cells, rows=rows[top + 1 :])
    elif len(rows[0].filled) == 1 and meaning(text := rows[0].filled[0]) and not is_title(text):
        return Block(sheet, f"{position}:{rows[0].number}", rows[0].cells, rows=rows[1:])
    return Block(sheet, f"{position}:0", [], rows=list(rows))


def _differs_from_rest(row: Row, rest: list[Row]) -> bool:
    if any(_VALUE.fullmatch(cell) for cell in row.cells):
        return False
    for index, cell in enumerate(row.cells):
        below = [value for other in rest if (value := other.cell(index))]
        if not cell or cell in below:
            continue
        if len(cell) > 2 and meaning(cell) not in (None, "person", "occupation", "other"):
            return True
        if below and all(map(_DIGIT.search, below)) and not _DIGIT.search(cell):
            return True
        if share_of_names(below, fewest_words=2) > 0.8 and not looks_like_name(cell, fewest_words=2):
            return True
    return False
