"""What a scenario expected of a role, beside what was done."""

from collections.abc import Iterator
from typing import TypedDict

from ioer.log.model import Record
from ioer.log.rules import Subject
from ioer.roles import FREE_TEXT, Audience, Role

EXPECTED, MET = "exercise.expected", "exercise.met"


class Expectation(TypedDict):
    role: Role
    text: str
    due: str
    # When it was done, which may be after `due`. Null if it never was.
    done_at: str | None
    # Nobody played the role, so the script did it.
    scripted: bool


def in_the_know(subject: Subject) -> Audience:
    """Until the end, only a controller who does not play."""
    secrecy = subject.get("exercise_secrecy", "exercise")
    return frozenset(secrecy.data["readers"]) if secrecy else FREE_TEXT


def _finished(subject: Subject, entries: list[str]) -> str | None:
    """The time of the last of these entries, unless one was struck."""
    lines = [subject.get("log", entry) for entry in entries]
    times = [line.data["at"] for line in lines if line and not line.data["struck"]]
    return max(times) if len(times) == len(entries) else None


def fold_expectation(subject: Subject) -> Iterator[Record]:
    expected = subject.latest(EXPECTED)
    if expected is None:
        return
    done = (_finished(subject, met.data["events"]) for met in subject.of(MET))
    expectation: Expectation = {
        "role": expected.data["role"],
        "text": expected.data["text"],
        "due": expected.data["due"],
        "done_at": min(filter(None, done), default=None),
        "scripted": expected.data["scripted"],
    }
    yield Record("expectation", subject.id, expectation, in_the_know(subject))
