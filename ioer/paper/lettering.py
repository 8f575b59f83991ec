"""Fonts that come with the package, and what to print where they have no letter."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pymupdf_fonts
from anyascii import anyascii
from fontTools.ttLib import TTFont
from noto_cjk_sans_jp_regular import FONT_PATH

# FiraGO has Latin, Greek, Cyrillic, Georgian, Arabic, Hebrew, Thai and Devanagari.
_FIRA = {"": "figo", "B": "figbo"}
EAST_ASIAN = Path(str(FONT_PATH))
# Latin, Greek and Cyrillic letters and common punctuation, which are drawn one after another, left to right.
_PLAIN = re.compile("[\n -\u024f\u0370-\u0482\u048a-\u052f\u1e00-\u1eff\u2010-\u2027]*")


@cache
def _folder() -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix="ioer-fonts-")


def font_file(style: str) -> Path:
    """The fonts come as bytes, and fpdf2 reads only files. A cleaner may have removed one since last time."""
    path = Path(_folder().name, f"{_FIRA[style]}.ttf")
    if not path.exists():
        path.parent.mkdir(mode=0o700, exist_ok=True)
        with TemporaryDirectory(dir=path.parent) as scratch:
            written = Path(scratch, path.name)
            written.write_bytes(pymupdf_fonts.myfont(_FIRA[style]))  # type: ignore[no-untyped-call]
            written.replace(path)
    return path


@cache
def _letters(east_asian: bool) -> frozenset[str]:
    with TTFont(EAST_ASIAN if east_asian else font_file(""), lazy=True) as font:
        return frozenset(map(chr, font.getBestCmap() or ())) | {"\n"}


def needs_east_asian(text: str) -> bool:
    return not _letters(False).issuperset(text)


def is_plain(text: str) -> bool:
    return _PLAIN.fullmatch(text) is not None and not needs_east_asian(text)


def _drawable(letter: str) -> str:
    if letter != "\n" and unicodedata.category(letter) in ("Cc", "Zl", "Zp"):
        return " "
    # Direction overrides and the like could make one name look like another.
    if unicodedata.category(letter) == "Cf":
        return ""
    return letter if letter in _letters(False) or letter in _letters(True) else anyascii(letter)


def legible(text: str) -> str:
    """Nothing is left as an empty box: a letter that no font has is spelt out in Latin ones."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(map(_drawable, unicodedata.normalize("NFC", text)))


def romanised(name: str) -> str:
    """A name in another script with a spelling that can be read out over the radio: 王伟 (Wang Wei)."""
    if name.isascii() or all(unicodedata.name(c, "").startswith("LATIN") for c in name if c.isalpha()):
        return name
    spelt = re.sub("(?<=[a-z])(?=[A-Z])", " ", anyascii(name)).strip()
    return name if spelt in ("", legible(name)) else f"{name} ({spelt})"
