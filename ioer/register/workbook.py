"""An owner's entries as a workbook to edit and upload again. With no entries, it is the template."""

import io
from collections.abc import Sequence
from typing import get_args

from xlsxwriter import Workbook

from ioer.log.model import Data
from ioer.register.kinds import ITEMS, KINDS, TITLES, UnitKind
from ioer.register.reading import MAX_ENTRIES
from ioer.reports.formats import not_markup


def as_workbook(entries: Sequence[Data]) -> bytes:
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True})
        # As text, so that an MMSI or a telephone number keeps its zeros and its plus.
        text = book.add_format({"num_format": "@"})
        for kind, items in KINDS.items():
            sheet = book.add_worksheet(TITLES[kind])
            sheet.write_row(0, 0, ["Name", *(ITEMS[item].label for item in items)], bold)
            sheet.freeze_panes(1, 1)
            sheet.set_column(0, 0, 30, text)
            for x, item in enumerate(items, start=1):
                sheet.set_column(x, x, 26, text if ITEMS[item].holds == "text" else None)
                if item == "unit_kind":
                    choices = [each.replace("_", " ") for each in get_args(UnitKind)]
                    sheet.data_validation(1, x, MAX_ENTRIES, x, {"validate": "list", "source": choices})
            listed = sorted((each for each in entries if each["kind"] == kind), key=lambda each: each["name"])
            for y, entry in enumerate(listed, start=1):
                for x, item in enumerate(["name", *items]):
                    value = entry.get(item)
                    if isinstance(value, str):
                        sheet.write_string(
                            y, x, value.replace("_", " ") if item == "unit_kind" else not_markup(value)
                        )
                    elif value is not None:
                        sheet.write_number(y, x, value)
    return content.getvalue()
