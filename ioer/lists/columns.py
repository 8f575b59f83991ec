"""Gives each column of a table its field: from its heading, its contents or the user's correction."""

from collections import Counter

from ioer.lists.blocks import Block
from ioer.lists.headings import NAME_KINDS, meaning
from ioer.lists.model import FIELDS, Column, UnreadableList
from ioer.lists.names import contains, share_of_names
from ioer.lists.remarks import quote
from ioer.lists.rows import is_title
from ioer.lists.sheets import column_letter

# The kinds of heading that can fill each field, best first. The best one present takes it.
_SINGLE = {
    "ref": ("id", "document", "number"),
    "name": ("name",),
    "surname": ("surname",),
    "given_names": ("given_names", "initials"),
    "born": ("born",),
    "sex": ("sex",),
    "nationality": ("nationality", "country"),
    "cabin": ("cabin", "berth"),
    "employer": ("employer",),
    "muster_station": ("muster_station", "lifeboat"),
}
_ALWAYS = {
    "middle_names": "given_names",
    "particle": "given_names",
    "next_of_kin": "next_of_kin",
    "relationship": "next_of_kin",
}


def guess_fields(block: Block) -> dict[int, str]:
    """A field for every column that has a heading or a value."""
    used = {index for index, heading in enumerate(block.headings) if heading}
    for row in block.rows:
        used.update(index for index, cell in enumerate(row.cells) if cell)
    fields = dict.fromkeys(sorted(used), "other")
    if not block.headings:
        return fields | _names_by_content(block, list(fields))
    kinds = {index: meaning(_heading(block, index)) for index in fields}
    _mark_next_of_kin(block, kinds)
    for field, wanted in _SINGLE.items():
        found = [index for kind in wanted for index in kinds if kinds[index] == kind]
        # An empty id column must not displace one that is filled in.
        if found:
            fields[next((i for i in found if field != "ref" or any(block.values(i))), found[0])] = field
    fields |= {index: _ALWAYS[kind] for index, kind in kinds.items() if kind in _ALWAYS}
    _settle_names(block, fields, kinds)
    return fields


def corrected(fields: dict[int, str], corrections: dict[int, str]) -> dict[int, str]:
    for index, field in corrections.items():
        if field not in FIELDS or index not in fields:
            raise UnreadableList(
                f"The choice {quote(str(field))} for column {index!r} does not fit this file. "
                "Choose the columns again."
            )
    # The user's choice for a field replaces the guess, rather than being joined to it.
    taken = set(corrections.values()) & (_SINGLE.keys() - {"given_names"})
    return {i: corrections.get(i, "other" if field in taken else field) for i, field in fields.items()}


def describe(block: Block, fields: dict[int, str]) -> list[Column]:
    """The columns, each under a heading of its own so that none overwrites another."""
    columns = []
    seen: Counter[str] = Counter()
    for index, field in fields.items():
        heading = _heading(block, index) or f"Column {column_letter(index)}"
        seen[heading] += 1
        if seen[heading] > 1:
            heading = f"{heading} (column {column_letter(index)})"
        columns.append(Column(index, heading, field, []))
    return columns


def _heading(block: Block, index: int) -> str:
    return block.headings[index] if index < len(block.headings) else ""


def _mark_next_of_kin(block: Block, kinds: dict[int, str | None]) -> None:
    """ "Next of kin, Phone, Address" are all about the relative, and so is "Name, Relationship"."""
    seen: set[str | None] = set()
    for index, kind in kinds.items():
        repeated = kind in NAME_KINDS and (
            kind in seen or "name" in seen or {"surname", "given_names"} <= seen
        )
        seen.add(kind)
        follows = kinds.get(index - 1) in ("next_of_kin", "relationship")
        precedes = "relationship" in (kinds.get(index + 1), kinds.get(index + 2))
        if (follows and (kind == "contact" or not _heading(block, index))) or (
            repeated and (follows or precedes)
        ):
            kinds[index] = "next_of_kin"


def _settle_names(block: Block, fields: dict[int, str], kinds: dict[int, str | None]) -> None:
    place = {field: index for index, field in reversed(fields.items()) if kinds[index] in NAME_KINDS}
    place.pop("other", None)
    if not place:
        # "Passenger" heads the names on some lists, and a column of yes and no on others.
        for index, kind in kinds.items():
            values = [value for value in block.values(index) if value]
            varied = 2 * len(set(values)) > len(values)
            if kind == "person" and varied and share_of_names(values, fewest_words=2) >= 0.6:
                fields[index] = "name"
                return
    elif "name" in place and len(place) == 2:
        # Beside "Vorname", "Name" is the surname; beside "Surname" it is the given name.
        (part,) = place.keys() - {"name"}
        pairs = [
            pair
            for pair in zip(block.values(place["name"]), block.values(place[part]), strict=True)
            if all(pair)
        ]
        if 2 * sum(name != piece and contains(name, piece) for name, piece in pairs) <= len(pairs):
            fields[place["name"]] = "surname" if part == "given_names" else "given_names"


def _names_by_content(block: Block, indexes: list[int]) -> dict[int, str]:
    """Without headings, the names can be told only when a single column looks like them."""
    fewest_words = 1 if len(indexes) == 1 and not block.sheet.name else 2
    found = []
    for index in indexes:
        values = [value for value in block.values(index) if value and not is_title(value)]
        if (
            2 * len(values) >= min(200, len(block.rows))
            and share_of_names(values, fewest_words=fewest_words) >= 0.66
        ):
            found.append(index)
    return {found[0]: "name"} if len(found) == 1 else {}
