"""The automatic identification system: ships, and the beacons that share its channels."""

from datetime import datetime
from typing import Any

from pyais import decode
from pyais.exceptions import AISBaseException

from ioer.beacons.heard import Call, Ignored, Sighting, SignalKind
from ioer.positions import Point

_BEACONS: dict[str, SignalKind] = {"970": "sart", "972": "man_overboard", "974": "epirb"}
_TEST, _SAFETY_TEXT, _AIRCRAFT, _LONG_RANGE = 15, 14, 9, 27
_STATIC = (5, 24)
# By type of message, the bits up to the end of its position. A shorter one decodes to a wrong place.
_POSITION_BITS = {1: 116, 2: 116, 3: 116, _AIRCRAFT: 116, 18: 112, 19: 112, _LONG_RANGE: 79}
_IDENTITY_BITS = 38


def _where(message: dict[str, Any], bits: int) -> Point | None:
    needed = _POSITION_BITS.get(message["msg_type"])
    if needed is None or bits < needed:
        return None
    lat, lon = message["lat"], message["lon"]
    return Point(lat, lon) if abs(lat) <= 90 and abs(lon) <= 180 else None


def _beacon(kind: SignalKind, mmsi: str, message: dict[str, Any], where: Point | None) -> Call | Ignored:
    """A beacon transmits for no other reason, so it is active unless it says otherwise."""
    words = (message.get("text") or "").split() if message["msg_type"] == _SAFETY_TEXT else []
    if "TEST" in words or message.get("status") == _TEST:
        return "tests"
    if message["msg_type"] not in (*_POSITION_BITS, _SAFETY_TEXT):
        return "other"
    off = not {"OFF", "CANCEL"}.isdisjoint(words)
    call: Call = {"kind": kind, "how": "cancellation" if off else "call", "mmsi": mmsi}
    if where:
        call["position"] = list(where)
    return call


def _below(value: float | None, unknown: float) -> float | None:
    return value if value is not None and value < unknown else None


def read_message(sentences: list[str], at: datetime | None) -> Call | Sighting | Ignored | None:
    """None if it cannot be decoded."""
    bits = 6 * sum(len(sentence.split(",")[5]) for sentence in sentences)
    if bits < _IDENTITY_BITS:
        return None
    try:
        message: dict[str, Any] = decode(*sentences).asdict()
    except (AISBaseException, ValueError, TypeError, IndexError):
        return None
    if not 0 < message["mmsi"] < 10**9:
        return None
    mmsi, kind, where = f"{message['mmsi']:09}", message["msg_type"], _where(message, bits)
    if beacon := _BEACONS.get(mmsi[:3]):
        return _beacon(beacon, mmsi, message, where)
    if not where and kind not in _STATIC:
        return "other"
    no_speed = {_AIRCRAFT: 1023, _LONG_RANGE: 63}.get(kind, 102.25)
    course, speed = _below(message.get("course"), 360), _below(message.get("speed"), no_speed)
    return Sighting(
        mmsi, where, course, speed, message.get("shipname") or "", message.get("callsign") or "", at
    )
