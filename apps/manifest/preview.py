"""What an upload would read and change. Nothing is stored."""

from dataclasses import asdict
from typing import TypedDict, cast

from apps.log.store import Store
from apps.manifest.uploads import compare
from ioer.lists import FIELDS, NoNameColumn, PersonList
from ioer.manifest.entries import Entry
from ioer.manifest.warnings import warnings_for

# Of each kind. The counts are always whole.
SHOWN = 200


class PreviewColumn(TypedDict):
    index: int
    heading: str
    field: str
    samples: list[str]


class PreviewTable(TypedDict):
    key: str
    title: str
    people: int
    columns: list[PreviewColumn]


class PreviewRow(TypedDict):
    name: str
    ref: str | None
    born: str | None
    tell_apart: str | None
    changes: list[str]


class ListPreview(TypedDict):
    list: str
    people: int
    added: int
    updated: int
    unchanged: int
    dropped: int
    added_rows: list[PreviewRow]
    updated_rows: list[PreviewRow]
    dropped_rows: list[PreviewRow]
    warnings: list[str]
    tables: list[PreviewTable]
    # What a column may be mapped to, with its label.
    fields: dict[str, str]
    # Some dates of birth wait for `day_first`.
    ambiguous_dates: bool
    stores_nothing: bool
    # Another list of which this file looks like a new version.
    resembles: str | None


def _row(entry: Entry, changes: list[str]) -> PreviewRow:
    details = entry.details
    return {
        "name": details["name"],
        "ref": details.get("ref"),
        "born": details.get("born"),
        "tell_apart": entry.tell_apart,
        "changes": changes,
    }


def without_names(error: NoNameColumn) -> PersonList:
    """Its tables are still shown, so that the user can point to the names."""
    return PersonList([], [str(error)], error.tables)


def preview(store: Store, found: PersonList, list_name: str | None) -> ListPreview:
    revision, resembles = compare(store, found, list_name)
    return {
        "list": revision.manifest.name,
        "people": len(found.people),
        **revision.counts,
        "added_rows": [_row(row.entry, []) for row in revision.added[:SHOWN]],
        "updated_rows": [_row(row.entry, row.changes) for row in revision.updated[:SHOWN]],
        "dropped_rows": [_row(entry, []) for entry in revision.dropped[:SHOWN]],
        "warnings": [*warnings_for(revision, resembles), *found.warnings],
        "tables": [cast(PreviewTable, asdict(table)) for table in found.tables],
        "fields": FIELDS,
        "ambiguous_dates": found.ambiguous_dates,
        "stores_nothing": revision.stores_nothing,
        "resembles": resembles,
    }
