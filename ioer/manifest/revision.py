"""A file set against the list as it stands. An upload only adds and updates: it removes nobody."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypedDict

from ioer.lists import FIELDS, PersonList
from ioer.log.model import Data
from ioer.manifest.entries import Entry, Manifest, details_of
from ioer.manifest.ids import NewIds
from ioer.manifest.matching import looks_like_revision, match
from ioer.manifest.namesakes import tell_apart
from ioer.words import squash

_LABELS = FIELDS | {"name": "Spelling of the name", "section": "Section", "other": "Other columns"}


class Counts(TypedDict):
    added: int
    updated: int
    unchanged: int
    dropped: int


@dataclass(frozen=True, slots=True)
class Row:
    entry: Entry
    before: Entry | None

    @property
    def changes(self) -> list[str]:
        """Only what changed, not from what: the uploader's role may not see the earlier values."""
        now, was = self.entry.details, (self.before or self.entry).details
        return [label for name, label in _LABELS.items() if now.get(name) != was.get(name)]


@dataclass(frozen=True)
class Revision:
    manifest: Manifest
    rows: list[Row]
    added: list[Row]
    updated: list[Row]
    # Struck off, and named again by this file.
    relisted: list[Row]
    # Not in this file, and expected until someone strikes them off.
    dropped: list[Entry]
    # The same as the list's latest upload, as when a timed-out upload is sent again.
    identical: bool
    # The list has people, and too few of them are in this file.
    unrelated: bool

    @property
    def stores_nothing(self) -> bool:
        return self.identical or not self.rows

    @property
    def counts(self) -> Counts:
        added, updated = len(self.added), len(self.updated)
        unchanged = len(self.rows) - added - updated
        return {"added": added, "updated": updated, "unchanged": unchanged, "dropped": len(self.dropped)}

    def upload_data(self, file_name: str) -> Data:
        people = [row.entry.person for row in self.rows]
        return {"list": self.manifest.name, "file": file_name, "people": people, **self.counts}

    def row_data(self) -> list[Data]:
        """Unchanged rows too: being in one upload is what shows that two namesakes are two people."""
        return [
            {"person": entry.person, "list": self.manifest.name, **entry.details}
            | ({"tell_apart": entry.tell_apart} if entry.tell_apart else {})
            for entry in (row.entry for row in self.rows)
        ]


def revise(manifest: Manifest, found: PersonList, *, named: bool, secret: bytes) -> Revision:
    details = [details_of(person) for person in found.people]
    matches = match(details, manifest.entries, named=named)
    new_ids = NewIds(secret, manifest.name, (entry.person for entry in manifest.entries))
    told = tell_apart(found)
    rows = []
    for index, each in enumerate(details):
        before = matches.by_row.get(index)
        person = before.person if before else new_ids.next_for(each)
        # A namesake who was dropped is still expected, so the one who remains keeps their label.
        label = told.get(index) or (before.tell_apart if before else None)
        rows.append(Row(Entry(person, each, label), before))

    people = {row.entry.person for row in rows}
    known = [(row, row.before) for row in rows if row.before]
    identical = people == manifest.latest and all(row.entry.details == was.details for row, was in known)
    updated = [row for row, was in known if was.struck_off or row.entry.details != was.details]
    expected = [each for each in manifest.entries if rows and not (each.struck_off or each.merged_into)]
    # A row also speaks for the entry that it has been merged into.
    named_here = people | {was.merged_into for _, was in known}
    return Revision(
        manifest,
        rows,
        added=[row for row in rows if not row.before],
        updated=[] if identical else updated,
        relisted=[] if identical else [row for row, was in known if was.struck_off],
        dropped=[entry for entry in expected if entry.person not in named_here],
        identical=identical and bool(rows),
        unrelated=bool(expected) and not matches.is_revision,
    )


def resembled(found: PersonList, others: Iterable[Manifest]) -> str | None:
    """Another list of which this file looks like a new version. Its people would be counted twice."""
    names = Counter(squash(person.name) for person in found.people)
    for other in others:
        shared = names & Counter(squash(entry.details["name"]) for entry in other.entries)
        if looks_like_revision(shared.total(), len(found.people), len(other.entries)):
            return other.name
    return None
