"""What a word after $ stands for in a scenario."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any
from uuid import UUID, uuid5

from ioer.exercises.people import name_of
from ioer.log.times import stamp

PLACEHOLDER = re.compile(
    r"\$(?:(?P<built_in>person|names|name|minute|time)(?P<first>-?\d{1,5})?(?:-(?P<last>\d{1,5}))?\b"
    r"|(?P<own>[a-z][a-z0-9_]*))"
)


def own_name(value: object) -> str | None:
    """Of a value that is nothing but one of the author's own names."""
    found = PLACEHOLDER.fullmatch(value) if isinstance(value, str) else None
    return found["own"] if found else None


@dataclass
class Meanings:
    incident: UUID
    start: datetime
    # The scenario's own texts, and what players have put in the place of its names.
    names: Mapping[str, str]
    person_id: Callable[[int], str]

    def _meaning(self, found: re.Match[str], person: int) -> str:
        if own := found["own"]:
            return self.names.get(own) or str(uuid5(self.incident, own))
        number = int(found["first"] or person)
        match found["built_in"]:
            case "person":
                return self.person_id(number)
            case "minute":
                return stamp(self.start + timedelta(minutes=number))
            case "time":
                return f"{self.start + timedelta(minutes=number):%H:%M} UTC"
        return ", ".join(map(name_of, range(number, int(found["last"] or number) + 1)))

    def filled(self, value: Any, person: int = 0) -> Any:
        if isinstance(value, Mapping):
            return {key: self.filled(inner, person) for key, inner in value.items()}
        if isinstance(value, list):
            return [self.filled(inner, person) for inner in value]
        if isinstance(value, str) and "$" in value:
            return PLACEHOLDER.sub(lambda found: self._meaning(found, person), value)
        return value
