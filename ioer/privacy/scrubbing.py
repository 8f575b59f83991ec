"""An event without its personal content.

All text is personal unless it is shown not to be, so a new type of event needs nothing here to be erased.
What stays is ids, times, figures, positions and the program's own words, from which the folds give the
same statistics as before.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ioer.flights.sheets import LETTERS
from ioer.log.model import Data, Event
from ioer.medevac import details, observations
from ioer.positions import located
from ioer.tags import codes
from ioer.words import squash

ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_STAMP = r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z"
_STAND_IN = re.compile(r"erased(\d{1,9})")
_IMPERSONAL = re.compile(f"|{ID.pattern}|{_STAMP}|{_STAND_IN.pattern}")
_IDENTIFIER = re.compile("[a-z][a-z0-9_]*")
_DIGEST = re.compile("[0-9a-f]{32}")
_JOINTS = re.compile(f"({_STAMP}|[:@/])")

# Names of things, by which events find each other. They belong to no one person's entries.
LABELS = frozenset({"craft", "into", "unit", "boat", "company", "source", "list", "step", "open_steps"})
# Keys that the program builds from ids and labels. The first two begin with a word of its own.
_ADDRESSES = ("alert", "screen")
_REFERENCES = (*_ADDRESSES, "occasion")
# A flight plan's letters and a frequency, which their folds spell out.
_CODED = {*LETTERS, "rules", "wake", "squawk", "fallback"}
_CODE = re.compile(r"[A-Z]{1,4}|[0-9.]{4,7}")
_HEALTH = {
    *(details.FLAGS.keys() - {"may_die"}),
    *details.CONSENTS,
    *observations.READINGS,
    *("consciousness", "on_oxygen", "scale_2"),
}


@dataclass(frozen=True)
class Vocabulary:
    """The program's own words."""

    # By a field's name, the values that it may be given to choose from.
    choices: Mapping[str, Collection[str]]
    # The names of the fields that a sender may use.
    fields: Collection[str]
    # The types of event that only the server writes.
    composed: Collection[str]


# Given a field's name, its text and the fields beside it: what may stay of the text, or None if nothing.
Sieve = Callable[[str, str, Data], str | None]


def is_stand_in(text: str) -> bool:
    return _STAND_IN.fullmatch(text) is not None


def texts_in(value: Any, field: str = "", beside: Data | None = None) -> Iterator[tuple[str, str, Data]]:
    """Each text at any depth that could be personal, as a sieve is given it."""
    if isinstance(value, str) and not _IMPERSONAL.fullmatch(value):
        yield field, value, beside or {}
    elif isinstance(value, dict):
        for name, inner in value.items():
            if not _IDENTIFIER.fullmatch(name):
                yield from texts_in(name, field, value)
            yield from texts_in(inner, name, value)
    elif isinstance(value, list):
        for inner in value:
            yield from texts_in(inner, field, beside)


def without_particulars(event: Event) -> Data:
    """Drops what describes a person and counts in no statistic, figures and ticks included."""
    data = event.data
    if event.type == "person.listed":
        return {name: data[name] for name in ("person", "list", "name")}
    if event.type == "person.registered":
        return {name: value for name, value in data.items() if name not in ("born", "sex", "nationality")}
    if event.type.startswith("medevac."):
        data = {name: value for name, value in data.items() if name not in _HEALTH}
        if data.get("patient"):
            data["patient"] = {name: text for name, text in data["patient"].items() if name == "name"}
    return data


def highest_stand_in(texts: Iterable[str]) -> int:
    return max((int(number) for text in texts for number in _STAND_IN.findall(text)), default=0)


class Scrubber:
    """One for each erasure, so that equal texts get equal stand-ins in every log that it reaches."""

    def __init__(self, vocabulary: Vocabulary, taken: int) -> None:
        self._vocabulary, self._taken = vocabulary, taken
        self._words = {word for words in vocabulary.choices.values() for word in words}
        self._stand_ins: dict[str, str] = {}
        self._labels: set[str] = set()
        # The discrepancies that a fold has asked about. Their keys are the program's, and hold no text.
        self.discrepancies: set[str] = set()

    def stand_in(self, text: str) -> str:
        """A number, which tells nothing of the text, and is like no other name."""
        if is_stand_in(text):
            return text
        return self._stand_ins.setdefault(squash(text), f"erased{self._taken + len(self._stand_ins) + 1}")

    def scrub(self, event: Event, data: Data, sieve: Sieve) -> Data:
        """Give it a log's events in the order that they were stored."""
        composed = event.type in self._vocabulary.composed
        scrubbed: dict[str, Any] = self._value(data, "", {}, sieve, composed)
        if event.subject.startswith("person:") and scrubbed.get("name") != data.get("name"):
            # By entry and not by name, or two namesakes with no date of birth would look like one person.
            scrubbed["name"] = self.stand_in(event.subject)
        return scrubbed

    def _value(self, value: Any, field: str, beside: Data, sieve: Sieve, composed: bool) -> Any:
        if isinstance(value, str):
            return self._text(value, field, beside, sieve, composed)
        if isinstance(value, list):
            return [self._value(each, field, beside, sieve, composed) for each in value]
        if not isinstance(value, dict):
            return value
        scrubbed = {}
        for name, inner in value.items():
            own = name in self._vocabulary.fields or (composed and _IDENTIFIER.fullmatch(name))
            key = name if own or name in self._words else self._text(name, field, value, sieve, False)
            scrubbed[key] = self._value(inner, name, value, sieve, composed)
        return scrubbed

    def _is_impersonal(self, text: str, field: str, beside: Data, composed: bool) -> bool:
        if _IMPERSONAL.fullmatch(text) or text in self._vocabulary.choices.get(field, ()):
            return True
        if field.endswith("position") or field == "centre" or (field == "text" and "lat" in beside):
            return located(text) is not None
        return (
            (field == "tag" and codes.read(text) == text)
            or (field in _CODED and _CODE.fullmatch(text) is not None)
            or (field == "discrepancy" and text in self.discrepancies)
            or (field == "purpose" and composed and _IDENTIFIER.fullmatch(text) is not None)
        )

    def _text(self, text: str, field: str, beside: Data, sieve: Sieve, composed: bool) -> str:
        if self._is_impersonal(text, field, beside, composed):
            return text
        if field in _REFERENCES or (composed and field == "to"):
            return self._reference(text, field, beside, sieve)
        left = sieve(field, text, beside)
        if field in LABELS:
            if left is None:
                self._labels.add(squash(text))
            elif squash(text) in self._labels:
                left = None
        return self.stand_in(text) if left is None else left

    def _reference(self, text: str, field: str, beside: Data, sieve: Sieve) -> str:
        """Part by part, so that "unit_position:rescue901" still finds the unit under its stand-in."""
        parts, leading = _JOINTS.split(text), field in _ADDRESSES
        for index in range(0, len(parts), 2):
            part = parts[index]
            if _IMPERSONAL.fullmatch(part):
                continue
            own = (leading and _IDENTIFIER.fullmatch(part)) or (field == "alert" and _DIGEST.fullmatch(part))
            leading = False
            if own:
                continue
            # As a label, since it is nobody's own text.
            if squash(part) in self._labels or (
                part not in self._words and sieve("unit", part, beside) is None
            ):
                parts[index] = self.stand_in(part)
        return "".join(parts)
