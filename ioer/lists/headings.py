"""Tells what a column heading means."""

import re
from functools import lru_cache

from ioer.lists import vocabulary
from ioer.lists.sheets import words

NAME_KINDS = frozenset({"name", "surname", "given_names"})
# Headings that a table of ports or countries would not have.
PERSONAL_KINDS = frozenset(
    {"surname", "given_names", "born", "sex", "nationality", "cabin", "employer", "muster_station"}
    | {"next_of_kin", "occupation", "document"}
)

_KINDS = {phrase: kind for kind, phrases in vocabulary.HEADINGS.items() for phrase in phrases}
_KINDS |= dict.fromkeys(vocabulary.PERSON, "person")
_LONGEST_PHRASE = 5
_NEXT_OF_KIN = re.compile("|".join(sorted(vocabulary.NEXT_OF_KIN_STEMS)))
_NAME_PHRASES = frozenset().union(*(vocabulary.HEADINGS[kind] for kind in NAME_KINDS))
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_NUMBERING = re.compile(r"^\d{1,2}(\.\d)?[.)]? +|^\d{1,2}\.")
_BRACKETS = re.compile(r"\([^)]*\)|\[[^]]*\]")
# "FAMILY NAME 35 characters or less", "Name as in passport", "Born dd/mm/yyyy"
_ADVICE = re.compile(r" (\d|as |if |in |max|- |dd\W|mm\W|yyyy\W).*", re.IGNORECASE)


@lru_cache(maxsize=2048)
def meaning(heading: str) -> str | None:
    """A key of `vocabulary.HEADINGS`, "person" or "next_of_kin"; None for an unknown heading."""
    if heading in ("#", "№"):
        return "number"
    if len(heading) > 200:
        return None
    if is_next_of_kin(heading):
        return "next_of_kin"
    heading = _NUMBERING.sub("", heading).replace("#", " no ")
    bare = _BRACKETS.sub(" ", heading)
    for text in dict.fromkeys((heading, _CAMEL_CASE.sub(" ", heading), bare, _ADVICE.sub("", bare))):
        if kind := _combined(_kinds_in(words(text))):
            return kind
    # Two languages, of which one may be unknown.
    sides = [_combined(_kinds_in(words(side))) for side in bare.split("/")] if "/" in bare else []
    return next((kind for kind in sides if kind and kind not in ("number", "person")), None)


def is_next_of_kin(heading: str) -> bool:
    found = words(_CAMEL_CASE.sub(" ", heading[:200]))
    squashed = "".join(found)
    if not vocabulary.EMERGENCY_POSTS.isdisjoint(found):
        return False
    return bool(
        _NEXT_OF_KIN.search(squashed)
        or squashed in vocabulary.NEXT_OF_KIN_WORDS
        or vocabulary.NEXT_OF_KIN_WORDS.intersection([*found, *words(heading[:200])])
    )


def mentions_name(text: str) -> bool:
    """A quick test that spares most rows the full search for headings."""
    found = words(_CAMEL_CASE.sub(" ", text))
    return not _NAME_PHRASES.isdisjoint(found) or "фио" in "".join(found)


def _kinds_in(found: list[str]) -> set[str]:
    """The kinds of the phrases that make up the words, or nothing if any word is unknown."""
    kinds = set()
    start = 0
    while start < len(found):
        for end in range(min(len(found), start + _LONGEST_PHRASE), start, -1):
            if kind := _KINDS.get("".join(found[start:end])):
                kinds.add(kind)
                start = end
                break
        else:
            if found[start] not in vocabulary.FILLER:
                return set()
            start += 1
    return kinds


def _combined(kinds: set[str]) -> str | None:
    if kinds == {"person", "number"}:
        return "id"
    kinds = kinds - {"person"} or kinds
    if kinds & NAME_KINDS and "number" in kinds:
        return None
    kinds = kinds - {"number"} or kinds
    if len(kinds) <= 1:
        return next(iter(kinds), None)
    if kinds <= {"given_names", "middle_names", "initials"}:
        return "given_names"
    if kinds <= NAME_KINDS | {"middle_names", "initials"}:
        return "name"
    if "name" in kinds and kinds & {"occupation", "document"} and len(kinds) == 2:
        return None
    # "Company name" and "cabin id" are about the company and the cabin.
    kinds -= {"name", "id"}
    for kind in ("other", "contact", "cabin", "muster_station", "nationality"):
        if kind in kinds:
            return kind
    return kinds.pop() if len(kinds) == 1 else None
