"""Whether to tell the police, which force, and when they take the lead.

After Integrated Offshore Emergency Response, 4.2, 4.4 and 7.1.9.
"""

from collections.abc import Iterator
from typing import Literal, TypedDict

from ioer.incident.state import Signed, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.map.casualty import casualty_position
from ioer.positions import Point
from ioer.prompts.circumstances import circumstance
from ioer.roles import EVERYONE, Audience, Role

Advice = Literal["must", "should", "for_information", "not_required"]
ASSESSED, OFFERED, ACCEPTED = "police.assessed", "primacy.offered", "primacy.accepted"
# Both the rescue centre and the duty holder tell the police (7.1.7).
NOTIFIERS: tuple[Role, ...] = ("smc", "watch", "err", "mico")
CONCERNED: Audience = frozenset({*NOTIFIERS, "police"})

# Gravest first.
_KINDS: dict[Advice, str] = {
    "must": "person_missing terrorism sudden_death unauthorised_boarding",
    "should": "fire explosion blow_out collision diving_accident helicopter_accident serious_injury gas_leak "
    "structural_failure vessel_accident emergency_medevac abandonment evacuation bomb_threat",
    "for_information": "pollution pipeline safety_zone_infringement suspicious_activity crime",
    "not_required": "none_of_these",
}
KINDS: dict[str, Advice] = {kind: advice for advice, kinds in _KINDS.items() for kind in kinds.split()}
# What the picture shows already, whatever anyone has chosen.
_SHOWN: dict[str, Advice] = {
    "missing:tally": "must",
    "death:tally": "must",
    "distress:incident": "must",
    "alert:incident": "should",
    "evacuating:tally": "should",
}


class PoliceAdvice(TypedDict):
    # Null until someone says what kind of incident it is, or the picture shows it.
    advice: Advice | None
    kind: str | None
    life_at_risk: bool
    # Null where the position does not settle it.
    force: str | None


class Primacy(TypedDict):
    offer: str
    offered: Signed
    reason: str
    accepted: Signed | None


def force_at(position: Point | None) -> str | None:
    """The source gives one boundary in figures. The box keeps it to the North Sea and west of Shetland."""
    if position and 55 + 50 / 60 < position.lat < 63 and -5 < position.lon < 3.25:
        return "Police Scotland"
    return None


def fold_police(subject: Subject) -> Iterator[Record]:
    latest = subject.latest(ASSESSED)
    assessed = latest.data if latest else {}
    found = {advice for key, advice in _SHOWN.items() if subject.get("circumstance", key)}
    if latest:
        found.add("must" if assessed.get("life_at_risk") else KINDS[assessed["kind"]])
    police: PoliceAdvice = {
        "advice": next((advice for advice in _KINDS if advice in found), None),
        "kind": assessed.get("kind"),
        "life_at_risk": assessed.get("life_at_risk", False),
        "force": force_at(casualty_position(subject)),
    }
    yield Record("police", "police", police, CONCERNED)
    if police["advice"]:
        yield circumstance("police_assessed", "police")
        yield circumstance(f"police_{police['advice']}", "police")


def assessed_line(event: Event, _: Subject) -> str:
    risk = ", with death, severe injury or a serious risk of either" if event.data.get("life_at_risk") else ""
    return f"Assessed for the police as: {event.data['kind'].replace('_', ' ')}{risk}"


def fold_primacy(subject: Subject) -> Iterator[Record]:
    offers = [event for event in subject.of(OFFERED) if not event.origin]
    answers = {event.data["offer"]: event for event in reversed(subject.of(ACCEPTED))}
    # An offer made twice does not take back what was agreed.
    offer = next((each for each in offers if each.id in answers), offers[-1] if offers else None)
    if offer is None:
        return
    primacy: Primacy = {"offer": offer.id, "offered": signed(offer), "reason": "", "accepted": None}
    if answer := answers.get(offer.id):
        primacy["accepted"] = {**signed(answer), "by": answer.data.get("by") or answer.author_name}
        yield circumstance("police_lead", "primacy")
    yield Record(
        "primacy", "primacy", primacy, EVERYONE, [(CONCERNED, {"reason": offer.data.get("reason", "")})]
    )


def check_offer(event: Event, tally: Data, outcome: str | None) -> None:
    if not (tally.get("all_accounted") or outcome or event.data.get("reason")):
        raise Refusal(
            "rescue_not_over",
            "The police take the lead once everyone is accounted for, or no more survivors can reasonably "
            "be expected. Say why the rescue is over (Integrated Offshore Emergency Response, 7.1.9).",
        )


def check_acceptance(event: Event, primacy: Data | None) -> None:
    if primacy is None or primacy["offer"] != event.data["offer"]:
        raise Refusal("not_offered", "The coordinator has not offered this, or has withdrawn it.")
    if not event.data.get("by") and event.role != "police":
        raise Refusal(
            "needs_police",
            "Both sides must agree. Name the police officer who did "
            "(Integrated Offshore Emergency Response, 7.1.9).",
        )


def accepted_line(event: Event, _: Subject) -> str:
    by = f", agreed by {event.data['by']}" if event.data.get("by") else ""
    return f"The police have taken over primacy{by}"
