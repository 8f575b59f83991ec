"""Small helpers for the text that people type and read."""

import re
import unicodedata

# On NAVTEX, telex and the aeronautical fixed network, these start and end a message wherever they stand.
TELEX_SIGNALS = re.compile(r"(?:ZC){2,}|N{4,}", re.IGNORECASE)


def squash(text: str) -> str:
    """The same key for a name however it is cased, spaced or hyphenated."""
    folded = unicodedata.normalize("NFKC", text).casefold()
    return "".join(c for c in folded if unicodedata.category(c)[0] not in "ZPC") or folded


def people(count: int) -> str:
    return "1 person" if count == 1 else f"{count:,} people"


def telex_safe(text: str) -> str:
    return TELEX_SIGNALS.sub(lambda signal: " ".join(signal[0]), text)
