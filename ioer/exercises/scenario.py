"""A scenario, once read. Its times are minutes from the start."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ioer.exercises.people import ListKind
from ioer.log.model import Data
from ioer.roles import ROLES, Role

# How long after an action's time the script waits for its player, before doing it so that the story goes on.
GRACE = 5
# How long it goes on trying what was refused, and how long an exercise outlasts its last step.
PATIENCE = 30


@dataclass(frozen=True, kw_only=True)
class Inject:
    at: float
    to: tuple[Role, ...]
    text: str


@dataclass(frozen=True, kw_only=True)
class Expected:
    text: str
    by: float
    earliest: float
    # The types of event that do it, and the fields in which they must agree with the script's.
    types: tuple[str, ...]
    match: tuple[str, ...]
    cover: bool


@dataclass(frozen=True, kw_only=True)
class Action:
    line: int
    at: float
    role: Role
    log: str
    data: Data
    # Where each key of the step, and of its data as "data.key", was written.
    lines: Mapping[str, int]
    # What later steps call the event that it logs.
    name: str | None
    # One event for each of these people. (0,) for a step that is about nobody in particular.
    people: tuple[int, ...]
    # It repeats, and is left to a player of its role.
    routine: bool
    expected: Expected | None
    # The names that it is the first to use, and the earlier actions that it waits for.
    makes: frozenset[str] = frozenset()
    needs: frozenset[int] = frozenset()


@dataclass(frozen=True, kw_only=True)
class Scenario:
    title: str
    summary: str
    # The incident's title, which players see.
    incident: str
    people: int
    list_kind: ListKind
    names: Mapping[str, str]
    posts: Mapping[Role, str] = field(default_factory=dict)
    # Both in order of time.
    injects: tuple[Inject, ...]
    actions: tuple[Action, ...]

    @property
    def minutes(self) -> float:
        times = [each.expected.by if each.expected else each.at for each in self.actions]
        return max([0, *times, *(each.at for each in self.injects)])

    @property
    def playable(self) -> list[Role]:
        roles = {each.role for each in self.actions if each.expected}.union(*(i.to for i in self.injects))
        return [role for role in ROLES if role in roles]

    def until(self, minute: float) -> "Scenario":
        return replace(
            self,
            injects=tuple(each for each in self.injects if each.at <= minute),
            actions=tuple(each for each in self.actions if each.at <= minute),
        )
