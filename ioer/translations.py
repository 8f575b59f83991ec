"""Reads a translator's file: the app's texts.json, filled in."""

import json
import re
from dataclasses import dataclass
from typing import Any

from ioer.lists import UnreadableList
from ioer.lists.decoding import decode
from ioer.lists.remarks import Remarks

MAX_BYTES = 2 * 2**20
FORMS = ("zero", "one", "two", "few", "many", "other")
# Language, script and region, which is as much as a browser's Intl needs. It throws on a malformed tag.
_TAG = re.compile(r"([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|[0-9]{3}))?", re.ASCII)
_VALUE = re.compile(r"\{[0-9]+\}")
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")

Texts = dict[str, dict[str, str | dict[str, str]]]


class UnreadableTranslation(ValueError):
    """The message names the cause and what to do."""


@dataclass(frozen=True)
class Translation:
    tag: str
    name: str
    texts: Texts


def _document(content: bytes) -> dict[str, Any]:
    if len(content) > MAX_BYTES:
        raise UnreadableTranslation(f"This is larger than {MAX_BYTES // 2**20} MB, which is the limit.")
    try:
        # Some editors leave an end-of-file mark.
        document = json.loads(decode(content, Remarks()).rstrip("\x1a\r\n"))
    except json.JSONDecodeError as error:
        raise UnreadableTranslation(f"Line {error.lineno} is not JSON: {error.msg.lower()}.") from None
    except (UnreadableList, RecursionError, ValueError):
        document = None
    if not isinstance(document, dict) or not isinstance(document.get("texts"), dict):
        raise UnreadableTranslation("This is no translation. Download the texts, and fill that file in.")
    return document


def _tag(given: object) -> str:
    if not (found := _TAG.fullmatch(str(given or "").strip().lower())):
        raise UnreadableTranslation('Set "tag" to the code of the language, such as "fi" or "pt-BR".')
    language, script, region = found.groups("")
    return "-".join(filter(None, (language, script.title(), region.upper())))


def _name(given: object) -> str:
    if not isinstance(given, str) or not 0 < len(given.strip()) <= 50 or _UNSTORABLE.search(given):
        raise UnreadableTranslation('Set "name" to the name of the language in itself, such as "Suomi".')
    return given.strip()


def _text(where: str, english: str, given: object, *, whole: bool = True) -> str:
    """A value left out would take a name or a count off the screen."""
    if not isinstance(given, str) or _UNSTORABLE.search(english + given):
        raise UnreadableTranslation(f"{where} must be text in quotes.")
    if not given.strip():
        return ""
    wanted, used = set(_VALUE.findall(english)), set(_VALUE.findall(given))
    if used - wanted:
        raise UnreadableTranslation(f"{where} has {min(used - wanted)}, which the English does not.")
    if whole and wanted - used:
        raise UnreadableTranslation(f"{where} leaves out {min(wanted - used)}.")
    return given


def _forms(where: str, english: str, given: dict[str, Any]) -> dict[str, str]:
    if unknown := given.keys() - FORMS:
        raise UnreadableTranslation(f"{where} has the form {min(unknown)!r}. Use {', '.join(FORMS)}.")
    # Some languages say one or two without a figure.
    forms = {form: _text(where, english, text, whole=form in FORMS[3:]) for form, text in given.items()}
    if any(forms.values()) and not forms.get("other"):
        raise UnreadableTranslation(f"{where} needs the form 'other'.")
    return {form: text for form, text in forms.items() if text}


def _area(area: str, entries: object) -> dict[str, str | dict[str, str]]:
    if not isinstance(entries, dict) or _UNSTORABLE.search(area):
        raise UnreadableTranslation(f"{area[:50]!r} must hold English texts, each with its translation.")
    read: dict[str, str | dict[str, str]] = {}
    for english, given in entries.items():
        where = f"In {area[:50]!r}, the translation of {english[:80]!r}"
        read[english] = (
            _forms(where, english, given) if isinstance(given, dict) else _text(where, english, given)
        )
    return {english: text for english, text in read.items() if text}


def read_translation(content: bytes) -> Translation:
    """Blanks are left out: the app shows the English."""
    document = _document(content)
    tag, name = _tag(document.get("tag")), _name(document.get("name"))
    texts = {area: read for area, entries in document["texts"].items() if (read := _area(area, entries))}
    if not texts:
        raise UnreadableTranslation("Nothing in this file has been translated yet.")
    return Translation(tag, name, texts)
