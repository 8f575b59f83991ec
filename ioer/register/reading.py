"""From a spreadsheet to entries, with a warning for everything that is left out or in doubt."""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import mode

from ioer.lists.formats import read_sheets
from ioer.lists.model import UnreadableList
from ioer.lists.remarks import Remarks, quote
from ioer.lists.rows import is_total
from ioer.lists.sheets import Row, Sheet, column_letter
from ioer.log.rules import Refusal
from ioer.positions import UnreadablePosition, read_position
from ioer.register.cells import BadCell, Value, headed, kind_named, value_of
from ioer.register.kinds import ITEMS, KINDS, NAME_LIMIT, TITLES, Kind

MAX_ENTRIES = 2000


@dataclass(frozen=True)
class SheetEntry:
    kind: Kind
    name: str
    # Only the items that the sheet has a column for.
    particulars: dict[str, Value]
    sheet: str
    row: int


def _columns(sheet: Sheet, headings: Row, remarks: Remarks) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, heading in enumerate(headings.cells):
        item = headed(heading)
        if item in columns:
            raise Refusal("unreadable", f"Two columns are headed {quote(heading)}. Remove or rename one.")
        if item:
            columns[item] = index
        elif any(row.cell(index) for row in sheet.rows if row.number > headings.number):
            column = quote(heading) if heading else column_letter(index)
            remarks.on_row(
                sheet.name, headings.number, f"column {column} is not in the register, and is left out."
            )
    return columns


def _particulars(
    cells: dict[str, str], kind: Kind, sheet: str, row: int, remarks: Remarks
) -> dict[str, Value]:
    halves = [half for name in ("latitude", "longitude") if (half := cells.pop(name, ""))]
    if halves and not cells.get("position"):
        cells["position"] = "; ".join(halves)
    values: dict[str, Value] = {}
    for name, cell in cells.items():
        item = ITEMS[name]
        try:
            if name in KINDS[kind]:
                values[name] = value_of(cell, item)
            elif cell:
                raise BadCell(f"is not kept for {TITLES[kind].lower()}")
        except BadCell as bad:
            remarks.on_row(sheet, row, f"{item.label} {bad}. The cell is left out.", cell)
    if position := values.get("position"):
        try:
            read_position(str(position))
        except UnreadablePosition as doubt:
            remarks.on_row(sheet, row, f"kept as typed, but not plotted. {doubt.message}", str(position))
    return values


def _entries(sheet: Sheet, headings: Row, unnamed: Kind | None, remarks: Remarks) -> Iterator[SheetEntry]:
    columns = _columns(sheet, headings, remarks)
    # A stray or missing separator shifts the cells after it, and shows as a row of another width.
    widths = len(headings.cells), mode(len(row.cells) for row in sheet.rows if row.number >= headings.number)
    usual = kind_named(sheet.name) or unnamed
    for row in sheet.rows:
        if row.number < headings.number:
            remarks.on_row(
                sheet.name, row.number, "above the headings, and left out.", row.filled[0], routine=True
            )
        if row.number <= headings.number or row.filled == headings.filled:
            continue
        cells = {item: row.cell(index) for item, index in columns.items()}
        name, stated = cells.pop("name"), cells.pop("kind", "")
        kind = kind_named(stated) if stated else usual
        if not name or len(name) > NAME_LIMIT:
            remarks.on_row(
                sheet.name, row.number, f"left out: it needs a name of up to {NAME_LIMIT} characters."
            )
        elif sheet.delimited and (len(row.cells) not in widths or any(row.cells[len(headings.cells) :])):
            remarks.on_row(sheet.name, row.number, "left out: its cells do not match the headings.", name)
        elif is_total(name) and not stated:
            remarks.on_row(sheet.name, row.number, "a total, and left out.", name, routine=True)
        elif kind:
            particulars = _particulars(cells, kind, sheet.name, row.number, remarks)
            yield SheetEntry(kind, name, particulars, sheet.name, row.number)
        elif "kind" in columns:
            known = ", ".join(KINDS).replace("_", " ")
            remarks.on_row(sheet.name, row.number, f"left out: Kind must be one of: {known}.", stated)
        else:
            raise Refusal(
                "which_kind", "The file does not say what kind of entry its rows are. Choose the kind."
            )


def read_entries(content: bytes, unnamed: Kind | None, remarks: Remarks) -> list[SheetEntry]:
    """A row's kind comes from its "Kind" cell, else from its sheet's name, else from `unnamed`."""
    try:
        sheets = [sheet for sheet in read_sheets(content, remarks) if sheet.rows]
    except UnreadableList as error:
        raise Refusal("unreadable", str(error)) from None
    if sum(len(sheet.rows) - 1 for sheet in sheets) > MAX_ENTRIES:
        raise Refusal("too_many", f"The file has more than {MAX_ENTRIES:,} rows. Upload it in parts.")
    tables: list[tuple[Sheet, Row]] = []
    for sheet in sheets:
        headings = next((row for row in sheet.rows if "name" in map(headed, row.filled)), None)
        if headings and not sheet.hidden:
            tables.append((sheet, headings))
        else:
            cause = "is hidden" if sheet.hidden else 'has no column headed "Name"'
            remarks.add(f"Sheet {quote(sheet.name)} {cause}, and is left out.")
    if not tables:
        raise Refusal(
            "unreadable", 'No column is headed "Name". Download the spreadsheet to see its headings.'
        )
    return [entry for sheet, headings in tables for entry in _entries(sheet, headings, unnamed, remarks)]
