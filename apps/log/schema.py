"""The registered events and records, as the OpenAPI schema shows them."""

from functools import cache
from typing import Any

from drf_spectacular.utils import PolymorphicProxySerializer
from rest_framework import serializers

from apps.api.fields import AnyField, Fields, Id, Time, choice, shape
from apps.api.schema import Schema, named, ref
from apps.log.registry import RECORDS, TYPES, EventType


def _sendable() -> list[EventType]:
    return [TYPES[name] for name in sorted(TYPES) if TYPES[name].data is not None]


def _envelope(each: EventType) -> type[serializers.Serializer[Any]]:
    data: AnyField = type(each.serializer)() if each.data else serializers.DictField(required=False)
    fields: Fields = {"id": Id(), "type": choice([each.name]), "at": Time(required=False), "data": data}
    envelope = shape(f"{each.title}Event", fields)
    envelope.__doc__ = f"May be sent by: {', '.join(each.roles)}."
    return envelope


@cache
def _envelopes() -> list[Any]:
    return [_envelope(each) for each in _sendable()]


_EVENTS = PolymorphicProxySerializer("Event", _envelopes, resource_type_field_name=None, many=True)
UPLOAD = shape("Upload", {"sent_at": Time(required=False), "events": _EVENTS})


def _table(description: str, properties: Schema) -> Schema:
    return {"type": "object", "description": description, "properties": properties, "required": [*properties]}


def add_tables(result: Schema, **_: Any) -> Schema:
    events = {each.name: ref(each.title) if each.data else {"type": "object"} for each in _sendable()}
    records = {kind: named(RECORDS[kind]) for kind in sorted(RECORDS)}
    result["components"]["schemas"]["Events"] = _table("Each type of event, and its data.", events)
    result["components"]["schemas"]["Records"] = _table("Each kind of record, and its data.", records)
    return result
