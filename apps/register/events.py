import math
from typing import Any, get_args

from django.db.models.signals import post_save
from rest_framework import serializers

from apps.accounts.models import Organisation
from apps.api.fields import AnyField, Fields, Id, choice, count, optional_text, text
from apps.log.batch import Batch
from apps.log.registry import EventType, on_change, register, register_folds, register_records
from apps.register import sharing
from ioer.log.model import Event
from ioer.log.rules import Refusal
from ioer.register import entries
from ioer.register.kinds import ITEMS, KINDS, NAME_LIMIT, Item, UnitKind
from ioer.roles import RESCUE_CENTRE, Role

KEEPERS: tuple[Role, ...] = (
    *RESCUE_CENTRE,
    "err",
    "mico",
    "oim_liaison",
    "dispatcher",
    "accountability",
    "police",
)


def _a_number(value: float) -> None:
    if math.isnan(value):
        raise serializers.ValidationError("A valid number is required.")


def _field(item: Item) -> AnyField:
    optional: dict[str, Any] = {"required": False, "allow_null": True}
    match item.holds:
        case "whole":
            return count(max_value=item.limit, **optional)
        case "decimal":
            return serializers.FloatField(
                min_value=0, max_value=item.limit, validators=[_a_number], **optional
            )
        case "unit_kind":
            return choice(get_args(UnitKind), **optional)
        case "text":
            return optional_text(item.limit)


def _check(event: Event, batch: Batch) -> None:
    # From the store, since settling the batch for each row would share a spreadsheet row by row.
    known = batch.store.record(("register_entry", event.data["entry"]))
    if known and known.data["owner"]:
        raise Refusal("not_the_owner", f"Only {known.data['owner']} may change this entry. Tell them.")
    if kind := event.data.get("kind"):
        if known and known.data["kind"] != kind:
            raise Refusal("invalid", "kind: An entry keeps its kind. Add a new entry.")
        if foreign := sorted(event.data.keys() - {"entry", "kind", "name", *KINDS[kind]}):
            raise Refusal("invalid", f"{foreign[0]}: An entry of the kind {kind} does not have this.")


def _kept(name: str, data: Fields) -> EventType:
    return EventType(
        name=name,
        data={"entry": Id(), **data},
        roles=KEEPERS,
        subject="register_entry:{entry}",
        line=None,
        check=_check,
        logs=("organisation",),
    )


register(
    _kept(
        "register_entry.saved",
        {
            "kind": choice(list(KINDS)),
            "name": text(NAME_LIMIT),
            **{name: _field(item) for name, item in ITEMS.items()},
        },
    ),
    _kept("register_entry.confirmed", {}),
    _kept("register_entry.removed", {}),
    _kept(entries.EXERCISED, {"incident": Id(required=False)}),
    EventType(
        name="register_entry.shared",
        data=None,
        roles=("watch",),
        subject="register_entry:{entry}",
        line=None,
        permanent=True,
        logs=("organisation",),
    ),
)
register_folds(register_entry=entries.fold_entry)
register_records(register_entry=entries.RegisterEntry)
on_change("register_entry", sharing.entry_changed)
post_save.connect(sharing.organisation_saved, sender=Organisation)
