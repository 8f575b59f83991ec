"""The values that a scenario's keys take, each refused with its line."""

import re
from collections.abc import Collection
from difflib import get_close_matches
from typing import cast
from unicodedata import category

from ioer.exercises.document import Fault, Node
from ioer.roles import CONTRIBUTORS, Role

MAX_HOURS = 100
_TIME = re.compile(r"(?P<minutes>\d{1,5}(\.\d+)?)|(?P<hours>\d{1,3}):(?P<past>[0-5]\d)", re.ASCII)
_RANGE = re.compile(r"\s*(\d{1,5})\s*(?:[-\u2013]\s*(\d{1,5})\s*)?", re.ASCII)
TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


def unknown(word: str, what: str, known: Collection[str]) -> str:
    near = get_close_matches(word[:60].lower(), known, 1)
    listed = f" Use one of: {', '.join(known)}." if len(known) < 20 else ""
    advice = f' Did you mean "{near[0]}"?' if near else listed
    return f'"{word[:60]}" is not {what}.{advice}'


class Keys:
    """A mapping in the file."""

    def __init__(self, node: Node, what: str, allowed: Collection[str] | None = None) -> None:
        if not isinstance(node.value, dict):
            raise Fault(node.line, f'{what.capitalize()} must be lines of the form "key: value".')
        self.line, self.what, self.nodes = node.line, what, node.value
        for key, inner in self.nodes.items():
            if allowed is not None and key not in allowed:
                raise Fault(inner.line, unknown(key, f"a key of {what}", allowed))

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def fault(self, key: str, cause: str) -> Fault:
        return Fault(self.nodes[key].line, f"{key}: {cause}")

    def node(self, key: str) -> Node:
        if key not in self.nodes:
            raise Fault(self.line, f'{self.what.capitalize()} needs "{key}".')
        return self.nodes[key]

    def inner(self, key: str, allowed: Collection[str] | None = None) -> "Keys":
        return Keys(self.nodes.get(key, Node(self.line, {})), f'"{key}"', allowed)

    def text(self, key: str, limit: int = 2000) -> str:
        value = self.node(key).value
        if not isinstance(value, str):
            raise self.fault(key, "Must be text. Put it in quotes if it holds a colon or a bracket.")
        if not 0 < len(value.strip()) <= limit:
            raise self.fault(key, f"Must have 1 to {limit:,} characters.")
        if any(category(each) in ("Cc", "Cs") for each in "".join(value.split())):
            raise self.fault(key, "Holds a character that cannot be shown. Type it again.")
        return value.strip()

    def words(self, key: str) -> tuple[str, ...]:
        value = self.nodes[key].plain() if key in self else []
        words = value.split(",") if isinstance(value, str) else value
        if not isinstance(words, list) or not all(isinstance(word, str) for word in words):
            raise self.fault(key, "Must be a word, or a list such as [one, another].")
        return tuple(word.strip() for word in words)

    def one_of(self, key: str, known: Collection[str], what: str) -> str:
        if (word := self.text(key)) not in known:
            raise self.fault(key, unknown(word, what, known))
        return word

    def roles(self, key: str) -> tuple[Role, ...]:
        self.node(key)
        for word in self.words(key) or [""]:
            if word not in CONTRIBUTORS:
                raise self.fault(key, unknown(word, "a role", CONTRIBUTORS))
        return cast(tuple[Role, ...], self.words(key))

    def truth(self, key: str) -> bool:
        if (truth := TRUTHS.get(self.text(key).lower())) is None:
            raise self.fault(key, "Must be true or false.")
        return truth

    def minutes(self, key: str) -> float:
        if (found := _TIME.fullmatch(self.text(key))) is None:
            raise self.fault(key, "Must be minutes from the start, such as 90, or hours, such as 1:30.")
        minutes = float(found["minutes"] or int(found["hours"]) * 60 + int(found["past"]))
        if minutes > MAX_HOURS * 60:
            raise self.fault(key, f"A scenario lasts at most {MAX_HOURS} hours.")
        return minutes

    def numbers(self, key: str, most: int) -> tuple[int, ...]:
        """From "1-16, 20"."""
        numbers: set[int] = set()
        for part in self.words(key) or [""]:
            found = _RANGE.fullmatch(part)
            if not (found and 1 <= int(found[1]) <= int(found[2] or found[1]) <= most):
                raise self.fault(key, f"Must be numbers from 1 to {most:,} on the list, such as 1-16, 20.")
            numbers.update(range(int(found[1]), int(found[2] or found[1]) + 1))
        return tuple(sorted(numbers))
