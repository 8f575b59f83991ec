"""The fields of a flight's events."""

from typing import Any

from rest_framework.serializers import IntegerField, ListField, RegexField

from apps.api.fields import Fields, Time, count, flag, optional_text, shape, text
from ioer.flights.sheets import LETTERS

DAY = 24 * 60
_Point = shape("PlannedPoint", {"name": text(60), "position": text(200, allow_blank=True)})


def minutes(**options: Any) -> IntegerField:
    return count(min_value=1, max_value=DAY, **options)


def _figure(limit: int) -> IntegerField:
    return count(max_value=limit, required=False, allow_null=True)


def coded(pattern: str, wanted: str) -> RegexField:
    errors = {"invalid": f"Must be {wanted}."}
    return RegexField(f"^(?:{pattern})$", required=False, allow_blank=True, error_messages=errors)


def _letters(item: str) -> RegexField:
    letters = LETTERS[item]
    return coded("".join(f"{each}?" for each in letters), f"any of {', '.join(letters)}, in that order")


def plan(*, required: bool) -> Fields:
    return {
        "callsign": text(40, required=required),
        "departure": text(100, required=required),
        "destination": text(100, required=required),
        "departs_at": Time(required=required),
        "flight_minutes": minutes(required=required),
        "endurance_minutes": minutes(required=required),
        "persons": count(min_value=1, max_value=999, required=required),
        "check_minutes": minutes(required=required),
        "points": ListField(child=_Point(), max_length=30, required=False),
        **{
            item: optional_text(200) for item in ("stops", "alternate", "base", "operator", "pilot", "colour")
        },
        **{item: optional_text(40) for item in ("frequency", "aircraft_type", "registration", "equipment")},
        "squawk": coded("[0-7]{4}", "four digits from 0 to 7"),
        "rules": coded("[IVYZ][SNGMX]?", "the flight rules and type of flight, such as IN"),
        "wake": coded("[LMHJ]", "L, M, H or J"),
        "speed_knots": _figure(2000),
        "altitude_feet": _figure(60_000),
        **{item: _letters(item) for item in LETTERS},
        "dinghies": _figure(99),
        "dinghy_capacity": _figure(999),
        "dinghy_colour": optional_text(40),
        "dinghies_covered": flag(),
    }


def whereabouts() -> Fields:
    return {"position": optional_text(200), "place": optional_text(100), "estimated": flag()}


def report() -> Fields:
    return {
        **whereabouts(),
        "persons": count(min_value=1, max_value=999, required=False),
        "fuel_minutes": count(max_value=DAY, required=False),
        "eta": Time(required=False),
        "next_at": Time(required=False),
        "cleared_to_land": flag(),
    }
