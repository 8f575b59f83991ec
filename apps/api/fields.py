"""Fields whose cleaned values are plain JSON, ready to be stored in an event."""

import re
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any
from uuid import UUID

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from ioer.log.times import stamp

MAX_COUNT = 100_000
_CANONICAL = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")

AnyField = serializers.Field[Any, Any, Any, Any]
Fields = Mapping[str, AnyField]


def canonical_id(value: object) -> str | None:
    if not isinstance(value, str):
        return None
    try:
        return value if _CANONICAL.fullmatch(value) else str(UUID(value))
    except ValueError:
        return None


def parse_time(value: object) -> datetime | None:
    """ISO 8601. A time that names no zone is UTC, as all times here are."""
    if not isinstance(value, str):
        return None
    try:
        moment = datetime.fromisoformat(value)
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except (ValueError, OverflowError):
        return None


@extend_schema_field(OpenApiTypes.UUID)
class Id(serializers.Field[str, object, str, Any]):
    def to_internal_value(self, data: object) -> str:
        if (value := canonical_id(data)) is None:
            raise serializers.ValidationError("Must be a UUID.")
        return value


@extend_schema_field(OpenApiTypes.DATETIME)
class Time(serializers.Field[str, object, str, Any]):
    def to_internal_value(self, data: object) -> str:
        if (moment := parse_time(data)) is None or not 1900 < moment.year < 3000:
            raise serializers.ValidationError("Must be a time in ISO 8601, such as 2026-03-01T14:05:00Z.")
        return stamp(moment)


def text(limit: int, **options: Any) -> serializers.CharField:
    return serializers.CharField(max_length=limit, **options)


def optional_text(limit: int) -> serializers.CharField:
    return text(limit, required=False, allow_blank=True)


def reason() -> serializers.CharField:
    return text(1000)


def count(**options: Any) -> serializers.IntegerField:
    return serializers.IntegerField(**{"min_value": 0, "max_value": MAX_COUNT, **options})


def flag() -> serializers.BooleanField:
    return serializers.BooleanField(required=False)


def choice(values: Sequence[str], **options: Any) -> serializers.ChoiceField:
    return serializers.ChoiceField(
        values, **{"error_messages": {"invalid_choice": f"Must be one of: {', '.join(values)}."}, **options}
    )


def shape(name: str, fields: Fields) -> type[serializers.Serializer[Any]]:
    """A serializer from a mapping, whose keys may be words that Python reserves, such as "from"."""
    return type(f"{name}Serializer", (serializers.Serializer,), dict(fields))
