"""Someone has asked for a person. One who is on no list may be missing with nobody looking for them."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.accountability.discrepancies import raised, settlement
from ioer.accountability.people import name_of
from ioer.kin.basis import resolved
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import DEATHS_AND_KIN, NAMES, only


class Enquiry(TypedDict):
    # Who was asked for, as the caller gave it.
    name: str
    caller: str
    contact: str
    notes: str
    at: str
    by: str
    # The rest is not for call takers.
    person: NotRequired[str | None]
    # On no list, and not yet tied or settled.
    open: NotRequired[bool]
    settled: NotRequired[str]


def fold_enquiry(subject: Subject) -> Iterator[Record]:
    taken = subject.latest("enquiry.taken")
    if taken is None:
        return
    decided = subject.latest("enquiry.tied", "enquiry.settled") or taken
    tied = (subject.latest("enquiry.tied") or taken).data.get("person")
    person, known = resolved(subject.get, tied) or (None, None)
    # A family who says that someone was on board puts their striking off in doubt.
    unplaced = known is None or known["status"] == "struck_off"
    key = ":".join(filter(None, ("enquiry", subject.id, tied)))
    settled = decided.data if decided.type == "enquiry.settled" else unplaced and settlement(subject, key)

    enquiry: Enquiry = {
        "name": taken.data["name"],
        "caller": taken.data.get("caller", ""),
        "contact": taken.data.get("contact", ""),
        "notes": taken.data.get("notes", ""),
        "at": stamp(taken.at),
        "by": taken.author_name,
    }
    outcome = {"person": person, "open": unplaced and not settled}
    if settled:
        outcome["settled"] = settled["reason"]
    # What the police write down may tell of a death.
    by_call_taker = taken.role == "relatives"
    readers = DEATHS_AND_KIN | ({"relatives"} if by_call_taker else only(taken.author))
    yield Record("enquiry", subject.id, enquiry, readers, [(DEATHS_AND_KIN, outcome)])

    if outcome["open"]:
        text = f"{enquiry['name']} is asked for, and on no list."
        yield raised(key, {"about": "enquiry", "text": text}, NAMES)
    if person and not settled:
        entry = {"event": subject.id, "type": taken.type, "at": enquiry["at"], "kin": enquiry["caller"]}
        entries = [{**entry, "by_call_taker": by_call_taker}]
        yield Record("kin_entries", f"enquiry:{subject.id}", {"entries": entries}, to=f"kin:{person}")


def _asked_for(subject: Subject) -> str:
    taken = subject.latest("enquiry.taken")
    return f"the enquiry for {taken.data['name']}" if taken else "an enquiry"


def taken_line(event: Event, _: Subject) -> str:
    return f"{event.data.get('caller') or 'A caller'} asked for {event.data['name']}"


def tied_line(event: Event, subject: Subject) -> str:
    return f"Tied {_asked_for(subject)} to {name_of(subject, event.data['person'])}"


def settled_line(event: Event, subject: Subject) -> str:
    return f"Settled {_asked_for(subject)}: {event.data['reason']}"
