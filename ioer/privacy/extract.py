"""What is held about one person in one incident or desk, without what is held about anyone else."""

import re
from collections.abc import Mapping
from typing import Any, NotRequired, TypedDict

from ioer.log import strikes
from ioer.log.model import Event
from ioer.log.times import stamp
from ioer.privacy.naming import WORD, numbers_in, parts_of, plain, spans_of_numbers
from ioer.privacy.people import Person
from ioer.privacy.scrubbing import ID

WITHHELD = "[withheld]"
# Among a person's own entries, these are their relatives', their doctor's or a namesake's.
_OTHERS = {"caller", "kin", "next_of_kin", "doctor", "phone", "notes", "tell_apart"}
# Where a contact is the person's own.
_OWN_CONTACT = ("person.released",)
# Of their own row, these can only be theirs.
_PLAIN = ("born", "ref", "employer", "nationality", "cabin")
_PLACES = ("place", "hospital")
_SENTENCE = re.compile(r"(?<=[.!?;])(?<!\b[A-Z]\.)(?<!\b[DM]r\.)(?<!Mrs\.)\s+|\n")


class HeldEntry(TypedDict):
    at: str
    type: str
    # Of whoever logged it.
    role: str
    struck: bool
    data: NotRequired[dict[str, Any]]


class Extract(TypedDict):
    about_them: list[HeldEntry]
    # Other entries, cut down to the words that name them.
    naming_them: list[HeldEntry]
    # What they logged is about other people and things, so only the fact of it is given.
    logged_by_them: list[HeldEntry]


class _Mask:
    def __init__(self, person: Person, places: Mapping[str, str]) -> None:
        self._person, self._places = person, places
        self._others = parts_of(person.others) - parts_of(person.names)

    def text(self, text: str) -> str:
        """Without the names that the incident knows to be other people's, and any number but their own."""
        for start, end in reversed(spans_of_numbers(text)):
            if self._person.naming.numbers.isdisjoint(numbers_in(text[start:end])):
                text = text[:start] + WITHHELD + text[end:]
        text = WORD.sub(lambda word: WITHHELD if self._is_other(word[0]) else word[0], text)
        return re.sub(rf"{re.escape(WITHHELD)}(,? {re.escape(WITHHELD)})+", WITHHELD, text)

    def _is_other(self, word: str) -> bool:
        return plain(word) in self._others and not word.islower()

    def value(self, field: str, value: Any) -> Any:
        if isinstance(value, dict):
            return {
                name: self.value(name, each) for name, each in value.items() if not self._is_id(name, each)
            }
        if isinstance(value, list):
            return [self.value(field, each) for each in value if not self._is_id(field, each)]
        if not isinstance(value, str) or field.endswith("_at"):
            return value
        return self._places.get(value) or (value if field in _PLAIN else self.text(value))

    def _is_id(self, field: str, value: Any) -> bool:
        known_place = field in _PLACES and value in self._places
        return isinstance(value, str) and ID.fullmatch(value) is not None and not known_place


def _their_part(event: Event, person: Person) -> dict[str, Any] | None:
    if person.concerns(event):
        hidden = _OTHERS if event.type in _OWN_CONTACT else _OTHERS | {"contact"}
        return {name: value for name, value in event.data.items() if name not in hidden}
    # A party, or news of many people at once.
    for each in event.data.get("people", ()) if event.type != "list.uploaded" else ():
        if (each["person"] if isinstance(each, dict) else each) in person.ids:
            return each if isinstance(each, dict) else {}
    return None


def _naming_words(event: Event, person: Person) -> dict[str, str]:
    found: dict[str, list[str]] = {}
    for field, text in person.mentions(event):
        sentences = [each for each in _SENTENCE.split(text) if person.named_in(event, field, each, {})]
        found.setdefault(field, []).extend(sentences or [text])
    return {field: " ".join(sentences) for field, sentences in found.items()}


def extract(person: Person) -> Extract:
    events = sorted({event.id: event for event in person.roll.events}.values(), key=lambda each: each.order)
    struck = {event.data["event"] for event in events if event.type == strikes.STRUCK}
    mask = _Mask(
        person, {each.data["place"]: each.data["name"] for each in events if each.type == "place.added"}
    )
    found: Extract = {"about_them": [], "naming_them": [], "logged_by_them": []}
    for event in events:
        entry: HeldEntry = {
            "at": stamp(event.at),
            "type": event.type,
            "role": event.role,
            "struck": (event.part_of or event.id) in struck,
        }
        if (theirs := _their_part(event, person)) is not None:
            found["about_them"].append({**entry, "data": mask.value("", theirs)})
        # With a namesake there, nobody can tell from a name whom a text is about.
        elif not person.namesakes and (naming := _naming_words(event, person)):
            found["naming_them"].append({**entry, "data": mask.value("", naming)})
        if event.author in person.ids and not event.part_of:
            found["logged_by_them"].append(entry)
    return found
