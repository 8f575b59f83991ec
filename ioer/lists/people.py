"""Makes a person of each row that holds one."""

import re

from ioer.lists.dates import Birth, read_births
from ioer.lists.model import NAME_FIELDS, Column, ListedPerson
from ioer.lists.remarks import Remarks
from ioer.lists.sexes import read_sexes
from ioer.lists.sheets import Row
from ioer.lists.sifting import Entry, Sifted

_NOTHING = re.compile(r"[-–—?.]+|#?n/a|null|unknown", re.IGNORECASE)
_ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)
_DATE_DOUBTS = {
    "ambiguous": "the date of birth could be day first or month first, so it is left empty. Say which it is.",
    "unreadable": "the date of birth is not a possible full date, so it is kept as text only.",
    "century": "the year of birth has two digits and was taken as the latest year that it could be.",
    "serial": "the date of birth is a plain number and was read as a spreadsheet's day number. Check it.",
}


def _whole(text: str) -> str:
    """Exports write the number 678 as 678.0."""
    return text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text


class PeopleReader:
    """Reads one table, whose dates and sexes are each settled for the column as a whole."""

    def __init__(
        self, sheet: str, columns: list[Column], sifted: Sifted, day_first: bool | None, remarks: Remarks
    ) -> None:
        self._sheet, self._remarks = sheet, remarks
        self._columns: dict[str, list[Column]] = {}
        for column in columns:
            if column.field not in NAME_FIELDS:
                self._columns.setdefault(column.field, []).append(column)
        rows = [entry.row for entry in sifted.entries]
        advice = " ".join([self._heading("born"), *(self._text(row, "born") for row in sifted.guidance)])
        self._births = read_births({self._text(row, "born") for row in rows} - {""}, advice, day_first)
        self._sexes = read_sexes({self._text(row, "sex") for row in rows} - {""}, self._heading("sex"))

    @property
    def ambiguous_dates(self) -> bool:
        return any(birth.doubt == "ambiguous" for birth in self._births.values())

    def person(self, entry: Entry, section: str | None) -> ListedPerson:
        row = entry.row
        other = {c.heading: text for c in self._columns.get("other", ()) if (text := row.cell(c.index))}
        ref = _whole(self._text(row, "ref"))
        if _ROUNDED_ID.fullmatch(ref):
            self._say(row, "a spreadsheet has rounded the id. Save the column as text.", ref)
        return ListedPerson(
            ref=ref or None,
            name=entry.name,
            born=self._born(row, other),
            sex=self._sex(row, other),
            nationality=self._text(row, "nationality") or None,
            cabin=_whole(self._text(row, "cabin")) or None,
            employer=self._text(row, "employer") or None,
            muster_station=self._text(row, "muster_station") or None,
            next_of_kin=self._text(row, "next_of_kin", ", ") or None,
            section=section,
            other=other,
        )

    def _heading(self, field: str) -> str:
        return " ".join(column.heading for column in self._columns.get(field, ()))

    def _text(self, row: Row, field: str, between: str = " ") -> str:
        if field not in self._columns:
            return ""
        cells = [row.cell(column.index) for column in self._columns[field]]
        return between.join([cell for cell in cells if cell and not _NOTHING.fullmatch(cell)])

    def _say(self, row: Row, text: str, example: str) -> None:
        self._remarks.on_row(self._sheet, row.number, text, example)

    def _born(self, row: Row, other: dict[str, str]) -> str | None:
        text = self._text(row, "born")
        birth = self._births[text] if text else Birth(None)
        if birth.doubt in _DATE_DOUBTS:
            self._say(row, _DATE_DOUBTS[birth.doubt], text)
        if birth.doubt not in (None, "century"):
            other[self._heading("born")] = text
        return birth.iso

    def _sex(self, row: Row, other: dict[str, str]) -> str | None:
        text = self._text(row, "sex")
        sex = self._sexes.get(text)
        if text and sex is None:
            self._say(row, "the sex is not clear, so it is kept as text only.", text)
            other[self._heading("sex")] = text
        return sex
