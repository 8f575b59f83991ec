"""What goes into a log, and what comes out of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from ioer.roles import NOBODY, Audience

Data = Mapping[str, Any]
Key = tuple[str, str]


@dataclass(frozen=True, slots=True)
class Event:
    id: str
    type: str
    subject: str
    data: Data
    at: datetime
    author: str
    author_name: str
    role: str
    # The event that this one is a row of. Striking that one strikes this one.
    part_of: str | None = None
    # The log that it was first written to, if that has been joined to this one.
    origin: str | None = None

    @property
    def order(self) -> tuple[datetime, str]:
        """Ties fall to the id and never to arrival, so upload order cannot matter."""
        return self.at, self.id


@dataclass(slots=True)
class Record:
    kind: str
    id: str
    data: Data
    # With no audience, a record is only a message between folds.
    audience: Audience = NOBODY
    # Fields laid over `data` for narrower audiences.
    restricted: list[tuple[Audience, Data]] = field(default_factory=list)
    # What it adds to the log's running totals.
    counts: Mapping[str, int] = field(default_factory=dict)
    # The subject whose inbox it is in.
    to: str = ""
    # The subject whose fold made it. Set by the refold.
    subject: str = ""

    @property
    def key(self) -> Key:
        return self.kind, self.id

    def seen_by(self, viewer: Audience) -> Data | None:
        """The role filter. Everything that leaves the server passes through here."""
        if viewer.isdisjoint(self.audience):
            return None
        data = self.data
        for audience, fields in self.restricted:
            if not viewer.isdisjoint(audience):
                data = {**data, **fields}
        return data
