"""Which rows of a file are people already on the list. A wrong match hides a person, so doubt is no match."""

import json
from collections import defaultdict, deque
from collections.abc import Callable, Hashable
from dataclasses import dataclass

from ioer.log.model import Data
from ioer.manifest.entries import Entry
from ioer.words import squash


@dataclass(frozen=True)
class Matches:
    by_row: dict[int, Entry]
    # The file shares enough people with the list to be a new version of it.
    is_revision: bool


def match(rows: list[Data], entries: list[Entry], *, named: bool) -> Matches:
    """`named` says that the user chose this list, which vouches for a name that nothing else confirms."""
    # Of two equal entries, the one still expected is the one meant.
    entries = sorted(entries, key=lambda entry: entry.struck_off)
    has_ids = any("ref" in row for row in rows)

    def identity(details: Data) -> Hashable:
        if has_ids and "ref" in details:
            return squash(details["name"]), "ref", details["ref"]
        return squash(details["name"]), "born", details.get("born")

    found: dict[int, Entry] = {}
    # Equal rows pair off first, so that namesakes keep their check-ins when the order changes.
    _pair(rows, entries, found, lambda details: json.dumps(details, sort_keys=True))
    _pair(rows, entries, found, identity)
    expected = sum(not entry.struck_off for entry in entries)
    is_revision = looks_like_revision(len(found), len(rows), expected)
    if not (named or is_revision):
        found = {index: entry for index, entry in found.items() if rows[index].keys() & {"ref", "born"}}
    return Matches(found, is_revision)


def looks_like_revision(matched: int, rows: int, existing: int) -> bool:
    return matched * 2 > rows or (matched >= 3 and matched * 2 > existing)


def _pair(
    rows: list[Data], entries: list[Entry], found: dict[int, Entry], key: Callable[[Data], Hashable]
) -> None:
    taken = {entry.person for entry in found.values()}
    waiting: dict[Hashable, deque[Entry]] = defaultdict(deque)
    for entry in entries:
        if entry.person not in taken:
            waiting[key(entry.details)].append(entry)
    for index, row in enumerate(rows):
        if index not in found and (alike := waiting.get(key(row))):
            found[index] = alike.popleft()
