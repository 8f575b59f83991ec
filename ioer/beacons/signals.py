"""A distress signal on the rescue centre's desk: one record and one alert, however often it is heard."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Literal, TypedDict

from ioer.beacons.heard import Call, SignalKind
from ioer.deadlines.duties import alarm
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.positions import Located, Point, range_and_bearing, written
from ioer.roles import RESCUE_CENTRE

HEARD, TAKEN, DISMISSED = "signal.heard", "signal.taken", "signal.dismissed"
TITLES: dict[str, str] = {
    "dsc": "DSC distress call",
    "sart": "Search and rescue transmitter (SART) active",
    "man_overboard": "Man-overboard beacon active",
    "epirb": "Distress beacon (EPIRB) active",
}
# A signal that someone has seen to, and that returns after this long a silence, is a new one.
SILENCE = timedelta(hours=1)
# A repeat that says nothing new is logged this seldom.
REPEAT = timedelta(minutes=5)
_MOVED_MILES, _MOVED_AFTER = 0.02, timedelta(minutes=1)


class Signal(TypedDict):
    kind: SignalKind
    title: str
    # The casualty's. Empty if a relay did not give it.
    mmsi: str
    # From AIS, if the ship has been heard there.
    name: str
    call_sign: str
    nature: str
    position: Located | None
    position_time: str | None
    # The position is in whole minutes.
    rough: bool
    # The stations that relayed or acknowledged it.
    via: list[str]
    first_heard: str
    last_heard: str
    # What its sender says. It ends nothing.
    cancelled_at: str | None
    state: Literal["open", "taken", "dismissed"]
    dealt_with_at: str | None
    incident: str | None
    reason: str


def _minutes(lat: float, lon: float) -> list[tuple[bool, int]]:
    return [(angle <= -1 / 60, int(abs(angle) * 60 + 1e-6)) for angle in (lat, lon)]


def _new_position(signal: Data, call: Data) -> Point | None:
    """A repeat in whole minutes does not blunt the finer position that followed the last one."""
    known, told = signal["position"], call.get("position")
    blunter = told and known and call.get("rough") and _minutes(*told) == _minutes(known["lat"], known["lon"])
    return Point(*told) if told and not blunter else None


def _new_nature(signal: Data, call: Data) -> bool:
    """Another station's account never replaces the casualty's own."""
    told = call.get("nature", signal["nature"])
    return told != signal["nature"] and (call["how"] == "call" or not signal["nature"])


def concerns(signal: Data, call: Call) -> bool:
    if call["mmsi"] or signal["mmsi"]:
        return bool(call["mmsi"] == signal["mmsi"])
    # With no name for the casualty, only the same station and place make it the same emergency.
    known, told = signal["position"], call.get("position")
    same_place = (known and _minutes(known["lat"], known["lon"])) == (told and _minutes(*told))
    return bool(same_place and signal["via"] == ([call["via"]] if "via" in call else []))


def starts_afresh(signal: Data, call: Call, now: datetime, *, seen: bool, closed: bool) -> bool:
    """`seen` says that its alert has been acknowledged, and `closed` that its incident is over."""
    if call["how"] == "cancellation":
        return False
    changed = signal["state"] != "open" and signal["nature"] and _new_nature(signal, call)
    if closed or (call["how"] == "call" and (signal["cancelled_at"] or changed)):
        return True
    quiet = now - datetime.fromisoformat(signal["last_heard"]) >= SILENCE
    return quiet and bool(seen or signal["state"] != "open" or signal["cancelled_at"])


def is_news(signal: Data, call: Call, now: datetime) -> bool:
    waited = now - datetime.fromisoformat(signal["last_heard"])
    if call["how"] == "cancellation":
        return not signal["cancelled_at"]
    if waited >= REPEAT or _new_nature(signal, call) or ("via" in call and call["via"] not in signal["via"]):
        return True
    where, known = _new_position(signal, call), signal["position"]
    if not where or not known or (signal["rough"] and not call.get("rough")):
        return where is not None
    moved = range_and_bearing(Point(known["lat"], known["lon"]), where)[0] > _MOVED_MILES
    return moved and (call["kind"] == "dsc" or waited >= _MOVED_AFTER)


def _add(signal: Signal, event: Event) -> None:
    call = event.data
    signal["last_heard"] = stamp(event.at)
    signal["name"] = call.get("name") or signal["name"]
    signal["call_sign"] = call.get("call_sign") or signal["call_sign"]
    if _new_nature(signal, call):
        signal["nature"] = call["nature"]
    if where := _new_position(signal, call):
        signal["position"] = {"lat": where.lat, "lon": where.lon, "text": written(where)}
        signal["rough"], signal["position_time"] = call.get("rough", False), call.get("position_time")
    if "via" in call and call["via"] not in signal["via"]:
        signal["via"].append(call["via"])
    if call["how"] == "cancellation":
        signal["cancelled_at"] = stamp(event.at)


def casualty(signal: Data) -> str:
    mmsi = f"MMSI {signal['mmsi']}" if signal["mmsi"] else "an unidentified casualty"
    return f"{signal['name']} ({mmsi})" if signal.get("name") else mmsi


def fold_signal(subject: Subject) -> Iterator[Record]:
    if not (heard := subject.of(HEARD)):
        return
    first = heard[0]
    # An incident outranks a dismissal from another desk, whichever came first.
    dealt = subject.latest(TAKEN) or subject.latest(DISMISSED)
    signal: Signal = {
        "kind": first.data["kind"],
        "title": TITLES[first.data["kind"]],
        "mmsi": first.data["mmsi"],
        "name": "",
        "call_sign": "",
        "nature": "",
        "position": None,
        "position_time": None,
        "rough": False,
        "via": [],
        "first_heard": stamp(first.at),
        "last_heard": stamp(first.at),
        "cancelled_at": None,
        "state": "open" if dealt is None else "taken" if dealt.type == TAKEN else "dismissed",
        "dealt_with_at": stamp(dealt.at) if dealt else None,
        "incident": dealt.data.get("incident") if dealt else None,
        "reason": dealt.data.get("reason", "") if dealt else "",
    }
    for event in heard:
        _add(signal, event)
    yield Record("signal", subject.id, signal, frozenset(RESCUE_CENTRE))
    if first.data["how"] != "cancellation":
        notes = [casualty(signal), signal["nature"], signal["cancelled_at"] and "Cancelled by its sender"]
        yield alarm(
            f"signal:{subject.id}",
            purpose="distress_signal",
            text=signal["title"],
            detail=" · ".join(filter(None, notes)),
            roles=RESCUE_CENTRE,
            at=first.at,
            done=dealt is not None,
            screen="signals",
        )


def heard_line(event: Event, _: Subject) -> str:
    call = event.data
    how = {
        "relay": f"relayed by {call.get('via', 'another station')}",
        "acknowledgement": f"acknowledged by {call.get('via', 'another station')}",
        "cancellation": "cancelled by its sender",
    }.get(call["how"])
    where = written(Point(*call["position"])) if "position" in call else "no position"
    return f"{TITLES[call['kind']]}: " + ", ".join(
        filter(None, [casualty(call), call.get("nature"), where, how])
    )
