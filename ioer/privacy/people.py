"""Who is who in the events of one incident or desk, and which of its content is one person's."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ioer.log import strikes
from ioer.log.chain import ERASURE
from ioer.log.model import Data, Event
from ioer.privacy.naming import Naming, names_in_full, numbers_in, parts_of
from ioer.privacy.scrubbing import LABELS, is_stand_in, texts_in

Capacity = Literal["listed", "registered", "patient", "asked_for", "member", "named"]

# The fields by which an event is about somebody, and ties together the entries that it names.
_OWNERS = ("person", "medevac", "enquiry")
_SAME = {"person.merged": "into", "person.matched": "same_as"}
# A number beside a name is that person's too.
BESIDE = {
    "contact": ("caller", "kin", "name", "manager"),
    "notes": ("caller",),
    "phone": ("doctor",),
}
# Those who are named, and have no entry of their own.
_BYSTANDERS = ("caller", "kin", "doctor", "pilot", "names", "manager", "next_of_kin")
# A craft, a place or a company may share a word with a person's name.
_THINGS = (*LABELS, "name", "employer", "installation")


@dataclass(frozen=True)
class Identity:
    id: str
    capacity: Capacity
    name: str
    # What tells namesakes apart.
    detail: str = ""


def identities_in(event: Event) -> Iterator[Identity]:
    data = event.data
    if event.type in ("person.listed", "person.registered") and not data.get("unnamed"):
        detail = ", ".join(data[name] for name in ("born", "ref", "employer") if data.get(name))
        yield Identity(data["person"], "listed" if "list" in data else "registered", data["name"], detail)
    elif event.type == "enquiry.taken":
        yield Identity(data["enquiry"], "asked_for", data["name"])
    elif event.type == "member.joined":
        yield Identity(data["member"], "member", data["name"])
    elif "medevac" in data and (data.get("patient") or {}).get("name"):
        yield Identity(data["medevac"], "patient", data["patient"]["name"], data["patient"].get("born", ""))
    if event.author:
        yield Identity(event.author, "member", event.author_name)


def owners(event: Event) -> set[str]:
    """The entries that an event is about."""
    if event.subject.startswith("member:"):
        return {event.data["member"]}
    # A call to one family may answer an enquiry that was tied to somebody else.
    fields = ("person",) if event.type == "kin.told" else (*_OWNERS, _SAME.get(event.type, "person"))
    return {owner for name in fields if isinstance(owner := event.data.get(name), str)}


class Roll:
    """Everyone who has an entry of their own in these events."""

    def __init__(self, events: Sequence[Event]) -> None:
        self.events = [event for event in events if event.type != ERASURE]
        found = (each for event in self.events for each in identities_in(event))
        self.identities = [each for each in dict.fromkeys(found) if not is_stand_in(each.name)]

    @cached_property
    def _ties(self) -> dict[str, set[str]]:
        """Only what stands: a tie that was struck or replaced would lead to somebody else."""
        struck = {event.data["event"] for event in self.events if event.type == strikes.STRUCK}
        latest: dict[str, set[str]] = {}
        for event in sorted(self.events, key=lambda event: event.order):
            if event.id not in struck and event.type != "person.matched":
                if len(tied := owners(event)) > 1:
                    latest[event.subject] = tied
                elif event.data.get("person", "") is None:
                    latest.pop(event.subject, None)
        ties: dict[str, set[str]] = defaultdict(set)
        for tied in latest.values():
            for each in tied:
                ties[each] |= tied
        return ties

    def entries_of(self, ids: Collection[str]) -> set[str]:
        """With their merged entries, their medevacs and the enquiries for them."""
        found, waiting = set(ids), list(ids)
        while waiting:
            waiting += (new := self._ties.get(waiting.pop(), set()) - found)
            found |= new
        return found

    def called(self, names: Collection[str]) -> list[Identity]:
        """One for each person, however many entries they have."""
        order = ("listed", "registered", "patient", "asked_for", "member")
        found = (each for each in self.identities if any(names_in_full(name, each.name) for name in names))
        people: list[Identity] = []
        covered: set[str] = set()
        for each in sorted(found, key=lambda each: order.index(each.capacity)):
            if each.id not in covered:
                people.append(each)
                covered |= self.entries_of([each.id])
        return people

    @cached_property
    def _by_field(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = defaultdict(set)
        for event in self.events:
            for field, text, _ in texts_in(event.data):
                found[field].add(text)
        return found

    def texts(self, fields: Collection[str]) -> set[str]:
        return {text for field in fields for text in self._by_field[field]}


def _own_numbers(event: Event, names: Collection[str], ids: Collection[str]) -> set[str]:
    """Those in the event that belong to someone with these names or entries."""
    theirs = not owners(event).isdisjoint(ids) and event.type in ("person.listed", "person.released")
    return {
        number
        for field, text, beside in texts_in(event.data)
        if (theirs and field != "next_of_kin") or _beside_name(field, beside, names)
        for number in numbers_in(text)
    }


def _beside_name(field: str, beside: Data, names: Collection[str]) -> bool:
    # In a call to a family, `name` is the person spoken of, and the number is the relative's.
    holders = ("caller", "kin") if "kin" in beside or "caller" in beside else BESIDE.get(field, ())
    named = (beside.get(each) for each in holders if each in BESIDE.get(field, ()))
    return any(isinstance(text, str) and names_in_full(name, text) for text in named for name in names)


class Person:
    """One person's share of a roll. `ids` are the entries chosen as theirs, and may be none."""

    def __init__(self, roll: Roll, ids: Collection[str], name: str, also: Collection[str] = ()) -> None:
        self.roll, self.ids = roll, roll.entries_of(ids)
        own = {each.name for each in roll.identities if each.id in self.ids and each.capacity != "asked_for"}
        # A search for a surname alone must not take in everyone who has it.
        own = own or {each.name for each in roll.identities if each.id in self.ids} or {name}
        self.names = frozenset({*own, *also})
        self.namesakes = roll.entries_of([each.id for each in roll.called(self.names)]) - self.ids
        self.others = {each.name for each in roll.identities if each.id not in self.ids} | {
            text
            for text in roll.texts(_BYSTANDERS)
            if not any(names_in_full(each, text) for each in self.names)
        }
        numbers = {each for event in roll.events for each in _own_numbers(event, self.names, self.ids)}
        # A firm's switchboard is on many rows.
        rows = (each for each in roll.events if each.type == "person.listed" and not self.is_about(each))
        numbers -= {each for row in rows for _, text, _ in texts_in(row.data) for each in numbers_in(text)}
        numbers |= {each for text in also for each in numbers_in(text)}
        things = (text for text in roll.texts(_THINGS) if not any(names_in_full(n, text) for n in self.names))
        parts = parts_of(own) - parts_of(self.others) - parts_of(things)
        self.naming = Naming(self.names, frozenset(parts), frozenset(numbers))
        self._about = {event.id for event in roll.events if self.is_about(event)}

    def is_about(self, event: Event) -> bool:
        return not owners(event).isdisjoint(self.ids)

    def concerns(self, event: Event) -> bool:
        """It is about them, or gives the reason for striking what was."""
        return self.is_about(event) or (event.type == strikes.STRUCK and event.data["event"] in self._about)

    def named_in(self, event: Event, field: str, text: str, beside: Data) -> bool:
        if field == "name" and not owners(event).isdisjoint(self.namesakes):
            return False
        return (
            self.naming.surely(text) or _beside_name(field, beside, self.names) or self.naming.in_part(text)
        )

    def mentions(self, event: Event) -> list[tuple[str, str]]:
        return [
            (field, text)
            for field, text, beside in texts_in(event.data)
            if self.named_in(event, field, text, beside)
        ]
