"""Tells the rows that only look like people: titles, totals, guidance and notes."""

import re

from ioer.lists import vocabulary
from ioer.lists.dates import stated_order
from ioer.lists.headings import NAME_KINDS, meaning, mentions_name
from ioer.lists.names import looks_like_name
from ioer.lists.sheets import fold, words

_TITLE_WORDS = vocabulary.GROUPS | vocabulary.GROUP_QUALIFIERS
_TOTAL_WORDS = _TITLE_WORDS | vocabulary.TOTALS | vocabulary.TOTAL_QUALIFIERS
_LIST_TITLE = re.compile(
    r"\b((crew|passenger|pax|pob|personnel|muster|guest) ?(list|manifest|report|details)|list of|"
    r"(persons?|personnel|people|souls) on ?board)\b"
)
_INSTRUCTION = re.compile(
    r"\W*(e\.g\.|eg\b|for example|example\b|f\.eks|t\.ex|z\. ?b\.|esim\.|bijv\.|например|"
    r"(enter|please|insert|fill in|type|write|select|provide|use|must|do not|max\.?|maximum|up to|exactly|"
    r"skriv|fyll|udfyld|oppgi|angi|ange|angiv|kirjoita|syota|bitte|vul|saisir|saisissez|indiquer|indiquez|"
    r"veuillez|wpisz|podaj|sisesta|ievadiet|iveskite|irasykite|введите|укажите) (?=\S)|"
    r"as (in|on|per|shown|written|printed|it) |som i |wie im |zoals in |"
    r"(required|mandatory|optional|text|free text|string|obligatorisk|pflichtfeld|verplicht)\W*$)"
)
# Given names somewhere in the world, so they start an instruction only before a small letter.
_ALSO_NAMES = re.compile(r"(Max|Angi|Ange|Use|Vul|Bitte|Eg|Must|Type)\b", re.IGNORECASE)
_NOTE = re.compile(
    r"(#|//|\*+) ?[^\W\d]|\W*(\d+\. )?((page|side|sida|sivu|seite|pagina|strona) \d|"
    r"(printed|generated|exported|created|updated|prepared|checked|approved|issued|signed|source|report)\b|"
    r"(master.?s? |date and )?signature|end of|last updated|confidential|continued|underskrift|unterschrift|"
    r"(notes?|nb|remarks?|date|time|ship|vessel|installation|voyage|imo|call ?sign) ?:|(m/?[vs]|mt) )"
)
_COUNT = re.compile(r"(?<![\d./-])[0-9]{1,3}(?:[ ,.][0-9]{3})(?![\d./-])|(?<![\d./-])[0-9]{1,6}(?![\d/-])")


def is_title(text: str) -> bool:
    """Such as "Crew", "PAX (FAL 6)", "Lifeboat 2" or "Passenger list, Nordic Star"."""
    found = words(text)
    # A numbered "Crew 7" stands for one person whose name is not known yet.
    if len(found) == 2 and found[0] in vocabulary.PERSON and text[-1].isdigit():
        return False
    long = [word for word in found if len(word) > 1 and not word.isdigit()]
    if vocabulary.GROUPS.intersection(long) and _TITLE_WORDS.issuperset(long):
        # "A. List" and "J Deck" are people.
        return (len(found[0]) > 1 and "," not in text) or found[0].isdigit()
    if len(found) > 1 and found[0] in vocabulary.GROUPS - vocabulary.PERSON and text.split()[-1].islower():
        return "," not in text and not text.islower()
    return _LIST_TITLE.search(fold(text)) is not None


def mentions_people(text: str) -> bool:
    return not (vocabulary.GROUPS - {"list", "liste", "lista", "names"}).isdisjoint(words(text))


def is_total(text: str) -> bool:
    """Such as "TOTAL", "Total crew: 12" or "12 persons"."""
    found = words(text.replace("I alt", "ialt").replace("I ALT", "ialt").replace("i alt", "ialt"))
    label = [word for word in found if not word.isdigit()]
    if not label or not _TOTAL_WORDS.issuperset(label):
        return False
    if vocabulary.TOTALS.intersection(label):
        return True
    counted = len(label) < len(found) and (found[0].isdigit() or re.search(r"[:=] ?\d", text) is not None)
    return counted and not vocabulary.GROUPS.isdisjoint(label) and not re.match(r"\d+(\.|st|nd|rd)", text)


def stated_total(cells: list[str]) -> int | None:
    numbers = _COUNT.findall(" | ".join(cells))
    return int(re.sub(r"\D", "", numbers[0])) if len(numbers) == 1 else None


def is_guidance(names: list[str], cells: list[str], *, first: bool) -> bool:
    """Whether a row with these name cells tells how to fill the list in. `first`: no person came before."""
    instructions = [name for name in names if _is_instruction(name)]
    if instructions == names or any(" " in name for name in instructions):
        return True
    if not first or re.fullmatch(r"\w+ ?\d+", names[0]):
        return False
    if fold(next(filter(None, cells))).strip(" :()") in ("example", "e.g.", "sample", "eksempel", "beispiel"):
        return True
    if all(mentions_name(name) and meaning(name) in NAME_KINDS for name in names):
        return True
    name = " ".join(names)
    if looks_like_name(name):
        return False
    return name[0] + name[-1] in ("()", "[]") or mentions_name(name) or any(map(stated_order, cells))


def _is_instruction(text: str) -> bool:
    match = _INSTRUCTION.match(fold(text))
    if match is None:
        return False
    if _ALSO_NAMES.match(text):
        return not looks_like_name(text) and (len(text.split()) > 4 or mentions_name(text) or "char" in text)
    return True


def is_note(text: str) -> bool:
    """Such as "Printed 3 May", "Page 1 of 2" or "Master's signature"."""
    if _NOTE.match(fold(text)) is None:
        return False
    # "Ms Berg" and "*Jan Berg" are people.
    return not (re.match(r"ms |\*", text, re.IGNORECASE) and looks_like_name(text.replace("*", "")))


def is_prose(text: str) -> bool:
    parts = text.split()
    small = sum(part.islower() for part in parts)
    return len(parts) >= 5 and 2 * small > len(parts) + 1 and not looks_like_name(text)
