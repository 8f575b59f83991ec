"""Installations that may take evacuees: Integrated Offshore Emergency Response, 8.8.6, 8.12.4 and 8.12.5."""

from collections.abc import Iterator
from datetime import datetime
from typing import TypedDict

from ioer.company.sides import BOTH, Side, latest_values
from ioer.deadlines.duties import alarm
from ioer.incident.state import Signed, because, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.positions import Located, located
from ioer.prompts.circumstances import circumstance
from ioer.roles import FREE_TEXT, RESCUE_CENTRE

FIGURES = {"can_take": "Can take", "own_people": "Its own people", "lifeboat_capacity": "Lifeboat capacity"}
TEXTS = {
    "position": "Position",
    "helideck": "Helideck",
    "fuel": "Fuel",
    "medical": "Medical facilities",
    "communications": "Communications",
}


class ReceptorCall(Signed):
    side: Side
    member: str


class Receptor(TypedDict):
    name: str
    # Who has taken on a call that has had no answer yet.
    calling: ReceptorCall | None
    answered: Signed | None
    available: bool | None
    chosen: bool
    can_take: int | None
    own_people: int | None
    lifeboat_capacity: int | None
    # By the names in TEXTS.
    particulars: dict[str, str]
    located: Located | None
    landed: int
    gone: int
    # Its own people, plus heads landed, less heads gone. While its own are not known, it is at least this.
    on_board: int
    # How many must be moved on.
    over: int
    plan: str


def _over_since(moves: list[Data], room: int) -> datetime:
    """When the heads last rose above the room that there is for them."""
    since, heads = moves[0]["at"], 0
    for move in moves:
        if heads <= room < heads + move["heads"]:
            since = move["at"]
        heads += move["heads"]
    return datetime.fromisoformat(since)


def _record(subject: Subject, name: str, chosen: bool, moves: list[Data]) -> Receptor:
    reports = subject.of("receptor.reported")
    told = latest_values(reports)
    answer = next((event for event in reversed(reports) if "available" in event.data), None)
    claim = subject.latest("receptor.claimed")
    calling: ReceptorCall | None = None
    if claim and not (answer and answer.order > claim.order):
        calling = {**signed(claim), "side": claim.data["side"], "member": claim.author}
    landed = sum(move["heads"] for move in moves if move["heads"] > 0)
    gone = -sum(move["heads"] for move in moves if move["heads"] < 0)
    on_board, capacity = max(0, (told.get("own_people") or 0) + landed - gone), told.get("lifeboat_capacity")
    plan = subject.latest("receptor.onward_planned")
    return {
        "name": name,
        "calling": calling,
        "answered": signed(answer) if answer else None,
        "available": told.get("available"),
        "chosen": chosen,
        "can_take": told.get("can_take"),
        "own_people": told.get("own_people"),
        "lifeboat_capacity": capacity,
        "particulars": {key: told[key] for key in TEXTS if told.get(key)},
        "located": located(told["position"]) if told.get("position") else None,
        "landed": landed,
        "gone": gone,
        "on_board": on_board,
        "over": max(0, on_board - capacity) if landed and capacity is not None else 0,
        "plan": plan.data["plan"] if plan else "",
    }


def fold_receptor(subject: Subject) -> Iterator[Record]:
    """Every place hears of its heads, since people may land on an installation that nobody has called."""
    place = subject.get("place_name", subject.id)
    chosen = place is not None and place.data["kind"] == "receptor"
    moves = sorted(subject.received("movement"), key=lambda move: (move["at"], move["heads"]))
    if not (subject.events or (chosen and moves)):
        return
    name = place.data["name"] if place else subject.events[0].data["name"]
    receptor, source = _record(subject, name, chosen, moves), f"receptor:{subject.id}"
    yield Record("receptor", subject.id, receptor, FREE_TEXT)
    if subject.events:
        yield circumstance("receptor_called", source)
    if receptor["landed"] and None in (receptor["own_people"], receptor["lifeboat_capacity"]):
        yield circumstance("receptor_room_unknown", source, subject.id, about=name)
    answer = receptor["answered"]
    if chosen and answer and receptor["available"] is False:
        yield alarm(
            f"receptor_lost:{subject.id}",
            purpose="receptor_unavailable",
            text="A chosen receptor cannot take evacuees",
            detail=name,
            roles=(*RESCUE_CENTRE, "aco"),
            at=datetime.fromisoformat(answer["at"]),
            screen="company/receptors",
        )
    if receptor["over"]:
        since = _over_since(moves, (receptor["lifeboat_capacity"] or 0) - (receptor["own_people"] or 0))
        plan = subject.latest("receptor.onward_planned")
        yield alarm(
            f"receptor_over:{subject.id}",
            purpose="receptor_over_capacity",
            text="A receptor is over its lifeboat capacity",
            detail=f"{name}: {receptor['over']:,} to move on",
            roles=BOTH,
            at=since,
            done=plan is not None and plan.at >= since,
            screen="company/receptors",
            # Everyone may be accounted for, and still have no seat in a lifeboat.
            outlives_closing=True,
        )


def check_claim(claim: Event, receptor: Data) -> None:
    """With a reason, anyone may take a call over or make another."""
    if claim.data.get("reason"):
        return
    name, calling, answered = receptor["name"], receptor["calling"], receptor["answered"]
    if calling and (calling["member"], calling["side"]) != (claim.author, claim.data["side"]):
        raise Refusal(
            "already_calling",
            f"The {calling['side']} is already calling {name} ({calling['by']}). "
            "To take the call over, give a reason.",
        )
    if answered and not calling:
        raise Refusal(
            "already_called", f"{name} has already answered {answered['by']}. To call again, give a reason."
        )


def claimed_line(event: Event, _: Subject) -> str:
    return f"The {event.data['side']} is calling {event.data['name']} as a receptor{because(event)}"


def reported_line(event: Event, _: Subject) -> str:
    data = event.data
    verdict = {True: " can take evacuees", False: " cannot take evacuees", None: ", a possible receptor"}
    told = [
        f"{label}: {'not known' if data[key] in (None, '') else data[key]}"
        for key, label in (FIGURES | TEXTS).items()
        if key in data
    ]
    return "\n".join([f"{data['name']}{verdict[data.get('available')]}", *told])


def chosen_line(event: Event, _: Subject) -> str:
    return f"Chose {event.data['name']} as a receptor"


def planned_line(event: Event, _: Subject) -> str:
    return f"To move people on from {event.data['name']}: {event.data['plan']}"
