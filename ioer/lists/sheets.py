"""The grid of tidy text that every format is first turned into."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

MAX_ROWS = 120_000
MAX_COLUMNS = 500
MAX_CELLS = 5_000_000

# Controls, and invisible marks that would make equal names differ. Joiners stay: Persian names need them.
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069"
    "\ud800-\udfff\ufeff\ufffe\uffff]"
)
_TERMINAL_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_ACCENTS = re.compile("[\u0300-\u036f]")
_PLAIN_LETTERS = str.maketrans({"ø": "o", "æ": "ae", "œ": "oe", "ł": "l", "đ": "d"})
_WORD = re.compile(r"[^\W\d_]+|\d+")


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    """As the user's own program shows it, from 1."""
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[Row]
    """Without the blank ones."""
    hidden: bool = False
    delimited: bool = False
    """Split from text, where a stray separator shifts the cells after it."""


def tidy(text: str) -> str:
    if not text.isprintable():
        text = _INVISIBLE.sub("", _TERMINAL_COLOUR.sub("", text))
    return unicodedata.normalize("NFC", " ".join(text.split()))


def tidy_rows(rows: Iterable[tuple[int, list[str]]]) -> list[Row]:
    tidied = (Row(number, [cell and tidy(cell) for cell in cells]) for number, cells in rows)
    return [row for row in tidied if any(row.cells)]


def fold(text: str) -> str:
    """Lower case without accents, for comparing with the vocabulary."""
    if text.isascii():
        return text.lower()
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold()).translate(_PLAIN_LETTERS)


def words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
