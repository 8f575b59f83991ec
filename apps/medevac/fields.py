import json
import math
from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.api.fields import text
from ioer.medevac import timescales


class Timescale(serializers.ChoiceField):
    """Says why anything but the five is refused."""

    def __init__(self, **options: Any) -> None:
        missing = dict.fromkeys(("required", "null"), f"A medevac needs one. {timescales.CHOOSE}")
        super().__init__(timescales.TIMESCALES, **{"error_messages": missing, **options})

    def to_internal_value(self, data: Any) -> Any:
        if data not in timescales.TIMESCALES:
            raise serializers.ValidationError(timescales.objection(data))
        return data


@extend_schema_field(OpenApiTypes.NUMBER)
class Reading(serializers.Field[float, object, float, Any]):
    """Any number. One that cannot be true is queried by the fold, and loses none of the others."""

    def to_internal_value(self, data: object) -> float:
        value: float = serializers.FloatField().run_validation(data)
        if isinstance(data, bool) or not math.isfinite(value):
            raise serializers.ValidationError("Must be a number.")
        return value


@extend_schema_field({"type": "object", "additionalProperties": {}})
class Patient(serializers.Field[dict[str, str], object, dict[str, str], Any]):
    """Other programs know other things about a patient. All of it is kept, as text."""

    def to_internal_value(self, data: object) -> dict[str, str]:
        if not isinstance(data, dict) or len(data) > 100:
            raise serializers.ValidationError('Must be an object of up to 100 keys, such as {"name": "…"}.')
        key_text, value_text = text(200), text(10_000, allow_blank=True)
        return {
            key_text.run_validation(key): value_text.run_validation(
                value
                if isinstance(value, str)
                else ""
                if value is None
                else json.dumps(value, ensure_ascii=False)
            )
            for key, value in data.items()
        }
