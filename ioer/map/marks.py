"""Any fold may yield a mark, and the map draws it. Each id must be unique in its log, such as "unit:<id>"."""

from collections.abc import Iterable, Sequence
from typing import Literal, NotRequired, TypedDict, Unpack, cast

from ioer.log.model import Record
from ioer.positions import Located, Point
from ioer.roles import Audience

Shape = Literal["point", "circle", "line", "polygon", "grid"]
Tone = Literal["neutral", "info", "good", "warning", "danger"]
Symbol = Literal[
    "casualty",
    "installation",
    "vessel",
    "helicopter",
    "aeroplane",
    "raft",
    "person",
    "beacon",
    "datum",
    "site",
    "hospital",
    "dot",
]
Where = Point | Located


class Look(TypedDict, total=False):
    # A second line in the list, such as "Under way, 12 aboard".
    detail: str
    # Marks of one layer, such as "Units", are hidden and shown together.
    layer: str
    tone: Tone
    dashed: bool
    # When it was there. The map shows the position's age.
    at: str
    # Degrees true.
    heading: float


class Mark(Look):
    shape: Shape
    label: str
    # Each is [latitude, longitude]. A grid has its south-west and north-east corners.
    points: list[list[float]]
    symbol: NotRequired[Symbol]
    # Nautical miles.
    radius: NotRequired[float]
    # Rows from the south and cells from the west, as percentages of the heaviest cell.
    weights: NotRequired[list[list[int]]]


def _pair(where: Where) -> list[float]:
    lat, lon = (where["lat"], where["lon"]) if isinstance(where, dict) else where
    return [round(float(lat), 6), round(float(lon if abs(lon) <= 180 else (lon + 180) % 360 - 180), 6)]


def _mark(shape: Shape, label: str, points: Iterable[Where], look: Look) -> Mark:
    return cast(Mark, {"shape": shape, "label": label, "points": [_pair(each) for each in points], **look})


def point(
    id: str, where: Where, symbol: Symbol, label: str, audience: Audience, **look: Unpack[Look]
) -> Record:
    return Record("mark", id, {**_mark("point", label, [where], look), "symbol": symbol}, audience)


def circle(
    id: str, centre: Where, miles: float, label: str, audience: Audience, **look: Unpack[Look]
) -> Record:
    return Record("mark", id, {**_mark("circle", label, [centre], look), "radius": float(miles)}, audience)


def line(id: str, points: Iterable[Where], label: str, audience: Audience, **look: Unpack[Look]) -> Record:
    """Each leg goes the short way round the world."""
    return Record("mark", id, _mark("line", label, points, look), audience)


def polygon(
    id: str, corners: Iterable[Where], label: str, audience: Audience, **look: Unpack[Look]
) -> Record:
    return Record("mark", id, _mark("polygon", label, corners, look), audience)


def grid(
    id: str,
    south_west: Where,
    north_east: Where,
    weights: Sequence[Sequence[float]],
    label: str,
    audience: Audience,
    **look: Unpack[Look],
) -> Record:
    """Equal steps of latitude and longitude, rows from the south. Weights may be on any scale."""
    heaviest = max((weight for row in weights for weight in row), default=0)
    # A cell where the object may be is never rounded to nothing.
    shares = [[max(1, round(100 * each / heaviest)) if each > 0 else 0 for each in row] for row in weights]
    return Record(
        "mark", id, {**_mark("grid", label, [south_west, north_east], look), "weights": shares}, audience
    )
