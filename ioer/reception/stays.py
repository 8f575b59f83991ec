"""One person's time at reception, from their needs to their release."""

from collections.abc import Iterator
from typing import Literal, NotRequired, TypedDict, get_args

from ioer.accountability.discrepancies import raised, settlement
from ioer.accountability.facts import Fact, fact_of, of_type, sighting
from ioer.accountability.people import name_of, withheld
from ioer.log.model import Event, Record
from ioer.log.rules import Subject
from ioer.reception.centres import step_key
from ioer.roles import DEATHS_AND_KIN, NAMES, Audience, Role

STAFF: tuple[Role, ...] = ("smc", "accountability", "police", "reception")

NeedKind = Literal["medical", "language", "documents", "other"]
NEEDS: tuple[NeedKind, ...] = get_args(NeedKind)


class Need(TypedDict):
    event: str
    at: str
    by: str
    need: NeedKind
    note: NotRequired[str]


class StepDone(TypedDict):
    event: str
    at: str
    by: str
    step: str


class Release(TypedDict):
    event: str
    at: str
    by: str
    travel: NotRequired[str]
    destination: NotRequired[str]
    contact: NotRequired[str]
    open_steps: NotRequired[list[str]]


class Party(TypedDict):
    event: str
    people: list[str]


class Match(TypedDict):
    event: str
    same_as: str


class Stay(TypedDict):
    # Those not met yet.
    needs: list[Need]
    steps: list[StepDone]
    # The family or group that they came with.
    party: NotRequired[Party]
    # The latest. They have come back if they were seen since.
    release: NotRequired[Release]
    # Whom reception takes this unidentified person to be, until the desk merges the two.
    match: NotRequired[Match]


def _shown(fact: Fact, shape: type) -> Fact:
    return {field: fact[field] for field in shape.__annotations__ if fact.get(field)}


def _facts(subject: Subject) -> list[Fact]:
    facts = [fact_of(event) for event in subject.events]
    facts += [fact for told in subject.received("stay_facts") for fact in told["facts"]]
    return sorted({fact["event"]: fact for fact in facts}.values(), key=lambda f: (f["at"], f["event"]))


def _told(key: str, facts: list[Fact], person: str) -> Record:
    return Record("stay_facts", key, {"facts": facts}, to=f"stay:{person}")


def fold_party(subject: Subject) -> Iterator[Record]:
    for event in subject.events:
        for person in event.data["people"]:
            yield _told(f"{event.id}:{person}", [fact_of(event)], person)


def fold_stay(subject: Subject) -> Iterator[Record]:
    if not (facts := _facts(subject)):
        return
    for event in subject.of("person.released"):
        yield sighting(event, subject.id, event.data.get("place"), status="released")
    person = subject.get("person", subject.id)
    if person and (into := person.data.get("merged_into")):
        yield _told(subject.id, [fact for fact in facts if fact["type"] != "person.matched"], into)
        return

    needs = {fact["need"]: fact for fact in of_type(facts, "need.noted", "need.met")}
    steps = {step_key(fact["step"]): fact for fact in of_type(facts, "step.done", "step.reopened")}
    stay: Fact = {
        "needs": [_shown(fact, Need) for fact in of_type(list(needs.values()), "need.noted")],
        "steps": [_shown(fact, StepDone) for fact in of_type(list(steps.values()), "step.done")],
    }
    for fact in of_type(facts, "party.formed"):
        stay["party"] = _shown(fact, Party)
    for fact in of_type(facts, "person.released"):
        stay["release"] = _shown(fact, Release)
    if (match := subject.latest("person.matched")) and (doubt := list(_until_merged(subject, match))):
        stay["match"] = {"event": match.id, "same_as": match.data["same_as"]}
        yield from doubt
    yield Record("stay", subject.id, stay, _readers(subject))


def _until_merged(subject: Subject, match: Event) -> Iterator[Record]:
    """Only the desk merges. If it finds that they are two people, the other is outstanding again."""
    other, key = match.data["same_as"], f"pair:{match.id}"
    entry = subject.get("person", other)
    if settlement(subject, key) or (entry and entry.data.get("merged_into") == subject.id):
        return
    if place := match.data.get("place"):
        yield sighting(match, other, place)
    text = f"{match.author_name} says that “{name_of(subject, subject.id)}” is {name_of(subject, other)}."
    yield raised(key, {"about": "duplicate", "text": text, "people": [subject.id, other]}, NAMES)


def _readers(subject: Subject) -> Audience:
    return DEATHS_AND_KIN if withheld(subject, subject.id) else frozenset(STAFF)


def readers(_: Event, subject: Subject) -> Audience:
    return _readers(subject)


def need_line(event: Event, subject: Subject) -> str:
    name, need, note = name_of(subject, subject.id), event.data["need"], event.data.get("note")
    if event.type == "need.met":
        return f"{name}: need met ({need})"
    return f"{name} has a need ({need})" + (f": {note}" if note else "")


def step_line(event: Event, subject: Subject) -> str:
    state = "done" if event.type == "step.done" else "still to do"
    return f"{name_of(subject, subject.id)}: {event.data['step']} {state}"


def released_line(event: Event, subject: Subject) -> str:
    """The contact is left out: a log is read out and passed on."""
    data = event.data
    parts = [
        f"{name_of(subject, subject.id)} released",
        data.get("travel") and f"Travel: {data['travel']}",
        data.get("destination") and f"Going to: {data['destination']}",
        data.get("open_steps") and f"Not done: {', '.join(data['open_steps'])}",
    ]
    return ". ".join(part for part in parts if part)


def matched_line(event: Event, subject: Subject) -> str:
    return f"“{name_of(subject, subject.id)}” is said to be {name_of(subject, event.data['same_as'])}"


def party_line(event: Event, subject: Subject) -> str:
    return f"Arrived together: {'; '.join(name_of(subject, person) for person in event.data['people'])}"
