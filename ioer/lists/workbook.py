"""Reads XLSX, XLSB, XLS and ODS workbooks into sheets, within fixed limits."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

from ioer.lists.model import MAX_PEOPLE, UnreadableList
from ioer.lists.sheets import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Sheet, tidy, tidy_rows

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
MAX_UNPACKED_BYTES = 200 * 1024 * 1024
_MAX_MEMORY = 1024 * 1024 * 1024
_MAX_SECONDS = 60

_FAILURES = {
    "password": "The workbook is protected by a password. Save a copy without one and upload that.",
    "damaged": "The workbook is damaged or cut short. Ask for it again, or open it and save a new copy.",
    "size": (
        f"The workbook spans more than {MAX_CELLS:,} cells or {MAX_COLUMNS} columns, which is the limit. "
        "A stray cell far from the list can cause this: copy only the list into a new workbook."
    ),
    "unpacked": (
        f"The workbook unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MB, which is the limit. "
        "Copy only the list into a new workbook, or save it as CSV."
    ),
    "rows": (
        f"The workbook has more than {MAX_ROWS:,} rows, and the limit is {MAX_PEOPLE:,} people. "
        "Split it into several lists."
    ),
    "slow": f"The workbook took over {_MAX_SECONDS} seconds to open, which is the limit. Save it as CSV.",
    "document": "This is a text document or slides, not a workbook. Copy its table and paste it as text.",
    "archive": "This is a ZIP archive, not a workbook. Unpack it and upload the list inside.",
}


def read_workbook(content: bytes) -> list[Sheet]:
    failure = _archive_failure(content) if content.startswith(ZIP) else _compound_file_failure(content)
    if failure:
        raise UnreadableList(_FAILURES[failure])
    found = _extract(content)
    if sum(len(rows) for _, _, rows in found) > MAX_ROWS:
        raise UnreadableList(_FAILURES["rows"])
    if any(rows and len(rows[0][1]) > MAX_COLUMNS for _, _, rows in found):
        raise UnreadableList(_FAILURES["size"])
    return [Sheet(tidy(name), tidy_rows(rows), hidden) for name, hidden, rows in found]


def _archive_failure(content: bytes) -> str | None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = archive.infolist()
            names = {part.filename.lower().replace("\\", "/") for part in parts}
            if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
                return "unpacked"
            if "encrypted-package" in names or any(part.flag_bits & 1 for part in parts):
                return "password"
            if any(name.startswith(("word/", "ppt/")) for name in names):
                return "document"
            if "content.xml" not in names and not any(name.startswith("xl/") for name in names):
                return "archive"
            # Calamine stops at a sheet's last cell, before the checksum that would reveal a changed one.
            if archive.testzip() is not None:
                return "damaged"
            if "mimetype" in names and b"spreadsheet" not in archive.read("mimetype"):
                return "document"
    except Exception:  # zipfile lets through whatever its decompressors raise.
        return "damaged"
    return None


def _compound_file_failure(content: bytes) -> str | None:
    def has_stream(name: str) -> bool:
        return f"{name}\0".encode("utf-16-le") in content

    if has_stream("EncryptedPackage"):
        return "password"
    if has_stream("WordDocument") and not has_stream("Workbook"):
        return "document"
    return None


def _extension(content: bytes) -> str:
    if content.startswith(COMPOUND_FILE):
        return "xls"
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
    return "ods" if "content.xml" in names else "xlsb" if "xl/workbook.bin" in names else "xlsx"


def _extract(content: bytes) -> list[tuple[str, bool, list[tuple[int, list[str]]]]]:
    script = Path(__file__).with_name("workbook_process.py")
    try:
        # Calamine says why it failed only when a file's extension names the format.
        with TemporaryDirectory() as folder:
            path = Path(folder, f"list.{_extension(content)}")
            path.write_bytes(content)
            command = [sys.executable, "-P", str(script), str(path), str(MAX_CELLS), str(_MAX_MEMORY)]
            done = subprocess.run(command, capture_output=True, timeout=_MAX_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise UnreadableList(_FAILURES["slow"]) from None
    if done.returncode != 0:
        raise UnreadableList(_FAILURES["size" if b"memory allocation" in done.stderr else "damaged"])
    answer = json.loads(done.stdout)
    if "failure" in answer:
        raise UnreadableList(_FAILURES[answer["failure"]])
    return list(answer["sheets"])
