"""What a planner may ask. The limits are there to catch a slip, such as a bearing typed as a speed."""

import math
from typing import Any

from rest_framework import serializers

from apps.api.fields import AnyField, Fields, choice, flag, shape
from ioer.search.drift import MAX_CURRENT, MAX_HOURS, MAX_WIND
from ioer.search.leeway import OBJECTS
from ioer.search.plane import MAX_LATITUDE


class Amount(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        if isinstance(data, bool) or not math.isfinite(value := super().to_internal_value(data)):
            self.fail("invalid")
        return value


def amount(least: float, most: float, unit: str = "", **options: Any) -> Amount:
    limits = f"Must be from {least:g} to {most:g} {unit}".strip() + "."
    messages = {"min_value": limits, "max_value": limits}
    return Amount(min_value=least, max_value=most, error_messages=messages, **options)


_Wind = shape("Wind", {"from": amount(0, 360, "degrees"), "knots": amount(0, MAX_WIND, "knots")})
_Current = shape("Current", {"set": amount(0, 360, "degrees"), "knots": amount(0, MAX_CURRENT, "knots")})
_Leeway = shape(
    "Leeway",
    {
        "multiplier": amount(0, 0.15),
        "modifier": amount(-1, 1, "knots"),
        "divergence": amount(0, 80, "degrees"),
    },
)
_Position = shape(
    "DriftStart", {"lat": amount(-MAX_LATITUDE, MAX_LATITUDE, "degrees"), "lon": amount(-180, 180, "degrees")}
)


def _flows() -> dict[str, AnyField]:
    return {
        "wind": _Wind(required=False, allow_null=True),
        "current": _Current(required=False, allow_null=True),
    }


def _drifting() -> Fields:
    return {
        "object": choice(list(OBJECTS)),
        **_flows(),
        "wind_current": flag(),
        "leeway": _Leeway(required=False, allow_null=True, help_text="In place of the object's own."),
    }


_Change = shape("DriftChange", {"hour": amount(0, MAX_HOURS, "hours"), **_flows()})
DriftRequest = shape(
    "DriftQuestion",
    {
        **_drifting(),
        "position": _Position(),
        "hours": amount(0, MAX_HOURS, "hours"),
        "changes": serializers.ListField(child=_Change(), required=False, max_length=1000),
    },
)
