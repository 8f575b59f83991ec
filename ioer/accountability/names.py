"""Whether two names may be one person's. Finding a name as it is typed is the device's job."""

import re
from functools import lru_cache

from anyascii import anyascii
from rapidfuzz.distance import OSA

_TITLES = frozenset(
    {"mr", "mrs", "ms", "miss", "master", "dr", "rev", "capt", "captain", "sir", "herr", "frau", "fru", "mme"}
)
_SPELLINGS = [
    (re.compile(pattern), sound)
    for pattern, sound in [
        ("ph", "f"),
        ("x", "ks"),
        ("[cq]", "k"),
        ("z", "s"),
        ("w", "v"),
        ("^[aeiouyj]", "a"),
        ("(?<=.)[aeiouyjh]", ""),
        (r"(.)\1+", r"\1"),
    ]
]


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    """Given names first, in plain letters, without titles."""
    surname, comma, given = anyascii(name).lower().replace("'", "").partition(",")
    found = re.findall("[a-z0-9]+", f"{given} {surname}" if comma else surname)
    return tuple(word for word in found if word not in _TITLES) or tuple(found) or (name,)


@lru_cache(maxsize=4096)
def _sound(word: str) -> str:
    if not word.isalpha():
        return word
    for pattern, sound in _SPELLINGS:
        word = pattern.sub(sound, word)
    return word


def buckets(name: str) -> set[str]:
    """Keys of which two spellings of a name share at least one, so only a few pairs need comparing."""
    parts = words(name)
    first, last = _sound(parts[0]), _sound(parts[-1])

    def initial(word: str) -> str:
        return word[0] if word.isalpha() else word

    # The third is the same however the words are joined, split or ordered.
    letters = "".join(sorted("".join(parts)))
    return {f"{last[:40]}.{initial(first)[:40]}", f"{first[:40]}.{initial(last)[:40]}", letters[:80]}


def _alike(one: str, other: str) -> bool:
    if one == other:
        return True
    if not (one.isalpha() and other.isalpha()):
        return False
    short, long = sorted((one, other), key=len)
    if long.startswith(short) and len(short) != 2:
        return True
    slips = OSA.distance(one, other)
    return (slips == 1 and len(long) > 3) or (slips <= 2 and len(short) > 3 and _sound(one) == _sound(other))


def may_be_same(one: str, other: str) -> bool:
    """Every word of the shorter name is in the longer, allowing for a slip, an initial or a short form."""
    fewer, more = sorted((words(one), words(other)), key=lambda name: (len(name), name))
    if any("".join(fewer) == "".join(more[turn:] + more[:turn]) for turn in range(len(more))):
        return True
    unmatched = list(more)
    for word in sorted(fewer, key=lambda word: (word not in more, -len(word))):
        match = word if word in unmatched else next((each for each in unmatched if _alike(word, each)), None)
        if match is None:
            return False
        unmatched.remove(match)
    return True
