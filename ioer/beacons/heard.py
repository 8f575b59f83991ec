"""What a receiver can tell us."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NotRequired, TypedDict

from ioer.positions import Point

SignalKind = Literal["dsc", "sart", "man_overboard", "epirb"]
How = Literal["call", "relay", "acknowledgement", "cancellation"]


class Call(TypedDict):
    """One hearing of a distress signal."""

    kind: SignalKind
    how: How
    # The casualty's. Empty in a relay that does not know it.
    mmsi: str
    # The station that relayed or acknowledged it.
    via: NotRequired[str]
    nature: NotRequired[str]
    position: NotRequired[list[float]]
    # The position is in whole minutes.
    rough: NotRequired[bool]
    # HH:MM UTC, when the sender says that the position was good.
    position_time: NotRequired[str]


@dataclass(frozen=True, slots=True)
class Sighting:
    """An ordinary ship or rescue aircraft: its position, its name, or both."""

    mmsi: str
    where: Point | None = None
    course: float | None = None
    speed_knots: float | None = None
    name: str = ""
    call_sign: str = ""
    # When the receiver heard it, if it says.
    at: datetime | None = None


# A self-test, or traffic of no concern here.
Ignored = Literal["tests", "other"]
