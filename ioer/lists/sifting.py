"""Sorts a table's rows into people and rows that are left out, and reports each of the latter."""

import re
from dataclasses import dataclass, field

from ioer.lists import rows, vocabulary
from ioer.lists.blocks import Block
from ioer.lists.headings import meaning
from ioer.lists.model import MAX_PEOPLE, NAME_FIELDS, TooManyPeople
from ioer.lists.names import full_name, looks_like_name, without_list_mark
from ioer.lists.remarks import Remarks
from ioer.lists.sheets import Row, words

# A dash, a number or a spreadsheet's error value.
_NO_NAME = re.compile(r"[\W_]*|[\d .,/:-]+|#(N/A|REF!|VALUE!|NAME\?|NULL!)")
_GIVEN_ORDER: dict[str | None, int] = {"middle_names": 1, "particle": 2}
_PRIVATE = ("next_of_kin", "ignore")
_NAMELESS = "left out because there is no name. If this is a person, add a name and upload the list again."


@dataclass(frozen=True, slots=True)
class Entry:
    row: Row
    name: str
    section: str


@dataclass
class Sifted:
    entries: list[Entry] = field(default_factory=list)
    guidance: list[Row] = field(default_factory=list)
    totals: list[tuple[Row, int, set[int]]] = field(default_factory=list)
    """Each total's row, its figure, and the counts within the table that it could stand for."""


class Sifter:
    def __init__(self, block: Block, fields: dict[int, str], remarks: Remarks) -> None:
        self._block, self._fields, self._remarks = block, fields, remarks
        self._kinds = {index: meaning(heading) for index, heading in enumerate(block.headings) if heading}
        self._columns = {
            name: [i for i in fields if fields[i] == name] for name in (*NAME_FIELDS, "born", "sex")
        }
        self._columns["given_names"].sort(key=lambda index: _GIVEN_ORDER.get(self._kinds.get(index), 0))
        self._names = [index for index in fields if fields[index] in NAME_FIELDS]
        self._sifted = Sifted()
        self._section = block.title
        self._section_start = self._total_start = 0
        self._below_total = False

    def sift(self) -> Sifted:
        entries = self._sifted.entries
        for row in self._block.rows:
            parts = {key: self._name_part(row, key) for key in NAME_FIELDS}
            name = full_name(parts["name"], parts["given_names"], parts["surname"])
            if len(self._fields) == 1:
                name = without_list_mark(name)
            if not self._leave_out(row, name):
                self._check(row, name)
                entries.append(Entry(row, name, self._section))
                if len(entries) > MAX_PEOPLE:
                    raise TooManyPeople
        return self._sifted

    def _name_part(self, row: Row, key: str) -> str:
        cells = (row.cell(index) for index in self._columns[key])
        return " ".join(cell for cell in cells if not _NO_NAME.fullmatch(cell))

    def _say(self, row: Row, text: str, example: str = "", *, routine: bool = True) -> None:
        self._remarks.on_row(self._block.sheet.name, row.number, text, example, routine=routine)

    def _leave_out(self, row: Row, name: str) -> bool:
        if name and self._has_personal_details(row):
            return False
        filled = row.filled
        # Warnings reach more roles than next of kin do, so those cells are never quoted.
        shown = next((c for i, c in enumerate(row.cells) if c and self._fields[i] not in _PRIVATE), "")
        if rows.is_total(name or shown):
            self._note_total(row)
            self._say(row, "left out as a total.", name or shown)
        elif len(filled) == 2 and filled[0] == name and filled[1].isdigit() and rows.is_title(name):
            self._say(row, "left out as a total.", name)
        elif len(set(filled)) == 1 and rows.is_title(shown):
            self._section, self._section_start = shown.strip(" :-=*"), len(self._sifted.entries)
            self._below_total = False
            self._say(row, "left out as a title.", shown)
        elif name and rows.is_guidance(self._name_cells(row), row.cells, first=not self._sifted.entries):
            self._sifted.guidance.append(row)
            self._say(row, "left out as guidance.", name)
        elif self._is_note(filled, name):
            self._say(row, "left out as a note. If this is a person, correct the row.", shown, routine=False)
        elif not name:
            self._report_nameless(row, shown)
        elif "".join(words(name)) in vocabulary.VACANT and name not in ("Nan", "Null"):
            self._say(row, _NAMELESS, name, routine=False)
        else:
            return False
        return True

    def _name_cells(self, row: Row) -> list[str]:
        return [cell for index in self._names if (cell := row.cell(index))]

    def _has_personal_details(self, row: Row) -> bool:
        """Mr Sum and Ms Page have a date of birth or a sex. Only an example at the top has them too."""
        if not self._sifted.entries and rows.is_guidance(
            self._name_cells(row) or ["-"], row.cells, first=True
        ):
            return False
        born = any(re.search(r"\d\W\w+\W+\d", row.cell(index)) for index in self._columns["born"])
        return born or any(re.fullmatch(r"[^\W\d]{1,6}", row.cell(index)) for index in self._columns["sex"])

    def _is_note(self, filled: list[str], name: str) -> bool:
        if len(filled) > 1:
            # Among other cells, a note must be unmistakable: "Signed: | J Berg", "Page 1 of 2 | 3 May".
            first = filled[0]
            marked = first.endswith(":") or first.startswith(("# ", "//"))
            return rows.is_note(first) and (marked or (first == name and first[0] not in "*#"))
        return (
            rows.is_note(name or filled[0]) or rows.is_prose(name) or (": " in name and len(self._fields) > 1)
        )

    def _note_total(self, row: Row) -> None:
        count = len(self._sifted.entries)
        figure = rows.stated_total(row.filled)
        if figure is not None:
            self._sifted.totals.append(
                (row, figure, {count, count - self._section_start, count - self._total_start})
            )
        self._total_start, self._below_total = count, count > 0

    def _report_nameless(self, row: Row, shown: str) -> None:
        used = [index for index, cell in enumerate(row.cells) if cell]
        if all(re.fullmatch(r"[\W_]+", cell) for cell in row.filled) and len("".join(row.cells)) > 2:
            self._say(row, "left out as a ruled line.")
        elif len(used) == 1 and re.fullmatch(r"\d{1,5}\.?", shown) and self._is_numbering(used[0]):
            self._say(row, "left out as numbered but empty.")
        elif self._kinds and min(used) > max(self._kinds):
            self._say(row, "left out because nothing is under the headings.")
        else:
            # It may be a line of hints, such as "dd/mm/yyyy" under the date of birth.
            if not self._sifted.entries:
                self._sifted.guidance.append(row)
            self._say(row, _NAMELESS, shown, routine=False)

    def _is_numbering(self, index: int) -> bool:
        return self._kinds.get(index) == "number" or (index == 0 and self._fields[0] != "cabin")

    def _check(self, row: Row, name: str) -> None:
        headings = self._block.headings
        if self._block.sheet.delimited and headings and any(row.cells[len(headings) :]):
            text = "more cells than headings, so values may be misplaced. Check for a stray separator."
            self._say(row, text, name, routine=False)
        if "".join(words(name)) in vocabulary.UNNAMED:
            self._say(row, "counted as a person whose name is not known.", name, routine=False)
        elif self._below_total:
            self._say(row, "counted as a person, though it is below a total. Check it.", name, routine=False)
        elif len(row.filled) == 1 and len(self._kinds) > 2:
            self._say(row, "counted as a person, though there is only a name. Check it.", name, routine=False)
        elif len(name) > 100 or rows.is_prose(name) or (len(self._fields) == 1 and not looks_like_name(name)):
            self._say(row, "counted as a person, though it does not look like a name.", name, routine=False)
        elif re.search(r" [&+] |;", name):
            self._say(row, "counted as one person, though it may name several.", name, routine=False)
