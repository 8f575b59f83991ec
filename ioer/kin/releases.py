"""The decision that call takers may give news of some people."""

from collections.abc import Iterator

from ioer.accountability.people import name_of
from ioer.kin.basis import WORDS, may_be_said, resolved
from ioer.log.model import Event, Record
from ioer.log.rules import Lookup, Refusal, Subject
from ioer.log.times import stamp
from ioer.words import people


def fold_release(subject: Subject) -> Iterator[Record]:
    """One event for any number of people, so that it is one line in the log and one step to undo."""
    for event in subject.events:
        signed = {"event": event.id, "type": event.type, "at": stamp(event.at), "by": event.author_name}
        for basis in event.data["people"]:
            entry = {**basis, **signed, "text": event.data.get("text", "")}
            person = basis["person"]
            yield Record("kin_entries", f"{event.id}:{person}", {"entries": [entry]}, to=f"kin:{person}")


def check_release(event: Event, get: Lookup) -> None:
    """One changed person does not hold up the rest: their own fold leaves them out."""
    for basis in event.data["people"]:
        if (found := resolved(get, basis["person"])) and may_be_said(basis, found[1]):
            return
    raise Refusal(
        "facts_changed", "This is not what the latest sightings show. Look at the person again first."
    )


def released_line(event: Event, subject: Subject) -> str:
    first, *others = named = event.data["people"]
    who = people(len(named)) if others else name_of(subject, first["person"])
    words = "; ".join(sorted({WORDS[basis["status"]] for basis in named}))
    return f"Released news of {who}: {words}. {event.data.get('text', '')}".strip()


def withdrawn_line(event: Event, subject: Subject) -> str:
    return f"Withdrew the news of {name_of(subject, subject.id)}: {event.data['reason']}"
