"""What a spreadsheet would change. A row is the entry of the same kind and name, and none is ever removed."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TypedDict

from ioer.lists.remarks import Remarks
from ioer.lists.sheets import tidy
from ioer.log.model import Record
from ioer.positions import Located, located
from ioer.register.cells import Value
from ioer.register.kinds import Kind
from ioer.register.reading import SheetEntry, read_entries
from ioer.words import squash


class RegisterChange(TypedDict):
    # Null for a new entry.
    entry: str | None
    kind: Kind
    name: str
    # The items that differ, as `register_entry.saved` takes them.
    particulars: dict[str, Value]
    # What a changed position is read as.
    located: Located | None


class RegisterPreview(TypedDict):
    changes: list[RegisterChange]
    unchanged: int
    warnings: list[str]


def _comparable(value: Value) -> Value:
    """Reading a cell joins its lines, which is no change."""
    return (tidy(value) or None) if isinstance(value, str) else value


def _change(row: SheetEntry, known: Record | None) -> RegisterChange:
    held = known.data if known else {}
    differing = {
        item: value
        for item, value in row.particulars.items()
        if _comparable(value) != _comparable(held.get(item))
    }
    return {
        "entry": known.id if known else None,
        "kind": row.kind,
        "name": held.get("name", row.name),
        "particulars": differing,
        "located": located(str(differing.get("position", ""))),
    }


def preview(content: bytes, own: Iterable[Record], unnamed: Kind | None = None) -> RegisterPreview:
    remarks = Remarks()
    entries: dict[tuple[str, str], list[Record]] = defaultdict(list)
    for record in own:
        entries[record.data["kind"], squash(record.data["name"])].append(record)
    rows: dict[tuple[str, str], list[SheetEntry]] = defaultdict(list)
    for row in read_entries(content, unnamed, remarks):
        rows[row.kind, squash(row.name)].append(row)
    found: list[RegisterChange] = []
    for name, namesakes in rows.items():
        if len(entries[name]) < 2 and all(row.particulars == namesakes[0].particulars for row in namesakes):
            found.append(_change(namesakes[0], next(iter(entries[name]), None)))
            continue
        for row in namesakes:
            remarks.on_row(row.sheet, row.row, "left out: another of its kind has the same name.", row.name)
    changes = [change for change in found if change["particulars"] or not change["entry"]]
    return {"changes": changes, "unchanged": len(found) - len(changes), "warnings": remarks.warnings()}
