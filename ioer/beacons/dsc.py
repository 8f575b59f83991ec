"""Digital selective calling, from a radio's DSC and DSE sentences."""

import re
from math import copysign

from ioer.beacons.heard import Call, How, Ignored

_DISTRESS, _ACKNOWLEDGEMENT, _RELAY, _TEST = "12", "10", "12", "18"
NATURES = {
    "00": "Fire or explosion",
    "01": "Flooding",
    "02": "Collision",
    "03": "Grounding",
    "04": "Listing, in danger of capsizing",
    "05": "Sinking",
    "06": "Disabled and adrift",
    "07": "Undesignated distress",
    "08": "Abandoning ship",
    "09": "Piracy or armed robbery",
    "10": "Man overboard",
    "12": "EPIRB emission",
}


def _code(field: str) -> str:
    """Radios give a symbol as its last two digits or as all three."""
    return field[-2:].zfill(2) if field else ""


def mmsi_in(field: str) -> str:
    known = re.fullmatch(r"\d{9,10}", field) and len(set(field[:9])) > 1
    return field[:9] if known else ""


def _position(field: str) -> list[float] | None:
    if not (parts := re.fullmatch(r"([0-3])(\d\d)([0-5]\d)(\d{3})([0-5]\d)", field)):
        return None
    quadrant, *figures = map(int, parts.groups())
    lat, lon = figures[0] + figures[1] / 60, figures[2] + figures[3] / 60
    # At 0°00' the sign lives on as -0.0, for the expansion that may follow.
    return (
        [-lat if quadrant > 1 else lat, -lon if quadrant % 2 else lon] if lat <= 90 and lon <= 180 else None
    )


def read_call(fields: list[str]) -> Call | Ignored:
    """A distress call is kept whatever else in it cannot be read."""
    padded = [*fields, *[""] * 9]
    form, category, command = _code(padded[0]), _code(padded[2]), _code(padded[3])
    if _DISTRESS not in (form, category):
        return "tests" if command == _TEST else "other"
    sender, named = mmsi_in(padded[1]), mmsi_in(padded[7])
    own_alert = form == _DISTRESS
    how: How = "call"
    if named and named == sender and (own_alert or command == _ACKNOWLEDGEMENT):
        how = "cancellation"
    elif not own_alert and command == _ACKNOWLEDGEMENT:
        how = "acknowledgement"
    elif named or (not own_alert and command == _RELAY):
        how = "relay"
    second_hand = how in ("relay", "acknowledgement")
    call: Call = {"kind": "dsc", "how": how, "mmsi": named if second_hand else sender}
    if second_hand and sender:
        call["via"] = sender
    if nature := NATURES.get(_code(padded[8]) or (command if own_alert else "")):
        call["nature"] = nature
    if position := _position(padded[5]):
        call["position"], call["rough"] = position, True
        if re.fullmatch(r"([01]\d|2[0-3])[0-5]\d", time := padded[6]):
            call["position_time"] = f"{time[:2]}:{time[2:]}"
    return call


def refined(call: Call, fields: list[str]) -> Call | None:
    """With the ten-thousandths of a minute that an expansion sentence adds."""
    digits = dict(zip(fields[4::2], fields[5::2], strict=False)).get("00", "")
    if "position" not in call or not re.fullmatch(r"\d{8}", digits):
        return None
    halves = zip(call["position"], (digits[:4], digits[4:]), (90, 180), strict=True)
    position = [copysign(min(abs(angle) + int(more) / 600_000, most), angle) for angle, more, most in halves]
    return {**call, "position": position, "rough": False}
