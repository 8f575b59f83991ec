"""A list that has been read, set against the incident's lists and written to its log."""

from typing import TypedDict

from django.conf import settings
from django.utils.crypto import salted_hmac

from apps.log.batch import Batch
from apps.log.models import Member
from apps.log.registry import TYPES
from apps.log.store import Store
from ioer.lists import PersonList, read_list
from ioer.log.rules import Refusal
from ioer.manifest.entries import DEFAULT_NAME, LISTED, UPLOADED, Manifest, list_key, manifest_from
from ioer.manifest.revision import Revision, resembled, revise
from ioer.manifest.warnings import warnings_for


class Uploaded(TypedDict):
    list: str
    added: int
    updated: int
    unchanged: int
    # On the list, not in this file, and still expected.
    dropped: int
    warnings: list[str]
    # The event to strike in order to undo it. Null if nothing was stored.
    upload: str | None


def manifests(store: Store) -> dict[str, Manifest]:
    """The incident's lists as they stand, by key."""
    lists = store.records_of("list")
    people = {record.id: record.data for record in store.records_of("person")} if lists else {}
    found = {}
    for record in lists:
        ids = [each["upload"] for each in (*reversed(record.data["earlier"]), record.data)]
        uploads = store.events_with(ids)
        rows = (row for upload in ids for row in store.parts_of(upload))
        found[record.id] = manifest_from([uploads[upload] for upload in ids], rows, people)
    return found


def compare(store: Store, found: PersonList, list_name: str | None) -> tuple[Revision, str | None]:
    """What the file would change, and another list of which it looks like a new version."""
    name = list_name or DEFAULT_NAME
    others = manifests(store)
    manifest = others.pop(list_key(name), Manifest(name))
    secret = salted_hmac("listed people", "", settings.SECRET_KEY, algorithm="sha256").digest()
    return revise(manifest, found, named=bool(list_name), secret=secret), resembled(found, others.values())


def store_list(
    batch: Batch, member: Member, found: PersonList, list_name: str | None, file_name: str
) -> Uploaded:
    role = TYPES[UPLOADED].acting_role(member.roles)
    if role is None:
        raise Refusal("forbidden", "Your role may not upload a list. Ask the coordinator.")
    batch.settle()
    revision, resembles = compare(batch.store, found, list_name)
    event = None
    if not revision.stores_nothing:
        event = batch.write(UPLOADED, revision.upload_data(file_name), member.account, role).id
        for row in revision.row_data():
            batch.write(LISTED, row, member.account, role, part_of=event)
    return {
        "list": revision.manifest.name,
        **revision.counts,
        "warnings": [*warnings_for(revision, resembles), *found.warnings],
        "upload": event,
    }


def upload(batch: Batch, member: Member, content: bytes, list_name: str | None = None) -> Uploaded:
    """For a list that the server makes itself. A user's file is read before the log is locked."""
    return store_list(batch, member, read_list(content), list_name, "")
