"""The maritime SITREP and M/ETHANE as text, to be read out or pasted."""

import re
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime

from ioer.log.model import Data
from ioer.words import telex_safe

UNKNOWN = "Not known"
PRIORITIES = ("distress", "urgency", "safety", "routine")

# By field: its letter and its label. No item has the letter I.
SHORT_FORM = {
    "identity": ("A", "IDENTITY OF CASUALTY"),
    "position": ("B", "POSITION"),
    "situation": ("C", "SITUATION"),
    "persons": ("D", "NUMBER OF PERSONS AT RISK"),
    "assistance": ("E", "ASSISTANCE REQUIRED"),
    "centre": ("F", "COORDINATING RCC"),
}
FULL_FORM = {
    **SHORT_FORM,
    "description": ("G", "DESCRIPTION OF CASUALTY"),
    "weather": ("H", "WEATHER ON SCENE"),
    "actions": ("J", "INITIAL ACTIONS TAKEN"),
    "search_area": ("K", "SEARCH AREA"),
    "instructions": ("L", "COORDINATING INSTRUCTIONS"),
    "plans": ("M", "FUTURE PLANS"),
    "additional": ("N", "ADDITIONAL INFORMATION/CONCLUSION"),
}
ETHANE = {
    "location": ("E", "EXACT LOCATION"),
    "nature": ("T", "TYPE OF INCIDENT"),
    "hazards": ("H", "HAZARDS"),
    "access": ("A", "ACCESS"),
    "casualties": ("N", "NUMBER OF CASUALTIES"),
    "services": ("E", "EMERGENCY SERVICES"),
}

_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
# What XML cannot hold, and the overrides that reorder what a reader sees.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def date_time_group(moment: datetime | str) -> str:
    """161906Z NOV 26"""
    at = (datetime.fromisoformat(moment) if isinstance(moment, str) else moment).astimezone(UTC)
    return f"{at:%d%H%M}Z {_MONTHS[at.month - 1]} {at:%y}"


def lines_of(text: str) -> list[str]:
    return [line for each in text.splitlines() if (line := _UNPRINTABLE.sub(" ", each).strip())]


def as_text(title: str, items: Iterable[tuple[str, str]], *, exercise: bool) -> str:
    """An item's further lines are indented, so that nothing typed can pass for another item."""
    lines = [title, *(f"{label}: " + "\n   ".join(lines_of(text) or [UNKNOWN]) for label, text in items)]
    return telex_safe("\n".join(["EXERCISE", *lines, "EXERCISE"] if exercise else lines))


def items_of(text: str) -> list[tuple[str, str]]:
    """The items that `as_text` was given."""
    _, *items = re.split(r"\n(?! )", text.removeprefix("EXERCISE\n").removesuffix("\nEXERCISE"))
    return [
        (label, rest.replace("\n   ", "\n")) for label, _, rest in (each.partition(": ") for each in items)
    ]


def _lettered(form: dict[str, tuple[str, str]], data: Data) -> Iterator[tuple[str, str]]:
    return ((f"{letter}. {label}", data.get(field, "")) for field, (letter, label) in form.items())


def sitrep_items(data: Data, at: datetime, number: int) -> Iterator[tuple[str, str]]:
    yield "TRANSMISSION PRIORITY", data["priority"].upper()
    yield "DATE AND TIME", date_time_group(at)
    yield "FROM", data.get("from", "")
    yield "TO", data.get("to", "")
    yield "SAR SITREP NUMBER", f"{number} AND FINAL" if data.get("final") else str(number)
    yield from _lettered(FULL_FORM if data.get("full") else SHORT_FORM, data)


def methane_items(data: Data, at: datetime) -> Iterator[tuple[str, str]]:
    yield "DATE AND TIME", date_time_group(at)
    yield "FROM", data.get("from", "")
    if data.get("major"):
        yield "M. MAJOR INCIDENT", "DECLARED"
    yield from _lettered(ETHANE, data)
