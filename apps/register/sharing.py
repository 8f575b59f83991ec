"""Keeps a copy of every owner's entries in each rescue centre's log."""

from collections.abc import Iterable
from typing import Any
from uuid import uuid5
from weakref import WeakKeyDictionary

from apps.accounts.models import Organisation
from apps.log.batch import Batch, start_log, writing
from apps.log.models import Log
from apps.log.store import Store
from ioer.log.model import Record

_shared_up_to: WeakKeyDictionary[Batch, int] = WeakKeyDictionary()


def own_entries(store: Store) -> list[Record]:
    return [record for record in store.records_of("register_entry") if record.data["owner"] is None]


def _share(owner: Organisation, entries: Iterable[Record], centre: Batch) -> None:
    """A copy's id follows from its owner's, so no owner can choose one that overwrites another's entry."""
    copies = {str(uuid5(owner.id, entry.id)): {**entry.data, "owner": owner.name} for entry in entries}
    held = {
        each.id: each.data
        for each in centre.store.records_of("register_entry")
        if each.data["owner"] == owner.name
    }
    for entry in sorted(copies.keys() | held.keys()):
        if copies.get(entry) != held.get(entry):
            centre.write("register_entry.shared", {"entry": entry, "copy": copies.get(entry)}, None, "watch")


def entry_changed(before: Record | None, after: Record | None, batch: Batch) -> None:
    changed = after or before
    # A batch's records are all saved before the first reaction, so one pass shares a whole spreadsheet.
    if not changed or changed.data["owner"] or _shared_up_to.get(batch) == batch.log.seq:
        return
    _shared_up_to[batch] = batch.log.seq
    owner, entries = Organisation.objects.get(pk=batch.log.id), own_entries(batch.store)
    centres = Organisation.objects.filter(kind=Organisation.Kind.RESCUE_CENTRE).exclude(pk=owner.pk)
    for centre in centres.order_by("id"):
        start_log(centre.id, Log.Kind.ORGANISATION)
        with writing(centre.id) as theirs:
            _share(owner, entries, theirs)


def organisation_saved(instance: Organisation, created: bool, raw: bool, **_: Any) -> None:
    """A new rescue centre gets the entries that were made before it."""
    if raw or not created or instance.kind != Organisation.Kind.RESCUE_CENTRE:
        return
    for log in Log.objects.filter(pk__in=Organisation.objects.exclude(pk=instance.pk).values("pk")):
        if entries := own_entries(Store(log)):
            start_log(instance.id, Log.Kind.ORGANISATION)
            with writing(instance.id) as theirs:
                _share(Organisation.objects.get(pk=log.pk), entries, theirs)
