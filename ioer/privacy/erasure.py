"""What an erasure changes in each event, and the event that records it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal, Protocol, cast

from ioer.accountability.discrepancies import Discrepancy, raised, settlement
from ioer.attachments import files
from ioer.log.model import Data, Event, Key, Record
from ioer.log.rules import Subject
from ioer.privacy.people import Person
from ioer.privacy.scrubbing import LABELS, Scrubber, without_particulars

Scope = Literal["person", "everyone"]


class Eraser(Protocol):
    @property
    def scope(self) -> Scope: ...

    def erased(self, event: Event, scrubber: Scrubber) -> Event:
        """An equal event if it holds nothing to erase."""

    def names(self, text: str) -> bool:
        """Whether a text outside the logs must go for what it says."""


def _wholly(event: Event, scrubber: Scrubber) -> Data:
    return scrubber.scrub(event, without_particulars(event), lambda *_: None)


class Everyone:
    scope: Scope = "everyone"

    def erased(self, event: Event, scrubber: Scrubber) -> Event:
        author_name = scrubber.stand_in(event.author_name) if event.author else event.author_name
        return replace(event, data=_wholly(event, scrubber), author_name=author_name)

    def names(self, text: str) -> bool:
        return False


@dataclass(frozen=True)
class OnePerson:
    person: Person
    # The attachments that name them, in their name, their caption or their text.
    attachments: Collection[str]
    scope: Scope = "person"

    def names(self, text: str) -> bool:
        return self.person.naming.surely(text)

    def erased(self, event: Event, scrubber: Scrubber) -> Event:
        person, theirs = self.person, self.person.concerns(event)

        def sieve(field: str, text: str, beside: Data) -> str | None:
            if theirs and field not in LABELS:
                return None
            if not person.named_in(event, field, text, beside):
                return text
            # The other contacts of an installation are needed in its next emergency.
            lines = text.splitlines() if event.subject.startswith("register_entry:") else []
            others = [line for line in lines if not person.named_in(event, field, line, beside)]
            return "\n".join(others) if 0 < len(others) < len(lines) else None

        if (
            event.type in (files.ADDED, files.RECEIVED)
            and event.subject.partition(":")[2] in self.attachments
        ):
            data = _wholly(event, scrubber)
        else:
            data = scrubber.scrub(event, without_particulars(event) if theirs else event.data, sieve)
        wrote_it = event.author in person.ids
        return replace(
            event,
            data=data,
            author_name=scrubber.stand_in(event.author_name) if wrote_it else event.author_name,
        )


def lost_doubts(before: Mapping[Key, Record], after: Mapping[Key, Record]) -> dict[str, Any]:
    """Open discrepancies that rested on what was erased, such as two names that were alike."""
    lost = (record for key, record in before.items() if key[0] == "discrepancy" and key not in after)
    return {
        each.id: {
            **{name: each.data[name] for name in ("about", "people") if name in each.data},
            "readers": sorted(each.audience),
        }
        for each in lost
    }


def fold_erasure(subject: Subject) -> Iterator[Record]:
    """An erasure must never give an all-clear, so each doubt that it hid stands until it is settled."""
    for event in subject.events:
        for key, doubt in event.data["doubts"].items():
            if not settlement(subject, key):
                shown = {name: value for name, value in doubt.items() if name != "readers"}
                shown["text"] = "This doubt was still open when the names behind it were erased."
                yield raised(key, cast(Discrepancy, shown), frozenset(doubt["readers"]))


def line(event: Event, _: Subject) -> str:
    whose = "one person's data" if event.data["scope"] == "person" else "personal data"
    count = len(event.data["seals"])
    return f"Erased {whose} from {count:,} {'entry' if count == 1 else 'entries'}"


def statistics(records: Mapping[Key, Record]) -> dict[str, object]:
    """What must be the same after an erasure."""
    tally, incident = records.get(("tally", "tally")), records.get(("incident", "incident"))
    state = incident.data if incident else {}
    return {
        "tally": tally and (tally.data, tally.restricted),
        **{name: state.get(name) for name in ("outcome", "phase", "exercise", "joined_into")},
        "times": [(state.get(name) or {}).get("at") for name in ("opened", "acknowledged", "closed")],
    }
