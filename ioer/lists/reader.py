"""From a file's bytes to its people, with a warning for everything that is left out or in doubt."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace

from ioer.lists.blocks import Block, find_blocks
from ioer.lists.columns import corrected, describe, guess_fields
from ioer.lists.formats import read_sheets
from ioer.lists.headings import NAME_KINDS, meaning
from ioer.lists.model import (
    MAX_PEOPLE,
    NAME_FIELDS,
    Column,
    ListedPerson,
    NoNameColumn,
    PersonList,
    Table,
    TooManyPeople,
    UnreadableList,
)
from ioer.lists.people import PeopleReader
from ioer.lists.remarks import Remarks, quote
from ioer.lists.selection import has_names, may_be_absent, reasons_to_leave_out
from ioer.lists.sifting import Entry, Sifted, Sifter

_SAMPLES = 3


@dataclass(frozen=True)
class _Found:
    block: Block
    columns: list[Column]
    sifted: Sifted
    is_read: bool


def read_list(
    content: bytes, *, mapping: dict[str, dict[int, str]] | None = None, day_first: bool | None = None
) -> PersonList:
    """Reads a persons-on-board list, or raises `UnreadableList` and nothing else.

    `mapping` corrects the columns' fields, by table key and column index. `day_first` settles the
    dates of birth that their column does not.
    """
    try:
        return _read(content, mapping or {}, day_first)
    except UnreadableList:
        raise
    except Exception as error:
        # In an emergency, advice is worth more than a traceback. The cause stays chained for the log.
        raise UnreadableList("The file could not be read. Save it as XLSX or CSV and try again.") from error


def _read(content: bytes, mapping: dict[str, dict[int, str]], day_first: bool | None) -> PersonList:
    remarks = Remarks()
    sheets = read_sheets(content, remarks)
    blocks = [block for place, sheet in enumerate(sheets, 1) for block in find_blocks(sheet, place, remarks)]
    if not blocks:
        raise UnreadableList("The file is empty. Check that it is the right one, and that it was saved.")
    if mapping.keys() - {block.key for block in blocks}:
        raise UnreadableList("The chosen columns belong to another file. Choose the columns again.")
    found = _sift(blocks, mapping, remarks)
    tables = [_table(each) for each in found]
    if not any(each.is_read for each in found):
        raise NoNameColumn(tables)

    sections = _section_names(found)
    listed: list[tuple[Block, Entry, ListedPerson]] = []
    ambiguous = False
    for each in found:
        block = each.block
        reader = PeopleReader(block.sheet.name, each.columns, each.sifted, day_first, remarks)
        ambiguous |= reader.ambiguous_dates
        for entry in each.sifted.entries:
            listed.append((block, entry, reader.person(entry, sections[block.sheet.name, entry.section])))
    _check_totals(found, remarks)
    _check_repeats(listed, remarks)
    if not listed:
        remarks.add("The list has headings but no people. Check that it is the filled-in copy.")
    rows = [entry.row.number for _, entry, _ in listed]
    return PersonList([person for _, _, person in listed], remarks.warnings(), tables, ambiguous, rows)


def _sift(blocks: list[Block], mapping: dict[str, dict[int, str]], remarks: Remarks) -> list[_Found]:
    guesses = [(block, guess_fields(block)) for block in blocks]
    reasons = reasons_to_leave_out(guesses)
    found = []
    people = 0
    for block, fields in guesses:
        if block.key in reasons:
            fields = {i: field if field == "next_of_kin" else "ignore" for i, field in fields.items()}
        fields = corrected(fields, mapping.get(block.key, {}))
        columns = describe(block, fields)
        if not has_names(fields):
            _report_table(block, reasons.get(block.key, "no column of names was found"), remarks)
            found.append(_Found(block, columns, Sifted(), is_read=False))
            continue
        found.append(_Found(block, columns, Sifter(block, fields, remarks).sift(), is_read=True))
        people += len(found[-1].sifted.entries)
        if people > MAX_PEOPLE:
            raise TooManyPeople
        _check_columns(found[-1], remarks)
    return found


def _report_table(block: Block, reason: str, remarks: Remarks) -> None:
    text = f"left out because {reason}. If these are people on board, choose their name column."
    for row in block.rows:
        remarks.on_row(block.sheet.name, row.number, text)


def _check_columns(found: _Found, remarks: Remarks) -> None:
    block, entries = found.block, found.sifted.entries
    if entries and not block.headings:
        text = "there are no headings, so this was read as the first person. Check that it is one."
        remarks.on_row(block.sheet.name, entries[0].row.number, text, entries[0].name)
    filled = {c.field for c in found.columns if any(entry.row.cell(c.index) for entry in entries)}
    if filled & NAME_FIELDS == {"given_names"}:
        remarks.add("The list has given names but no surnames. Check the columns.")
    for column in found.columns:
        heading = block.headings[column.index] if column.index < len(block.headings) else ""
        if column.field == "other" and meaning(heading) in NAME_KINDS and any(block.values(column.index)):
            remarks.add(
                f"The column {quote(column.heading)} also holds names. They are not counted as people."
            )


def _table(found: _Found) -> Table:
    block = found.block
    rows = [entry.row for entry in found.sifted.entries[:200]] or ([] if found.is_read else block.rows[:200])
    columns = [
        replace(column, samples=[cell for row in rows if (cell := row.cell(column.index))][:_SAMPLES])
        for column in found.columns
    ]
    title = ": ".join(dict.fromkeys(filter(None, (block.sheet.name, block.title))))
    return Table(block.key, title, columns, len(found.sifted.entries))


def _section_names(found: list[_Found]) -> dict[tuple[str, str], str | None]:
    """By sheet and title: as little as tells the sections apart, so None if there is only one."""
    pairs = {(each.block.sheet.name, entry.section) for each in found for entry in each.sifted.entries}
    per_sheet = Counter(sheet for sheet, _ in pairs)
    return {
        (sheet, title): ": ".join(
            filter(None, (sheet * (len(per_sheet) > 1), title * (per_sheet[sheet] > 1)))
        )
        or None
        for sheet, title in pairs
    }


def _check_totals(found: list[_Found], remarks: Remarks) -> None:
    per_sheet: Counter[str] = Counter()
    for each in found:
        per_sheet[each.block.sheet.name] += len(each.sifted.entries)
    for each in found:
        sheet, count = each.block.sheet.name, len(each.sifted.entries)
        for row, figure, counts in each.sifted.totals:
            if figure not in {*counts, count, per_sheet[sheet], per_sheet.total()}:
                text = f"the list's own total is {figure:,}, but its rows give {count:,}. Check the list."
                remarks.on_row(sheet, row.number, text)


def _check_repeats(listed: list[tuple[Block, Entry, ListedPerson]], remarks: Remarks) -> None:
    alike: dict[object, list[tuple[str, int, str]]] = defaultdict(list)
    refs: dict[object, list[tuple[str, int, str]]] = defaultdict(list)
    for block, entry, person in listed:
        alike[person.name.casefold(), person.born].append((block.sheet.name, entry.row.number, person.name))
        if person.ref:
            refs[block.key, entry.section, person.ref].append(
                (block.sheet.name, entry.row.number, person.ref)
            )
    for groups, text in (
        (alike, "the same name appears more than once. Each row is kept as a person: check for duplicates."),
        (refs, "the same id appears more than once. Each row is kept as a person."),
    ):
        for group in groups.values():
            for sheet, number, example in group if len(group) > 1 else ():
                remarks.on_row(sheet, number, text, example)
    for section in dict.fromkeys(person.section for _, _, person in listed):
        if section and may_be_absent(section):
            remarks.add(f"The people under {quote(section)} are counted. Check that they are on board.")
