"""A listed person's id. Its recipe is a stored format: a list sent to two incidents must coincide."""

import hmac
import json
from collections import Counter
from collections.abc import Iterable
from uuid import UUID

from ioer.log.model import Data
from ioer.manifest.entries import list_key
from ioer.words import squash


class NewIds:
    """Keyed with the installation's secret, so that an id cannot be tested against a guessed name."""

    def __init__(self, secret: bytes, list_name: str, taken: Iterable[str]) -> None:
        self._secret, self._list, self._taken = secret, list_key(list_name), set(taken)
        self._occurrences: Counter[str] = Counter()

    def next_for(self, row: Data) -> str:
        who = json.dumps([self._list, row.get("ref"), squash(row["name"]), row.get("born")])
        while True:
            digest = hmac.digest(self._secret, f"{who}{self._occurrences[who]}".encode(), "sha256")
            self._occurrences[who] += 1
            if (person := str(UUID(bytes=digest[:16], version=4))) not in self._taken:
                return person
