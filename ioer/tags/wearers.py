"""Who wears a tag. Sightings belong to the tag, so they follow it to whoever that turns out to be."""

from collections.abc import Iterator
from typing import NotRequired, TypedDict

from ioer.accountability.discrepancies import raised, settlement
from ioer.accountability.facts import fact_of, sighting
from ioer.accountability.people import name_of
from ioer.accountability.places import place_name
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import DEATHS_AND_KIN, NAMES, Audience
from ioer.tags.codes import printed


class Scan(TypedDict):
    event: str
    place: str | None
    at: str
    by: str
    trip: NotRequired[str]


class Tag(TypedDict):
    # One, unless it is not tied yet or was tied twice.
    people: list[str]
    # The event that tied it to each of them.
    ties: dict[str, str]
    scans: list[Scan]


def _kept(subject: Subject, person: str) -> str:
    """The entry that stands for them, after any merges."""
    passed = {person}
    while (entry := subject.get("person", person)) and (into := entry.data.get("merged_into")):
        if into in passed:
            break
        passed.add(person := into)
    return person


def _ties(subject: Subject) -> dict[str, Event]:
    """For each person, the last word on whether they wear it."""
    return {_kept(subject, event.data["person"]): event for event in subject.of("tag.tied", "tag.untied")}


def fold_tag(subject: Subject) -> Iterator[Record]:
    ties = _ties(subject)
    tied = [person for person, event in ties.items() if event.type == "tag.tied"]
    # A registration that was struck leaves a tie to nobody, which should not contest a real one.
    people = [person for person in tied if subject.get("person", person)] or tied
    scans: list[Scan] = []
    for event in subject.of("tag.tied", "tag.seen"):
        if "place" not in event.data:
            continue
        fact = fact_of(event)
        scan: Scan = {"event": event.id, "place": fact["place"], "at": fact["at"], "by": fact["by"]}
        if "trip" in fact:
            scan["trip"] = fact["trip"]
        scans.append(scan)
        # While two people claim the tag, a scan of it accounts for neither.
        if owners := people if len(people) == 1 else [each for each in people if ties[each] is event]:
            yield sighting(event, owners[0], scan["place"])
    if people or scans:
        tag: Tag = {"people": people, "ties": {each: ties[each].id for each in people}, "scans": scans}
        if _readers(subject, people) == NAMES:
            yield Record("tag", subject.id, tag, NAMES)
        else:
            yield Record("tag", subject.id, {**tag, "scans": []}, NAMES, [(DEATHS_AND_KIN, tag)])
    yield from _tied_twice(subject, people, ties)
    for person, event in ties.items():
        if event.type == "tag.untied":
            yield from _still_counted(subject, person, event)


def _tied_twice(subject: Subject, people: list[str], ties: dict[str, Event]) -> Iterator[Record]:
    if len(people) > 1 and not settlement(subject, key := f"tag:{subject.id}:{ties[people[-1]].id}"):
        names = " and ".join(name_of(subject, person) for person in people)
        text = (
            f"Tag {printed(subject.id)} is tied to {names}. Its scans count for nobody until one is untied."
        )
        yield raised(key, {"about": "tag", "text": text, "people": people}, NAMES)


def _still_counted(subject: Subject, person: str, untied: Event) -> Iterator[Record]:
    """Whoever was taken for this person may also have been checked in or released under their name."""
    entry = subject.get("person", person)
    known = (entry and entry.seen_by(DEATHS_AND_KIN)) or {}
    seen = known.get("seen")
    if death := known.get("death"):
        doubted, what = death, "recorded as dead"
    elif seen and seen["at"] <= stamp(untied.at) and all(e.id != seen["event"] for e in subject.events):
        doubted, what = seen["event"], f"counted as seen{_where(subject, seen['place'])}"
    else:
        return
    if not settlement(subject, key := f"tag:{untied.id}:{doubted}"):
        text = (
            f"Tag {printed(subject.id)} was tied to {known['name']} by mistake, who is still {what}. "
            "Confirm that it was really them, or strike that entry."
        )
        yield raised(key, {"about": "tag", "text": text, "people": [person]}, _readers(subject, [person]))


def _readers(subject: Subject, people: list[str]) -> Audience:
    """Where someone was taken can tell that they are dead."""
    entries = [subject.get("person", person) for person in people]
    return DEATHS_AND_KIN if any(e and e.data["status"] == "referred" for e in entries) else NAMES


def readers(_: Event, subject: Subject) -> Audience:
    return _readers(subject, list(_ties(subject)))


def _where(subject: Subject, place: str | None) -> str:
    return f" at {place_name(subject, place)}" if place else " on board"


def tied_line(event: Event, subject: Subject) -> str:
    where = _where(subject, event.data["place"]) if "place" in event.data else ""
    return f"Tag {printed(subject.id)} tied to {name_of(subject, event.data['person'])}{where}"


def untied_line(event: Event, subject: Subject) -> str:
    name = name_of(subject, event.data["person"])
    return f"Tag {printed(subject.id)} untied from {name}: {event.data['reason']}"


def seen_line(event: Event, subject: Subject) -> str:
    tag = subject.get("tag", subject.id)
    people = tag.data["people"] if tag else []
    wearer = f" ({name_of(subject, people[0])})" if len(people) == 1 else ""
    return f"Tag {printed(subject.id)}{wearer} seen{_where(subject, event.data['place'])}"
