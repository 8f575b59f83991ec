"""Positions on WGS 84: read as people write them, written as IAMSAR does, and measured."""

from ioer.positions.geodesy import Point, moved, range_and_bearing
from ioer.positions.reading import UnreadablePosition, located, read_position
from ioer.positions.writing import Located, degrees_and_minutes, written

__all__ = [
    "Located",
    "Point",
    "UnreadablePosition",
    "degrees_and_minutes",
    "located",
    "moved",
    "range_and_bearing",
    "read_position",
    "written",
]
