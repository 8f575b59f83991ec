"""What a planner may ask. The limits are there to catch a slip, such as a bearing typed as a speed."""

import math
from typing import Any

from rest_framework import serializers

from apps.api.fields import AnyField, Fields, Id, Time, choice, count, flag, shape, text
from ioer.search.area import RECKONING_SHARES
from ioer.search.drift import MAX_CURRENT, MAX_HOURS, MAX_WIND
from ioer.search.leeway import OBJECTS
from ioer.search.model import EXTENTS, PATTERNS, PLATFORMS
from ioer.search.plane import MAX_LATITUDE
from ioer.search.sweep import TARGETS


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


def _optional(least: float, most: float, unit: str = "") -> Amount:
    return amount(least, most, unit, required=False, allow_null=True)


_Reckoning = shape("Reckoning", {"miles": amount(0, 2000, "NM"), "craft": choice(list(RECKONING_SHARES))})
PlanRequest = shape(
    "SearchQuestion",
    {
        **_drifting(),
        "position": text(200),
        "start_at": Time(),
        "datum_at": Time(),
        "position_error": amount(0.01, 100, "NM"),
        "table": text(50_000, required=False, allow_blank=True, trim_whitespace=False),
        "forecast": flag(),
        "reckoning": _Reckoning(required=False, allow_null=True),
        "craft_error": _optional(0.01, 20, "NM"),
        "leeway_error": _optional(0.01, 2, "knots"),
        "safety_factor": _optional(0.5, 3),
    },
)
_Searcher = shape(
    "Searcher",
    {
        "name": text(200),
        "platform": choice(PLATFORMS),
        "pattern": choice(PATTERNS, default="parallel_track"),
        "speed_knots": amount(1, 300, "knots"),
        "hours": amount(0.1, 48, "hours"),
        "tired": flag(),
        "sweep_width": _optional(0, 50, "NM"),
    },
)
DivisionRequest = shape(
    "DivisionQuestion",
    {
        "plan": Id(required=False, help_text="Refuses if the search has a newer plan than this."),
        "units": serializers.ListField(child=_Searcher(), min_length=1, max_length=20),
        "visibility": amount(0, 100, "NM"),
        "sea_metres": amount(0, 30, "metres"),
        "wind_knots": _optional(0, MAX_WIND, "knots"),
        "target": choice(list(TARGETS), required=False),
        "night": flag(),
        "flotation": flag(),
        "aim": count(min_value=10, max_value=99, required=False),
        "extent": choice(
            EXTENTS, required=False, help_text="Assigns this division. Without it, nothing is stored."
        ),
    },
)
