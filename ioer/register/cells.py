"""A spreadsheet's words, as kinds, items and values. What could mean two things is questioned."""

import re
from typing import get_args
from unicodedata import normalize

from ioer.lists.sheets import words
from ioer.register.kinds import ITEMS, KINDS, TITLES, Item, Kind, UnitKind

Value = str | int | float | None


class BadCell(ValueError):
    """The message says why the cell is left out."""


def key(text: str) -> str:
    return "".join(words(text))


_KINDS = {
    key(name): kind
    for kind in KINDS
    for name in (kind, f"{kind}s", TITLES[kind], TITLES[kind].removesuffix("s"))
}
_UNIT_KINDS = {key(kind): kind for kind in get_args(UnitKind)}
_HEADINGS = {
    **{own: own for own in ("name", "kind", "latitude", "longitude")},
    **{"lat": "latitude", "lon": "longitude", "long": "longitude", "phone": "telephone"},
    **{
        key(heading): name
        for name, item in ITEMS.items()
        for heading in (name, item.label, item.label.partition("(")[0])
    },
}
_UNKNOWN = {"-", "–", "—", "?", "n/a", "na", "unknown"}


def kind_named(text: str) -> Kind | None:
    return _KINDS.get(key(text))


def headed(text: str) -> str | None:
    return _HEADINGS.get(key(text))


def _figure(cell: str, item: Item) -> int | float:
    found = re.fullmatch(r"(\d(?:[\d .,']{0,20}\d)?) ?([a-z]*)", normalize("NFKC", cell).lower(), re.ASCII)
    if not found or found[2] not in ("", *item.units):
        raise BadCell(f"must be one figure, in {item.units[-1]}")
    digits = found[1]
    thousands = "[ ',]" if item.holds == "whole" else "[ ']"
    if re.fullmatch(rf"[1-9]\d{{0,2}}({thousands}\d{{3}})+([.,]\d\d?)?", digits):
        digits = re.sub(rf"{thousands}(?=\d{{3}})", "", digits)
    doubtful = "." if item.holds == "whole" else ","
    if re.fullmatch(rf"[1-9]\d{{0,2}}[{doubtful}]\d{{3}}", digits):
        raise BadCell("could be thousands or decimals")
    if not re.fullmatch(r"\d+([.,]\d+)?", digits):
        raise BadCell("must be one figure, in plain digits")
    figure = float(digits.replace(",", "."))
    if figure > item.limit:
        raise BadCell(f"cannot be over {item.limit:,}")
    if item.holds == "whole" and not figure.is_integer():
        raise BadCell("must be a whole number")
    return int(figure) if item.holds == "whole" else figure


def value_of(cell: str, item: Item) -> Value:
    """An empty cell is "" for text, and None for the rest."""
    if item.holds == "text":
        if len(cell) > item.limit:
            raise BadCell(f"is longer than {item.limit:,} characters")
        return cell
    if not cell or cell.lower() in _UNKNOWN:
        return None
    if item.holds != "unit_kind":
        return _figure(cell, item)
    if key(cell) not in _UNIT_KINDS:
        raise BadCell(f"must be one of: {', '.join(_UNIT_KINDS.values()).replace('_', ' ')}")
    return str(_UNIT_KINDS[key(cell)])
