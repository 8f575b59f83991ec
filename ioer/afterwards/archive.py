"""An incident's archive: a ZIP file whose manifest is sealed by an event in the incident's own chain.

The chain vouches for the seal, the seal for the manifest, and the manifest for each file. The layout is a
stored format.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from hashlib import sha256
from typing import Any, TypedDict
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from ioer.log.chain import Link
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.log.times import stamp

FORMAT = "ioer-archive-1"
SEALED = "archive.sealed"
MANIFEST, SEAL = "manifest.json", "seal.jsonl"
MAX_BYTES, MAX_FILE_BYTES, MAX_FILES = 4 * 10**9, 5 * 10**8, 20_000


class ArchivedLog(TypedDict):
    id: str
    events: int
    head: str


class Manifest(TypedDict):
    format: str
    # The incident's own log, then those that were joined to it.
    logs: list[ArchivedLog]
    # SHA-256, by name.
    files: dict[str, str]


def log_file(log: str) -> str:
    return f"chain/{log}.jsonl"


def line_of(link: Link) -> bytes:
    """Only what the chain covers. ASCII, so that no editor or tool can take a character for a line's end."""
    event = link.event
    fields = {
        "seq": link.seq,
        "id": event.id,
        "type": event.type,
        "at": stamp(event.at),
        "device_at": link.device_at and stamp(link.device_at),
        "arrived_at": stamp(link.arrived_at),
        "author": event.author,
        "author_name": event.author_name,
        "role": event.role,
        "part_of": event.part_of,
        "origin": event.origin,
        "data": event.data,
        "salt": link.salt,
        "digest": link.digest,
        "hash": link.hash,
    }
    return json.dumps(fields).encode() + b"\n"


def link_of(line: bytes) -> Link:
    each: Mapping[str, Any] = json.loads(line)
    at, arrived = datetime.fromisoformat(each["at"]), datetime.fromisoformat(each["arrived_at"])
    signature = (each[name] for name in ("author", "author_name", "role", "part_of", "origin"))
    event = Event(each["id"], each["type"], "", each["data"], at, *signature)
    device_at = None if each["device_at"] is None else datetime.fromisoformat(each["device_at"])
    return Link(int(each["seq"]), event, device_at, arrived, each["salt"], each["digest"], each["hash"])


def check_size(files: int, size: int, largest: int = 0) -> None:
    if files > MAX_FILES or size > MAX_BYTES or largest > MAX_FILE_BYTES:
        raise Refusal(
            "too_large",
            f"An archive holds up to {MAX_FILES:,} files of up to {MAX_FILE_BYTES // 10**6} MB, and "
            f"{MAX_BYTES // 10**9} GB in all. This is {files:,} files and {size / 10**9:,.1f} GB.",
        )


class Packer:
    def __init__(self, packed: ZipFile) -> None:
        self._packed = packed
        self._manifest: Manifest = {"format": FORMAT, "logs": [], "files": {}}

    def add(self, name: str, content: bytes, *, compress: bool = True) -> None:
        self._packed.writestr(name, content, ZIP_DEFLATED if compress else ZIP_STORED)
        self._manifest["files"][name] = sha256(content).hexdigest()

    def add_log(self, log: str, links: Sequence[Link]) -> None:
        self.add(log_file(log), b"".join(map(line_of, links)))
        self._manifest["logs"].append({"id": log, "events": len(links), "head": links[-1].hash})

    def finish(self) -> str:
        """Gives the digest that the seal must hold."""
        content = json.dumps(self._manifest, indent=1).encode()
        self._packed.writestr(MANIFEST, content, ZIP_DEFLATED)
        sizes = [each.file_size for each in self._packed.infolist()]
        check_size(len(sizes) + 1, sum(sizes), max(sizes))
        return sha256(content).hexdigest()


def seal(packed: ZipFile, links: Iterable[Link]) -> None:
    """`links` are those that were logged while it was packed, and last the seal."""
    packed.writestr(SEAL, b"".join(map(line_of, links)), ZIP_DEFLATED)
