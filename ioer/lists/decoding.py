"""Turns bytes into text, telling the encoding from the bytes alone."""

import codecs
import re
from contextlib import suppress

from charset_normalizer import from_bytes

from ioer.lists.headings import meaning
from ioer.lists.model import UnreadableList
from ioer.lists.remarks import Remarks

# UTF-32 first: its little-endian mark starts with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# In order of preference when they fit equally well.
_CODE_PAGES = {
    "cp1252": "Western European (Windows-1252)",
    "cp1257": "Baltic (Windows-1257)",
    "cp1250": "Central European (Windows-1250)",
    "cp1251": "Cyrillic (Windows-1251)",
    "iso8859_2": "Central European (ISO 8859-2)",
    "cp850": "Western European (DOS 850)",
    "mac_roman": "Western European (Macintosh)",
    "koi8_r": "Cyrillic (KOI8-R)",
    "cp866": "Cyrillic (DOS 866)",
}
# What each language adds to a-z, and how likely such a word is on a list in northern waters.
_ALPHABETS = [
    (frozenset(letters), weight)
    for letters, weight in {
        "æøåé": 1.0,
        "åäöé": 1.0,
        "äöüß": 1.0,
        "éèëïç": 1.0,
        "áéíóúñü": 1.0,
        "ąćęłńóśźż": 1.0,
        "āčēģīķļņšūž": 1.0,
        "ąčęėįšūųž": 1.0,
        "äöõüšž": 1.0,
        "àâçéèêëîïôùû": 0.9,
        "áâãçéêíóôõú": 0.9,
        "áčďéěíňóřšťúůýž": 0.9,
        "čćđšž": 0.9,
        "áéíóöőúüű": 0.9,
        "àèéìòù": 0.8,
        "ăâîşţ": 0.8,
        "áæðéíóöúýþ": 0.8,
        "áæðíóøúý": 0.6,
    }.items()
]
_CYRILLIC = re.compile("[а-яёіїєґў]+")
_BINARY = re.compile("[\x00-\x08\x0e-\x19\x1b]")
_BYTE_WORD = re.compile(rb"([A-Za-z\x80-\xff]+)")
_PUNCTUATION = re.compile("[\xa0‘’“”„«»–—…°№€´]")
_UTF8_READ_AS_1252 = re.compile("[ÃÄÅÐÑ][\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]")


def decode(content: bytes, remarks: Remarks) -> str:
    text = _wide_text(content)
    if text is None:
        content = content.removeprefix(codecs.BOM_UTF8)
        _refuse_binary(content[:65536].decode("latin-1"))
        try:
            text = content.decode()
        except UnicodeDecodeError:
            text = _legacy_text(content, remarks)
    else:
        _refuse_binary(text[:65536])
    if _UTF8_READ_AS_1252.search(text):
        with suppress(UnicodeError):
            text = b"".join(c.encode("cp1252", "ignore") or c.encode("latin-1") for c in text).decode()
            remarks.add("Accented letters had been garbled by an earlier save and were restored. Check them.")
    if "\ufffd" in text:
        remarks.add("Some letters in the file are damaged and show as \ufffd. Check the names that have one.")
    return text.lstrip("\ufeff")


def _refuse_binary(start: str) -> None:
    if len(_BINARY.findall(start.rstrip("\0"))) > 4 + len(start) // 25:
        raise UnreadableList("This is not a spreadsheet or a text file. Save the list as XLSX or CSV.")


def _wide_text(content: bytes) -> str | None:
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    encoding = encoding or _unmarked_wide_encoding(content[:4096])
    try:
        return content.decode(encoding) if encoding else None
    except UnicodeDecodeError:
        raise UnreadableList("The text file is damaged or cut short. Ask for it again.") from None


def _unmarked_wide_encoding(start: bytes) -> str | None:
    """In any script, separators and line ends put zero bytes on one side of each pair."""
    zeros = [start[offset::4].count(0) for offset in range(4)]
    if len(start) >= 8 and max(zeros[0], zeros[3]) == len(start) // 4:
        if min(zeros[2:]) > len(start) // 5:
            return "utf-32-le"
        if min(zeros[:2]) > len(start) // 5:
            return "utf-32-be"
    even, odd = zeros[0] + zeros[2], zeros[1] + zeros[3]
    if max(even, odd) > max(2, len(start) // 40, 5 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _legacy_text(content: bytes, remarks: Remarks) -> str:
    # Lists get appended to one another, so a file can be part UTF-8 and part code page.
    accented = dict.fromkeys(word for word in _BYTE_WORD.findall(content) if not word.isascii())
    foreign = [word for word in accented if not _is_utf8(word)]
    whole = [word for word in accented if _is_utf8(word)]
    mixed = len(whole) > len(foreign) or any(_fit(word.decode()) > 0 for word in whole[:300])
    sample = foreign[:300]
    scores = {page: sum(_fit(word.decode(page, "replace")) for word in sample) for page in _CODE_PAGES}
    scores["cp1252"] += 0.1 * len(sample)  # By far the most common.
    page = max(scores, key=lambda name: round(scores[name], 3))
    if scores[page] <= 0.1 * len(sample):
        # A few odd bytes fit almost any single-byte page, but seldom form valid East Asian pairs.
        pages = None if len(sample) >= 20 else ["gb18030", "cp932", "cp949", "big5"]
        guess = None if mixed else from_bytes(b" ".join(sample), cp_isolation=pages).best()
        guess = guess if max(sum(byte > 127 for byte in word) for word in sample) > 3 else None
        page = guess.encoding if guess else "cp1252"
    remarks.add(
        f"The file does not state its encoding and was read as {_CODE_PAGES.get(page, page)}. "
        'If accented letters look wrong, save it as "CSV UTF-8" and upload it again.'
    )
    if not mixed:
        return content.decode(page, "replace")
    pieces = _BYTE_WORD.split(content)
    return "".join(piece.decode("utf-8" if _is_utf8(piece) else page, "replace") for piece in pieces)


def _is_utf8(content: bytes) -> bool:
    try:
        content.decode()
    except UnicodeDecodeError:
        return False
    return True


def _fit(text: str) -> float:
    """How much like a real word this is. General detectors need prose, and a list has only names."""
    parts = [part for part in _PUNCTUATION.split(text) if not part.isascii()]
    if not parts:
        # An apostrophe or a dash is likely. Other marks inside a word are misread letters.
        return -1 if re.search(r"[A-Za-z][‘“”„«»…°№€][a-z]|^[‘”…°€][a-z]", text) else 0.95
    return min(map(_word_fit, parts))


def _word_fit(word: str) -> float:
    plain = re.sub("^(Mc|Mac)", "", word).replace("ß", "") or word
    if not word.isalpha() or not (plain.istitle() or plain.isupper() or plain.islower()):
        return -1
    lower = word.lower()
    bonus = 2 if len(word) > 2 and meaning(word) else 0
    if _CYRILLIC.fullmatch(lower):
        return bonus + (0.5 if len(word) < 3 else 1.1 if word.istitle() else 1)
    added = [letter for letter in lower if not letter.isascii()]
    if len(added) == len(word) > 2:
        return -1
    return bonus + max((weight for letters, weight in _ALPHABETS if letters.issuperset(added)), default=-0.5)
