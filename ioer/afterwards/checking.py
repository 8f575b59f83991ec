"""Checks an archive with nothing but the file. It unpacks nothing to disk, and trusts none of it."""

import json
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import file_digest, sha256
from io import BufferedReader, FileIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from ioer.afterwards import archive
from ioer.afterwards.archive import MANIFEST, SEAL, Manifest
from ioer.log import chain
from ioer.log.rules import Refusal

_MAX_INDEX_BYTES = 16 * 10**6
# Hashes do not compress, so no true archive unpacks to this many times its size.
_MAX_RATIO, _ANY_RATIO_BYTES = 200, 64 * 10**6
_UNREADABLE = (BadZipFile, EOFError, OSError, RuntimeError, ValueError, OverflowError, zlib.error)
_MALFORMED = (ValueError, KeyError, TypeError, AttributeError, IndexError, OverflowError, RecursionError)


@dataclass(frozen=True)
class Checked:
    incident: str
    files: int
    joined: int
    seal: chain.Link


class _Bounded(BufferedReader):
    """A ZIP file's index is read whole, however long the file says that it is."""

    def read(self, size: int | None = -1, /) -> bytes:
        if size is not None and size > _MAX_INDEX_BYTES:
            raise Refusal(
                "too_large", f"This is too large: an archive holds up to {archive.MAX_FILES:,} files."
            )
        return super().read(size)


def _shown(name: str) -> str:
    """A name must not be able to steer the terminal."""
    return ascii(name)[1:-1][:200]


def _content(packed: ZipFile, name: str, limit: int = archive.MAX_FILE_BYTES) -> bytes:
    if packed.getinfo(name).file_size > limit:
        raise Refusal("too_large", f"{name} is too large: it may be up to {limit // 10**6} MB.")
    with packed.open(name) as file:
        return b"".join(iter(lambda: file.read(2**20), b""))


def _check_outline(packed: ZipFile, size: int) -> None:
    entries = packed.infolist()
    sizes = [each.file_size for each in entries]
    archive.check_size(len(sizes), sum(sizes), max(sizes, default=0))
    if sum(sizes) > max(_ANY_RATIO_BYTES, size * _MAX_RATIO):
        raise Refusal(
            "too_large",
            f"This would unpack to {sum(sizes) // 10**6:,} MB, far more than an archive of its size.",
        )
    # The other methods can unpack without limit in a single read.
    if any(each.flag_bits & 1 or each.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for each in entries):
        raise Refusal(
            "not_archive",
            "This ZIP file is encrypted or was packed another way. Check the file that IOER made.",
        )
    if absent := [name for name in (MANIFEST, SEAL) if name not in packed.namelist()]:
        if any(name.endswith(f"/{MANIFEST}") for name in packed.namelist()):
            raise Refusal(
                "not_archive",
                f"This was packed again with {MANIFEST} in a folder. Check the file that IOER made.",
            )
        raise Refusal(
            "not_archive", f"This is not a whole IOER archive: it has no {' and no '.join(absent)}."
        )


def _manifest(content: bytes) -> Manifest:
    try:
        manifest: Manifest = json.loads(content)
        if manifest["format"] != archive.FORMAT:
            raise Refusal(
                "not_archive",
                f"This archive's format is {manifest['format']!r:.40}, which this version cannot read.",
            )
        files = manifest["files"].keys()
        if manifest["logs"] and all(
            archive.log_file(log["id"]) in files and {"events", "head"} <= log.keys()
            for log in manifest["logs"]
        ):
            return manifest
    except _MALFORMED:
        pass
    raise Refusal("damaged", f"{MANIFEST} has been changed or damaged, and cannot be read.")


def _file_faults(packed: ZipFile, manifest: Manifest) -> Iterator[str]:
    # Packing it again with another tool adds an empty entry for each folder.
    held = Counter(
        each.filename for each in packed.infolist() if each.file_size or not each.filename.endswith("/")
    )
    for name in sorted({*held, *manifest["files"]}):
        shown = _shown(name)
        if not held[name]:
            yield f"{shown} has been removed"
        elif held[name] > 1 or name not in (MANIFEST, SEAL, *manifest["files"].keys() & {name}):
            yield f"{shown} has been added"
        elif name in manifest["files"]:
            try:
                with packed.open(name) as file:
                    if file_digest(file, "sha256").hexdigest() != manifest["files"][name]:  # type: ignore[call-overload]
                        yield f"{shown} has been changed"
            except _UNREADABLE:
                yield f"{shown} is damaged"


def _links(packed: ZipFile, name: str) -> list[chain.Link]:
    links = []
    for number, line in enumerate(_content(packed, name).splitlines(keepends=True), start=1):
        try:
            links.append(archive.link_of(line))
            # Or a field could be added, or spelt another way, without the chain noticing.
            if archive.line_of(links[-1]) != line:
                raise ValueError
        except _MALFORMED:
            raise Refusal("damaged", f"{_shown(name)}, line {number}, has been changed or damaged.") from None
    return links


def _chain_faults(packed: ZipFile, manifest: Manifest, tail: list[chain.Link]) -> Iterator[str]:
    for index, log in enumerate(manifest["logs"]):
        if (name := archive.log_file(log["id"])) not in packed.namelist():
            continue
        links = _links(packed, name)
        found = list(chain.faults(log["id"], links, log["events"], log["head"]))
        if index == 0 and not found:
            name, whole = SEAL, links + tail
            found = list(chain.faults(log["id"], whole, len(whole), tail[-1].hash))
        yield from (f"{_shown(name)}: {fault}" for fault in found)


def _check(packed: ZipFile, size: int) -> Checked:
    _check_outline(packed, size)
    content = _content(packed, MANIFEST, _MAX_INDEX_BYTES)
    manifest, tail = _manifest(content), _links(packed, SEAL)
    if not tail or tail[-1].event.type != archive.SEALED:
        raise Refusal("damaged", f"{SEAL} has been changed: it does not end with the seal.")
    found = list(_file_faults(packed, manifest))
    if tail[-1].event.data != {"manifest": sha256(content).hexdigest()}:
        found.insert(0, f"{MANIFEST} has been changed since it was sealed")
    try:
        found += _chain_faults(packed, manifest, tail)
    except Refusal as refusal:
        found.append(refusal.message)
    except (*_MALFORMED, *_UNREADABLE):
        found.append("a chain cannot be read")
    if found:
        raise Refusal("damaged", "\n".join([f"Faults found: {len(found)}", *found[:100]]))
    return Checked(manifest["logs"][0]["id"], len(manifest["files"]), len(manifest["logs"]) - 1, tail[-1])


def check(path: Path) -> Checked:
    """Raises a Refusal that names each fault. A forger could seal it anew, so compare the head too."""
    if not path.is_file():
        raise Refusal("not_archive", f"{path} is not a file. Give the archive's ZIP file.")
    size = path.stat().st_size
    archive.check_size(1, size)
    with _Bounded(FileIO(path)) as file:
        try:
            with ZipFile(file) as packed:
                return _check(packed, size)
        except _UNREADABLE as error:
            raise Refusal(
                "not_archive", f"{path.name} is not an IOER archive, or it is cut short or damaged: {error}."
            ) from None
