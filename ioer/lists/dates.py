"""Reads a column of dates of birth, settling day and month order from the column as a whole."""

import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta

from ioer.lists.sheets import fold

# How each month's name starts, in the languages of the vocabulary.
_MONTHS = [
    re.compile(stems)
    for stems in (
        "jan|jaan|tammi|sty|saus|янв|i$",
        "feb|fev|veebr|helmi|lut|vasar|фев|ii$",
        "mar(?!ras)|maa?rt|mrt|mrz|maer|maalis|kov|мар|iii$",
        "apr|avr|huhti|kwi|balan|апр|iv$",
        "ma[yij]|mei|touko|geguz|ма[ияи]|v$",
        "jun|juin|juun|kesa|cze|birz|июн|vi$",
        "jul|juil|juul|heina|lip|liep|июл|vii$",
        "aug|aou|elo|sie|rugp|авг|viii$",
        "sep|syys|wrz|rugs|сен|ix$",
        "o[ck]t|loka|paz|spal|окт|x$",
        "nov|marras|lis|lapkr|ноя|xi$",
        "de[czt]|joulu|gru|дек|xii$",
    )
]
_TIME = re.compile(r"(?:(?<=\d)t|,? )\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]m)? ?(z|utc|gmt|[+-]\d\d:?\d\d)?$")
_NOISE = re.compile(r"(?<=\d)(st|nd|rd|th|er)\b|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\b|\b(of|г|r|gada)\b")
_PARTS = re.compile(r"[0-9]+|[^\W\d_]+")
_BESIDE_A_PLACE = re.compile(r"(?<![\d./-])\d{1,4}([./-])\d{1,2}\1\d{2,4}(?![\d/-])")
_DAY, _MONTH, _YEAR = "(?:dd|tt|jj|pp|дд)", "(?:mm|kk|мм)", "(?:yy|jj|aa|vv|rr|гг)"
_FORMATS = re.compile(
    rf"\b(?:(?P<DMY>{_DAY}\W?{_MONTH}\W?{_YEAR})|(?P<MDY>{_MONTH}\W?{_DAY}\W?{_YEAR})"
    rf"|(?P<YMD>{_YEAR}{{1,2}}\W?{_MONTH}\W?{_DAY}))"
)
_SPREADSHEET_EPOCH = date(1899, 12, 30)
_ANY = "any order"


@dataclass(frozen=True, slots=True)
class Birth:
    iso: str | None
    doubt: str | None = None
    """"ambiguous" or "unreadable" without a date; "century", "serial" or "extra" with one."""


def stated_order(text: str) -> str | None:
    """The order that a heading or guidance such as "dd/mm/yyyy" asks for."""
    found = {match.lastgroup for match in _FORMATS.finditer(fold(text))}
    return found.pop() if len(found) == 1 else None


def read_births(values: set[str], advice: str, day_first: bool | None) -> dict[str, Birth]:
    # A child born today in Auckland is born tomorrow in UTC.
    latest = datetime.now(UTC).date() + timedelta(days=1)
    readings = {value: _readings(value, latest) for value in values}
    orders = _column_orders([found for found, _ in readings.values()], stated_order(advice), day_first)
    births = {}
    for value, (found, doubt) in readings.items():
        dates = {day for order, day in found.items() if order in orders} or set(found.values())
        if len(dates) == 1:
            births[value] = Birth(dates.pop().isoformat(), doubt)
        else:
            births[value] = Birth(None, "ambiguous" if dates else "unreadable")
    return births


def _column_orders(readings: list[dict[str, date]], stated: str | None, day_first: bool | None) -> set[str]:
    """The orders that remain possible. What the dates prove outranks what anyone says of them."""
    possible = [set(found) for found in readings if found and _ANY not in found]
    orders = {"DMY", "MDY", "YMD"}.intersection(*possible)
    if stated in orders:
        return {stated}
    if stated and stated != "YMD":
        # Either the form or the person who filled it in is wrong, so nothing is settled.
        orders = set()
    orders = orders - {"YMD"} or orders or {"DMY", "MDY"}
    return {"DMY" if day_first else "MDY"} if len(orders) > 1 and day_first is not None else orders


def _readings(value: str, latest: date) -> tuple[dict[str, date], str | None]:
    text = _NOISE.sub(" ", _TIME.sub("", fold(value[:100]))).strip()
    if re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", text):
        # Either a date that lost its cell format, or DDMMYY that lost its zero.
        counted = _SPREADSHEET_EPOCH + timedelta(days=int(text[:5]))
        return ({_ANY: counted} if counted <= latest else {}), "serial"
    parts = _PARTS.findall(text)
    doubt = None
    if len(parts) > 3 and len(inside := list(_BESIDE_A_PLACE.finditer(text))) == 1:
        parts, doubt = _PARTS.findall(inside[0][0]), "extra"
    candidates = _candidates(parts)
    found = {order: day for order, ymd in candidates.items() if (day := _date(*ymd, latest))}
    if any(len(candidates[order][0]) == 2 for order in found):
        doubt = doubt or "century"
    return found, doubt


def _candidates(parts: list[str]) -> dict[str, tuple[str, str, str]]:
    """Year, month and day as text, under each order that the parts allow."""
    if len(parts) == 1 and parts[0].isdigit() and len(digits := parts[0]) in (6, 8):
        if len(digits) == 8 and digits[:2] in ("19", "20") and digits[4:6] <= "12":
            return {_ANY: (digits[:4], digits[4:6], digits[6:])}
        parts = [digits[:2], digits[2:4], digits[4:]]
    if len(parts) != 3:
        return {}
    named = [part for part in parts if not part.isdigit()]
    if len(named) == 1:
        month = next((str(n) for n, stems in enumerate(_MONTHS, 1) if stems.match(named[0])), "0")
        first, last = (part for part in parts if part.isdigit())
        return {_ANY: (first, month, last) if len(first) == 4 else (last, month, first)}
    first, second, third = parts
    if named:
        return {}
    if len(first) == 4:
        return {_ANY: (first, second, third)}
    return {"DMY": (third, second, first), "MDY": (third, first, second), "YMD": (first, second, third)}


def _date(year: str, month: str, day: str, latest: date) -> date | None:
    if len(year) not in (2, 4) or len(month) > 2 or len(day) > 2:
        return None
    for full_year in [int(year)] if len(year) == 4 else [2000 + int(year), 1900 + int(year)]:
        try:
            found = date(full_year, int(month), int(day))
        except ValueError:
            continue
        # Programs write their day zero, 1 January 1900 at the latest, for an empty date.
        if date(1900, 1, 1) < found <= latest:
            return found
    return None
