"""Tells the name of a person from other text, and puts one together from its columns."""

import re

from ioer.lists.sheets import words

_PARTICLE = re.compile(r"(van|von|de[lnrs]?|d[aiou]s?|l[aeo]s?|te[nr]?|af|av|zu|bint?i?|el|al|y|e|op|in|'t)$")
_NAME_WORD = re.compile(r"(?:[dl]['’]|[ae]l-)?([^\W\d_])[^\d_:;=<>{}@/\\|!?*#&]*")
_LIST_MARK = re.compile(r"(\d{1,5}[.)]|[-•*–]) +(?=\S)")


def looks_like_name(text: str, *, fewest_words: int = 1) -> bool:
    parts = [part.strip('()"') for part in without_list_mark(text).replace(",", " ").split()]
    parts = [part for part in parts if not _PARTICLE.match(part)]
    if not 1 <= len(parts) <= 8:
        return False
    matches = [_NAME_WORD.fullmatch(part) for part in parts]
    if not all(match and not match[1].islower() for match in matches):
        return False
    # Scripts without capitals often write a whole name as one word.
    return len(parts) >= fewest_words or parts[0].lower() == parts[0].upper()


def share_of_names(values: list[str], *, fewest_words: int = 1) -> float:
    sample = [value for value in values if value][:200]
    return sum(looks_like_name(value, fewest_words=fewest_words) for value in sample) / max(1, len(sample))


def without_list_mark(text: str) -> str:
    """Drops the "1." or the bullet in front of a typed line."""
    mark = _LIST_MARK.match(text)
    return text[mark.end() :] if mark else text


def contains(whole: str, part: str) -> bool:
    return set(words(part)) <= set(words(whole))


def full_name(name: str, given_names: str, surname: str) -> str:
    if name:
        given_names = "" if given_names and contains(name, given_names) else given_names
        surname = "" if surname and contains(name, surname) else surname
    return " ".join(filter(None, (given_names, name, surname)))
