"""Miles east and north, to and from positions on WGS 84."""

import math
from typing import NamedTuple

from ioer.log.rules import Refusal
from ioer.positions import Point

# The chart stops here, and nearer the pole a steady course is a tight spiral.
MAX_LATITUDE = 85
_MILES_IN_A_DEGREE = math.radians(6_378_137) / 1852
_ECCENTRICITY_SQUARED = 0.00669438


class Vector(NamedTuple):
    east: float
    north: float

    def plus(self, other: "Vector", times: float = 1) -> "Vector":
        return Vector(self.east + other.east * times, self.north + other.north * times)


def towards(bearing: float, ahead: float, right: float = 0) -> Vector:
    sin, cos = math.sin(math.radians(bearing)), math.cos(math.radians(bearing))
    return Vector(ahead * sin + right * cos, ahead * cos - right * sin)


def wrapped(longitude: float) -> float:
    return (longitude + 180) % 360 - 180


def scales(latitude: float) -> tuple[float, float]:
    """Miles in a degree of latitude, and in one of longitude before it is narrowed by the cosine."""
    flattened = 1 - _ECCENTRICITY_SQUARED * math.sin(math.radians(latitude)) ** 2
    across = _MILES_IN_A_DEGREE / math.sqrt(flattened)
    return across * (1 - _ECCENTRICITY_SQUARED) / flattened, across


def shifted(start: Point, by: Vector) -> Point:
    """Along a steady course."""
    north, east = scales(start.lat)
    lat = start.lat + by.north / north
    if abs(lat) > MAX_LATITUDE:
        raise Refusal("polar", f"This reaches beyond latitude {MAX_LATITUDE}°, where nothing is worked out.")
    return Point(lat, wrapped(start.lon + by.east / east / math.cos(math.radians((start.lat + lat) / 2))))


def between(start: Point, end: Point) -> Vector:
    north, east = scales(start.lat)
    narrowing = math.cos(math.radians((start.lat + end.lat) / 2))
    return Vector(wrapped(end.lon - start.lon) * east * narrowing, (end.lat - start.lat) * north)


def bearing_of(vector: Vector) -> float:
    return math.degrees(math.atan2(*vector)) % 360
