"""What a feature tells the spine: its event types, and the folds of its subjects."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from ioer.log.model import Data, Event, Record
from ioer.roles import EVERYONE, ROLES, Audience, Role


class Refusal(Exception):
    """An event that is not stored. `reason` is a stable code, `message` is for its author."""

    def __init__(self, reason: str, message: str) -> None:
        super().__init__(message)
        self.reason = reason
        self.message = message


Lookup = Callable[[str, str], Record | None]


@dataclass(slots=True)
class Subject:
    """All that a fold may read. The fold runs again whenever something that it read changes."""

    id: str
    # Unstruck, in order of corrected time.
    events: list[Event]
    # Records that other folds addressed to this subject.
    inbox: list[Record]
    get: Lookup
    totals: Callable[[], Mapping[str, int]]

    def of(self, *types: str) -> list[Event]:
        return [event for event in self.events if event.type in types]

    def latest(self, *types: str) -> Event | None:
        return next((event for event in reversed(self.events) if event.type in types), None)

    def received(self, kind: str) -> list[Data]:
        return [record.data for record in self.inbox if record.kind == kind]


Fold = Callable[[Subject], Iterable[Record]]
Line = Callable[[Event, Subject], str]


@dataclass(frozen=True, kw_only=True)
class Rule:
    name: str
    # Who may send it. A member with several roles acts in the first of these that they hold.
    roles: tuple[Role, ...]
    # "person:{person}" is filled from the event's data, and "{id}" is the event's own id.
    subject: str | Callable[[Data], str]
    # Its line in the log. Only the rows of a larger event go without one.
    line: Line | None
    # Who reads that line, besides its author.
    audience: Audience | Callable[[Event, Subject], Audience] = EVERYONE
    # What everyone else reads in its place, if anything.
    outline: Line | None = None
    # Who may strike it, besides its author, the coordinator and the watch.
    strikers: tuple[Role, ...] = ()
    permanent: bool = False

    def __post_init__(self) -> None:
        if not self.roles:
            raise ValueError(f"Event type {self.name} must name the roles that may send it.")
        if unknown := set(self.roles) - set(ROLES):
            raise ValueError(f"Event type {self.name} names unknown roles: {sorted(unknown)}.")

    def subject_of(self, event_id: str, data: Data) -> str:
        if callable(self.subject):
            return self.subject(data)
        return self.subject.format_map({**data, "id": event_id})


@dataclass
class Rules:
    types: Mapping[str, Rule] = field(default_factory=dict)
    # By the part of a subject before its colon. A subject with no fold only has log lines.
    folds: Mapping[str, Fold] = field(default_factory=dict)
