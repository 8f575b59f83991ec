"""It is distress until every boat is safe: Integrated Offshore Emergency Response, 13.2.3 and 13.5.3."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from ioer.deadlines.duties import alarm
from ioer.hyperbaric.boats import LAYER
from ioer.log.model import Event, Record
from ioer.log.rules import Lookup, Refusal, Subject
from ioer.map import marks
from ioer.prompts.circumstances import circumstance
from ioer.roles import EVERYONE, RESCUE_CENTRE
from ioer.words import squash

_KINDS = {"facility": "Hyperbaric reception facility", "haven": "Haven with life support"}


def fold_divers(subject: Subject) -> Iterator[Record]:
    boats = [boat for boat in subject.received("hyperbaric_lifeboat") if not boat["safe"]]
    if not boats:
        return
    yield Record("divers_at_risk", "divers", {"boats": [boat["name"] for boat in boats]})
    yield circumstance("divers_at_risk", "divers")
    # Two boats often share a facility, and the map needs it once.
    facilities = {
        squash(each["name"]): each for boat in boats for each in boat["facilities"] if each["located"]
    }
    for key, each in facilities.items():
        look: marks.Look = {"layer": LAYER, "tone": "good", "detail": _KINDS[each["kind"]]}
        yield marks.point(
            f"hyperbaric_facility:{key}", each["located"], "hospital", each["name"], EVERYONE, **look
        )
    incident = subject.get("incident", "incident")
    outcome = incident.data["outcome"] if incident else None
    if incident and outcome != "no_further_hope" and (outcome or incident.data["phase"] != "distress"):
        remedy = "reopen the incident" if outcome else "declare distress"
        yield alarm(
            "hyperbaric_closed" if outcome else "hyperbaric_distress",
            purpose="hyperbaric_distress",
            text=f"A hyperbaric lifeboat is launched: {remedy}",
            roles=RESCUE_CENTRE,
            at=datetime.fromisoformat(max(boat["launched"] for boat in boats)),
            screen="closing" if outcome else "call",
            outlives_closing=True,
        )


def at_risk(get: Lookup) -> list[str]:
    record = get("divers_at_risk", "divers")
    return list(record.data["boats"]) if record else []


def _refusal(what: str, boats: list[str]) -> Refusal:
    has, be = ("has", "is back on its") if len(boats) == 1 else ("have", "are back on their")
    return Refusal(
        "divers_at_risk",
        f"{what} until {' and '.join(boats)} {has} reached a hyperbaric reception facility "
        f"or a haven with life support, or {be} vessel.",
    )


def check_phase(declarations: Iterable[Event], boats: list[str]) -> None:
    """Given those that would stand. One that arrives late, and changes nothing, is only history."""
    last = max(declarations, key=lambda event: event.order, default=None)
    if last is None or last.data["phase"] != "distress":
        raise _refusal("The phase is distress", boats)


def check_closing(outcome: str, boats: list[str]) -> None:
    if boats and outcome != "no_further_hope":
        raise _refusal("The divers are in distress, so it cannot be closed", boats)
