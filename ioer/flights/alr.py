"""The alerting message (ALR) of ICAO Doc 4444, checked field by field."""

import re
from collections.abc import Mapping

from ioer.words import TELEX_SIGNALS

TITLES = {
    3: "Message type",
    5: "Description of the emergency",
    7: "Aircraft identification and squawk",
    8: "Flight rules and type of flight",
    9: "Aircraft type and wake category",
    10: "Equipment",
    13: "Departure aerodrome and time",
    15: "Speed, level and route",
    16: "Destination, elapsed time and alternates",
    18: "Other information",
    19: "Supplementary information",
    20: "Alerting search and rescue information",
}
FORBIDDEN = re.compile(r"[^A-Z0-9 /.,:?'=+]")

_TIME, _PERIOD, _UNKNOWN = r"([01]\d|2[0-3])[0-5]\d", r"\d\d[0-5]\d", "NIL|NOT KNOWN"
_CRUISE = r"([NK]\d{4}|M\d{3})([FA]\d{3}|[SM]\d{4}|VFR)"
_KEYS = "STS|PBN|NAV|COM|DAT|SUR|DEP|DEST|DOF|REG|EET|SEL|TYP|CODE|DLE|OPR|ORGN|PER|ALTN|RALT|TALT|RIF|RMK"
_SUPPLEMENTS = {
    "E": (_PERIOD, "the endurance as HHMM"),
    "P": (r"\d{1,3}|TBN", "the number of persons, or TBN"),
    "R": ("[UVE]{1,3}", "radios from U, V and E"),
    "S": ("[PDMJ]{1,4}", "survival equipment from P, D, M and J"),
    "J": ("[LF]{1,2}( ?[UV]{1,2})?|[UV]{1,2}", "life jackets from L, F, U and V"),
    "D": (r"\d\d( \d{3})?( [A-Z][^/]*)?", "dinghies as in 02 028 C ORANGE"),
    "A": ("[^/]+", "the aircraft's colour"),
    "N": ("[^/]+", "remarks"),
    "C": ("[^/]+", "the pilot's name"),
}
_SYNTAX = {
    3: ("ALR", "ALR"),
    5: (
        "(INCERFA|ALERFA|DETRESFA)/[A-Z]{8}/.+",
        "the phase, the originator's 8 letters and the emergency, as in INCERFA/EGPDZTZX/OVERDUE",
    ),
    7: ("[A-Z0-9]{2,7}(/A[0-7]{4})?", "up to 7 letters and digits, and any squawk as in /A4321 (no 8 or 9)"),
    8: ("[IVYZ][SNGMX]?", "the rules (I, V, Y or Z) and the type of flight (S, N, G, M or X)"),
    9: (r"\d{0,2}[A-Z][A-Z0-9]{1,3}/[LMHJ]", "the type and its wake category (L, M, H or J), as in S92/M"),
    10: (r"([A-Z]\d?)+/([A-Z]\d?)+", "equipment and surveillance, as in S/S"),
    13: (f"[A-Z]{{4}}{_TIME}", "4 letters and a time, as in EGPD0900"),
    15: (f"{_CRUISE}( [A-Z0-9/]+)+", "speed and level, then the route, as in N0140A030 DCT"),
    16: (f"[A-Z]{{4}}{_PERIOD}( [A-Z]{{4}}){{0,2}}", "4 letters, HHMM and alternates, as in EGPB0110 EGPD"),
    18: (f"0|({_KEYS})/.+", "0, or items such as REG/GABCD"),
    19: ("[A-Z]/.+", "items such as E/0330 P/18"),
    20: (
        rf".+ ([A-Z]{{8}}|{_UNKNOWN}) ({_TIME}|{_UNKNOWN}) (\d{{3,5}}(\.\d{{1,3}})?|{_UNKNOWN})( \S+){{4,}}",
        "operator, unit (8 letters), time, frequency, last position, how it was fixed, action taken and "
        "anything else, with NIL for what is not known",
    ),
}
_POSITION = re.compile(r"\b(\d\d)(\d\d)?[NS](\d{3})(\d\d)?[EW]\b")
_NAMED_IN_18 = {9: "TYP", 13: "DEP", 16: "DEST"}


def _supplement_problem(text: str) -> str:
    items = [item.partition("/") for item in re.split(r" (?=[A-Z]/)", text)]
    for key, _, value in items:
        if key not in _SUPPLEMENTS:
            return f"{key}/ is not an item of this field."
        if not re.fullmatch(_SUPPLEMENTS[key][0], value):
            return f"After {key}/ give {_SUPPLEMENTS[key][1]}."
    keys = [key for key, _, _ in items]
    in_order = keys == [key for key in _SUPPLEMENTS if key in keys]
    return "" if in_order else f"Give each item once, in the order {' '.join(_SUPPLEMENTS)}."


def _position_problem(text: str) -> str:
    for found in _POSITION.finditer(text):
        lat, lat_minutes, lon, lon_minutes = (int(part or 0) for part in found.groups())
        if (
            max(lat_minutes, lon_minutes) > 59
            or (lat, lat_minutes) > (90, 0)
            or (lon, lon_minutes) > (180, 0)
        ):
            return f"{found[0]} is not a position on the Earth."
    return ""


def _problem(number: int, text: str, other_information: str) -> str:
    pattern, wanted = _SYNTAX[number]
    if "-" in text:
        return "A field may hold no hyphen: write GABCD for G-ABCD."
    if text != text.upper():
        return "Write it in capitals."
    if odd := FORBIDDEN.search(text):
        return f"The character {odd[0]!r} cannot be sent."
    if signal := TELEX_SIGNALS.search(text):
        return f"{signal[0]} would start or end the message. Put a space in it."
    if not re.fullmatch(pattern, text):
        return f"Give {wanted}."
    if (
        (key := _NAMED_IN_18.get(number))
        and re.match(r"\d*ZZZZ", text)
        and f"{key}/" not in other_information
    ):
        return f"ZZZZ needs {key}/ in field 18."
    return _supplement_problem(text) if number == 19 else _position_problem(text)


def problems(fields: Mapping[int, str]) -> dict[int, str]:
    """What is wrong with each field that is wrong or missing."""
    found = {number: _problem(number, fields.get(number, ""), fields.get(18, "")) for number in TITLES}
    return {number: problem for number, problem in found.items() if problem}


def message(fields: Mapping[int, str]) -> str:
    def joint(number: int) -> str:
        return {3: "(", 5: "-", 8: "-", 10: "-"}.get(number, "\n-")

    return "".join(joint(number) + fields[number] for number in TITLES) + ")"
