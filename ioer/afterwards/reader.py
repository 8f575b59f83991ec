"""A log's records as they stand now, for one viewer."""

from collections.abc import Iterable
from typing import Protocol

from ioer.log.model import Data
from ioer.roles import Audience


class Reader(Protocol):
    viewer: Audience

    def all(self, kind: str) -> dict[str, Data]: ...

    def some(self, kind: str, ids: Iterable[str]) -> dict[str, Data]: ...
