"""One person: who they are, and where they were last seen."""

from collections.abc import Iterator
from typing import Any, Literal, NotRequired, TypedDict, cast

from ioer.accountability.discrepancies import raised, settlement
from ioer.accountability.duplicates import name_cards
from ioer.accountability.places import place_kind, place_name
from ioer.accountability.trips import last_departure
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Lookup, Refusal, Subject
from ioer.log.times import stamp
from ioer.roles import DEATHS_AND_KIN, LIST_COLUMNS, NAMES

Status = Literal["outstanding", "on_board", "in_transit", "ashore", "in_hospital", "struck_off", "merged"]

_STATUS_AT: dict[str | None, Status] = {"hospital": "in_hospital", "vehicle": "in_transit"}
# What a volunteer needs to be sure of who is in front of them.
_IDENTIFYING = ("born", "sex", "nationality", "cabin", "tell_apart")
_FOR_THE_DESK = ("list", "section", "employer", "muster_station", "other")


class Sighting(TypedDict):
    event: str
    place: str | None
    at: str
    by: str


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
    hearsay: NotRequired[Sighting]
    merged_into: NotRequired[str]
    merge: NotRequired[str]
    list: NotRequired[str]
    section: NotRequired[str]
    employer: NotRequired[str]
    muster_station: NotRequired[str]
    other: NotRequired[dict[str, str]]
    next_of_kin: NotRequired[str]


def _fact(event: Event) -> dict[str, Any]:
    """An event in a form that can be passed to the entry that this one is merged into."""
    at = min(stamp(event.at), event.data.get("seen_at", "9"))
    origin = {"event": event.id, "type": event.type, "by": event.author_name, "upload": event.part_of}
    return {**event.data, **origin, "at": at}


def _of(facts: list[Data], *types: str) -> list[Data]:
    return [fact for fact in facts if fact["type"] in types]


def _listing(facts: list[Data], person: str) -> Data | None:
    """The row that keeps them on a list, preferring this entry's own."""
    latest = {fact["person"]: fact for fact in _of(facts, "person.listed", "person.struck_off")}
    standing = [fact for fact in latest.values() if fact["type"] == "person.listed"]
    return max(standing, key=lambda fact: fact["person"] == person, default=None)


def _sighting(fact: Data) -> Sighting:
    return {"event": fact["event"], "place": fact["place"], "at": fact["at"], "by": fact["by"]}


def _status(subject: Subject, seen: Data | None) -> Status:
    if seen is None:
        return "outstanding"
    if seen["place"] is None:
        # They may have been on the craft that left since, so they must be seen again.
        return "on_board" if seen["at"] > last_departure(subject) else "outstanding"
    return _STATUS_AT.get(place_kind(subject, seen["place"]), "ashore")


def _record(subject: Subject, person: Person, identity: Data, counts: dict[str, int]) -> Record:
    def fields(*names: str) -> Data:
        return {name: identity[name] for name in names if identity.get(name)}

    layers = [(LIST_COLUMNS, fields(*_FOR_THE_DESK)), (DEATHS_AND_KIN, fields("next_of_kin"))]
    restricted = [(audience, data) for audience, data in layers if data]
    return Record("person", subject.id, {**person, **fields(*_IDENTIFYING)}, NAMES, restricted, counts)


def fold_person(subject: Subject) -> Iterator[Record]:
    facts: list[Data] = [_fact(event) for event in subject.events if event.type != "person.merged"]
    facts += [fact for merged in subject.received("merged_facts") for fact in merged["facts"]]
    facts = sorted({fact["event"]: fact for fact in facts}.values(), key=lambda f: (f["at"], f["event"]))
    listing = _listing(facts, subject.id)
    named = _of(facts, "person.listed") or _of(facts, "person.registered")
    identity = listing or max(reversed(named), key=lambda fact: fact["person"] == subject.id, default=None)
    if identity is None:
        return
    person: Person = {
        "name": identity["name"],
        "ref": identity.get("ref"),
        "place": None,
        "status": "merged",
        "listed": False,
    }
    if merge := subject.latest("person.merged"):
        person["merged_into"], person["merge"] = merge.data["into"], merge.id
        yield _record(subject, person, identity, {})
        yield Record("merged_facts", subject.id, {"facts": facts}, to=f"person:{merge.data['into']}")
        return

    sightings = _of(facts, "person.seen", "person.registered")
    seen = next((fact for fact in reversed(sightings) if not fact.get("hearsay")), None)
    status = _status(subject, seen)
    accounted = status != "outstanding"
    # A head from a muster stands in for someone unnamed, and only until a craft leaves.
    if identity.get("mustered") and not accounted:
        return
    person["status"] = status if listing or seen else "struck_off"
    person["listed"] = listing is not None
    counts = {"listed": int(person["listed"])}
    if seen:
        person["seen"], person["place"] = _sighting(seen), seen["place"]
    if accounted:
        counts |= {"accounted": 1, "unlisted": int(not listing), f"status:{status}": 1}
    elif sightings and sightings[-1].get("hearsay"):
        person["hearsay"] = _sighting(sightings[-1])
    if person["place"]:
        counts |= {f"place:{person['place']}": 1, "dispersed": 1}
    yield _record(subject, person, identity, counts)

    if (listing or seen) and not identity.get("mustered"):
        uploads = sorted({fact["upload"] for fact in _of(facts, "person.listed")})
        yield from name_cards(subject.id, person["name"], listing, uploads)
    # No list keeps this person among the outstanding, so a discrepancy has to.
    if seen and not accounted and not listing and not settlement(subject, key := f"left:{seen['event']}"):
        text = f"{person['name']} is on no list, and has not been seen since a craft left the casualty."
        yield raised(key, {"about": "left_behind", "text": text, "people": [subject.id]}, NAMES)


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
    return f"{event.data['name']}, on no list, registered {_where(event, subject)}"


def struck_off_line(event: Event, subject: Subject) -> str:
    return f"{name_of(subject, subject.id)} struck off the list: {event.data['reason']}"


def merged_line(event: Event, subject: Subject) -> str:
    names = name_of(subject, subject.id), name_of(subject, event.data["into"])
    return f"{names[0]} is the same person as {names[1]}: {event.data['reason']}"
