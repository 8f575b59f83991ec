"""One person's family: what may be said to them, what has been, and whether it is still true."""

from collections.abc import Iterator
from datetime import datetime
from hashlib import sha256
from typing import NotRequired, TypedDict

from ioer.accountability.people import name_of
from ioer.accountability.whereabouts import Status
from ioer.deadlines.duties import alarm
from ioer.kin.basis import WORDS, holds, in_full, may_be_said
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.roles import DEATHS_AND_KIN
from ioer.words import squash

RELEASED, WITHDRAWN, TOLD = "news.released", "news.withdrawn", "kin.told"
_CALL_TAKERS = frozenset({"relatives"})


class Release(TypedDict):
    event: str
    words: str
    at: str


class News(TypedDict):
    """All that a call taker has of a person. The dead look like anyone else of whom there is no news."""

    name: str
    # For namesakes only.
    tell_apart: NotRequired[str]
    born: NotRequired[str]
    released: NotRequired[Release]
    # Enquiries whose callers have not heard this news.
    waiting: NotRequired[list[str]]


class FamilyCall(TypedDict):
    event: str
    kin: str
    contact: str
    said: str
    at: str
    by: str
    status: Status | None
    # It is the last that this relative heard, and no longer holds.
    outdated: bool


class Kin(TypedDict):
    name: str
    released: Release | None
    # The latest release no longer stands: by a change of the facts, or by somebody's decision.
    withdrawn: bool
    withdrawn_for: str | None
    calls: list[FamilyCall]
    waiting: list[str]


def fold_roll(subject: Subject) -> Iterator[Record]:
    """Wakes each listed person's fold. From then on it follows their record."""
    for roll in subject.received("roll"):
        for person in roll["people"]:
            yield Record("on_roll", f"{person}:{subject.id}", {}, to=f"kin:{person}")


def _entries(subject: Subject) -> list[Data]:
    own = [
        {**event.data, "event": event.id, "type": event.type, "at": _when(event), "by": event.author_name}
        for event in subject.events
    ]
    passed = [entry for each in subject.received("kin_entries") for entry in each["entries"]]
    distinct = {(entry["at"], entry["event"]): entry for entry in (*own, *passed)}
    return [distinct[key] for key in sorted(distinct)]


def _when(event: Event) -> str:
    return min(stamp(event.at), str(event.data.get("told_at", "9")))


def _true_releases(entries: list[Data], person: Data | None) -> set[str]:
    """A release that a later one replaced may still be true, and then needs no correction."""
    true: set[str] = set()
    for entry in entries:
        if entry["type"] == WITHDRAWN:
            true.clear()
        elif entry["type"] == RELEASED and may_be_said(entry, person):
            true.add(entry["event"])
    return true


def _calls(told: list[Data], true: set[str], person: Data | None) -> list[FamilyCall]:
    def untrue(call: Data) -> bool:
        if "release" in call:
            return call["release"] not in true
        return "status" in call and not holds(call, person)

    last_heard = {squash(call["kin"]): call for call in told}
    return [
        {
            "event": call["event"],
            "kin": call["kin"],
            "contact": call.get("contact", ""),
            "said": call["said"],
            "at": call["at"],
            "by": call["by"],
            "status": call.get("status"),
            "outdated": last_heard[squash(call["kin"])] is call and untrue(call),
        }
        for call in told
    ]


def _waiting(entries: list[Data], told: list[Data]) -> list[Data]:
    def answers(call: Data, enquiry: Data) -> bool:
        same_caller = squash(call["kin"]) == squash(enquiry["kin"]) and call["at"] >= enquiry["at"]
        # Being told that someone is still outstanding is no answer.
        return call.get("status") != "outstanding" and (
            same_caller or call.get("enquiry") == enquiry["event"]
        )

    enquiries = [entry for entry in entries if entry["type"] == "enquiry.taken"]
    return [enquiry for enquiry in enquiries if not any(answers(call, enquiry) for call in told)]


def _news(person: Data, released: Release | None, waiting: list[Data]) -> News:
    news: News = {"name": person["name"]}
    if "tell_apart" in person:
        news["tell_apart"] = person["tell_apart"]
        if "born" in person:
            news["born"] = person["born"]
    if released:
        news["released"] = released
        news["waiting"] = [enquiry["event"] for enquiry in waiting if enquiry["by_call_taker"]]
    return news


def _alarms(subject: Subject, name: str, person: Data | None, calls: list[FamilyCall]) -> Iterator[Record]:
    def for_the_police(why: str, event: str, at: str) -> Record:
        # An unanswered alert takes its id to the watch, who know each person's id but not this event's.
        key = sha256(f"{why}:{subject.id}:{event}".encode()).hexdigest()[:32]
        return alarm(
            f"next_of_kin:{key}",
            purpose="next_of_kin",
            text="A family needs to hear from the police",
            detail=name,
            roles=["police"],
            at=datetime.fromisoformat(at),
            screen="families",
            outlives_closing=True,
        )

    if outdated := [(call["at"], call["event"]) for call in calls if call["outdated"]]:
        at, latest = max(outdated)
        yield for_the_police("outdated", latest, at)
    told_of_death = any(call["status"] == "deceased" for call in calls)
    if person and "death" in person and not told_of_death and (line := subject.get("log", person["death"])):
        yield for_the_police("visit", line.id, line.data["at"])


def fold_kin(subject: Subject) -> Iterator[Record]:
    if not (subject.events or subject.inbox):
        return
    entries, person = _entries(subject), in_full(subject.get, subject.id)
    if person and "merged_into" in person:
        yield Record("kin_entries", subject.id, {"entries": entries}, to=f"kin:{person['merged_into']}")
        return

    true = _true_releases(entries, person)
    decided = next((entry for entry in reversed(entries) if entry["type"] in (RELEASED, WITHDRAWN)), None)
    released: Release | None = None
    if decided and decided["event"] in true:
        words = f"{WORDS[decided['status']]}. {decided['text']}".strip()
        released = {"event": decided["event"], "words": words, "at": decided["at"]}
    told = [entry for entry in entries if entry["type"] == TOLD]
    calls, waiting = _calls(told, true, person), _waiting(entries, told)

    # A family must still be called when the entry that they were told of has been struck.
    name = person["name"] if person else next((call["name"] for call in told if call.get("name")), "Unknown")

    # That someone on no list has been found is itself news.
    if person and (person["listed"] or released):
        yield Record("news", subject.id, _news(person, released, waiting), _CALL_TAKERS)
    if entries:
        kin: Kin = {
            "name": name,
            "released": released,
            "withdrawn": bool(decided and not released),
            "withdrawn_for": decided.get("reason") if decided else None,
            "calls": calls,
            "waiting": [enquiry["event"] for enquiry in waiting],
        }
        yield Record("kin", subject.id, kin, DEATHS_AND_KIN)
    yield from _alarms(subject, name, person, calls)


def told_line(event: Event, subject: Subject) -> str:
    return f"Told {event.data['kin']} about {name_of(subject, subject.id)}: {event.data['said']}"
