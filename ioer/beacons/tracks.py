"""What the receiver passes on to an incident: its units' positions, and its own distress signal."""

from collections.abc import Iterator
from datetime import timedelta

from ioer.beacons.signals import casualty
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.map import marks
from ioer.positions import Point
from ioer.roles import EVERYONE
from ioer.units.model import position_fix

TRACKED, FORWARDED = "unit.tracked", "signal.forwarded"
# A unit's position enters its incident's log no more often than this.
TRACK_INTERVAL = timedelta(minutes=2)
# An older position says little of where a ship is.
FRESH = timedelta(hours=1)


def fold_track(subject: Subject) -> Iterator[Record]:
    if last := subject.latest(TRACKED):
        where, motion = Point(*last.data["position"]), last.data["motion"]
        yield position_fix(f"ais:{subject.id}", subject.id, where, last.at, "ais", **motion)


def fold_forwarded(subject: Subject) -> Iterator[Record]:
    if not (last := subject.latest(FORWARDED)):
        return
    signal = last.data["state"]
    yield Record("signal", subject.id, signal, EVERYONE)
    if signal["position"]:
        yield marks.point(
            f"signal:{subject.id}",
            signal["position"],
            "beacon",
            signal["title"],
            EVERYONE,
            detail=casualty(signal) + (", cancelled by its sender" if signal["cancelled_at"] else ""),
            tone="danger",
            at=signal["last_heard"],
        )


def forwarded_line(event: Event, _: Subject) -> str:
    signal = event.data["state"]
    where = signal["position"]["text"] if signal["position"] else "no position"
    cancelled = ", cancelled by its sender" if signal["cancelled_at"] else ""
    nature = f"{signal['nature']}, " if signal["nature"] else ""
    return f"{signal['title']}: {casualty(signal)}, {nature}{where}{cancelled}"
