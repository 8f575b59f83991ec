from typing import TypedDict

from ioer.positions.geodesy import Point


class Located(TypedDict):
    lat: float
    lon: float
    text: str


def degrees_and_minutes(angle: float, decimals: int) -> tuple[int, float]:
    """Without its sign. Rounded before it is split, so that the minutes are never 60."""
    steps = 10**decimals
    degrees, rest = divmod(round(abs(angle) * 60 * steps), 60 * steps)
    return degrees, rest / steps


def written(point: Point, decimals: int = 3) -> str:
    """57°12.000'N 001°45.000'E"""

    def half(angle: float, digits: int, hemispheres: str) -> str:
        degrees, minutes = degrees_and_minutes(angle, decimals)
        width = 3 + decimals if decimals else 2
        return f"{degrees:0{digits}}°{minutes:0{width}.{decimals}f}'{hemispheres[angle < 0]}"

    return f"{half(point.lat, 2, 'NS')} {half(point.lon, 3, 'EW')}"
