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


def fold_expectation(subject: Subject) -> Iterator[Record]:
    expected = subject.latest(EXPECTED)
    if expected is None:
        return
    # An entry that was struck did not do it.
    lines = (subject.get("log", met.data["event"]) for met in subject.of(MET))
    expectation: Expectation = {
        "role": expected.data["role"],
        "text": expected.data["text"],
        "due": expected.data["due"],
        "done_at": min((line.data["at"] for line in lines if line and not line.data["struck"]), default=None),
        "scripted": expected.data["scripted"],
    }
    yield Record("expectation", subject.id, expectation, in_the_know(subject))
