"""The backup file: JSON lines under gzip. A header, each table's heading and rows, and an end mark.

Later releases must read what this one writes, so only add to it.
"""

import gzip
import json
import os
import tempfile
import zlib
from base64 import b64encode
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any, TypedDict

from ioer.log.rules import Refusal

FORMAT = 1
_START = b'{"ioer_backup":'
_END = b'{"end":true}\n'
# Far above the largest row, and a bound on what a damaged file can make us hold.
_LONGEST_LINE = 2**27
_UNREADABLE = (gzip.BadGzipFile, EOFError, zlib.error)


class Header(TypedDict):
    ioer_backup: int
    made: str
    # [app, name] of each migration that the database had, which fixes its tables and columns.
    migrations: list[list[str]]
    # By path in the data folder.
    keys: dict[str, str]


def _plain(value: object) -> str:
    """Each field's `to_python` reads these back. Django's own encoder would cut off microseconds."""
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


_ENCODER = json.JSONEncoder(separators=(",", ":"), default=_plain)


@contextmanager
def replacing(file: Path) -> Iterator[IO[bytes]]:
    """The file appears whole and on disk, readable by its owner alone, or not at all."""
    handle, name = tempfile.mkstemp(dir=file.parent, prefix=f".{file.name[:100]}.", suffix=".part")
    try:
        with open(handle, "wb") as part:
            yield part
            part.flush()
            os.fsync(handle)
        os.replace(name, file)
    finally:
        Path(name).unlink(missing_ok=True)
    # Windows cannot open a folder.
    with suppress(PermissionError):
        folder = os.open(file.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _is_backup(file: Path) -> bool:
    with suppress(*_UNREADABLE), gzip.open(file) as packed:
        return packed.read(len(_START)) == _START
    return False


@contextmanager
def writing(file: Path, header: Header) -> Iterator[Callable[[object], object]]:
    """Gives the function that adds a line."""
    if file.exists() and not (file.is_file() and (not file.stat().st_size or _is_backup(file))):
        raise Refusal("in_the_way", f"{file} exists and is not a backup. Give the name of a new file.")
    with replacing(file.resolve()) as part, gzip.GzipFile("", "wb", 3, part) as packed:

        def add(line: object) -> object:
            return packed.write(f"{_ENCODER.encode(line)}\n".encode())

        add(header)
        yield add
        packed.write(_END)


def damaged(file: Path, cause: object) -> Refusal:
    return Refusal("damaged", f"{file} is damaged ({cause}). Use another backup.")


def _lines(file: Path) -> Iterator[bytes]:
    line = b""
    try:
        with gzip.open(file) as packed:
            while following := packed.readline(_LONGEST_LINE):
                if line:
                    yield line
                line = following
    except EOFError:
        raise damaged(file, "it is cut short") from None
    except _UNREADABLE as error:
        raise damaged(file, error) from None
    if line != _END:
        raise damaged(file, "it is cut short")


def check(file: Path) -> Header:
    """Reads to the end, where gzip keeps its checksum, so that damage is found before any work is done."""
    if not file.is_file():
        raise Refusal("no_file", f"There is no file called {file}.")
    if not _is_backup(file):
        raise Refusal("not_backup", f"{file} was not made by `ioer backup`, or its start is damaged.")
    lines = _lines(file)
    first = next(lines)
    for _ in lines:
        pass
    header: Header = json.loads(first)
    return header


def body(file: Path) -> Iterator[Any]:
    lines = _lines(file)
    next(lines)
    return map(json.loads, lines)
