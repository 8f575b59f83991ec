"""Small helpers for the text that people type and read."""

import unicodedata


def squash(text: str) -> str:
    """The same key for a name however it is cased, spaced or hyphenated."""
    folded = unicodedata.normalize("NFKC", text).casefold()
    return "".join(c for c in folded if unicodedata.category(c)[0] not in "ZPC") or folded


def people(count: int) -> str:
    return "1 person" if count == 1 else f"{count:,} people"
