"""What has been said on the radio, and who has answered. The words themselves are made on the device."""

from collections.abc import Iterator
from datetime import datetime
from typing import Literal, NotRequired, TypedDict, get_args

from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.map import marks
from ioer.map.casualty import casualty_position
from ioer.positions import Point, located, range_and_bearing
from ioer.prompts.circumstances import those_that_hold
from ioer.roles import FREE_TEXT
from ioer.units.model import roll, unit_id

IDENTIFIED, READ, ANSWERED = "radio.identified", "radio.read", "radio.answered"
Script = Literal[
    "mayday",
    "acknowledgement",
    "relay",
    "pan_pan",
    "securite",
    "silence",
    "silence_ended",
    "cancellation",
    "navtex",
    "notam",
]
SCRIPTS: tuple[Script, ...] = get_args(Script)
_DONE: dict[str, str] = {
    "mayday": "Read out a MAYDAY",
    "acknowledgement": "Acknowledged the MAYDAY",
    "relay": "Read out a MAYDAY relay",
    "pan_pan": "Read out a PAN-PAN",
    "securite": "Read out a SECURITE",
    "silence": "Imposed radio silence",
    "silence_ended": "Ended the distress traffic",
    "cancellation": "Cancelled a false distress alert",
    "navtex": "Passed a NAVTEX text for broadcast",
    "notam": "Passed a NOTAM text for issue",
}
_DISTRESS_TRAFFIC = ("mayday", "acknowledgement", "relay", "silence")


class RadioTraffic(TypedDict):
    # The casualty's.
    call_sign: NotRequired[str]
    mmsi: NotRequired[str]
    # By script, when it was last read.
    read: dict[str, str]


class RadioAnswer(TypedDict):
    ship: str
    at: str
    mmsi: NotRequired[str]
    position: NotRequired[str]
    speed_knots: NotRequired[float]
    remark: NotRequired[str]
    # As the ship gave it. None is ever worked out: a ship that answers may not be coming.
    eta: NotRequired[str]
    miles: NotRequired[float]


def fold_radio(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    identity = {name: told for event in subject.of(IDENTIFIED) for name, told in event.data.items()}
    read = {event.data["script"]: stamp(event.at) for event in subject.of(READ)}
    yield Record("radio", "radio", {**identity, "read": read}, FREE_TEXT)
    begun = max((read[script] for script in _DISTRESS_TRAFFIC if script in read), default="")
    yield from those_that_hold(
        "radio",
        mayday_acknowledged="acknowledgement" in read,
        mayday_relayed="relay" in read,
        distress_traffic=begun,
        distress_traffic_ended=read.get("silence_ended", "") > begun,
    )


def answer_subject(data: Data) -> str:
    return f"radio_answer:{unit_id(data['ship'])}"


def fold_answer(subject: Subject) -> Iterator[Record]:
    if not subject.events:
        return
    answer = {name: told for event in subject.events for name, told in event.data.items() if told != ""}
    answer["at"] = stamp(subject.events[-1].at)
    if where := located(answer.get("position")):
        if scene := casualty_position(subject):
            answer["miles"] = round(range_and_bearing(Point(where["lat"], where["lon"]), scene)[0], 1)
        # Once it is a unit, it has a mark that moves.
        if all(unit["id"] != subject.id for unit in roll(subject)):
            at = stamp(next(each.at for each in reversed(subject.events) if each.data.get("position")))
            look: marks.Look = {"layer": "Ships that answered", "at": at}
            yield marks.point(f"answer:{subject.id}", where, "vessel", answer["ship"], FREE_TEXT, **look)
    yield Record("radio_answer", subject.id, answer, FREE_TEXT)


def read_outline(event: Event, _: Subject) -> str:
    return _DONE[event.data["script"]]


def read_line(event: Event, subject: Subject) -> str:
    return f"{read_outline(event, subject)}:\n{event.data['text']}"


def identified_line(event: Event, _: Subject) -> str:
    labels = {"call_sign": "call sign", "mmsi": "MMSI"}
    return "The casualty's " + ", ".join(
        f"{labels[k]}: {told or 'not known'}" for k, told in event.data.items()
    )


def answered_line(event: Event, _: Subject) -> str:
    told = event.data
    particulars = [
        told.get("position"),
        "speed_knots" in told and f"{told['speed_knots']:g} knots",
        "eta" in told and f"arriving {datetime.fromisoformat(told['eta']):%H:%M} UTC",
        told.get("remark"),
    ]
    return ", ".join([f"{told['ship']} answered", *(str(each) for each in particulars if each)])
