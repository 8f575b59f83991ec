"""The agreed call between installation and rescue centre (Integrated Offshore Emergency Response, App. A)."""

from collections.abc import Iterator
from datetime import timedelta
from typing import TypedDict

from ioer.deadlines.duties import deadline
from ioer.incident.state import Signed, signed
from ioer.log.model import Record
from ioer.log.rules import Subject
from ioer.roles import EVERYONE


class Callback(TypedDict):
    minutes: int
    # The last contact. An interval is agreed in a call, so agreeing counts as one.
    last: Signed


def fold_callback(subject: Subject) -> Iterator[Record]:
    if agreed := subject.latest("callback.agreed"):
        minutes, last = agreed.data["minutes"], subject.events[-1]
        yield Record("callback", "callback", Callback(minutes=minutes, last=signed(last)), EVERYONE)
        yield deadline(
            "callback",
            purpose="callback",
            due=last.at + timedelta(minutes=minutes),
            text="Callback",
            roles=("oim_liaison", "watch"),
            watchers=("osc",),
            screen="call",
        )
