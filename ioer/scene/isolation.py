"""Sea closed to other traffic, after the Maritime Search and Rescue Manual 2010, 3.4.4."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.map import marks
from ioer.positions import Located, located
from ioer.roles import EVERYONE


class ClosedSea(TypedDict):
    centre: Located
    radius_miles: float


def fold_sea_area(subject: Subject) -> Iterator[Record]:
    latest = subject.latest("sea_area.closed", "sea_area.reopened")
    if latest and (centre := located(latest.data.get("centre"))):
        radius = latest.data["radius_miles"]
        yield Record("sea_area", "sea_area", ClosedSea(centre=centre, radius_miles=radius), EVERYONE)
        yield marks.circle("sea_area", centre, radius, "Closed sea area", EVERYONE, tone="danger")


def closed_line(event: Event, _: Subject) -> str:
    centre = located(event.data["centre"])
    where = centre["text"] if centre else "the scene"
    return f"Closed the sea to other traffic within {event.data['radius_miles']:g} NM of {where}"
