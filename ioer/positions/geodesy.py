"""Distances are nautical miles, and bearings are degrees true."""

from typing import NamedTuple

from geographiclib.geodesic import Geodesic

METRES_IN_A_MILE = 1852


class Point(NamedTuple):
    lat: float
    lon: float


def range_and_bearing(start: Point, end: Point) -> tuple[float, float]:
    line = Geodesic.WGS84.Inverse(*start, *end)
    return line["s12"] / METRES_IN_A_MILE, line["azi1"] % 360


def moved(start: Point, bearing: float, miles: float) -> Point:
    line = Geodesic.WGS84.Direct(*start, bearing, miles * METRES_IN_A_MILE)
    return Point(line["lat2"], line["lon2"])
