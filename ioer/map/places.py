"""Where receptors, landing sites, reception centres and hospitals are."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.accountability.places import place_name
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.map import marks
from ioer.positions import Located, Point, located
from ioer.roles import EVERYONE, FREE_TEXT

_SYMBOLS: dict[str, marks.Symbol] = {"receptor": "installation", "hospital": "hospital"}


class PlacePosition(TypedDict):
    typed: str
    # Null when what was typed cannot be read.
    position: Located | None


def fold_position(subject: Subject) -> Iterator[Record]:
    if not subject.events or not (typed := subject.events[-1].data["position"]):
        return
    where = located(typed)
    told: PlacePosition = {"typed": where["text"] if where else "", "position": where}
    yield Record("place_position", subject.id, told, EVERYONE, [(FREE_TEXT, {"typed": typed})])
    if where and (place := subject.get("place_name", subject.id)):
        name, kind = place.data["name"], place.data["kind"]
        symbol, detail = _SYMBOLS.get(kind, "site"), kind.replace("_", " ").capitalize()
        yield marks.point(
            f"place:{subject.id}", where, symbol, name, EVERYONE, detail=detail, layer="Places", tone="good"
        )


def place_position(subject: Subject, place: str) -> Point | None:
    known = subject.get("place_position", place)
    where = known.data["position"] if known else None
    return Point(where["lat"], where["lon"]) if where else None


def located_line(event: Event, subject: Subject) -> str:
    return f"Position of {place_name(subject, event.data['place'])}: {event.data['position'] or 'not known'}"
