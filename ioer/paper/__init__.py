"""Printed pages: their font, title, EXERCISE mark and footer."""

from ioer.paper.lettering import romanised
from ioer.paper.pages import Paper, utc

__all__ = ["Paper", "romanised", "utc"]
