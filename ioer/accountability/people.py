"""One person: who they are, and where they were last seen."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict, cast
from zlib import crc32

from ioer.accountability.discrepancies import raised, settlement
from ioer.accountability.duplicates import name_cards
from ioer.accountability.facts import Fact, fact_of, of_type
from ioer.accountability.places import place_name
from ioer.accountability.whereabouts import Sighting, Status, Whereabouts, whereabouts
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Lookup, Refusal, Subject
from ioer.roles import DEATHS_AND_KIN, LIST_COLUMNS, NAMES, Audience, only

# What a volunteer needs to be sure of who is in front of them.
_IDENTIFYING = ("born", "sex", "nationality", "cabin", "tell_apart")
_FOR_THE_DESK = ("list", "section", "employer", "muster_station", "other")


class Person(TypedDict):
    name: str
    ref: str | None
    place: str | None
    status: Status
    listed: bool
    born: NotRequired[str]
    sex: NotRequired[str]
    nationality: NotRequired[str]
    cabin: NotRequired[str]
    tell_apart: NotRequired[str]
    # The latest first-hand sighting. It is there, though it no longer counts, for one left on board.
    seen: NotRequired[Sighting]
    # The first sighting at each place, oldest first, without `seen` itself.
    earlier: NotRequired[list[Sighting]]
    hearsay: NotRequired[Sighting]
    # The events to strike if these were mistakes.
    death: NotRequired[str]
    referral: NotRequired[str]
    merged_into: NotRequired[str]
    merge: NotRequired[str]
    list: NotRequired[str]
    section: NotRequired[str]
    employer: NotRequired[str]
    muster_station: NotRequired[str]
    other: NotRequired[dict[str, str]]
    next_of_kin: NotRequired[str]


def _facts(subject: Subject) -> list[Fact]:
    facts = [fact_of(event) for event in subject.events if event.type != "person.merged"]
    facts += [fact for told in subject.received("facts") for fact in told["facts"]]
    distinct = {(fact["at"], fact["event"], fact["type"]): fact for fact in facts}
    return [distinct[key] for key in sorted(distinct)]


def _listing(facts: list[Fact], person: str) -> Fact | None:
    """The row that keeps them on a list, preferring this entry's own."""
    latest = {fact["person"]: fact for fact in of_type(facts, "person.listed", "person.struck_off")}
    standing = [fact for fact in latest.values() if fact["type"] == "person.listed"]
    return max(standing, key=lambda fact: fact["person"] == person, default=None)


def _identity(facts: list[Fact], person: str) -> Fact | None:
    """The latest entry, preferring a name to a description, and this entry to one merged into it."""
    entries = of_type(facts, "person.listed") or of_type(facts, "person.registered")
    return max(reversed(entries), key=lambda f: (not f.get("unnamed"), f["person"] == person), default=None)


def _record(subject: Subject, shown: Data, identity: Fact, listed: bool) -> Record:
    def fields(*names: str) -> Data:
        return {name: identity[name] for name in names if identity.get(name)}

    data = {"name": identity["name"], "ref": identity.get("ref"), "place": None, "listed": listed}
    layers = [(LIST_COLUMNS, fields(*_FOR_THE_DESK)), (DEATHS_AND_KIN, fields("next_of_kin"))]
    restricted = [(audience, layer) for audience, layer in layers if layer]
    return Record("person", subject.id, {**data, **shown, **fields(*_IDENTIFYING)}, NAMES, restricted)


def _counts(person: str, found: Whereabouts, listed: bool) -> dict[str, int]:
    counts = {"listed": int(listed), "dispersed": int(found.dispersed)}
    if found.unidentified:
        # The checksum tells the tally when the same number are no longer the same people.
        return counts | {"unidentified": 1, "unidentified_checksum": crc32(person.encode())}
    if found.accounted:
        counts |= {"accounted": 1, "unlisted": int(not listed)}
        counts[f"{'referred' if found.withheld else 'status'}:{found.status}"] = 1
    if found.place and not found.death:
        counts[f"place:{found.place}"] = 1
    return counts


def _doubts(subject: Subject, name: str, found: Whereabouts, listed: bool) -> Iterator[Record]:
    # No list keeps this person among the outstanding, so a discrepancy has to.
    left = found.seen and found.status == "outstanding" and not listed and f"left:{found.seen['event']}"
    if left and not settlement(subject, left):
        text = f"{name} is on no list, and has not been seen since a craft left the casualty."
        yield raised(left, {"about": "left_behind", "text": text, "people": [subject.id]}, NAMES)
    # One of the two entries is about somebody else, who may still be missing.
    if found.seen_alive and not settlement(subject, key := f"alive:{subject.id}:{found.seen_alive['event']}"):
        text = f"{name} is recorded as dead, and also as checked in or released. Check both entries."
        yield raised(key, {"about": "seen_alive", "text": text, "people": [subject.id]}, DEATHS_AND_KIN)


def _kept_of_a_ring(subject: Subject) -> bool:
    """Two joined incidents may have merged the same entries opposite ways. One of them must remain."""
    passed, person = {subject.id}, subject.id
    while link := subject.get("merge_link", person):
        if (person := link.data["into"]) in passed:
            return person == subject.id == min(passed)
        passed.add(person)
    return False


def fold_person(subject: Subject) -> Iterator[Record]:
    if merge := subject.latest("person.merged"):
        yield Record("merge_link", subject.id, {"into": merge.data["into"]})
    facts = _facts(subject)
    listing = _listing(facts, subject.id)
    identity, listed = listing or _identity(facts, subject.id), listing is not None
    if identity is None:
        return
    if merge and not _kept_of_a_ring(subject):
        merged = {"status": "merged", "merged_into": merge.data["into"], "merge": merge.id}
        yield _record(subject, merged, identity, listed=False)
        yield Record("facts", subject.id, {"facts": facts}, to=f"person:{merge.data['into']}")
        return

    found = whereabouts(subject, facts, identity, listed)
    # A head from a muster stands in for someone unnamed, and only until a craft leaves.
    if identity.get("mustered") and not found.accounted:
        return
    record = _record(subject, {"status": "referred"} if found.withheld else found.fields(), identity, listed)
    if found.withheld:
        reporter = only(found.death["author"]) if found.death else frozenset()
        record.restricted.append((DEATHS_AND_KIN | reporter, found.fields()))
    record.counts = _counts(subject.id, found, listed)
    yield record

    if found.status != "struck_off" and not (identity.get("mustered") or found.unidentified):
        uploads = sorted({fact["upload"] for fact in of_type(facts, "person.listed")})
        yield from name_cards(subject.id, identity["name"], listing, uploads)
    yield from _doubts(subject, identity["name"], found, listed)


def withheld(subject: Subject, person: str) -> bool:
    """Whether field roles are referred to the desk for this entry, or for one that it was merged into."""
    passed: set[str] = set()
    while person not in passed and (known := subject.get("person", person)):
        if known.data["status"] != "merged":
            return bool(known.data["status"] == "referred")
        passed.add(person)
        person = known.data["merged_into"]
    return False


def readers(_: Event, subject: Subject) -> Audience:
    """Who reads a line about a person. Where someone was taken can tell that they are dead."""
    return DEATHS_AND_KIN if withheld(subject, subject.id) else NAMES


def settlement_readers(event: Event, subject: Subject) -> Audience:
    """A reason speaks of what it settles, whose id names the people and entries concerned."""
    about, *parts = event.data["discrepancy"].split(":")
    # A doubt about a tag names only entries, so their lines decide.
    lines = [subject.get("log", part) for part in parts] if about == "tag" else []
    private = (
        about in ("alive", "enquiry")
        or any(withheld(subject, part) for part in parts)
        or any(line and not line.audience >= NAMES for line in lines)
    )
    return DEATHS_AND_KIN if private else NAMES


def check_merge(event: Event, get: Lookup) -> None:
    entries = [get("person", event.data[side]) for side in ("person", "into")]
    if event.data["person"] == event.data["into"] or None in entries:
        raise Refusal("unknown_person", "A merge needs two different people who are both in this incident.")
    for entry in cast(list[Record], entries):
        if entry.data["status"] == "merged":
            raise Refusal("already_merged", f"{entry.data['name']} is already merged into another entry.")


def name_of(subject: Subject, person: str) -> str:
    known = subject.get("person", person)
    return str(known.data["name"]) if known else "Someone not yet named"


def _where(event: Event, subject: Subject) -> str:
    return f"at {place_name(subject, event.data['place'])}" if event.data["place"] else "on board"


def seen_line(event: Event, subject: Subject) -> str:
    name, where = name_of(subject, subject.id), _where(event, subject)
    return (
        f"{name} is said to be {where} (unconfirmed)" if event.data.get("hearsay") else f"{name} seen {where}"
    )


def registered_line(event: Event, subject: Subject) -> str:
    what = "not yet identified" if event.data.get("unnamed") else "on no list"
    return f"{event.data['name']}, {what}, registered {_where(event, subject)}"


def died_line(_: Event, subject: Subject) -> str:
    return f"{name_of(subject, subject.id)} is reported dead"


def referred_line(event: Event, subject: Subject) -> str:
    return f"Questions about {name_of(subject, subject.id)} go to the desk: {event.data['reason']}"


def struck_off_line(event: Event, subject: Subject) -> str:
    return f"{name_of(subject, subject.id)} struck off the list: {event.data['reason']}"


def merged_line(event: Event, subject: Subject) -> str:
    names = name_of(subject, subject.id), name_of(subject, event.data["into"])
    return f"{names[0]} is the same person as {names[1]}: {event.data['reason']}"
