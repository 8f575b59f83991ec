"""A list as it stands: everyone whom any of its unstruck uploads has named."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ioer.lists import ListedPerson
from ioer.log.model import Data, Event
from ioer.words import squash

UPLOADED = "list.uploaded"
LISTED = "person.listed"
# Not the file's name, which changes with every revision.
DEFAULT_NAME = "Persons on board"
# What a row's event holds besides the list's own columns.
_BOOKKEEPING = ("person", "list", "tell_apart")


@dataclass(frozen=True, slots=True)
class Entry:
    person: str
    details: Data
    tell_apart: str | None = None
    struck_off: bool = False
    merged_into: str | None = None


@dataclass(frozen=True)
class Manifest:
    name: str
    # The latest version's people first, in its order.
    entries: list[Entry] = field(default_factory=list)
    latest: frozenset[str] = frozenset()


def list_key(name: str) -> str:
    return squash(name)


def details_of(person: ListedPerson) -> Data:
    return {name: value for name, value in vars(person).items() if value}


def manifest_from(uploads: list[Event], rows: Iterable[Event], people: Mapping[str, Data]) -> Manifest:
    """`uploads` are one list's, unstruck and oldest first. `people` are the incident's records."""
    by_upload = {(row.part_of, row.data["person"]): row.data for row in rows}
    entries: dict[str, Entry] = {}
    for upload in reversed(uploads):
        for person in upload.data["people"]:
            if person not in entries:
                row = by_upload[upload.id, person]
                details = {name: value for name, value in row.items() if name not in _BOOKKEEPING}
                # A preview holds no lock, so the upload may have been struck since it was read.
                known = people.get(person, {})
                into = known.get("merged_into")
                struck_off = not (known.get("listed") or into)
                entries[person] = Entry(person, details, row.get("tell_apart"), struck_off, into)
    latest = uploads[-1].data
    return Manifest(latest["list"], list(entries.values()), frozenset(latest["people"]))
