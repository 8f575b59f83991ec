"""Turns a workbook into JSON. Runs as a process of its own.

Calamine allocates a sheet's whole rectangle, and a failed allocation aborts the process with no
exception to catch. Here that costs one upload, not the server. Arguments: the workbook's path, the
most cells, and the most bytes of memory.
"""

import contextlib
import json
import sys
from datetime import datetime, time

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum


def cell_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) < 1e21 else f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return str(value)


def extract(path: str, cells_left: int) -> list[object]:
    workbook = CalamineWorkbook.from_path(path)
    sheets: list[object] = []
    for index, about in enumerate(workbook.sheets_metadata):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_index(index)
        if sheet.start is None or sheet.end is None:
            continue
        (top, left), (_, right) = sheet.start, sheet.end
        cells_left -= sheet.height * (right + 1)
        if cells_left < 0:
            raise MemoryError
        rows = [
            (number, [""] * left + [cell_text(value) for value in values])
            for number, values in enumerate(sheet.to_python(), top + 1)
            if values.count("") < len(values)
        ]
        sheets.append((about.name, about.visible != SheetVisibleEnum.Visible, rows))
    return sheets


def limit_memory(most: int) -> None:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        # macOS refuses this limit, and so does a container that has set a lower one.
        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (most, most))


def main() -> None:
    path, most_cells, most_memory = sys.argv[1:]
    limit_memory(int(most_memory))
    try:
        answer = json.dumps({"sheets": extract(path, int(most_cells))})
    except PasswordError:
        answer = json.dumps({"failure": "password"})
    except MemoryError:
        answer = json.dumps({"failure": "size"})
    except BaseException as error:  # A Rust panic is not an Exception.
        answer = json.dumps({"failure": "size" if "limit exceeded" in str(error).lower() else "damaged"})
    sys.stdout.write(answer)


if __name__ == "__main__":
    main()
