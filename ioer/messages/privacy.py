"""Reports leave the incident, so they name nobody: Finland's Maritime Search and Rescue Manual, 3.8."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import pairwise

from anyascii import anyascii

_WORD = re.compile(r"[^\W\d_]+")
_WITHIN_A_NAME = re.compile(r"[ ,'’-]+")
WITHHELD = "[name withheld]"


def _key(word: str) -> str:
    return anyascii(word).casefold()


def withholding(names: Iterable[str]) -> Callable[[str], str]:
    """Takes out two or more words in a row of any one name. One alone may be a Hall, a Gale or a Bridge."""
    bearers: dict[str, set[int]] = defaultdict(set)
    for bearer, name in enumerate(names):
        for word in _WORD.findall(name):
            bearers[_key(word)].add(bearer)

    def withhold(text: str) -> str:
        spans: list[tuple[int, int]] = []
        words = list(_WORD.finditer(text))
        for first, second in pairwise(words):
            shared = bearers[_key(first[0])] & bearers[_key(second[0])]
            if shared and _WITHIN_A_NAME.fullmatch(text, first.end(), second.start()):
                start = spans.pop()[0] if spans and spans[-1][1] == first.end() else first.start()
                spans.append((start, second.end()))
        for start, end in reversed(spans):
            text = text[:start] + WITHHELD + text[end:]
        return text

    return withhold
