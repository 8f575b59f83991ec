"""A tag's code: seven characters that mean nothing, and one that checks them.

Devices make the codes, in frontend/tags/codes.ts. The server only has to tell a good one from a slip.
"""

# Crockford's base 32, which has no I, L, O or U.
ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
LENGTH = 8
_LOOKALIKES = str.maketrans("ILO", "110", "- ")
# x^5 + x^2 + 1. In its field each position has its own weight, so a wrong character or a swap always shows.
_POLYNOMIAL = 0b100101


def _remainder(code: str) -> int:
    total = 0
    for character in code:
        total <<= 1
        total ^= (_POLYNOMIAL if total & 32 else 0) ^ ALPHABET.index(character)
    return total


def read(text: str) -> str | None:
    """The code however it was cased or spaced, or None if it has a mistake."""
    code = text.upper().translate(_LOOKALIKES)
    sound = len(code) == LENGTH and set(code) <= set(ALPHABET) and not _remainder(code)
    return code if sound else None


def printed(code: str) -> str:
    return f"{code[:4]}-{code[4:]}"
