from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.accountability.events import DESK, WITNESSES
from apps.api.fields import Id, Time, reason
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.roles import NAMES
from ioer.tags import codes, wearers

# Whoever may not read names could not tell whose tag they were untying.
HANDLERS = tuple(role for role in WITNESSES if role in NAMES)


@extend_schema_field(OpenApiTypes.STR)
class Code(serializers.Field[str, object, str, Any]):
    def to_internal_value(self, data: object) -> str:
        if not isinstance(data, str) or (code := codes.read(data)) is None:
            raise serializers.ValidationError("Must be a tag's 8 characters, with no mistake in them.")
        return code


register(
    EventType(
        name="tag.tied",
        data={
            "tag": Code(),
            "person": Id(),
            "place": Id(allow_null=True, required=False),
            "trip": Id(required=False),
        },
        roles=HANDLERS,
        subject="tag:{tag}",
        line=wearers.tied_line,
        audience=wearers.readers,
        strikers=DESK,
    ),
    EventType(
        name="tag.untied",
        data={"tag": Code(), "person": Id(), "reason": reason()},
        roles=HANDLERS,
        subject="tag:{tag}",
        line=wearers.untied_line,
        audience=wearers.readers,
        strikers=DESK,
    ),
    EventType(
        name="tag.seen",
        data={
            "tag": Code(),
            "place": Id(allow_null=True),
            "seen_at": Time(required=False),
            "trip": Id(required=False),
        },
        roles=HANDLERS,
        subject="tag:{tag}",
        line=wearers.seen_line,
        audience=wearers.readers,
        strikers=DESK,
    ),
)
register_folds(tag=wearers.fold_tag)
register_records(tag=wearers.Tag)
