"""Who coordinates, and how that passes to a relief or to another rescue centre.

After Integrated Offshore Emergency Response, 8.3, and Finland's Maritime Search and Rescue Manual, 3.4.1.
Nothing passes until it is accepted, so the incident is never without someone responsible.
"""

from collections.abc import Iterator
from typing import Literal, TypedDict

from ioer.deadlines.duties import alarm
from ioer.incident.state import Signed, because, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.log.times import stamp
from ioer.prompts.circumstances import circumstance
from ioer.roles import EVERYONE, RESCUE_CENTRE, only

SUBJECT = "command"
ASSUMED = "coordination.assumed"
HANDOVER, TRANSFER = "handover.offered", "transfer.offered"
HANDOVER_ACCEPTED, TRANSFER_ACCEPTED = "handover.accepted", "transfer.accepted"
DECLINED = "transfer.declined"
CENTRE = frozenset(RESCUE_CENTRE)


class Coordinator(TypedDict):
    name: str
    # Null for someone who took it by telephone.
    member: str | None
    since: str
    # The rescue centre that it was transferred to, and its id if it is on this installation.
    centre: str | None
    organisation: str | None


class Handover(Signed):
    """To a relief or, as a transfer, to another rescue centre."""

    kind: Literal["handover", "transfer"]
    to: str
    member: str | None
    organisation: str | None
    briefing: str
    reason: str
    state: Literal["offered", "accepted", "declined", "lapsed"]
    answer: Signed | None
    declined_for: str


def _offer(event: Event, subject: Subject) -> Handover:
    relief = subject.get("member", event.data["to"]) if event.type == HANDOVER else None
    return {
        **signed(event),
        "kind": "handover" if event.type == HANDOVER else "transfer",
        "to": relief.data["name"] if relief else event.data.get("centre", "a former member"),
        "member": event.data.get("to"),
        "organisation": event.data.get("organisation"),
        "briefing": event.data["briefing"],
        "reason": event.data.get("reason", ""),
        "state": "offered",
        "answer": None,
        "declined_for": "",
    }


def _taken(event: Event, offer: Handover | None, before: Coordinator | None) -> Coordinator:
    by_telephone = event.data.get("by")
    centre, organisation = (before["centre"], before["organisation"]) if before else (None, None)
    if offer and offer["kind"] == "transfer":
        centre, organisation = offer["to"], offer["organisation"]
    elif before and before["member"] is None:
        # Someone here has taken it back from a centre that had it by telephone.
        centre = organisation = None
    return {
        "name": by_telephone or event.author_name,
        "member": None if by_telephone else event.author,
        "since": stamp(event.at),
        "centre": centre,
        "organisation": organisation,
    }


def _first(candidates: list[Data]) -> Coordinator | None:
    if not candidates:
        return None
    first = min(candidates, key=lambda each: (each["since"], each["member"]))
    return {
        "name": first["name"],
        "member": first["member"],
        "since": first["since"],
        "centre": None,
        "organisation": None,
    }


def fold_command(subject: Subject) -> Iterator[Record]:
    # An incident that was joined to this one brings its facts, but not its coordinator.
    events = [event for event in subject.events if not event.origin]
    offers = {event.id: _offer(event, subject) for event in events if event.type in (HANDOVER, TRANSFER)}
    candidates = subject.received("may_coordinate")
    holder, standing = _first(candidates), None
    for event in events:
        if event.id in offers:
            standing = event if offers[event.id]["answer"] is None else None
        elif event.type == ASSUMED:
            holder, standing = _taken(event, None, holder), None
        # By its id and not by time, since two devices' clocks may put an answer before its offer.
        elif (offer := offers.get(event.data["offer"])) and offer["answer"] is None:
            offer["answer"] = signed(event)
            if event.type == DECLINED:
                offer["state"], offer["declined_for"] = "declined", event.data["reason"]
            else:
                offer["state"], holder = "accepted", _taken(event, offer, holder)
            if standing and standing.id == event.data["offer"]:
                standing = None
    if holder and holder["member"] and holder["member"] not in {each["member"] for each in candidates}:
        holder = None
    if holder:
        yield Record("coordinator", "coordinator", holder, EVERYONE)
        yield circumstance("coordinated", SUBJECT)
        yield from _changed(holder, events)
    for key, offer in offers.items():
        if offer["state"] == "offered" and not (standing and standing.id == key):
            offer["state"] = "lapsed"
        yield Record("handover", key, offer, CENTRE)
    if standing:
        yield from _waiting(standing)


def _changed(holder: Coordinator, events: list[Event]) -> Iterator[Record]:
    if any(stamp(event.at) == holder["since"] for event in events):
        yield circumstance("coordinator_changed", SUBJECT, holder["since"])


def _waiting(offer: Event) -> Iterator[Record]:
    if offer.type == TRANSFER:
        yield circumstance("transfer_offered", SUBJECT, offer.id, about=offer.data["centre"])
        return
    yield alarm(
        f"handover:{offer.id}",
        purpose="handover",
        text="A handover is waiting to be accepted",
        roles=only(offer.data["to"]),
        at=offer.at,
        screen="response/coordinator",
    )


def check_assuming(event: Event, holder: Data | None) -> None:
    if holder and holder["member"] != event.author and not event.data.get("reason"):
        raise Refusal("needs_reason", f"{holder['name']} is coordinating. Say why you are taking over.")


def check_offering(event: Event, holder: Data | None) -> None:
    if holder is None or holder["member"] != event.author:
        who = holder["name"] if holder else "Nobody"
        raise Refusal("not_coordinator", f"{who} is coordinating. Only the coordinator can pass it on.")


def check_relief(event: Event, relief: Data | None, phase: str | None) -> None:
    if relief is None or "smc" not in relief["roles"] or event.data["to"] == event.author:
        raise Refusal("no_such_relief", "Choose someone else who is in the incident as mission coordinator.")
    if phase == "distress" and not event.data.get("reason"):
        raise Refusal(
            "needs_reason",
            "In distress the coordinator changes only when it is necessary. Say why, and who agreed "
            "(Finland's Maritime Search and Rescue Manual, 3.4.1).",
        )


def check_answering(offer: Data | None, kind: str) -> Data:
    if offer is None or offer["kind"] != kind or offer["state"] != "offered":
        raise Refusal("not_offered", f"This {kind} has been withdrawn, replaced or answered already.")
    return offer


def _to(event: Event, subject: Subject) -> str:
    offer = subject.get("handover", event.data.get("offer", event.id))
    return f" to {offer.data['to']}" if offer else ""


def offered_outline(event: Event, subject: Subject) -> str:
    return f"Offered {'a handover' if event.type == HANDOVER else 'a transfer'}{_to(event, subject)}"


def offered_line(event: Event, subject: Subject) -> str:
    return f"{offered_outline(event, subject)}{because(event)}\n{event.data['briefing']}"


def transferred_line(event: Event, subject: Subject) -> str:
    by = f", accepted by telephone by {event.data['by']}" if event.data.get("by") else ""
    return f"Coordination is transferred{_to(event, subject)}{by}"


def declined_line(event: Event, subject: Subject) -> str:
    return f"The transfer{_to(event, subject)} was declined{because(event)}"
