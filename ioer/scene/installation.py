"""The helideck, and the intentions on board (Integrated Offshore Emergency Response, 8.12)."""

from collections.abc import Iterator
from typing import Literal, NotRequired, get_args

from ioer.deadlines.duties import alarm
from ioer.incident.state import Signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Subject
from ioer.log.times import stamp
from ioer.prompts.circumstances import those_that_hold
from ioer.roles import EVERYONE, FREE_TEXT, RESCUE_CENTRE

Deck = Literal["usable", "winch_only", "closed"]
DECKS: tuple[Deck, ...] = get_args(Deck)
Intention = Literal["stay", "partial_evacuation", "full_evacuation"]
INTENTIONS: tuple[Intention, ...] = get_args(Intention)

_WORDS = {
    "usable": "Helideck usable",
    "winch_only": "Helideck: winching only",
    "closed": "Helideck closed",
    "stay": "Intention: everyone stays on board",
    "partial_evacuation": "Intention: partial evacuation",
    "full_evacuation": "Intention: full evacuation",
}


class Helideck(Signed):
    state: Deck
    remark: NotRequired[str]


class Intentions(Signed):
    intention: Intention
    # Those who are to stay on board in a partial evacuation.
    staying: int | None
    remark: NotRequired[str]


def _record(kind: str, event: Event, data: Data) -> Record:
    remark = {"remark": event.data["remark"]} if event.data.get("remark") else {}
    return Record(kind, kind, data, EVERYONE, [(FREE_TEXT, remark)])


def _news(kind: str, text: str, event: Event, roles: tuple[str, ...]) -> Iterator[Record]:
    if hearers := [role for role in roles if event.role not in RESCUE_CENTRE or role not in RESCUE_CENTRE]:
        yield alarm(kind, purpose=kind, text=text, roles=hearers, at=event.at, screen="picture")


def fold_helideck(subject: Subject) -> Iterator[Record]:
    if not (event := subject.latest("helideck.reported")):
        return
    helideck: Helideck = {"by": event.author_name, "at": stamp(event.at), "state": event.data["state"]}
    yield _record("helideck", event, helideck)
    if helideck["state"] != "usable":
        yield from _news("helideck", _WORDS[helideck["state"]], event, (*RESCUE_CENTRE, "aco"))
        yield from those_that_hold("helideck", helideck_unusable=True)


def fold_intentions(subject: Subject) -> Iterator[Record]:
    if not (event := subject.latest("intentions.reported")):
        return
    intention = event.data["intention"]
    partial = intention == "partial_evacuation"
    staying = event.data.get("staying") if partial else None
    intentions: Intentions = {
        "by": event.author_name,
        "at": stamp(event.at),
        "intention": intention,
        "staying": staying,
    }
    yield _record("intentions", event, intentions)
    yield from those_that_hold("intentions", evacuation_intended=intention != "stay", crew_staying=partial)
    # To stay is news only when it calls an evacuation off.
    if any(each.data["intention"] != "stay" for each in subject.events):
        yield from _news("intentions", _WORDS[intention], event, RESCUE_CENTRE)


def outline(event: Event, _: Subject) -> str:
    data = event.data
    partial = data.get("intention") == "partial_evacuation" and "staying" in data
    return _WORDS[data.get("state") or data["intention"]] + (
        f", {data['staying']:,} staying" if partial else ""
    )


def line(event: Event, subject: Subject) -> str:
    return outline(event, subject) + (f". {event.data['remark']}" if event.data.get("remark") else "")
