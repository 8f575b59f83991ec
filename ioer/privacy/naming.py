"""Whether a text names a person."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field

from anyascii import anyascii

from ioer.accountability.names import words
from ioer.words import squash

WORD = re.compile(r"[^\W_]+(?:['’](?!s\b)[^\W_]+)*")
_SHORTEST_PART = 3
_NUMBERS = re.compile(r"(?<![\w.+-])[\w.+-]+@[\w.-]+\w|\+?\d[\d ()-]{5,}\d|\b[A-Za-z]{1,3}\d{6,}\b")
_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def plain(text: str) -> str:
    return (text if text.isascii() else anyascii(text)).lower().replace("'", "")


def words_in(text: str) -> list[str]:
    return WORD.findall(unicodedata.normalize("NFC", text))


def _unspaced(name: str) -> bool:
    """Chinese, Japanese, Korean and Thai put nothing between a name and the next word."""
    return any(unicodedata.east_asian_width(c) == "W" or "\u0e00" <= c <= "\u0e7f" for c in name)


def names_in_full(name: str, text: str) -> bool:
    """Its first and last words stand together, in either order, with or without those between."""
    if _unspaced(name) and squash(name) in squash(text):
        return True
    own = words(name)
    # Most texts have nothing of it, which is quick to see.
    if own[-1] not in plain(text):
        return False
    found = [part for word in words_in(text) for part in re.findall("[a-z0-9]+", plain(word))]
    if "".join(own) in found:
        return True
    firsts, lasts = ([n for n, word in enumerate(found) if word == end] for end in (own[0], own[-1]))
    near = set(firsts)
    return any(last + step in near for last in lasts for step in range(-len(own), len(own) + 1) if step)


def spans_of_numbers(text: str) -> list[tuple[int, int]]:
    """Where it has telephone and document numbers, and email addresses."""
    found = _NUMBERS.finditer(text)
    return [each.span() for each in found if len(squash(each[0])) >= 7 and not _DATE.search(each[0])]


def numbers_in(text: str) -> set[str]:
    keys = (squash(text[start:end]) for start, end in spans_of_numbers(text))
    # The last seven digits are the same with a country's code or without.
    return {key[-7:] if key.lstrip("+").isdigit() else key for key in keys}


def parts_of(names: Iterable[str]) -> set[str]:
    return {word for name in names for word in words(name) if len(word) >= _SHORTEST_PART}


@dataclass(frozen=True)
class Naming:
    """The ways in which one incident's texts may point to one person."""

    names: frozenset[str]
    # Words of their name that nobody else there has.
    parts: frozenset[str] = field(default_factory=frozenset)
    numbers: frozenset[str] = field(default_factory=frozenset)

    def surely(self, text: str) -> bool:
        if any(names_in_full(name, text) for name in self.names):
            return True
        return bool(self.numbers) and not self.numbers.isdisjoint(numbers_in(text))

    def in_part(self, text: str) -> bool:
        """Only with a capital: "Mark is cold", and not "mark the raft"."""
        lowered = plain(text)
        if not any(part in lowered for part in self.parts):
            return False
        return any(plain(word) in self.parts and not word.islower() for word in words_in(text))
